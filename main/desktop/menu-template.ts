import type { MenuItemConstructorOptions as Item } from 'electron';
import { MENUS, shortcutOf, type CommandId, type MenuCommand } from '../../core/view/commands.ts';

const LINE: Item = { type: 'separator' };
/** Without these, a Mac's text fields and terminals have no clipboard keys. */
const MAC_EDITING: Item[] = (['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({
  role,
}));

/**
 * The native menus. The page acts on shortcuts itself, so here they are only shown; macOS, which always registers
 * them, passes over a key that the page has taken. No role with a Control shortcut is used: Control is the guests'.
 */
export function menuTemplate(send: (id: CommandId) => void, onMac: boolean): Item[] {
  const itemFor = (command: MenuCommand): Item => ({
    label: command.toggle ?? command.label,
    accelerator: shortcutOf(command, onMac),
    registerAccelerator: false,
    click: () => send(command.id),
  });
  const menus = MENUS.map(({ label, groups }): Item => {
    const parts = groups.map(({ commands }) => commands.map(itemFor));
    if (label === 'Edit' && onMac) parts.unshift(MAC_EDITING);
    if (label === 'File' && !onMac) parts.push([{ label: 'Quit', click: (_, window) => window?.close() }]);
    return { label, submenu: parts.flatMap((part) => [LINE, ...part]).slice(1) };
  });
  return onMac ? [{ role: 'appMenu' }, ...menus.toSpliced(-1, 0, { role: 'windowMenu' })] : menus;
}
