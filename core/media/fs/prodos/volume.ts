import type { BlockDevice } from '../../block-device.ts';
import { changeable, DrivenVolume, existing } from '../driver.ts';
import { FileSystemError } from '../errors.ts';
import { getWord, setWord } from '../fields.ts';
import { requireAuxType } from '../file-types.ts';
import type { Clock, Timestamp } from '../volume.ts';
import { ProdosDriver } from './driver.ts';
import { editEntry, forkFields, isForked, openFork, readDirectory, setForkFields } from './file.ts';
import type { ProdosFile } from './file.ts';
import { requireEof, type Fork } from './fork.ts';
import { FILE, getTime, setName, setTime, VOLUME_HEADER } from './layout.ts';

/** What SET_FILE_INFO and CREATE can set. A time that is given as undefined means no date. */
export interface ProdosAttributes {
  access: number;
  fileType: number;
  auxType: number;
  created: Timestamp | undefined;
  modified: Timestamp | undefined;
}

/** For the root, as in GET_FILE_INFO, `auxType` is the volume's size and `blocksUsed` all that is in use. */
export interface ProdosInfo extends ProdosAttributes {
  storage: number;
  blocksUsed: number;
  eof: number;
}

/**
 * A ProDOS volume, with the calls that the ProDOS 8 interface needs beyond `Volume`. Like ProDOS, `writeAt` and
 * `setEof` trust the bitmap and do not survey the volume, so their cost does not grow with it.
 */
export class ProdosVolume extends DrivenVolume<ProdosFile, ProdosDriver> {
  constructor(device: BlockDevice, now: Clock) {
    super(device, (draft) => new ProdosDriver(draft, now));
  }

  getInfo(path: string): ProdosInfo {
    const driver = this.look();
    const { blocks } = driver;
    const file = existing(driver, path);
    const { storage, blocksUsed, eof } = forkFields(file.entry);
    const info = {
      access: file.entry[FILE.access],
      fileType: file.entry[FILE.type],
      auxType: getWord(file.entry, FILE.auxType),
      created: getTime(file.entry, FILE.created),
      modified: getTime(file.entry, FILE.modified),
      storage,
      blocksUsed,
      eof,
    };
    if (file.parent) return info;
    const used = blocks.claimed - blocks.freeCount();
    return { ...info, auxType: blocks.claimed, blocksUsed: used, eof: readDirectory(blocks, file).length };
  }

  setInfo(path: string, changes: Partial<ProdosAttributes>): void {
    this.change((driver) => {
      const entry = editEntry(driver.blocks, changeable(driver, path).slot);
      if (changes.access !== undefined) entry[FILE.access] = changes.access;
      if (changes.fileType !== undefined) entry[FILE.type] = changes.fileType;
      if (changes.auxType !== undefined) setWord(entry, FILE.auxType, requireAuxType(changes.auxType));
      if ('created' in changes) setTime(entry, FILE.created, changes.created);
      if ('modified' in changes) setTime(entry, FILE.modified, changes.modified);
    });
  }

  setLabel(label: string): void {
    this.change(({ blocks, root }) => setName(editEntry(blocks, root.slot), label, VOLUME_HEADER.lowerCase));
  }

  /** Up to `length` bytes, fewer at the end of the file. A directory reads as its blocks. */
  readAt(path: string, offset: number, length: number): Uint8Array {
    requireEof(offset);
    const driver = this.look();
    const file = existing(driver, path);
    if (file.directory) return readDirectory(driver.blocks, file).slice(offset, offset + length);
    return openFork(driver.blocks, file).read(offset, length);
  }

  /** Writing past the end leaves a hole. */
  writeAt(path: string, offset: number, bytes: Uint8Array): void {
    this.changeFork(path, (fork, save) => {
      fork.write(offset, bytes, false);
      save();
    });
  }

  setEof(path: string, eof: number): void {
    requireEof(eof);
    this.changeFork(path, (fork, save, { blocks }) => {
      const shrinks = eof < fork.fields.eof;
      fork.fields.eof = eof;
      save();
      if (!shrinks) return;
      blocks.draft.endStep();
      const freed = fork.truncate(eof);
      save();
      blocks.release(freed);
    });
  }

  private changeFork(path: string, step: (fork: Fork, save: () => void, driver: ProdosDriver) => void): void {
    this.change((driver) => {
      const file = changeable(driver, path, 'write');
      if (file.directory) throw new FileSystemError('locked', `${file.path} is a directory`);
      if (isForked(file)) throw new FileSystemError('wrong-kind', `${file.path} has two forks`);
      const fork = openFork(driver.blocks, file);
      const save = (): void => {
        const entry = editEntry(driver.blocks, file.slot);
        setForkFields(entry, fork.fields);
        driver.stamp(entry, { auxType: getWord(entry, FILE.auxType) });
      };
      step(fork, save, driver);
    });
  }
}
