/** Electron's main process. */
import { CommanderError } from 'commander';
import { app, BrowserWindow, dialog } from 'electron';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../core/errors.ts';
import { Host } from '../host/host.ts';
import { dataFolder } from '../host/library.ts';
import { REPORTED_FAILURE } from '../host/page.ts';
import type { SessionOptions } from '../host/session.ts';
import { registerScheme, servePage } from './app-protocol.ts';
import { launchOptions, onFilesOpened } from './launch.ts';
import { openWindow } from './window.ts';

function fail(error: unknown): void {
  // That is how --help ends.
  if (error instanceof CommanderError && error.exitCode === 0) return app.exit(0);
  console.error(`windfall: ${messageOf(error)}`);
  dialog.showErrorBox('Windfall', messageOf(error));
  app.exit(REPORTED_FAILURE);
}

function show(host: Host, images: string[]): void {
  for (const path of images) host.send({ type: 'mount', path });
  const [window] = BrowserWindow.getAllWindows();
  if (window?.isMinimized()) window.restore();
  window?.focus();
}

async function runUntilQuit(host: Host): Promise<void> {
  servePage();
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

/** The lock lies in Chromium's profile, so each data folder has one instance. */
function isOnlyInstance({ images }: SessionOptions): boolean {
  const profile = join(dataFolder(), 'chromium');
  mkdirSync(profile, { recursive: true });
  app.setPath('userData', profile);
  return app.requestSingleInstanceLock({ images });
}

async function main(): Promise<void> {
  const options = launchOptions();
  if (!isOnlyInstance(options)) return app.exit(0);
  registerScheme();
  let starting: Promise<Host> | undefined = undefined;
  onFilesOpened((images) => {
    if (starting)
      starting.then(
        (host) => show(host, images),
        () => undefined,
      );
    else options.images.push(...images);
  });
  await app.whenReady();
  starting = Host.start(options);
  await runUntilQuit(await starting);
}

// A top-level await here would never resolve: the app becomes ready only after this module has been evaluated.
main().catch(fail);
