import { Menu, type WebContents } from 'electron';
import * as v from 'valibot';
import type { CommandId } from '../../core/view/commands.ts';
import { MENU_CHOICE } from './channels.ts';
import { menuTemplate, showState } from './menu-template.ts';

const stateSchema = v.object({ on: v.array(v.string()), possible: v.array(v.string()) });

/** Returns the function that takes the page's `MenuState`. */
export function addMenu(page: WebContents): (state: unknown) => void {
  let state: v.InferOutput<typeof stateSchema> = { on: [], possible: [] };
  const menu = Menu.buildFromTemplate(menuTemplate(choose, process.platform === 'darwin'));
  const refresh = (): void => showState((id) => menu.getMenuItemById(id), state);

  function choose(id: CommandId): void {
    // Electron has moved the tick already, but only the page knows whether the command will work.
    refresh();
    if (page.isDestroyed()) return;
    // Running nothing as a user's gesture lets the page then open a file dialog or go full screen.
    page
      .executeJavaScript('undefined', true)
      .then(() => page.send(MENU_CHOICE, id))
      .catch(console.error);
  }

  Menu.setApplicationMenu(menu);
  return (sent) => {
    if (v.is(stateSchema, sent)) state = sent;
    refresh();
  };
}
