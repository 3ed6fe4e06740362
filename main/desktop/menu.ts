import { Menu } from 'electron';
import type { CommandId } from '../../core/view/commands.ts';
import { menuTemplate } from './menu-template.ts';

/** `send` must reach the page as a user's gesture, or it cannot open a file dialog or go full screen. */
export function buildMenu(send: (id: CommandId) => void): Menu {
  return Menu.buildFromTemplate(menuTemplate(send, process.platform === 'darwin'));
}
