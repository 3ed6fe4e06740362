import { BLOCK_SIZE } from '../../block-device.ts';
import type { Census } from '../census.ts';
import type { Draft } from '../draft.ts';
import { joinPath, named, splitPath, type Change, type Driver } from '../driver.ts';
import { DamageError, FileSystemError } from '../errors.ts';
import { getWord, setWord } from '../fields.ts';
import {
  APPLESOFT_ADDRESS,
  PRODOS_TYPES,
  prodosType,
  prodosTypeName,
  requireAuxType,
} from '../file-types.ts';
import type { Clock, Entry, FilePart, WriteOptions } from '../volume.ts';
import { Blocks } from './blocks.ts';
import {
  addEntry,
  filesIn,
  provideSlot,
  removeEntry,
  rootDirectory,
  setDirectoryFields,
  setParent,
} from './directory.ts';
import {
  directoryBlocks,
  editEntry,
  forkFields,
  isForked,
  openFork,
  ownedBlocks,
  setDataFork,
  setForkFields,
  type ProdosFile,
} from './file.ts';
import { Fork, type ForkFields } from './fork.ts';
import {
  ACCESS,
  DIRECTORY_HEADER,
  DIRECTORY_MARK,
  ENTRY_SIZE,
  entryIn,
  FILE,
  getName,
  getTime,
  ROOT_BLOCK,
  setName,
  setTime,
  startHeader,
  STORAGE,
  UNLOCKED,
  VOLUME_HEADER,
} from './layout.ts';
import { check, survey } from './survey.ts';

export class ProdosDriver implements Driver<ProdosFile> {
  readonly kind = 'prodos';
  readonly root: ProdosFile;
  readonly blocks: Blocks;

  constructor(
    draft: Draft,
    private readonly now: Clock,
  ) {
    this.blocks = new Blocks(draft);
    this.root = rootDirectory(this.blocks);
  }

  label(): string {
    return getName(entryIn(this.blocks.draft.read(ROOT_BLOCK), 0), VOLUME_HEADER.lowerCase);
  }

  totalBytes(): number {
    return this.blocks.count * BLOCK_SIZE;
  }

  freeBytes(): number {
    return this.blocks.freeCount() * BLOCK_SIZE;
  }

  split(path: string): string[] {
    return splitPath(path);
  }

  children(directory: ProdosFile): ProdosFile[] {
    return filesIn(this.blocks, directory);
  }

  child(directory: ProdosFile, name: string): ProdosFile | undefined {
    return named(this.children(directory), name);
  }

  describe(file: ProdosFile): Entry {
    const { name, path, directory, start, entry } = file;
    return {
      name,
      path,
      directory,
      size: directory ? 0 : forkFields(entry).eof,
      type: prodosTypeName(entry[FILE.type]),
      auxType: getWord(entry, FILE.auxType),
      ...(isForked(file) && this.forkSizes(file)),
      created: getTime(entry, FILE.created),
      modified: getTime(entry, FILE.modified),
      locked: !this.permits(file, 'write'),
      start,
    };
  }

  permits(file: ProdosFile, change: Change): boolean {
    return (file.entry[FILE.access] & ACCESS[change]) !== 0;
  }

  read(file: ProdosFile, part: FilePart): Uint8Array {
    return openFork(this.blocks, file, part === 'resource' ? 'resource' : 'data').read(0, Infinity);
  }

  create(directory: ProdosFile, name: string, bytes: Uint8Array, options: WriteOptions): void {
    const entry = this.newEntry(name, PRODOS_TYPES.BIN);
    this.stamp(entry, options);
    this.guard();
    const slot = provideSlot(this.blocks, directory);
    setForkFields(entry, this.store(joinPath(directory.path, name), bytes, entry[FILE.type]));
    addEntry(this.blocks, directory, slot, entry);
  }

  replace(file: ProdosFile, bytes: Uint8Array, options: WriteOptions): void {
    this.guard().requireUnshared(file.path);
    const old = [...openFork(this.blocks, file).allBlocks()];
    const entry = editEntry(this.blocks, file.slot);
    this.stamp(entry, options);
    const fields = this.store(file.path, bytes, entry[FILE.type]);
    if (isForked(file)) setDataFork(this.blocks, file, fields);
    else setForkFields(entry, fields);
    this.blocks.release(old);
  }

  createDirectory(directory: ProdosFile, name: string): void {
    const entry = this.newEntry(name, PRODOS_TYPES.DIR);
    this.guard();
    const slot = provideSlot(this.blocks, directory);
    const key = this.blocks.allocate();
    const header = entryIn(this.blocks.draft.edit(key), 0);
    startHeader(header, STORAGE.directoryHeader, this.now());
    setName(header, name);
    header[DIRECTORY_HEADER.mark] = DIRECTORY_MARK;
    setParent(header, slot);
    setDirectoryFields(entry, key, 1);
    addEntry(this.blocks, directory, slot, entry);
  }

  remove(file: ProdosFile): void {
    this.guard().requireUnshared(file.path);
    const owned = [...ownedBlocks(this.blocks, file)];
    removeEntry(this.blocks, file.parent ?? this.root, file.slot);
    this.blocks.release(owned);
  }

  move(file: ProdosFile, directory: ProdosFile, name: string): void {
    const { blocks } = this;
    const from = file.parent ?? this.root;
    const stays = from.start === directory.start;
    const entry = file.entry.slice();
    setName(entry, name, FILE.lowerCase);
    if (!stays) this.guard();
    const slot = stays ? file.slot : provideSlot(blocks, directory);
    if (stays) editEntry(blocks, slot).set(entry);
    else addEntry(blocks, directory, slot, entry);
    if (file.directory) {
      const [key] = directoryBlocks(blocks, file);
      const header = editEntry(blocks, { block: key, index: 0 });
      setName(header, name);
      setParent(header, slot);
    }
    blocks.draft.endStep();
    if (!stays) removeEntry(blocks, from, file.slot);
  }

  setLocked(file: ProdosFile, locked: boolean): void {
    const entry = editEntry(this.blocks, file.slot);
    entry[FILE.access] = locked ? entry[FILE.access] & ~UNLOCKED : entry[FILE.access] | UNLOCKED;
  }

  check(): string[] {
    return check(this.blocks);
  }

  /** Records that a file's contents have changed. */
  stamp(entry: Uint8Array, { type, auxType, modified }: WriteOptions = {}): void {
    if (type !== undefined) entry[FILE.type] = prodosType(type);
    if (type !== undefined && entry[FILE.type] === PRODOS_TYPES.DIR) {
      throw new FileSystemError('bad-value', 'only a directory can have the type DIR');
    }
    if (auxType !== undefined) setWord(entry, FILE.auxType, requireAuxType(auxType));
    // BASIC.SYSTEM relocates a program from this address as it loads, so zero would garble it.
    else if (entry[FILE.type] === PRODOS_TYPES.BAS && getWord(entry, FILE.auxType) === 0) {
      setWord(entry, FILE.auxType, APPLESOFT_ADDRESS);
    }
    setTime(entry, FILE.modified, modified ?? this.now());
    entry[FILE.access] |= ACCESS.backup;
  }

  private newEntry(name: string, type: number): Uint8Array {
    const entry = new Uint8Array(ENTRY_SIZE);
    setName(entry, name, FILE.lowerCase);
    entry[FILE.type] = type;
    entry[FILE.access] = UNLOCKED | ACCESS.read;
    setTime(entry, FILE.created, this.now());
    this.stamp(entry);
    return entry;
  }

  /** System programs get no holes, since boot loaders stop at the first one. */
  private store(path: string, bytes: Uint8Array, type: number): ForkFields {
    const fork = Fork.create(this.blocks, path);
    fork.write(0, bytes, type !== PRODOS_TYPES.SYS);
    return fork.fields;
  }

  /** Keeps the allocator off blocks that a wrong bitmap calls free. */
  private guard(): Census {
    const census = survey(this.blocks);
    this.blocks.isTaken = (block) => census.isOwned(block);
    return census;
  }

  /** One damaged file must not keep its directory from being listed. */
  private forkSizes(file: ProdosFile): Pick<Entry, 'size' | 'resourceSize'> {
    try {
      const size = openFork(this.blocks, file).fields.eof;
      return { size, resourceSize: openFork(this.blocks, file, 'resource').fields.eof };
    } catch (error) {
      if (error instanceof DamageError) return { size: 0, resourceSize: 0 };
      throw error;
    }
  }
}
