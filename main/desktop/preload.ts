/** Runs in the page's sandbox, so it is bundled as one CommonJS file. */
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge, HostEvent } from '../../core/protocol.ts';
import type { CommandId } from '../../core/view/commands.ts';
import { CHOOSE_SAVE_PATH, COMMAND, EVENT, LISTEN, MENU_CHOICE, MENU_STATE } from './channels.ts';

const bridge: DesktopBridge<Parameters<typeof webUtils.getPathForFile>[0]> = {
  send: (command) => ipcRenderer.send(COMMAND, command),
  onEvent(listener) {
    ipcRenderer.removeAllListeners(EVENT).on(EVENT, (_, event: HostEvent) => listener(event));
    ipcRenderer.send(LISTEN);
  },
  onCommand: (listener) =>
    void ipcRenderer.removeAllListeners(MENU_CHOICE).on(MENU_CHOICE, (_, id: CommandId) => listener(id)),
  showMenuState: (state) => ipcRenderer.send(MENU_STATE, state),
  pathOf: (file) => webUtils.getPathForFile(file),
  chooseSavePath: (suggestedName) => ipcRenderer.invoke(CHOOSE_SAVE_PATH, suggestedName),
};

contextBridge.exposeInMainWorld('windfall', bridge);
