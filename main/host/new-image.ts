/** Makes the files of new disks and SD cards. */
import { existsSync, ftruncateSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../../core/errors.ts';
import { BLOCK_SIZE } from '../../core/media/block-device.ts';
import { newDisk } from '../../core/media/fs/new-image.ts';
import { formatVolume } from '../../core/media/fs/open.ts';
import type { Clock } from '../../core/media/fs/volume.ts';
import type { NewImage } from '../../core/protocol.ts';
import { writeAtomically } from '../files/atomic.ts';
import { claim } from '../files/claim.ts';
import { ImageFile } from '../files/image-file.ts';
import { unusedPath, whyReadOnly } from '../files/paths.ts';
import { trying } from '../files/system-errors.ts';

/** If this throws, whatever was at `path` is still there. */
export function writeNewImage(path: string, image: NewImage, now: Clock): void {
  if (existsSync(path)) checkReplaceable(path);
  if (image.system === 'fat') return writeCard(path, image, now);
  const { format, system, blocks, label } = image;
  writeAtomically(
    path,
    newDisk(format, { kind: system, blockCount: blocks, label: label || undefined }, now),
  );
}

function checkReplaceable(path: string): void {
  const claimed = claim(path);
  if ('release' in claimed) claimed.release();
  const refusal = 'heldBy' in claimed ? 'another Windfall is using it' : whyReadOnly(path);
  if (refusal) throw new UserError(`cannot replace ${path}: ${refusal}`);
}

/** Formatting writes only the volume's own records, so the file stays sparse wherever the host allows. */
function writeCard(path: string, { blocks, label }: NewImage, now: Clock): void {
  const draft = unusedPath(dirname(path), '.windfall-card.img');
  try {
    writeAtomically(draft, (descriptor) => ftruncateSync(descriptor, blocks * BLOCK_SIZE));
    const card = ImageFile.open(draft, { as: 'sd' });
    try {
      formatVolume(card.blocks, { kind: 'fat', label }, now);
      card.flush();
    } finally {
      card.close();
    }
    trying('write', path, () => renameSync(draft, path));
  } finally {
    rmSync(draft, { force: true });
  }
}
