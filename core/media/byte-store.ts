/** The bytes of an image file, read and written in place so that a large image is never held whole. */
export interface ByteStore {
  readonly size: number;
  /** Fills `into`. Bytes past the end read as zero. */
  read(offset: number, into: Uint8Array): void;
  /** Throws when the host cannot carry the write out. */
  write(offset: number, from: Uint8Array): void;
}

export class MemoryStore implements ByteStore {
  constructor(readonly bytes: Uint8Array) {}

  get size(): number {
    return this.bytes.length;
  }

  read(offset: number, into: Uint8Array): void {
    const present = this.bytes.subarray(offset, offset + into.length);
    into.set(present);
    into.fill(0, present.length);
  }

  write(offset: number, from: Uint8Array): void {
    this.bytes.set(from, offset);
  }
}

export function readBytes(store: ByteStore, offset: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  store.read(offset, bytes);
  return bytes;
}
