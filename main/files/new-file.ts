/** Writing the file of a new image. */
import { existsSync, ftruncateSync, readSync, realpathSync, writeSync } from 'node:fs';
import { UserError } from '../../core/errors.ts';
import type { ByteStore } from '../../core/media/byte-store.ts';
import { writeAtomically, type Content } from './atomic.ts';
import { claim } from './claim.ts';
import { whyReadOnly } from './paths.ts';
import { trying } from './system-errors.ts';

/** Zeros, apart from what `fill` writes. Only that takes room, wherever the host allows. */
export function sparse(size: number, fill: (store: ByteStore) => void): Content {
  return (descriptor) => {
    ftruncateSync(descriptor, size);
    fill({
      size,
      read: (offset, into) => void into.fill(0, readSync(descriptor, into, 0, into.length, offset)),
      write: (offset, from) => void writeSync(descriptor, from, 0, from.length, offset),
    });
  };
}

/** A file that is read-only, or mounted in another Windfall, is left alone. */
export function writeImageFile(path: string, content: Content): void {
  if (!existsSync(path)) return writeAtomically(path, content);
  const realPath = trying('write', path, () => realpathSync.native(path));
  const refusal = whyReadOnly(realPath);
  if (refusal) throw new UserError(`cannot write ${path}: ${refusal}`);
  const claimed = claim(realPath);
  if ('heldBy' in claimed) {
    throw new UserError(`cannot write ${path}: another Windfall (process ${claimed.heldBy}) is using it`);
  }
  try {
    writeAtomically(path, content);
  } finally {
    claimed.release();
  }
}
