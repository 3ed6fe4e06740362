import { BrowserWindow, dialog, Menu, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { join } from 'node:path';
import { safeName } from '../files/paths.ts';
import type { Host } from '../host/host.ts';
import { DIST } from '../host/roms.ts';
import { PAGE_URL } from './app-protocol.ts';
import { keepBounds, startingBounds } from './bounds.ts';
import { CHOOSE_SAVE_PATH, COMMAND, EVENT, LISTEN, MENU_CHOICE } from './channels.ts';
import { buildMenu } from './menu.ts';

const PERMISSIONS = ['fullscreen', 'pointerLock', 'clipboard-read', 'clipboard-sanitized-write'];

const isFromPage = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
  senderFrame?.url.startsWith(PAGE_URL) ?? false;

export async function openWindow(host: Host): Promise<BrowserWindow> {
  const window = new BrowserWindow({
    ...startingBounds(host.settings),
    minWidth: 960,
    minHeight: 600,
    backgroundColor: '#101114',
    webPreferences: {
      preload: join(DIST, 'main/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      backgroundThrottling: false,
      autoplayPolicy: 'no-user-gesture-required',
      spellcheck: false,
    },
  });
  keepBounds(window, host.settings);
  // Windows ends a session without letting the app quit.
  window.on('session-end', () => void host.stop());
  confine(window);
  connect(window, host);
  addMenu(window);
  await window.loadURL(PAGE_URL);
  return window;
}

/** Running nothing as a user's gesture lets the page then open a file dialog or go full screen. */
function addMenu({ webContents }: BrowserWindow): void {
  const menu = buildMenu((id) => {
    void webContents.executeJavaScript('undefined', true).then(() => webContents.send(MENU_CHOICE, id));
  });
  Menu.setApplicationMenu(menu);
}

function confine({ webContents }: BrowserWindow): void {
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.session.setPermissionCheckHandler((_, permission) => PERMISSIONS.includes(permission));
  webContents.session.setPermissionRequestHandler((_, permission, grant) =>
    grant(PERMISSIONS.includes(permission)),
  );
}

function connect(window: BrowserWindow, host: Host): void {
  const { webContents } = window;
  webContents.ipc.on(COMMAND, (event, command: unknown) => isFromPage(event) && host.send(command));
  webContents.ipc.on(LISTEN, (event) => {
    if (isFromPage(event))
      host.listen((message) => webContents.isDestroyed() || webContents.send(EVENT, message));
  });
  webContents.ipc.handle(CHOOSE_SAVE_PATH, async (event, name: unknown) => {
    if (!isFromPage(event)) return undefined;
    const choice = await dialog.showSaveDialog(window, {
      defaultPath: safeName(String(name)),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return choice.canceled ? undefined : choice.filePath;
  });
}
