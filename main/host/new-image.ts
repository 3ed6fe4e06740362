/** Makes the files of new disks and SD cards. */
import { BLOCK_SIZE } from '../../core/media/block-device.ts';
import { newCard, newDisk } from '../../core/media/fs/new-image.ts';
import type { Clock } from '../../core/media/fs/volume.ts';
import type { NewImage } from '../../core/protocol.ts';
import { sparse, writeImageFile } from '../files/new-file.ts';

/** If this throws, whatever was at `path` is still there. */
export function writeNewImage(path: string, image: NewImage, now: Clock): void {
  const { blocks, label } = image;
  writeImageFile(
    path,
    image.system === 'fat'
      ? sparse(blocks * BLOCK_SIZE, (store) => newCard(store, { kind: 'fat', label }, now))
      : newDisk(image.format, { kind: image.system, blockCount: blocks, label: label || undefined }, now),
  );
}
