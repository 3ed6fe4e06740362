/** The commands that copy, remove and move files. */
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError } from '../../../core/errors.ts';
import { joinPath } from '../../../core/media/fs/driver.ts';
import { isLocked, noDirectory, notEmpty, notFound } from '../../../core/media/fs/errors.ts';
import { legalName, likelyType, statedType } from '../../../core/media/fs/host-files.ts';
import { textForHost, textForVolume } from '../../../core/media/fs/text.ts';
import type { Entry, Volume, WriteOptions } from '../../../core/media/fs/volume.ts';
import { walk } from '../../../core/media/fs/walk.ts';
import { writeAtomically } from '../../files/atomic.ts';
import { identityOf, safeName } from '../../files/paths.ts';
import { trying } from '../../files/system-errors.ts';
import { changeVolume, readVolume, type DiskOptions } from './volume.ts';

const STANDARD_STREAM = '-';
const STANDARD_INPUT = 0;

interface GetOptions extends DiskOptions {
  text?: boolean;
  raw?: boolean;
  resource?: boolean;
}

interface PutOptions extends DiskOptions {
  text?: boolean;
  type?: string;
  aux?: number;
}

function entryAt(volume: Volume, path: string): Entry {
  const entry = volume.find(path);
  if (!entry) throw notFound(path);
  return entry;
}

export function getFile(image: string, path: string, output: string, options: GetOptions): void {
  const { name, bytes } = readVolume(image, options, (volume, inside) => {
    const entry = entryAt(volume, inside(path));
    const stored = volume.read(entry.path, options.raw ? 'raw' : options.resource ? 'resource' : 'data');
    const type = options.raw || options.resource ? '' : entry.type;
    return { name: entry.name, bytes: options.text ? textForHost(volume.kind, path, stored, type) : stored };
  });
  if (output === STANDARD_STREAM) return void process.stdout.write(bytes);
  const stats = trying('write', output, () => statSync(output, { throwIfNoEntry: false }));
  const target = stats?.isDirectory() ? join(output, safeName(name.replace(/[/\\]/g, '_'))) : output;
  if (identityOf(target) === identityOf(image))
    throw new UserError(`cannot write ${target}: it is the image`);
  const isStream = stats?.isFIFO() || stats?.isCharacterDevice();
  if (isStream) trying('write', target, () => writeFileSync(target, bytes));
  else writeAtomically(target, bytes);
}

export function putFile(image: string, file: string, path: string, options: PutOptions): void {
  const piped = file === STANDARD_STREAM;
  const source = piped ? 'standard input' : file;
  const bytes = trying('read', source, () => readFileSync(piped ? STANDARD_INPUT : file));
  changeVolume(image, options, (volume, inside) => {
    const { kind } = volume;
    const found = volume.find(inside(path));
    if (!found?.directory && path.endsWith('/') && kind !== 'dos33') throw noDirectory(path);
    if (found?.directory && piped) throw new UserError('a file from standard input needs a name');
    const target = found?.directory ? joinPath(found.path, legalName(kind, basename(file))) : inside(path);
    const isNew = !volume.find(target);
    const guess = isNew ? guessType([basename(target), basename(file)], bytes) : {};
    const implied = statedType(basename(file)) ?? (options.text ? { type: 'TXT' } : guess);
    volume.write(target, options.text ? textForVolume(kind, source, bytes) : bytes, {
      type: options.type ?? implied.type,
      auxType: options.aux ?? implied.auxType,
    });
  });
}

/** From the first name that suggests more than a plain binary file. */
function guessType(names: string[], bytes: Uint8Array): WriteOptions {
  const guesses = names.map((name) => likelyType(name, bytes));
  return guesses.find(({ type, auxType }) => type !== 'BIN' || auxType !== undefined) ?? {};
}

/** Nothing is removed until all have been found, unlocked and removable. */
export function removeFiles(
  image: string,
  paths: string[],
  options: DiskOptions & { recursive?: boolean },
): void {
  changeVolume(image, options, (volume, inside) => {
    const doomed = paths.flatMap((path) => {
      const entry = entryAt(volume, inside(path));
      if (entry.path === '/') throw new UserError('the root directory cannot be removed');
      const contents = entry.directory ? [...walk(volume, entry.path)].reverse() : [];
      if (contents.length > 0 && !options.recursive) throw notEmpty(entry.path);
      return [...contents, entry];
    });
    const locked = doomed.find((entry) => entry.locked);
    if (locked) throw isLocked(locked.path);
    for (const path of new Set(doomed.map((entry) => entry.path))) volume.remove(path);
  });
}

export function moveFile(image: string, from: string, to: string, options: DiskOptions): void {
  changeVolume(image, options, (volume, inside) => {
    const entry = entryAt(volume, inside(from));
    const target = volume.find(inside(to));
    const goesInto = target?.directory && target.path !== entry.path;
    if (!target?.directory && to.endsWith('/') && volume.kind !== 'dos33') throw noDirectory(to);
    volume.rename(entry.path, goesInto ? joinPath(target.path, entry.name) : inside(to));
  });
}
