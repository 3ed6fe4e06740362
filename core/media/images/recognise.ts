/** Tells what a file with no header holds, from the marks that file systems leave. */
import { asciiText } from '../../ascii.ts';
import { BLOCK_SIZE } from '../block-device.ts';
import { type ByteStore, readBytes } from '../byte-store.ts';
import { PHYSICAL_SECTORS, sectorOffset, type SectorOrder, SECTORS } from '../floppy/sector-order.ts';
import { SECTOR_SIZE } from '../floppy/six-and-two.ts';
import { MOST_TRACKS } from '../floppy/track.ts';
import { hasText, viewOf } from './bytes.ts';
import { StoredBlocks } from './stored-blocks.ts';

const DIRECTORY_BLOCK = 2;
const VTOC_TRACK = 17;
/** A volume header outweighs a catalog of any usual length. */
const HEADER_WEIGHT = 32;

export interface ProdosVolume {
  totalBlocks: number;
  bitmapBlock: number;
}

function directoryBlock(store: ByteStore, order: SectorOrder): Uint8Array {
  const block = new Uint8Array(BLOCK_SIZE);
  new StoredBlocks(store, order).readBlock(DIRECTORY_BLOCK, block);
  return block;
}

/** Judges by the header alone: a volume directory may be one block long. */
export function prodosVolume(store: ByteStore, order: SectorOrder): ProdosVolume | undefined {
  const block = directoryBlock(store, order);
  const fields = viewOf(block);
  const [previous, storageAndLength, entryLength] = [fields.getUint16(0), block[4], block[0x23]];
  if (previous !== 0 || storageAndLength <= 0xf0 || entryLength !== 0x27) return undefined;
  return { bitmapBlock: fields.getUint16(0x27, true), totalBlocks: fields.getUint16(0x29, true) };
}

/** The highest block that a ProDOS-order volume has in use. A file may end there and lack nothing. */
export function lastBlockInUse(store: ByteStore, { bitmapBlock, totalBlocks }: ProdosVolume): number {
  const free = readBytes(store, bitmapBlock * BLOCK_SIZE, Math.ceil(totalBlocks / 8));
  let block = totalBlocks - 1;
  while (block > 0 && free[block >> 3] & (0x80 >> (block & 7))) block--;
  return block;
}

export function hasPascalVolume(store: ByteStore, order: SectorOrder): boolean {
  const block = directoryBlock(store, order);
  const name = asciiText(block.subarray(7, 7 + block[6]));
  return hasText(block, 0, '\0\0\x06\0\0\0') && /^[!-~]{1,7}$/.test(name);
}

/** How many links of DOS 3.3's catalog can be followed. The wrong order soon leads to its end. */
function catalogLinks(store: ByteStore, order: SectorOrder): number {
  const read = (track: number, sector: number): Uint8Array =>
    readBytes(store, sectorOffset(order, { track, sector: PHYSICAL_SECTORS.dos[sector] }), SECTOR_SIZE);
  let current = read(VTOC_TRACK, 0);
  if (current[0x35] !== SECTORS) return 0;
  const seen = new Set<number>();
  while (seen.size < HEADER_WEIGHT - 1) {
    const [, track, sector] = current;
    if (track === 0 || track >= MOST_TRACKS || sector >= SECTORS || seen.has(track * SECTORS + sector)) break;
    seen.add(track * SECTORS + sector);
    current = read(track, sector);
  }
  return seen.size;
}

/** How strongly the content speaks for each order. Both are zero when there is no file system. */
export function orderEvidence(store: ByteStore): Record<SectorOrder, number> {
  const weigh = (order: SectorOrder): number =>
    (prodosVolume(store, order) || hasPascalVolume(store, order) ? HEADER_WEIGHT : 0) +
    catalogLinks(store, order);
  return { dos: weigh('dos'), prodos: weigh('prodos') };
}

/** Whether a first block is a FAT boot sector or a partition table. */
export function startsLikeSdCard(block: Uint8Array): boolean {
  const fields = viewOf(block);
  if (fields.getUint16(510) !== 0x55aa) return false;
  if (block[0] === 0xeb || block[0] === 0xe9) return true;
  const partitions = [446, 462, 478, 494];
  return (
    partitions.every((at) => (block[at] & 0x7f) === 0) &&
    partitions.some((at) => block[at + 4] !== 0 && fields.getUint32(at + 12) !== 0)
  );
}

/** Nibbles have their top bit set. A few may not, where a tool met an unformatted stretch. */
export function isMostlyNibbles(bytes: Uint8Array): boolean {
  let nibbles = 0;
  for (let i = 0; i < bytes.length; i++) nibbles += bytes[i] >> 7;
  return nibbles > bytes.length * 0.9;
}
