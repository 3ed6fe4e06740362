/** What the app was asked to open: at its start, or later through the system. */
import { Command } from 'commander';
import { app } from 'electron';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
import { withBenchArguments, type BenchOptions } from '../cli/web.ts';
import type { SessionOptions } from '../host/session.ts';

/** A Linux file manager may give a file as a URL. */
const pathOf = (given: string): string =>
  given.startsWith('file://') ? fileURLToPath(given) : resolve(given);

/** Chromium's own switches pass by. Unpackaged, the first argument that is no switch is the app's folder. */
export function launchOptions(): SessionOptions {
  const command = withBenchArguments(new Command())
    .allowUnknownOption()
    .exitOverride()
    .parse(process.argv.slice(1), { from: 'user' });
  const paths = command.args
    .filter((argument) => !argument.startsWith('-'))
    .slice(process.defaultApp ? 1 : 0);
  return { ...command.opts<BenchOptions>(), images: paths.map(pathOf) };
}

/** Must be called before the app is ready, since macOS announces the files of a launch that early. */
export function onFilesOpened(open: (paths: string[]) => void): void {
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  // Chromium reorders a second instance's arguments, so its images come as data.
  app.on('second-instance', (_event, _arguments, _folder, data) => {
    open(v.is(v.object({ images: v.array(v.string()) }), data) ? data.images : []);
  });
}
