/** Opens the volume in an image file for the length of one command. */
import { UserError } from '../../../core/errors.ts';
import { joinPath, splitPath } from '../../../core/media/fs/driver.ts';
import { openVolume } from '../../../core/media/fs/open.ts';
import type { Volume } from '../../../core/media/fs/volume.ts';
import type { SectorOrder } from '../../../core/media/images/image.ts';
import { ImageFile } from '../../files/image-file.ts';
import { now } from '../../host/clock.ts';

export interface DiskOptions {
  order?: SectorOrder;
}

/** `inside` turns a path as the user typed it into one for the volume. */
type Job<Result> = (volume: Volume, inside: (path: string) => string) => Result;

/** Puts the image's name before any complaint. */
export function about<Result>(image: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${image}: ${error.message}`) : error;
  }
}

/** A ProDOS path may start with the volume's name, as it does on the //e. */
function withoutVolumeName(volume: Volume, path: string): string {
  const [first, ...rest] = splitPath(path);
  const namesVolume =
    volume.kind === 'prodos' && path.startsWith('/') && first?.toUpperCase() === volume.label.toUpperCase();
  return namesVolume && !volume.find(first) ? `/${rest.join('/')}` : path;
}

function run<Result>(image: string, file: ImageFile, job: Job<Result>): Result {
  const { blocks } = file;
  return about(image, () => {
    const volume = openVolume(blocks, now);
    return job(volume, (path) => (path === '.' ? '/' : withoutVolumeName(volume, path)));
  });
}

export function readVolume<Result>(image: string, { order }: DiskOptions, job: Job<Result>): Result {
  const file = ImageFile.open(image, { order, readOnly: true });
  try {
    return run(image, file, job);
  } finally {
    file.close();
  }
}

export function changeVolume(image: string, { order }: DiskOptions, job: Job<void>): void {
  const file = ImageFile.open(image, { order });
  try {
    if (file.whyReadOnly) throw new UserError(`cannot write ${image}: ${file.whyReadOnly}`);
    run(image, file, job);
    file.flush();
  } finally {
    file.close();
  }
}

export function makeDirectories(volume: Volume, path: string): void {
  let parent = '/';
  for (const name of splitPath(path)) {
    parent = joinPath(parent, name);
    if (!volume.find(parent)?.directory) volume.makeDirectory(parent);
  }
}
