/** The rules that every file system shares, over a driver that knows only its own layout. */
import type { BlockDevice } from '../block-device.ts';
import { Draft, requireWritable } from './draft.ts';
import {
  alreadyExists,
  DamageError,
  FileSystemError,
  isDirectory,
  isLocked,
  noDirectory,
  noResourceFork,
  notEmpty,
  notFound,
  replacing,
} from './errors.ts';
import { foldCase } from './fields.ts';
import type { Entry, FilePart, Volume, VolumeKind, WriteOptions } from './volume.ts';

export type Item = Pick<Entry, 'name' | 'path' | 'directory' | 'start'>;
export type Change = 'write' | 'remove' | 'rename';

/** Made afresh for each call, on that call's draft. `F` is its record of a file or directory. */
export interface Driver<F extends Item> {
  readonly kind: VolumeKind;
  readonly root: F;
  label(): string;
  totalBytes(): number;
  freeBytes(): number;
  /** The names along a path. */
  split(path: string): string[];
  children(directory: F): F[];
  child(directory: F, name: string): F | undefined;
  describe(file: F): Entry;
  permits(file: F, change: Change): boolean;
  read(file: F, part: FilePart): Uint8Array;
  create(directory: F, name: string, bytes: Uint8Array, options: WriteOptions): void;
  replace(file: F, bytes: Uint8Array, options: WriteOptions): void;
  createDirectory(directory: F, name: string): void;
  remove(file: F): void;
  move(file: F, directory: F, name: string): void;
  setLocked(file: F, locked: boolean): void;
  check(): string[];
}

export const splitPath = (path: string): string[] => path.split('/').filter((name) => name !== '');

export const joinPath = (directory: string, name: string): string =>
  directory.endsWith('/') ? directory + name : `${directory}/${name}`;

/** A match in the same case wins, since a disk may hold names that differ only in case. */
export function named<F extends Item>(files: F[], name: string): F | undefined {
  const upper = foldCase(name);
  return files.find((file) => file.name === name) ?? files.find((file) => foldCase(file.name) === upper);
}

interface Place<F> {
  /** From the root down to the directory that holds the name. */
  trail: F[];
  directory: F;
  name: string;
  file: F | undefined;
}

function locate<F extends Item>(driver: Driver<F>, path: string): Place<F> {
  const trail: F[] = [];
  const place: Place<F> = { trail, directory: driver.root, name: '', file: driver.root };
  for (const name of driver.split(path)) {
    if (!place.file?.directory) throw noDirectory(joinPath(place.directory.path, place.name));
    trail.push(place.file);
    const file = driver.child(place.file, name);
    if (file?.directory && trail.some(({ start }) => start === file.start)) {
      throw new DamageError(`the directory ${file.path} contains itself`);
    }
    Object.assign(place, { directory: place.file, name, file });
  }
  return place;
}

export function existing<F extends Item>(driver: Driver<F>, path: string): F {
  const { file } = locate(driver, path);
  if (!file) throw notFound(path);
  return file;
}

/** Where a new entry with this path would go. */
function vacant<F extends Item>(driver: Driver<F>, path: string): Place<F> {
  const place = locate(driver, path);
  if (place.file) throw alreadyExists(place.file.path);
  return place;
}

export function changeable<F extends Item>(driver: Driver<F>, path: string, change?: Change): F {
  const file = existing(driver, path);
  if (file === driver.root) throw new FileSystemError('locked', 'the root directory cannot be changed');
  if (change && !driver.permits(file, change)) throw isLocked(file.path);
  return file;
}

export class DrivenVolume<F extends Item, D extends Driver<F> = Driver<F>> implements Volume {
  constructor(
    private readonly device: BlockDevice,
    private readonly mount: (draft: Draft) => D,
  ) {}

  get kind(): VolumeKind {
    return this.look().kind;
  }

  get label(): string {
    return this.look().label();
  }

  get totalBytes(): number {
    return this.look().totalBytes();
  }

  get freeBytes(): number {
    return this.look().freeBytes();
  }

  list(path: string): Entry[] {
    const driver = this.look();
    const { file } = locate(driver, path);
    if (!file?.directory) throw noDirectory(path);
    return driver.children(file).map((child) => driver.describe(child));
  }

  find(path: string): Entry | undefined {
    const driver = this.look();
    try {
      const { file } = locate(driver, path);
      return file && driver.describe(file);
    } catch (error) {
      if (error instanceof FileSystemError && error.fault === 'directory-not-found') return undefined;
      throw error;
    }
  }

  read(path: string, part: FilePart = 'data'): Uint8Array {
    const driver = this.look();
    const file = existing(driver, path);
    if (file.directory) throw isDirectory(file.path);
    if (part === 'resource' && driver.describe(file).resourceSize === undefined) {
      throw noResourceFork(file.path);
    }
    return driver.read(file, part);
  }

  write(path: string, bytes: Uint8Array, options: WriteOptions = {}): void {
    this.change((driver) => {
      const { directory, name, file } = locate(driver, path);
      if (!file) return driver.create(directory, name, bytes, options);
      if (file.directory) throw isDirectory(file.path);
      if (!driver.permits(file, 'write')) throw isLocked(file.path);
      replacing(file.path, () => driver.replace(file, bytes, options));
    });
  }

  remove(path: string): void {
    this.change((driver) => {
      const file = changeable(driver, path, 'remove');
      if (file.directory && driver.children(file).length > 0) throw notEmpty(file.path);
      driver.remove(file);
    });
  }

  rename(from: string, to: string): void {
    this.change((driver) => {
      const file = changeable(driver, from, 'rename');
      const { trail, directory, name, file: other } = locate(driver, to);
      if (other && other.path !== file.path) throw alreadyExists(other.path);
      if (trail.some(({ path }) => path === file.path)) {
        throw new FileSystemError('bad-name', `${file.path} cannot be moved into itself`);
      }
      driver.move(file, directory, name);
    });
  }

  makeDirectory(path: string): void {
    this.change((driver) => {
      const { directory, name } = vacant(driver, path);
      driver.createDirectory(directory, name);
    });
  }

  setLocked(path: string, locked: boolean): void {
    this.change((driver) => driver.setLocked(changeable(driver, path), locked));
  }

  check(): string[] {
    try {
      return this.look().check();
    } catch (error) {
      if (error instanceof DamageError) return [error.finding];
      throw error;
    }
  }

  protected look(): D {
    return this.mount(new Draft(this.device));
  }

  protected change(operation: (driver: D) => void): void {
    requireWritable(this.device);
    const draft = new Draft(this.device);
    operation(this.mount(draft));
    draft.commit();
  }
}
