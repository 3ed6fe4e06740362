/** Chooses the shape of a new FAT volume. All sizes are in 512-byte blocks. */
import { BLOCK_SIZE } from '../../block-device.ts';
import { FileSystemError } from '../errors.ts';
import type { FormatOptions } from '../volume.ts';
import { FIRST_CLUSTER, MAX_CLUSTERS, type FatBits } from './layout.ts';

export const TABLE_COUNT = 2;
export const FIXED_DISK = 0xf8;

const MB = 2048;
const GB = 1024 * MB;
const LARGEST_FLOPPY = 5760;
const CLUSTER_LENGTHS = [1, 2, 4, 8, 16, 32, 64, 128];
/** Systems differ by a cluster or two over where FAT16 starts, so new volumes keep clear of the edge. */
const MIN_CLUSTERS = { 12: 1, 16: MAX_CLUSTERS[12] + 3, 32: MAX_CLUSTERS[16] + 1 };
const SIZES = { 12: '32K to 255M', 16: '3M to 4095M', 32: '34M to 2047G' };
const KIND_BITS: Partial<Record<FormatOptions['kind'], FatBits>> = { fat12: 12, fat16: 16, fat32: 32 };

interface Shape {
  media: number;
  sectorsPerTrack: number;
  heads: number;
  rootLength: number;
  clusterLength: number;
}

export interface Plan extends Shape {
  bits: FatBits;
  start: number;
  length: number;
  reserved: number;
  tableLength: number;
  clusters: number;
}

const FLOPPIES: Record<number, Shape | undefined> = {
  720: { media: 0xfd, sectorsPerTrack: 9, heads: 2, rootLength: 7, clusterLength: 2 },
  1440: { media: 0xf9, sectorsPerTrack: 9, heads: 2, rootLength: 7, clusterLength: 2 },
  2400: { media: 0xf9, sectorsPerTrack: 15, heads: 2, rootLength: 14, clusterLength: 1 },
  2880: { media: 0xf0, sectorsPerTrack: 18, heads: 2, rootLength: 14, clusterLength: 1 },
};

export function planVolume(blockCount: number, options: FormatOptions): Plan {
  const { spareBlocks = 0, partitioned = blockCount > LARGEST_FLOPPY || spareBlocks > 0 } = options;
  if (!Number.isInteger(spareBlocks) || spareBlocks < 0 || spareBlocks >= blockCount) {
    throw new FileSystemError('bad-value', 'the space left unallocated must be less than the whole card');
  }
  const start = partitioned ? (blockCount >= 16 * MB ? MB : 64) : 0;
  const length = blockCount - start - spareBlocks;
  const bits = KIND_BITS[options.kind] ?? (length < 3 * MB ? 12 : length <= 2 * GB ? 16 : 32);
  const shape = (start === 0 && bits === 12 && FLOPPIES[length]) || cardShape(length, bits);
  const plan = CLUSTER_LENGTHS.filter((clusterLength) => clusterLength >= shape.clusterLength)
    .map((clusterLength) => divide({ ...shape, clusterLength }, bits, start, length))
    .find(({ clusters }) => clusters >= MIN_CLUSTERS[bits] && clusters <= MAX_CLUSTERS[bits]);
  if (plan && blockCount <= 0xffff_ffff) return plan;
  throw new FileSystemError('bad-value', `a FAT${bits} volume can be ${SIZES[bits]}`);
}

/** Large clusters keep a big card's tables small. Some tools want a whole number of tracks. */
function cardShape(length: number, bits: FatBits): Shape {
  return {
    media: FIXED_DISK,
    sectorsPerTrack: [32, 16, 8, 4, 2].find((count) => length % count === 0) ?? 1,
    heads: 64,
    rootLength: bits === 32 ? 0 : 32,
    clusterLength: bits !== 32 || length < 260 * MB ? 1 : length <= 8 * GB ? 8 : 64,
  };
}

/** The tables are sized as if they took no room themselves, which errs on the safe side. */
function divide(shape: Shape, bits: FatBits, start: number, length: number): Plan {
  const reserved = bits === 32 ? 32 : 1;
  const room = length - reserved - shape.rootLength;
  const entries = FIRST_CLUSTER + Math.floor(room / shape.clusterLength);
  const tableLength = Math.ceil((entries * bits) / 8 / BLOCK_SIZE);
  const clusters = Math.floor((room - TABLE_COUNT * tableLength) / shape.clusterLength);
  return { ...shape, bits, start, length, reserved, tableLength, clusters };
}
