import { app, BrowserWindow, dialog, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { join } from 'node:path';
import { safeName } from '../files/paths.ts';
import type { Host } from '../host/host.ts';
import { DIST } from '../host/roms.ts';
import { PAGE_URL } from './app-protocol.ts';
import { keepBounds, startingBounds } from './bounds.ts';
import { CHOOSE_SAVE_PATH, COMMAND, EVENT, LISTEN, MENU_STATE } from './channels.ts';
import { addMenu } from './menu.ts';

/** The keyboard's lock leaves Escape to the //e in full screen. */
const PERMISSIONS = ['fullscreen', 'keyboardLock', 'clipboard-read', 'clipboard-sanitized-write'];
const LEAST_PAGE_LIFE_MS = 10_000;

const isFromPage = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
  senderFrame?.url.startsWith(PAGE_URL) ?? false;

export async function openWindow(host: Host): Promise<void> {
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
  let closing = false;
  window.on('close', () => (closing = true));
  keepBounds(window, host.settings);
  // Once Windows ends a session there is no time left to save, so it is asked to wait until the app has quit.
  window.on('query-session-end', (event) => {
    event.preventDefault();
    app.quit();
  });
  confine(window);
  connect(window, host);
  reviveAfterCrash(window, host);
  await window.loadURL(PAGE_URL).catch((error: unknown) => {
    // Closing the window while it loads is no fault.
    if (!closing) throw error;
  });
}

/** The bench runs on, so a new page finds it as it was. A page that dies again at once would never stop doing so. */
function reviveAfterCrash(window: BrowserWindow, host: Host): void {
  let revivedAt = -Infinity;
  window.webContents.on('render-process-gone', (_, { reason }) => {
    host.listen(undefined);
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    if (performance.now() - revivedAt < LEAST_PAGE_LIFE_MS) {
      dialog.showErrorBox('Windfall', `The window keeps failing (${reason}). Windfall will save and quit.`);
      return app.quit();
    }
    revivedAt = performance.now();
    setImmediate(() => window.isDestroyed() || window.webContents.reload());
  });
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
  const showMenuState = addMenu(webContents);
  webContents.ipc.on(MENU_STATE, (event, state: unknown) => isFromPage(event) && showMenuState(state));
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
