/** The built `windfall` command, run in a folder of the test's own. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './needs.ts';

const WINDFALL = join(import.meta.dirname, '../../dist/main/windfall.js');

export function workspace(files: Record<string, Uint8Array | string> = {}) {
  const folder = scratchFolder();
  const path = (name: string) => join(folder, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  const options = { cwd: folder, env: { ...process.env, WINDFALL_DATA_DIR: path('data') }, timeout: 100_000 };
  return {
    path,
    read: (name: string) => readFileSync(path(name)),
    windfall(...args: string[]) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [WINDFALL, ...args], {
        ...options,
        encoding: 'utf8',
      });
      return { status, stdout, stderr };
    },
    /** Resolves once the command has printed its first line. It is killed when the test ends. */
    async start(args: string[], env: Record<string, string> = {}) {
      const child = spawn(process.execPath, [WINDFALL, ...args], {
        ...options,
        env: { ...options.env, ...env },
      });
      let stderr = '';
      child.stderr.on('data', (text) => (stderr += text));
      const closed = once(child, 'close');
      const stop = async (signal: NodeJS.Signals) => (
        child.kill(signal),
        { status: (await closed)[0], stderr }
      );
      onTestFinished(async () => void (await stop('SIGKILL')));
      const failed = closed.then(() => Promise.reject(new Error(stderr)));
      const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), failed]);
      return { line: line as string, stop };
    },
  };
}
