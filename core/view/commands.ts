/** The one list behind the page's menus, its shortcuts and the desktop's native menus. */

interface Entry<Id extends string> {
  id: Id;
  label: string;
  /** Makes it a switch. This is its label in a native menu, which shows no ticks. */
  toggle?: string;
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
      { commands: [{ id: 'open', label: 'Open…', keys: 'F3', mac: 'Command+O' }] },
      {
        commands: [
          { id: 'screenshot', label: 'Save a picture of the //e', keys: 'F4', mac: 'Command+S' },
          {
            id: 'screenshot-lcd',
            label: 'Save a picture of the LCD',
            keys: 'Shift+F4',
            mac: 'Command+Shift+S',
          },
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
          { id: 'pause', label: 'Pause', toggle: 'Pause or resume', keys: 'F6', mac: 'Command+P' },
          { id: 'full-speed', label: 'Full speed', toggle: 'Full speed on or off', keys: 'Shift+F6' },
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
          {
            id: 'joystick',
            label: 'Arrow keys as joystick',
            toggle: 'Arrow joystick on or off',
            keys: 'F2',
            mac: 'Command+J',
          },
          { id: 'keys', label: 'Apple keys…' },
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
          { id: 'scanlines', label: 'Scanlines', toggle: 'Scanlines on or off' },
          { id: 'keyboard', label: 'On-screen keyboard', toggle: 'Show or hide the keyboard' },
          {
            id: 'full-screen',
            label: 'Full screen',
            toggle: 'Enter or leave full screen',
            keys: 'F11',
            mac: 'Command+Shift+F',
          },
        ],
      },
    ],
  },
  {
    label: 'Sound',
    groups: [
      {
        commands: [
          { id: 'mute', label: 'Mute', toggle: 'Mute or unmute', keys: 'Shift+F2' },
          { id: 'louder', label: 'Louder' },
          { id: 'quieter', label: 'Quieter' },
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
