/** Electron's main process. */
import { app, dialog, Menu } from 'electron';
import { parseArgs } from 'node:util';
import { messageOf } from '../../core/errors.ts';
import { Host } from '../host/host.ts';
import { REPORTED_FAILURE } from '../host/page.ts';
import type { SessionOptions } from '../host/session.ts';
import { registerScheme, servePage } from './app-protocol.ts';
import { openWindow } from './window.ts';

/** Chromium's own switches pass by. Unpackaged, the first argument that is no switch is the app's folder. */
function sessionOptions(): SessionOptions {
  const { values, positionals } = parseArgs({
    args: process.argv.slice(1),
    options: { rom: { type: 'string' }, 'flash-key': { type: 'string' } },
    strict: false,
  });
  const { rom, 'flash-key': key } = values;
  return {
    images: positionals.slice(process.defaultApp ? 1 : 0),
    rom: typeof rom === 'string' ? rom : undefined,
    flashKey: typeof key === 'string' ? BigInt(key) : undefined,
  };
}

/** Control belongs to the guests, so only macOS, whose shortcuts use Command and need a menu to work, has one. */
function setMenu(): void {
  const menu = Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }]);
  Menu.setApplicationMenu(process.platform === 'darwin' ? menu : null);
}

function fail(message: string): void {
  console.error(`windfall: ${message}`);
  dialog.showErrorBox('Windfall', message);
  app.exit(REPORTED_FAILURE);
}

async function main(): Promise<void> {
  servePage();
  setMenu();
  const host = await Host.start(sessionOptions());
  app.on('window-all-closed', () => app.quit());
  // The process ends below, once the images are saved.
  app.on('will-quit', (event) => {
    event.preventDefault();
    void host.stop();
  });
  const loading = openWindow(host).catch(async (error: unknown) => {
    await host.stop();
    throw error;
  });
  const [{ failure, unseen }] = await Promise.all([host.ended, loading]);
  if (unseen.length > 0) dialog.showMessageBoxSync({ type: 'warning', message: unseen.join('\n') });
  if (failure) fail(failure);
  else app.exit(0);
}

registerScheme();
// A top-level await here would never resolve: the app becomes ready only after this module has been evaluated.
app
  .whenReady()
  .then(main)
  .catch((error: unknown) => fail(messageOf(error)));
