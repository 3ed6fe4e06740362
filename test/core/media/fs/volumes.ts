/** Devices and volumes for the file system tests. */
import { formatVolume } from '../../../../core/media/fs/open.ts';
import type { FormatOptions, Volume } from '../../../../core/media/fs/volume.ts';
import { walk } from '../../../../core/media/fs/walk.ts';

export const NOW = { year: 2026, month: 3, day: 14, hour: 15, minute: 9, second: 26 };
export const now = () => NOW;

/** Holds only the blocks that have been written, and logs each write. */
export class SparseDevice {
  writeProtected = false;
  reads = 0;
  log: [number, Uint8Array][] = [];

  constructor(
    public blockCount: number,
    readonly blocks = new Map<number, Uint8Array>(),
  ) {}

  readBlock(block: number, into: Uint8Array) {
    this.vet(block);
    this.reads++;
    into.fill(0).set(this.blocks.get(block) ?? []);
  }

  writeBlock(block: number, from: Uint8Array) {
    this.vet(block);
    const bytes = from.slice();
    this.blocks.set(block, bytes);
    this.log.push([block, bytes]);
  }

  peek(block: number, offset: number, length: number) {
    return [...(this.blocks.get(block) ?? new Uint8Array(512)).subarray(offset, offset + length)];
  }

  poke(block: number, offset: number, bytes: ArrayLike<number>) {
    const changed = this.blocks.get(block)?.slice() ?? new Uint8Array(512);
    changed.set(bytes, offset);
    this.blocks.set(block, changed);
  }

  copy() {
    return new SparseDevice(this.blockCount, new Map(this.blocks));
  }

  private vet(block: number) {
    if (!Number.isInteger(block) || block < 0 || block >= this.blockCount) throw new RangeError(`${block}`);
  }
}

export const SIZES = { prodos: 800, dos33: 280, fat12: 720, fat16: 4400, fat32: 70_000 };
export type Kind = keyof typeof SIZES;
export const KINDS = Object.keys(SIZES) as Kind[];

export function formatted(kind: Kind, blockCount = SIZES[kind], options: Partial<FormatOptions> = {}) {
  const device = new SparseDevice(blockCount);
  return { device, volume: formatVolume(device, { kind, ...options }, now) };
}

/** Bytes that differ from block to block and from seed to seed, and are never zero. */
export function pattern(length: number, seed = 1) {
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = 1 + ((i + (i >> 8) * 7 + seed * 31) % 255);
  return bytes;
}

/** Far quicker to compare than an array. */
export const asText = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

export const DIRECTORY = 'a directory';

export function contents(volume: Volume) {
  const held = (path: string, directory: boolean) => (directory ? DIRECTORY : asText(volume.read(path)));
  return new Map([...walk(volume)].map(({ path, directory }) => [path, held(path, directory)]));
}
