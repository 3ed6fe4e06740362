import type { Command } from 'commander';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { trying } from '../files/system-errors.ts';
import { REPORTED_FAILURE } from '../host/page.ts';
import { DIST } from '../host/roms.ts';
import { showInBrowser, withBenchArguments, type BenchOptions } from './web.ts';

const DOWNLOAD_MS = 180_000;
/** Electron that ends this soon, and not by our own choice of code, never showed its window. */
const STARTUP_MS = 5000;

export function addWindowCommand(program: Command): void {
  withBenchArguments(program).hook('preSubcommand', refuseEarlyOptions);
  program.action(async (images: string[], options: BenchOptions) => {
    checkImages(program, images);
    const obstacle = await showInElectron();
    if (obstacle === undefined) return;
    console.error(`windfall: ${obstacle}, so the bench opens in your browser`);
    await showInBrowser(images, { ...options, port: 0, open: true });
  });
}

/** Before a command's name an option is the window's, and the command would never see it. */
function refuseEarlyOptions(program: Command, command: Command): void {
  const early = program.options.find(
    (option) => program.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (early)
    program.error(
      `error: options go after the command's name, but ${early.long} is before ${command.name()}`,
    );
}

/** A slip in a command's name makes it an image, and should not cost a download of Electron. */
function checkImages(program: Command, images: string[]): void {
  const [first = ''] = images;
  if (/^[a-z]+$/i.test(first) && !existsSync(first)) {
    const names = program.commands.map((command) => command.name()).join(', ');
    program.error(`error: ${first} is neither a file nor a command (${names})`);
  }
  for (const image of images) trying('open', image, () => statSync(image));
}

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The package names its binary in path.txt once it has downloaded it. */
function downloadedBinary(folder: string): string | undefined {
  const marker = join(folder, 'path.txt');
  const binary = existsSync(marker) ? join(folder, 'dist', readFileSync(marker, 'utf8').trim()) : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

function download(folder: string): string | undefined {
  if (process.stderr.isTTY) console.error('windfall: downloading Electron, which happens once');
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_MS });
  return downloadedBinary(folder);
}

/** Returns what stood in the way, if the window could not be shown. */
async function showInElectron(): Promise<string | undefined> {
  const folder = electronPackage();
  if (!folder) return 'Electron is not installed';
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return 'Electron has no display to open a window on';
  }
  const binary = downloadedBinary(folder) ?? download(folder);
  if (!binary) return "Electron's binary could not be downloaded";

  const args = [join(DIST, '..'), ...process.argv.slice(2)];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startedAt = performance.now();
  const [code] = await once(spawn(binary, args, { stdio: 'inherit', env }), 'exit').catch(() => [null]);
  if (code !== 0 && code !== REPORTED_FAILURE && performance.now() - startedAt < STARTUP_MS) {
    return 'Electron could not start';
  }
  process.exitCode = code === 0 ? 0 : 1;
  return undefined;
}
