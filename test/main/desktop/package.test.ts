import { extractFile, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { parse } from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { settingsSchema } from '../../../main/host/settings/schema.ts';
import { scratchFolder } from '../../support/needs.ts';

const PROJECT = join(import.meta.dirname, '../../..');
/** Electron's binary has this mark, a version, a count, and then a digit for each fuse. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08' + '10110001';

/** Packs around a stand-in for Electron, so that nothing is downloaded. */
function pack(folder: string) {
  const electron = join(folder, 'electron');
  mkdirSync(join(electron, 'resources'), { recursive: true });
  writeFileSync(join(electron, 'electron'), FUSE_WIRE);
  const builder = join(PROJECT, 'node_modules/electron-builder/cli.js');
  const options = [`-c.electronDist=${electron}`, `-c.directories.output=${folder}`];
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
  execFileSync(process.execPath, [builder, '--linux', 'dir', '--x64', ...options], {
    cwd: PROJECT,
    env,
    timeout: 280_000,
  });
  return join(folder, 'linux-unpacked');
}

test.skipIf(process.platform !== 'linux')(
  'the packed app holds what it runs, with its fuses set',
  async () => {
    const folder = scratchFolder();
    const app = pack(folder);
    const archive = join(app, 'resources/app.asar');
    const files = listPackage(archive, { isPack: false });
    const { main, dependencies } = JSON.parse(extractFile(archive, 'package.json').toString());
    const packages = Object.keys(dependencies).map((name) => `/node_modules/${name}/package.json`);
    expect(files).toEqual(
      expect.arrayContaining([
        `/${main}`,
        '/dist/main/preload.cjs',
        '/dist/renderer/index.html',
        ...packages,
      ]),
    );
    expect(files.filter((file) => !/^\/(dist|node_modules|package.json|LICENSE)/.test(file))).toEqual([]);
    expect(files.filter((file) => /^\/node_modules\/(electron|vite|svelte|typescript)$/.test(file))).toEqual(
      [],
    );
    expect(
      extractFile(archive, 'dist/main/preload.cjs')
        .toString()
        .match(/require\(.*?\)|^import /gm),
    ).toEqual(['require("electron")']);

    const wire = await getCurrentFuseWire(join(app, 'windfall'));
    const isOn = (fuse: FuseV1Options) => String.fromCharCode(wire[fuse]!) === '1';
    const {
      RunAsNode,
      EnableNodeOptionsEnvironmentVariable,
      EnableNodeCliInspectArguments,
      OnlyLoadAppFromAsar,
    } = FuseV1Options;
    expect(
      [
        RunAsNode,
        EnableNodeOptionsEnvironmentVariable,
        EnableNodeCliInspectArguments,
        OnlyLoadAppFromAsar,
      ].map(isOn),
    ).toEqual([false, false, false, true]);

    const worker = new Worker(`${archive}.unpacked/dist/main/worker.mjs`, {
      workerData: { options: { images: [] }, settings: parse(settingsSchema, { version: 1 }).bench },
      env: { WINDFALL_DATA_DIR: join(folder, 'data') },
      execArgv: [],
    });
    onTestFinished(async () => void (await worker.terminate()));
    const outcome = new Promise((resolve) =>
      worker.on('message', (message) => ['started', 'ended'].includes(message.type) && resolve(message)),
    );
    expect(await Promise.race([outcome, once(worker, 'exit')])).toEqual({ type: 'started' });
  },
  300_000,
);
