/** The commands that work on an image as a whole. */
import type { Command } from 'commander';
import { ftruncateSync, lstatSync, realpathSync, writeSync } from 'node:fs';
import { extname } from 'node:path';
import { UserError } from '../../../core/errors.ts';
import { BLOCK_SIZE } from '../../../core/media/block-device.ts';
import { counted } from '../../../core/media/fs/census.ts';
import { legalName } from '../../../core/media/fs/host-files.ts';
import { convertImage, newCard, newDisk, USUAL_DISKS } from '../../../core/media/fs/new-image.ts';
import { KIND_NAMES, type FormatOptions } from '../../../core/media/fs/volume.ts';
import { sizeText } from '../../../core/media/images/bytes.ts';
import { IMAGE_FORMATS, type ImageFormat } from '../../../core/media/images/image.ts';
import { writeAtomically, type Content } from '../../files/atomic.ts';
import { claim } from '../../files/claim.ts';
import { ImageFile } from '../../files/image-file.ts';
import { identityOf, stemOf, whyReadOnly } from '../../files/paths.ts';
import { trying } from '../../files/system-errors.ts';
import { about, now, readVolume, type DiskOptions } from './volume.ts';

const USUAL_CARD_SIZE = 64 * 2 ** 20;
const CARD_EXTENSIONS = ['img', 'sd'];
const DISK_EXTENSIONS = IMAGE_FORMATS.map((format) => `.${format}`).join(', ');

interface NewOptions {
  fs?: FormatOptions['kind'];
  size?: number;
  label?: string;
  mbr: boolean;
  force?: boolean;
}

const extensionOf = (path: string): string => extname(path).slice(1).toLowerCase();
const formatOf = (path: string): ImageFormat | undefined =>
  IMAGE_FORMATS.find((f) => f === extensionOf(path));

export function makeImage(path: string, options: NewOptions, command: Command): void {
  const format = formatOf(path);
  const isCard = options.fs ? options.fs.startsWith('fat') : CARD_EXTENSIONS.includes(extensionOf(path));
  if (isCard === (format !== undefined)) {
    command.error(
      `error: ${path}: a ProDOS or DOS 3.3 disk ends in ${DISK_EXTENSIONS}, and a FAT card in .img`,
    );
  }
  const content = about(path, () => (format ? diskContent(path, format, options) : cardContent(options)));
  writeNew(path, content, options.force);
}

function diskContent(path: string, format: ImageFormat, { fs, size, label }: NewOptions): Content {
  const usual = USUAL_DISKS[format];
  const kind = fs === 'prodos' || fs === 'dos33' ? fs : usual.kind;
  const usualCount = kind === 'dos33' ? USUAL_DISKS.dsk.blockCount : usual.blockCount;
  label ??= kind === 'prodos' ? legalName(kind, stemOf(path)) : undefined;
  return newDisk(format, { kind, blockCount: size ? size / BLOCK_SIZE : usualCount, label }, now);
}

/** Only the few blocks that are not zero are written, so the file is sparse wherever the host allows. */
function cardContent({ fs = 'fat', size = USUAL_CARD_SIZE, label, mbr }: NewOptions): Content {
  const written = new Map<number, Uint8Array>();
  const store = {
    size,
    read: (offset: number, into: Uint8Array) => into.fill(0).set(written.get(offset) ?? []),
    write: (offset: number, from: Uint8Array) => void written.set(offset, from.slice()),
  };
  newCard(store, { kind: fs, label, partitioned: mbr ? undefined : false }, now);
  return (descriptor) => {
    ftruncateSync(descriptor, size);
    for (const [offset, bytes] of written) writeSync(descriptor, bytes, 0, bytes.length, offset);
  };
}

export function convert(
  image: string,
  output: string,
  { order, force }: DiskOptions & { force?: boolean },
  command: Command,
): void {
  const format =
    formatOf(output) ?? command.error(`error: ${output}: the name must end in ${DISK_EXTENSIONS}`);
  const file = ImageFile.open(image, { order, readOnly: true });
  try {
    if (trying('write', output, () => identityOf(output)) === identityOf(image)) {
      throw new UserError(`cannot write ${output}: it is the image being converted`);
    }
    const bytes = about(image, () => convertImage(file.image, format));
    writeNew(output, bytes, force);
  } finally {
    file.close();
  }
}

/** Even by force, a file that is read-only or mounted in another Windfall is left alone. */
function writeNew(path: string, content: Content, force = false): void {
  const exists = trying('write', path, () => lstatSync(path, { throwIfNoEntry: false }));
  if (!exists) return writeAtomically(path, content);
  if (!force) throw new UserError(`${path} already exists: add --force to replace it`);
  const realPath = trying('write', path, () => realpathSync.native(path));
  const refusal = whyReadOnly(realPath);
  if (refusal) throw new UserError(`cannot write ${path}: ${refusal}`);
  const claimed = claim(realPath);
  if ('heldBy' in claimed) {
    throw new UserError(`cannot write ${path}: another Windfall (process ${claimed.heldBy}) is using it`);
  }
  try {
    writeAtomically(path, content);
  } finally {
    claimed.release();
  }
}

export function checkImage(image: string, options: DiskOptions): void {
  readVolume(image, options, (volume) => {
    const faults = volume.check();
    if (faults.length > 0) {
      console.log(faults.join('\n'));
      throw new UserError(`found ${counted(faults.length, 'fault')}`);
    }
    const name = [KIND_NAMES[volume.kind], 'volume', volume.label].join(' ').trim();
    console.log(`${name}: ${sizeText(volume.freeBytes)} free of ${sizeText(volume.totalBytes)}, no faults`);
  });
}
