/** Images that are mostly zeros, in memory. */
import type { ByteStore } from '../../core/media/byte-store.ts';

const PAGE = 4096;
const CHUNK = 256 * PAGE;
const ZEROS = Buffer.alloc(PAGE);

export type Piece = [offset: number, bytes: Uint8Array];

/** The store's pages that are not all zeros. */
export function piecesOf(store: ByteStore): Piece[] {
  const pieces: Piece[] = [];
  const chunk = new Uint8Array(CHUNK);
  for (let start = 0; start < store.size; start += CHUNK) {
    store.read(start, chunk);
    for (let at = 0; at < CHUNK; at += PAGE) {
      if (ZEROS.compare(chunk, at, at + PAGE) !== 0) pieces.push([start + at, chunk.slice(at, at + PAGE)]);
    }
  }
  return pieces;
}

export function copyOverlap(from: Uint8Array, fromOffset: number, to: Uint8Array, toOffset: number): void {
  const start = Math.max(fromOffset, toOffset);
  const end = Math.min(fromOffset + from.length, toOffset + to.length);
  to.set(from.subarray(start - fromOffset, end - fromOffset), start - toOffset);
}

export class SparseStore implements ByteStore {
  writes = 0;
  private readonly pages = new Map<number, Uint8Array>();

  constructor(
    readonly size: number,
    pieces: Piece[] = [],
  ) {
    for (const [offset, bytes] of pieces) this.write(offset, bytes);
  }

  read(offset: number, into: Uint8Array): void {
    into.fill(0);
    for (let start = offset - (offset % PAGE); start < offset + into.length; start += PAGE) {
      const page = this.pages.get(start);
      if (page) copyOverlap(page, start, into, offset);
    }
  }

  write(offset: number, from: Uint8Array): void {
    this.writes++;
    for (let start = offset - (offset % PAGE); start < offset + from.length; start += PAGE) {
      const page = this.pages.get(start) ?? new Uint8Array(PAGE);
      copyOverlap(from, offset, page, start);
      this.pages.set(start, page);
    }
  }
}
