import {
  appendFileSync,
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { trying } from './system-errors.ts';

/** Replacing one of these would replace whatever file it has been redirected to. */
const STREAM = /^\/dev\/(null|stdout|stderr|fd\/\d+)$/;

/** The bytes, or a function that writes them to a descriptor. */
export type Content = Uint8Array | string | ((descriptor: number) => void);

/**
 * Whenever the process or the power is cut, the file is either as it was or whole. It keeps its permissions,
 * and a symbolic link to it stays one.
 */
export function writeAtomically(path: string, content: Content): void {
  trying('write', path, () => {
    if (STREAM.test(path) && typeof content !== 'function') return appendFileSync(path, content);
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new Error('it is not a plain file');
    const target = old ? realpathSync(path) : path;
    const draft = join(dirname(target), `.windfall-${process.pid}-${threadId}.tmp`);
    try {
      rmSync(draft, { force: true });
      writeDraft(draft, content, old?.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
    syncFolder(dirname(target));
  });
}

function writeDraft(path: string, content: Content, mode: number | undefined): void {
  const descriptor = openSync(path, 'wx+');
  try {
    if (typeof content === 'function') content(descriptor);
    else writeFileSync(descriptor, content);
    if (mode !== undefined) ifSupported(() => fchmodSync(descriptor, mode));
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function syncFolder(folder: string): void {
  ifSupported(() => {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

function ifSupported(step: () => void): void {
  try {
    step();
  } catch {
    // Windows cannot sync a folder, and FAT has no permissions. The data is safe without either.
  }
}
