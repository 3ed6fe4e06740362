/** Keeps two Windfall processes from writing one image. A claim is a file in the temporary folder with a process ID. */
import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf } from './system-errors.ts';

export type Claim = { release(): void } | { heldBy: number };

function claimsFolder(): string {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `windfall-claims-${user ?? 'user'}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = lstatSync(folder);
  if (!stats.isDirectory() || (user !== undefined && stats.uid !== user)) throw new Error('not our folder');
  return folder;
}

function isAnotherLiveProcess(id: number): boolean {
  if (!(id > 0) || id === process.pid) return false;
  try {
    return process.kill(id, 0);
  } catch {
    return false;
  }
}

export function claim(realPath: string): Claim {
  try {
    const file = join(claimsFolder(), createHash('sha256').update(realPath).digest('hex'));
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      const heldBy = Number(readFileSync(file, 'utf8'));
      if (isAnotherLiveProcess(heldBy)) return { heldBy };
      writeFileSync(file, String(process.pid));
    }
    return { release: () => rmSync(file, { force: true }) };
  } catch {
    // Without a claim, each process still notices the other's writes and holds its own back.
    return { release: () => undefined };
  }
}
