/** 2MG: a header, then sectors, blocks or nibbles, then perhaps a comment and its creator's own data. */
import { asciiBytes } from '../../ascii.ts';
import { UserError } from '../../errors.ts';
import { BLOCK_SIZE } from '../block-device.ts';
import type { SectorOrder } from '../floppy/sector-order.ts';
import { DEFAULT_VOLUME } from '../floppy/sectors.ts';
import { joined, resized, viewOf } from './bytes.ts';

export const TWO_IMG_SIGNATURE = '2IMG';
const CREATOR = 'WNDF';
const HEADER_SIZE = 64;
/** Some tools leave out the reserved end of the header. */
const SHORTEST_HEADER = 48;
const FIELD = {
  headerSize: 8,
  version: 10,
  payload: 12,
  flags: 16,
  blocks: 20,
  dataOffset: 24,
  dataLength: 28,
  commentOffset: 32,
  creatorDataOffset: 40,
} as const;
const PAYLOADS = ['dos', 'prodos', 'nib'] as const;
const LOCKED = 0x8000_0000;
/** The low byte of the flags is then the volume number. */
const HAS_VOLUME = 0x100;

export interface TwoImgHeader {
  payload: SectorOrder | 'nib';
  locked: boolean;
  volume: number;
  offset: number;
  length: number;
}

export function readTwoImgHeader(head: Uint8Array, fileSize: number): TwoImgHeader {
  if (fileSize < HEADER_SIZE) throw new UserError('the 2MG image is cut short within its header');
  const field = (at: number): number => viewOf(head).getUint32(at, true);
  const payload = PAYLOADS.at(field(FIELD.payload));
  if (!payload)
    throw new UserError(`the 2MG image is damaged: its format, ${field(FIELD.payload)}, is unknown`);
  const offset = field(FIELD.dataOffset);
  // One well-known tool leaves the length at zero.
  const length = field(FIELD.dataLength) || field(FIELD.blocks) * BLOCK_SIZE;
  if (offset < SHORTEST_HEADER || length < BLOCK_SIZE) {
    throw new UserError('the 2MG image is damaged: its header points at no disk');
  }
  if (offset + length > fileSize) {
    throw new UserError(
      `the 2MG image is cut short: its header promises ${offset + length} bytes, and it has ${fileSize}`,
    );
  }
  const flags = field(FIELD.flags);
  const volume = flags & HAS_VOLUME ? flags & 0xff : DEFAULT_VOLUME;
  return { payload, locked: (flags & LOCKED) !== 0, volume, offset, length };
}

/** The same file around new data, which may have more tracks or another volume number. */
export function rewrapTwoImg(file: Uint8Array, data: Uint8Array, volume: number | undefined): Uint8Array {
  const old = readTwoImgHeader(file, file.length);
  const whole = joined([file.subarray(0, old.offset), data, file.subarray(old.offset + old.length)]);
  const header = viewOf(whole);
  if (volume !== undefined && volume !== old.volume) header.setUint16(FIELD.flags, HAS_VOLUME | volume, true);
  if (data.length === old.length) return whole;
  header.setUint32(FIELD.dataLength, data.length, true);
  if (old.payload === 'prodos') header.setUint32(FIELD.blocks, data.length / BLOCK_SIZE, true);
  for (const field of [FIELD.commentOffset, FIELD.creatorDataOffset]) {
    const offset = header.getUint32(field, true);
    if (offset > old.offset) header.setUint32(field, offset + data.length - old.length, true);
  }
  return whole;
}

export function writeTwoImg(blocks: Uint8Array, volume = DEFAULT_VOLUME): Uint8Array {
  const head = resized(asciiBytes(TWO_IMG_SIGNATURE + CREATOR), HEADER_SIZE);
  const header = viewOf(head);
  header.setUint16(FIELD.headerSize, HEADER_SIZE, true);
  header.setUint16(FIELD.version, 1, true);
  header.setUint32(FIELD.payload, PAYLOADS.indexOf('prodos'), true);
  header.setUint32(FIELD.flags, volume === DEFAULT_VOLUME ? 0 : HAS_VOLUME | volume, true);
  header.setUint32(FIELD.blocks, blocks.length / BLOCK_SIZE, true);
  header.setUint32(FIELD.dataOffset, HEADER_SIZE, true);
  header.setUint32(FIELD.dataLength, blocks.length, true);
  return joined([head, blocks]);
}
