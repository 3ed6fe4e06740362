import { asciiBytes } from '../../../ascii.ts';
import { BLOCK_SIZE } from '../../block-device.ts';
import type { Draft } from '../draft.ts';
import { named, splitPath, type Driver } from '../driver.ts';
import { DamageError, FileSystemError } from '../errors.ts';
import { foldCase, setNumber } from '../fields.ts';
import type { Clock, Entry, VolumeKind, WriteOptions } from '../volume.ts';
import { Directory, PARENT_ENTRY, rootDirectory, type FatFile } from './directory.ts';
import { ATTRIBUTE, ENTRY, getTime, newEntry, setCluster, setModified } from './entry.ts';
import { ENTRY_SIZE, EXTENDED, EXTENDED_MARK, extendedOffset, FIRST_CLUSTER } from './layout.ts';
import { ATTRIBUTES, nameEntries, oemText, SHORT_NAME_SIZE, shortName } from './names.ts';
import { check, lengthFault, ownedClusters, parentCluster, sizeOf, survey } from './survey.ts';
import { Table } from './table.ts';

export const NO_LABEL = 'NO NAME';
const MAX_FILE_SIZE = 0xffff_ffff;

export class FatDriver implements Driver<FatFile> {
  readonly kind: VolumeKind;
  readonly root: FatFile;
  private readonly table: Table;

  constructor(
    private readonly draft: Draft,
    private readonly now: Clock,
  ) {
    this.table = new Table(draft);
    this.kind = `fat${this.table.layout.bits}`;
    this.root = rootDirectory(this.table);
  }

  /** The root directory's label outranks the boot sector's, which Windows does not keep up to date. */
  label(): string {
    const { start, bits } = this.table.layout;
    const extended = this.draft.read(start).subarray(extendedOffset(bits));
    const inBoot = oemText(extended.subarray(EXTENDED.label, EXTENDED.label + SHORT_NAME_SIZE));
    const hasOne = extended[EXTENDED.mark] === EXTENDED_MARK && inBoot !== NO_LABEL;
    return this.open(this.root).label() ?? (hasOne ? inBoot : '');
  }

  totalBytes(): number {
    return (this.table.limit - FIRST_CLUSTER) * this.table.clusterSize;
  }

  freeBytes(): number {
    return this.table.freeCount() * this.table.clusterSize;
  }

  split(path: string): string[] {
    return splitPath(path);
  }

  children(directory: FatFile): FatFile[] {
    return this.open(directory).files();
  }

  child(directory: FatFile, name: string): FatFile | undefined {
    const files = this.children(directory);
    return named(files, name) ?? files.find(({ alias }) => foldCase(alias) === foldCase(name));
  }

  describe(file: FatFile): Entry {
    const { name, path, directory, start, entry } = file;
    const times = { created: getTime(entry, ENTRY.created), modified: getTime(entry, ENTRY.modified) };
    return {
      name,
      path,
      directory,
      size: sizeOf(file),
      type: '',
      ...times,
      locked: !this.permits(file),
      start,
    };
  }

  permits(file: FatFile): boolean {
    return (file.entry[ATTRIBUTES] & ATTRIBUTE.readOnly) === 0;
  }

  read(file: FatFile): Uint8Array {
    const clusters = [...ownedClusters(this.table, file)];
    const fault = lengthFault(this.table, file, clusters.length);
    if (fault) throw new DamageError(fault);
    const bytes = new Uint8Array(sizeOf(file));
    let offset = 0;
    for (const cluster of clusters) {
      for (const block of this.table.blocksOf(cluster)) {
        if (offset < bytes.length)
          bytes.set(this.draft.read(block).subarray(0, bytes.length - offset), offset);
        offset += BLOCK_SIZE;
      }
    }
    return bytes;
  }

  create(directory: FatFile, name: string, bytes: Uint8Array, options: WriteOptions): void {
    const entry = newEntry(0, this.now());
    const entries = this.name(entry, name, directory);
    this.store(entry, bytes, options);
    this.open(directory).add(entries);
  }

  replace(file: FatFile, bytes: Uint8Array, options: WriteOptions): void {
    const old = this.unshared(file);
    const entry = file.entry.slice();
    this.store(entry, bytes, options);
    this.draft.endStep();
    this.holder(file).edit(file.index).set(entry);
    this.table.release(old);
  }

  createDirectory(directory: FatFile, name: string): void {
    const entry = newEntry(ATTRIBUTE.directory, this.now());
    const entries = this.name(entry, name, directory);
    const cluster = this.table.allocateForDirectory();
    setCluster(entry, cluster);
    [cluster, parentCluster(directory)].forEach((target, index) => {
      const dots = newEntry(ATTRIBUTE.directory, this.now());
      dots.set(asciiBytes('.'.repeat(index + 1).padEnd(SHORT_NAME_SIZE)));
      setCluster(dots, target);
      this.draft.edit(this.table.firstBlock(cluster)).set(dots, index * ENTRY_SIZE);
    });
    this.open(directory).add(entries);
  }

  remove(file: FatFile): void {
    const owned = this.unshared(file);
    this.holder(file).overwrite(file, []);
    this.table.release(owned);
  }

  move(file: FatFile, directory: FatFile, name: string): void {
    const stays = file.parent?.start === directory.start;
    const entries = this.name(file.entry.slice(), name, directory, file);
    if (stays && entries.length <= file.partCount + 1) return this.holder(file).overwrite(file, entries);
    this.open(directory).add(entries);
    if (file.directory && shortName(this.open(file).read(PARENT_ENTRY)) === '..') {
      setCluster(this.open(file).edit(PARENT_ENTRY), parentCluster(directory));
    }
    this.draft.endStep();
    this.holder(file).overwrite(file, []);
  }

  setLocked(file: FatFile, locked: boolean): void {
    const others = file.entry[ATTRIBUTES] & ~ATTRIBUTE.readOnly;
    this.holder(file).edit(file.index)[ATTRIBUTES] = others | (locked ? ATTRIBUTE.readOnly : 0);
  }

  check(): string[] {
    return check(this.table);
  }

  private open(directory: FatFile): Directory {
    return new Directory(this.table, directory);
  }

  private holder(file: FatFile): Directory {
    return this.open(file.parent ?? this.root);
  }

  private name(entry: Uint8Array, name: string, directory: FatFile, renamed?: FatFile): Uint8Array[] {
    const others = this.children(directory).filter(({ path }) => path !== renamed?.path);
    const taken = others.flatMap((other) => [foldCase(other.name), foldCase(other.alias)]);
    return nameEntries(entry, name, new Set(taken));
  }

  /** The file's clusters, once it is certain that no other file has any of them. */
  private unshared(file: FatFile): number[] {
    survey(this.table).requireUnshared(file.path);
    return [...ownedClusters(this.table, file)];
  }

  private store(entry: Uint8Array, bytes: Uint8Array, { modified }: WriteOptions): void {
    if (bytes.length > MAX_FILE_SIZE)
      throw new FileSystemError('too-large', 'a FAT file must be smaller than 4 GB');
    const { table } = this;
    const clusters = table.allocate(Math.ceil(bytes.length / table.clusterSize));
    clusters.forEach((cluster, i) => {
      this.draft.fill(
        table.firstBlock(cluster),
        bytes.subarray(i * table.clusterSize, (i + 1) * table.clusterSize),
      );
    });
    setCluster(entry, clusters[0] ?? 0);
    setNumber(entry, ENTRY.size, 4, bytes.length);
    setModified(entry, modified ?? this.now());
    entry[ATTRIBUTES] |= ATTRIBUTE.archive;
  }
}
