import {
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  statSync,
  writeSync,
  type BigIntStats,
} from 'node:fs';
import { UserError } from '../../core/errors.ts';
import type { ByteStore } from '../../core/media/byte-store.ts';
import { copyOverlap, type Piece } from './sparse-store.ts';
import { reasonOf, trying } from './system-errors.ts';

const PIECE = 512;
const COPY_CHUNK = 1 << 20;

export const CHANGED = 'another program has changed the file';
export const VANISHED = 'the file has been moved or deleted';

const stampOf = ({ dev, ino, size, mtimeNs }: BigIntStats): string => `${dev}:${ino}:${size}:${mtimeNs}`;

/** Differs once a file has been written or replaced. Undefined if it has gone. */
export function stampAt(path: string): string | undefined {
  try {
    return stampOf(statSync(path, { bigint: true }));
  } catch {
    return undefined;
  }
}

function writeAll(descriptor: number, bytes: Uint8Array, offset: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
  }
}

/** Runs of zeros are left as holes. */
export function copyStore(store: ByteStore, descriptor: number): void {
  const zeros = Buffer.alloc(COPY_CHUNK);
  const buffer = Buffer.alloc(COPY_CHUNK);
  ftruncateSync(descriptor, store.size);
  for (let offset = 0; offset < store.size; offset += COPY_CHUNK) {
    store.read(offset, buffer);
    if (!buffer.equals(zeros)) writeAll(descriptor, buffer.subarray(0, store.size - offset), offset);
  }
}

/**
 * A file written in place. Each write goes straight through, so a crash leaves what a power cut would leave on a
 * real drive. Once one cannot, it and all later ones are held in memory.
 */
export class FileStore implements ByteStore {
  readonly size: number;
  /** The file as this store last saw or left it. */
  stamp: string;
  private readonly descriptor: number;
  /** By offset, in the order of writing. */
  private readonly held = new Map<number, Uint8Array>();
  private unsynced = false;

  /** Unless `writable`, every write is held. */
  constructor(
    private readonly path: string,
    private readonly writable: boolean,
  ) {
    // Without O_NONBLOCK, opening a named pipe would wait for ever.
    const flags = (writable ? constants.O_RDWR : constants.O_RDONLY) | (constants.O_NONBLOCK ?? 0);
    this.descriptor = openSync(path, flags);
    const stats = fstatSync(this.descriptor, { bigint: true });
    this.size = Number(stats.size);
    this.stamp = stampOf(stats);
  }

  get holdsWrites(): boolean {
    return this.held.size > 0;
  }

  /** Why the file is no longer the one that was opened, if it is not. */
  interference(): string | undefined {
    const stamp = stampAt(this.path);
    if (stamp === this.stamp) return undefined;
    return stamp === undefined ? VANISHED : CHANGED;
  }

  read(offset: number, into: Uint8Array): void {
    let done = 0;
    for (let count = -1; count !== 0 && done < into.length; done += count) {
      count = trying('read', this.path, () =>
        readSync(this.descriptor, into, done, into.length - done, offset + done),
      );
    }
    into.fill(0, done);
    if (!this.holdsWrites) return;
    for (let start = offset - (offset % PIECE); start < offset + into.length; start += PIECE) {
      const piece = this.held.get(start);
      if (piece) copyOverlap(piece, start, into, offset);
    }
  }

  write(offset: number, from: Uint8Array): void {
    if (this.writable && !this.holdsWrites && !this.writeThrough(offset, from)) return;
    for (let start = offset - (offset % PIECE); start < offset + from.length; start += PIECE) {
      const piece = new Uint8Array(Math.min(PIECE, this.size - start));
      this.read(start, piece);
      copyOverlap(from, offset, piece, start);
      this.held.set(start, piece);
    }
  }

  /** Tries the held writes again, and has the system put all on its medium. Throws the reason if it cannot. */
  flush(): void {
    for (const [offset, piece] of this.held) {
      const failure = this.writable ? this.writeThrough(offset, piece) : 'the file is read-only';
      if (failure) throw new UserError(failure);
      this.held.delete(offset);
    }
    if (!this.unsynced) return;
    // Writes that reached a file which has since been deleted or replaced are in no other.
    const interference = this.interference();
    if (interference) throw new UserError(interference);
    fsyncSync(this.descriptor);
    this.stamp = stampOf(fstatSync(this.descriptor, { bigint: true }));
    this.unsynced = false;
  }

  get unsaved(): boolean {
    return this.unsynced || this.holdsWrites;
  }

  heldWrites(): Piece[] {
    return [...this.held];
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Returns the reason for a failure. */
  private writeThrough(offset: number, bytes: Uint8Array): string | undefined {
    const interference = this.interference();
    if (interference) return interference;
    try {
      writeAll(this.descriptor, bytes, offset);
      this.unsynced = true;
      return undefined;
    } catch (error) {
      return reasonOf(error);
    } finally {
      this.stamp = stampOf(fstatSync(this.descriptor, { bigint: true }));
    }
  }
}
