/** New formatted disks and cards, and copies of a disk in another format. */
import { UserError } from '../../errors.ts';
import { BLOCK_SIZE, type BlockDevice } from '../block-device.ts';
import { MemoryStore, type ByteStore } from '../byte-store.ts';
import { blankImage, openImage, type Image, type ImageFormat } from '../images/image.ts';
import { StoredBlocks } from '../images/stored-blocks.ts';
import { formatVolume } from './open.ts';
import type { Clock, FormatOptions } from './volume.ts';

export interface NewDisk {
  kind: 'prodos' | 'dos33';
  blockCount: number;
  label?: string;
}

/** What each format most often holds. */
export const USUAL_DISKS: Record<ImageFormat, NewDisk> = {
  dsk: { kind: 'dos33', blockCount: 280 },
  do: { kind: 'dos33', blockCount: 280 },
  nib: { kind: 'dos33', blockCount: 280 },
  woz: { kind: 'prodos', blockCount: 280 },
  po: { kind: 'prodos', blockCount: 280 },
  '2mg': { kind: 'prodos', blockCount: 1600 },
  hdv: { kind: 'prodos', blockCount: 65_535 },
};

function buildImage(
  format: ImageFormat,
  blockCount: number,
  fill: (device: BlockDevice) => void,
): Uint8Array {
  const bytes = blankImage(format, blockCount);
  const as = ['po', 'hdv', '2mg'].includes(format) ? 'blocks' : 'floppy';
  const image = openImage(`blank.${format}`, new MemoryStore(bytes), { as });
  if (image.kind === 'flash') throw new Error('a blank disk was taken for a flash image');
  fill(image.kind === 'floppy' ? image.floppy.blocks : image.device);
  return image.kind === 'floppy' ? image.floppy.encode() : bytes;
}

/** The bytes of an image file that holds an empty volume. */
export function newDisk(format: ImageFormat, disk: NewDisk, now: Clock): Uint8Array {
  return buildImage(format, disk.blockCount, (device) => formatVolume(device, disk, now));
}

/** Formats the whole of a store, such as a new sparse file, as an SD card. */
export function newCard(store: ByteStore, options: FormatOptions, now: Clock): void {
  formatVolume(new StoredBlocks(store, 'prodos'), options, now);
}

/** Throws rather than lose anything that the new format cannot hold. */
export function convertImage(image: Image, format: ImageFormat): Uint8Array {
  if (image.kind === 'floppy') return image.floppy.encodeAs(format);
  if (image.kind !== 'blocks') throw new UserError('only Apple II disks have other formats to convert to');
  const buffer = new Uint8Array(BLOCK_SIZE);
  return buildImage(format, image.device.blockCount, (copy) => {
    for (let block = 0; block < image.device.blockCount; block++) {
      image.device.readBlock(block, buffer);
      copy.writeBlock(block, buffer);
    }
  });
}
