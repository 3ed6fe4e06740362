/** The commands that work on an image as a whole. */
import type { Command } from 'commander';
import { lstatSync } from 'node:fs';
import { extname } from 'node:path';
import { UserError } from '../../../core/errors.ts';
import { BLOCK_SIZE } from '../../../core/media/block-device.ts';
import { counted } from '../../../core/media/fs/census.ts';
import { legalName } from '../../../core/media/fs/host-files.ts';
import { convertImage, newCard, newDisk, USUAL_DISKS } from '../../../core/media/fs/new-image.ts';
import { KIND_NAMES, type FormatOptions } from '../../../core/media/fs/volume.ts';
import { sizeText } from '../../../core/media/images/bytes.ts';
import { IMAGE_FORMATS, type ImageFormat } from '../../../core/media/images/image.ts';
import type { Content } from '../../files/atomic.ts';
import { ImageFile } from '../../files/image-file.ts';
import { sparse, writeImageFile } from '../../files/new-file.ts';
import { identityOf, stemOf } from '../../files/paths.ts';
import { trying } from '../../files/system-errors.ts';
import { now } from '../../host/clock.ts';
import { about, readVolume, type DiskOptions } from './volume.ts';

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

function cardContent({ fs = 'fat', size = USUAL_CARD_SIZE, label, mbr }: NewOptions): Content {
  return sparse(size, (store) =>
    newCard(store, { kind: fs, label, partitioned: mbr ? undefined : false }, now),
  );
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

function writeNew(path: string, content: Content, force = false): void {
  const exists = trying('write', path, () => lstatSync(path, { throwIfNoEntry: false }));
  if (exists && !force) throw new UserError(`${path} already exists: add --force to replace it`);
  writeImageFile(path, content);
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
