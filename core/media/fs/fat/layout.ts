/** Finds a FAT volume on a device and reads its boot sector. */
import { BLOCK_SIZE } from '../../block-device.ts';
import type { Draft } from '../draft.ts';
import { getNumber, getWord } from '../fields.ts';

export type FatBits = 12 | 16 | 32;

export const ENTRY_SIZE = 32;
export const FIRST_CLUSTER = 2;
/** The count of clusters alone tells FAT12 from FAT16. */
export const MAX_CLUSTERS = { 12: 4084, 16: 65524, 32: 0x0fff_fff5 };

export const BOOT = {
  maker: 0x03,
  sectorSize: 0x0b,
  sectorsPerCluster: 0x0d,
  reservedSectors: 0x0e,
  tableCount: 0x10,
  rootEntries: 0x11,
  smallTotal: 0x13,
  media: 0x15,
  smallTableSize: 0x16,
  sectorsPerTrack: 0x18,
  heads: 0x1a,
  hiddenSectors: 0x1c,
  total: 0x20,
};
export const BOOT32 = {
  tableSize: 0x24,
  flags: 0x28,
  rootCluster: 0x2c,
  infoSector: 0x30,
  backupSector: 0x32,
};
/** These follow the fields above, and so lie further on in FAT32. */
export const EXTENDED = { drive: 0, mark: 2, serial: 3, label: 7, kind: 18, code: 26 };
export const EXTENDED_MARK = 0x29;
export const extendedOffset = (bits: FatBits): number => (bits === 32 ? 0x40 : 0x24);

export const INFO = { leadMark: 0, mark: 484, freeCount: 488, nextFree: 492 };
export const INFO_LEAD_MARK = 0x4161_5252;
export const INFO_MARK = 0x6141_7272;

export const SIGNATURE_OFFSET = 510;
export const SIGNATURE = 0xaa55;
export const PARTITION_TABLE = 0x1be;
export const PARTITION = { firstPlace: 1, type: 4, lastPlace: 5, start: 8, length: 12, size: 16 };

/** With this flag only the table that the low four bits name is kept up to date. */
const NOT_MIRRORED = 0x80;

/** Positions and lengths are in the device's blocks, whatever the volume's sector size. */
export interface Layout {
  bits: FatBits;
  start: number;
  /** Where the boot sector says the volume ends, which may be past the end of the image. */
  end: number;
  /** The tables that are kept up to date. */
  tables: number[];
  tableLength: number;
  /** The root directory of FAT12 and FAT16 lies between here and `dataStart`. */
  rootStart: number;
  rootEntries: number;
  rootCluster: number;
  dataStart: number;
  clusterLength: number;
  /** One more than the last cluster, as the boot sector has it. */
  clusterLimit: number;
  infoBlock?: number;
}

const isPowerOfTwo = (value: number): boolean => value > 0 && (value & (value - 1)) === 0;

function looksLikeBootSector(boot: Uint8Array): boolean {
  return (
    [512, 1024, 2048, 4096].includes(getWord(boot, BOOT.sectorSize)) &&
    isPowerOfTwo(boot[BOOT.sectorsPerCluster]) &&
    getWord(boot, BOOT.reservedSectors) > 0 &&
    [1, 2].includes(boot[BOOT.tableCount]) &&
    (boot[BOOT.media] === 0xf0 || boot[BOOT.media] >= 0xf8)
  );
}

function layoutAt(draft: Draft, start: number, room: number): Layout | undefined {
  if (start >= draft.blockCount || !looksLikeBootSector(draft.read(start))) return undefined;
  const boot = draft.read(start);
  const scale = getWord(boot, BOOT.sectorSize) / BLOCK_SIZE;
  const reserved = getWord(boot, BOOT.reservedSectors);
  const smallTable = getWord(boot, BOOT.smallTableSize);
  const tableLength = (smallTable || getNumber(boot, BOOT32.tableSize, 4)) * scale;
  const tables = Array.from(
    { length: boot[BOOT.tableCount] },
    (_, i) => start + reserved * scale + i * tableLength,
  );
  const rootStart = tables[0] + tables.length * tableLength;
  const rootEntries = getWord(boot, BOOT.rootEntries);
  const dataStart = rootStart + Math.ceil((rootEntries * ENTRY_SIZE) / (scale * BLOCK_SIZE)) * scale;
  const end = start + (getWord(boot, BOOT.smallTotal) || getNumber(boot, BOOT.total, 4)) * scale;
  const clusterLength = boot[BOOT.sectorsPerCluster] * scale;
  const clusters = Math.floor((end - dataStart) / clusterLength);
  const bits = smallTable === 0 ? 32 : clusters > MAX_CLUSTERS[12] ? 16 : 12;
  if (clusters < 1 || tableLength === 0 || (bits !== 32 && rootEntries === 0)) return undefined;
  const clusterLimit = Math.min(
    FIRST_CLUSTER +
      Math.min(clusters, MAX_CLUSTERS[bits], Math.floor((start + room - dataStart) / clusterLength)),
    Math.floor((tableLength * BLOCK_SIZE * 8) / bits),
  );
  const shared = { start, end, tableLength, rootStart, rootEntries, dataStart, clusterLength, clusterLimit };
  if (bits !== 32) return { ...shared, bits, tables, rootCluster: 0 };
  const flags = getWord(boot, BOOT32.flags);
  const infoSector = getWord(boot, BOOT32.infoSector);
  return {
    ...shared,
    bits,
    tables: flags & NOT_MIRRORED ? [tables[flags & 0x0f] ?? tables[0]] : tables,
    rootCluster: getNumber(boot, BOOT32.rootCluster, 4),
    infoBlock: infoSector > 0 && infoSector < reserved ? start + infoSector * scale : undefined,
  };
}

export interface Partition {
  type: number;
  start: number;
  length: number;
}

export function partitions(draft: Draft): Partition[] {
  if (draft.blockCount === 0 || getWord(draft.read(0), SIGNATURE_OFFSET) !== SIGNATURE) return [];
  return [0, 1, 2, 3]
    .map((i) => draft.read(0).subarray(PARTITION_TABLE + i * PARTITION.size))
    .map((entry) => ({
      type: entry[PARTITION.type],
      start: getNumber(entry, PARTITION.start, 4),
      length: getNumber(entry, PARTITION.length, 4),
    }))
    .filter(({ type, start, length }) => type !== 0 && start > 0 && length > 0);
}

/** The first primary partition that holds FAT, or else a volume that fills the device. */
export function findLayout(draft: Draft): Layout | undefined {
  for (const { start, length } of partitions(draft)) {
    const layout = layoutAt(draft, start, length);
    if (layout) return layout;
  }
  return layoutAt(draft, 0, Infinity);
}
