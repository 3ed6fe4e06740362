/** New files: blank ones, and a floppy's tracks in a format of the caller's choice. */
import { UserError } from '../../errors.ts';
import { BLOCK_SIZE } from '../block-device.ts';
import { BLOCKS_PER_TRACK } from '../floppy/sector-order.ts';
import { sectorsOf } from '../floppy/sectors.ts';
import { MOST_TRACKS, STANDARD_TRACKS, type Surface } from '../floppy/track.ts';
import { readDsk, writeDsk } from './dsk.ts';
import { writeNib } from './nib.ts';
import { writeTwoImg } from './two-img.ts';
import { writeWoz2 } from './woz-writer.ts';

export const IMAGE_FORMATS = ['dsk', 'do', 'po', 'nib', 'woz', '2mg', 'hdv'] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

const MOST_BLOCKS = 65_536;

export function writeAs(format: ImageFormat, surface: Surface): Uint8Array {
  switch (format) {
    case 'dsk':
    case 'do':
      return writeDsk(surface, 'dos');
    case 'po':
    case 'hdv':
      return writeDsk(surface, 'prodos');
    case '2mg':
      return writeTwoImg(writeDsk(surface, 'prodos'), volumeOf(surface));
    case 'nib':
      return writeNib(surface);
    case 'woz':
      return writeWoz2(surface);
  }
}

/** The volume number in the boot sector's address field. */
export function volumeOf(surface: Surface): number | undefined {
  return sectorsOf(surface[0], 0).get(0)?.volume;
}

/** A disk whose every block reads as zeros, with no file system. */
export function blankImage(format: ImageFormat, blockCount: number): Uint8Array {
  const name = format.toUpperCase();
  if (format === 'po' || format === 'hdv' || format === '2mg') {
    if (!Number.isInteger(blockCount) || blockCount < 1 || blockCount > MOST_BLOCKS) {
      throw new UserError(`${name} images hold 1 to ${MOST_BLOCKS} blocks, not ${blockCount}`);
    }
    const blocks = new Uint8Array(blockCount * BLOCK_SIZE);
    return format === '2mg' ? writeTwoImg(blocks) : blocks;
  }
  const tracks = blockCount / BLOCKS_PER_TRACK;
  if (!Number.isInteger(tracks) || tracks < STANDARD_TRACKS || tracks > MOST_TRACKS) {
    throw new UserError(
      `${name} images hold 35 to 40 tracks of 8 blocks (140K to 160K), not ${blockCount} blocks`,
    );
  }
  const sectors = new Uint8Array(blockCount * BLOCK_SIZE);
  return format === 'nib' || format === 'woz' ? writeAs(format, readDsk(sectors, 'dos').surface) : sectors;
}
