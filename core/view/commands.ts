/** The one list behind the page's menus, its shortcuts and the desktop's native menus. */

interface Entry<Id extends string> {
  id: Id;
  label: string;
  /** It is a switch, and has a tick while it is on. */
  toggle?: boolean;
  /** A function key, perhaps with Shift: Control and the Apple keys belong to the guests. */
  keys?: string;
  /** A Mac has Command to spare, and hides its function keys. There this works too, and is the one shown. */
  mac?: string;
}

interface Menu<Id extends string> {
  label: string;
  /** Lines divide the groups. In one with a `choice`, exactly one command is in force. */
  groups: readonly { choice?: string; commands: readonly Entry<Id>[] }[];
}

const LIST = [
  {
    label: 'File',
    groups: [
      {
        commands: [
          { id: 'open', label: 'Open…', keys: 'F3', mac: 'Command+O' },
          { id: 'states', label: 'Saved states…', keys: 'F5' },
        ],
      },
      {
        commands: [
          { id: 'screenshot', label: 'Save a picture of the //e', keys: 'F4', mac: 'Command+Shift+S' },
          { id: 'screenshot-lcd', label: 'Save a picture of the LCD', keys: 'Shift+F4' },
        ],
      },
    ],
  },
  {
    label: 'Edit',
    groups: [
      {
        commands: [
          { id: 'copy-screen', label: "Copy the //e's text", keys: 'Shift+F3', mac: 'Command+Shift+C' },
          { id: 'paste', label: 'Paste into the //e' },
          { id: 'stop-paste', label: 'Stop pasting' },
        ],
      },
    ],
  },
  {
    label: 'Machine',
    groups: [
      {
        commands: [
          { id: 'pause', label: 'Pause', toggle: true, keys: 'F6', mac: 'Command+P' },
          { id: 'full-speed', label: 'Full speed', toggle: true, keys: 'Shift+F6' },
          { id: 'rewind', label: 'Rewind', toggle: true, keys: 'Shift+F5' },
        ],
      },
      {
        commands: [
          { id: 'reset', label: 'Reset the //e' },
          { id: 'restart', label: 'Restart the //e' },
          { id: 'reset-chad', label: 'Reset chad' },
        ],
      },
      {
        commands: [
          { id: 'joystick', label: 'Arrow keys as joystick', toggle: true, keys: 'F2', mac: 'Command+J' },
          { id: 'keys', label: 'Apple keys…' },
          { id: 'slots', label: 'Slots…' },
        ],
      },
    ],
  },
  {
    label: 'View',
    groups: [
      {
        choice: 'Monitor',
        commands: [
          { id: 'monitor-colour', label: 'Colour monitor' },
          { id: 'monitor-white', label: 'White monitor' },
          { id: 'monitor-green', label: 'Green monitor' },
          { id: 'monitor-amber', label: 'Amber monitor' },
        ],
      },
      {
        choice: 'Theme',
        commands: [
          { id: 'theme-system', label: "The system's theme" },
          { id: 'theme-light', label: 'Light theme' },
          { id: 'theme-dark', label: 'Dark theme' },
        ],
      },
      {
        commands: [
          { id: 'scanlines', label: 'Scanlines', toggle: true },
          { id: 'keyboard', label: 'On-screen keyboard', toggle: true },
          { id: 'full-screen', label: 'Full screen', toggle: true, keys: 'F11', mac: 'Command+Shift+F' },
        ],
      },
    ],
  },
  {
    label: 'Sound',
    groups: [
      {
        commands: [
          { id: 'mute', label: 'Mute', toggle: true, keys: 'Shift+F2' },
          { id: 'louder', label: 'Louder' },
          { id: 'quieter', label: 'Quieter' },
        ],
      },
    ],
  },
  {
    label: 'Tools',
    groups: [
      {
        commands: [
          { id: 'code', label: 'Code panel', toggle: true, keys: 'Shift+F9', mac: 'Command+Shift+E' },
          { id: 'run-code', label: 'Run the program', keys: 'F9' },
          { id: 'save-code', label: 'Save the program', mac: 'Command+S' },
        ],
      },
      {
        commands: [
          { id: 'debugger', label: 'Debugger', toggle: true, keys: 'F12', mac: 'Command+Shift+D' },
          { id: 'break', label: 'Break or continue', keys: 'F8' },
          { id: 'step-into', label: 'Step into', keys: 'F7' },
          { id: 'step-over', label: 'Step over', keys: 'F10' },
          { id: 'step-out', label: 'Step out', keys: 'Shift+F7' },
          { id: 'step-back', label: 'Step back', keys: 'Shift+F8' },
        ],
      },
    ],
  },
  { label: 'Help', groups: [{ commands: [{ id: 'welcome', label: 'Welcome', keys: 'F1' }] }] },
] as const satisfies readonly Menu<string>[];

export type CommandId = (typeof LIST)[number]['groups'][number]['commands'][number]['id'];
export type MenuCommand = Entry<CommandId>;

export const MENUS: readonly Menu<CommandId>[] = LIST;
export const COMMANDS = MENUS.flatMap(({ groups }) => groups.flatMap(({ commands }) => commands));

/** What the page tells the native menus. */
export interface MenuState {
  on: CommandId[];
  possible: CommandId[];
}

export interface Keystroke {
  key: string;
  ctrlKey: boolean;
  altKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

/** In the form of an Electron accelerator. */
export function shortcutOf({ keys, mac }: MenuCommand, onMac: boolean): string | undefined {
  return (onMac && mac) || keys;
}

export function commandFor(stroke: Keystroke, onMac: boolean): CommandId | undefined {
  if (stroke.ctrlKey || stroke.altKey) return undefined;
  const name = `${stroke.metaKey ? 'Command+' : ''}${stroke.shiftKey ? 'Shift+' : ''}${stroke.key.toUpperCase()}`;
  return COMMANDS.find(({ keys, mac }) => keys === name || (onMac && mac === name))?.id;
}
