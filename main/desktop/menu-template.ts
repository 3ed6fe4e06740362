import type { MenuItem, MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, MENUS, shortcutOf, type CommandId, type MenuCommand } from '../../core/view/commands.ts';

const LINE: Item = { type: 'separator' };
/** The role would bring Control-Q with it. */
const QUIT: Item = { label: 'Quit', click: (_, window) => window?.close() };
/** Without these, a Mac's text fields and terminals have no clipboard keys. */
const MAC_EDITING: Item[] = (['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({
  role,
}));

/**
 * The native menus. The page acts on shortcuts itself, so here they are only shown; macOS, which always registers
 * them, passes over a key that the page has taken. No role with a Control shortcut is used: Control is the guests'.
 */
export function menuTemplate(send: (id: CommandId) => void, onMac: boolean): Item[] {
  const itemFor = (command: MenuCommand, choice?: string): Item => ({
    id: command.id,
    label: command.label,
    type: choice ? 'radio' : command.toggle ? 'checkbox' : 'normal',
    accelerator: shortcutOf(command, onMac),
    registerAccelerator: false,
    click: () => send(command.id),
  });
  const menus = MENUS.map(({ label, groups }): Item => {
    const parts = groups.map(({ choice, commands }) => commands.map((command) => itemFor(command, choice)));
    if (label === 'Edit' && onMac) parts.unshift(MAC_EDITING);
    if (label === 'File') parts.push([onMac ? { role: 'close' } : QUIT]);
    return {
      label,
      role: label === 'Help' ? 'help' : undefined,
      submenu: parts.flatMap((part) => [LINE, ...part]).slice(1),
    };
  });
  return onMac ? [{ role: 'appMenu' }, ...menus.toSpliced(-1, 0, { role: 'windowMenu' })] : menus;
}

export function showState(
  itemFor: (id: CommandId) => Pick<MenuItem, 'type' | 'checked' | 'enabled'> | null,
  { on, possible }: { on: string[]; possible: string[] },
): void {
  for (const { id } of COMMANDS) {
    const item = itemFor(id);
    if (!item) continue;
    item.enabled = possible.includes(id);
    // Electron ticks a radio item whatever is assigned to it, false included.
    if (item.type === 'checkbox' || on.includes(id)) item.checked = on.includes(id);
  }
}
