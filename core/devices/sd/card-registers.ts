/** The registers in which a card describes itself (SD Physical Layer Simplified Specification, chapter 5). */
import type { BlockDevice } from '../../media/block-device.ts';
import { crc7Byte } from './crc.ts';

/** The least and the most that a CSD can describe: 2 KB and 2 TB. */
export const MIN_BLOCKS = 4;
export const MAX_BLOCKS = 2 ** 32;
const MAX_STANDARD_BLOCKS = 2 ** 22;

type Field = [highBit: number, width: number, value: number];

export function isHighCapacity(card: BlockDevice): boolean {
  return card.blockCount > MAX_STANDARD_BLOCKS;
}

/** 2.7 to 3.6 V. The capacity bit is valid only once the card has powered up. */
export function ocr(card: BlockDevice, ready: boolean): number[] {
  const poweredUp = isHighCapacity(card) ? 0xc0 : 0x80;
  return [ready ? poweredUp : 0, 0xff, 0x80, 0x00];
}

export function cid(card: BlockDevice): Uint8Array {
  const names = [...'WFWFALL'].map((letter, i): Field => [119 - 8 * i, 8, letter.charCodeAt(0)]); // OID, PNM
  return pack([
    ...names,
    [63, 8, 0x10], // PRV: 1.0
    [55, 32, card.blockCount], // PSN
    [19, 12, (24 << 4) | 1], // MDT: January 2024
  ]);
}

/** A size that the CSD cannot express is rounded down, so that a guest never looks beyond the image. */
export function csd(card: BlockDevice): Uint8Array {
  return pack([
    [119, 8, 0x0e], // TAAC: 1 ms
    [103, 8, 0x32], // TRAN_SPEED: 25 MHz
    [95, 12, 0x135], // CCC: basic, read, write, erase and application commands
    [46, 1, 1], // ERASE_BLK_EN
    [45, 7, 0x7f], // SECTOR_SIZE
    [28, 3, 2], // R2W_FACTOR
    [12, 1, card.writeProtected ? 1 : 0], // TMP_WRITE_PROTECT
    ...(isHighCapacity(card) ? highCapacityFields(card.blockCount) : standardFields(card.blockCount)),
  ]);
}

/** ACMD13's reply: an ordinary card on one data line, of speed class 4, with 64 KB allocation units. */
export function sdStatus(): Uint8Array {
  const status = new Uint8Array(64);
  status[8] = 0x02;
  status[10] = 0x30;
  return status;
}

function highCapacityFields(blocks: number): Field[] {
  return [
    [127, 2, 1], // CSD_STRUCTURE
    [83, 4, 9], // READ_BL_LEN
    [69, 22, Math.floor(blocks / 1024) - 1], // C_SIZE
    [25, 4, 9], // WRITE_BL_LEN
  ];
}

/** The size is up to 4,096 units of 2^shift blocks. Above 1 GB the multiplier runs out and the block length doubles. */
function standardFields(blocks: number): Field[] {
  let shift = 2;
  while (blocks >> shift > 4096) shift++;
  const blockLengthLog = Math.max(9, shift);
  return [
    [83, 4, blockLengthLog], // READ_BL_LEN
    [79, 1, 1], // READ_BL_PARTIAL
    [73, 12, (blocks >> shift) - 1], // C_SIZE
    [61, 12, 0xb6d], // supply currents
    [49, 3, Math.min(shift, 9) - 2], // C_SIZE_MULT
    [25, 4, blockLengthLog], // WRITE_BL_LEN
  ];
}

function pack(fields: Field[]): Uint8Array {
  const bytes = new Uint8Array(16);
  for (const [highBit, width, value] of fields) {
    for (let i = 0; i < width; i++) {
      const bit = highBit - width + 1 + i;
      bytes[15 - (bit >> 3)] |= ((value >>> i) & 1) << (bit & 7);
    }
  }
  bytes[15] = crc7Byte(bytes.subarray(0, 15));
  return bytes;
}
