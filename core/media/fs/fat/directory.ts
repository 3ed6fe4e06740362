import { BLOCK_SIZE } from '../../block-device.ts';
import { joinPath, type Item } from '../driver.ts';
import { DamageError, FileSystemError } from '../errors.ts';
import { ATTRIBUTE, getCluster } from './entry.ts';
import { ENTRY_SIZE } from './layout.ts';
import {
  ATTRIBUTES,
  DELETED,
  LONG_NAME_ATTRIBUTES,
  longName,
  oemText,
  ownParts,
  SHORT_NAME_SIZE,
  shortName,
} from './names.ts';
import type { Table } from './table.ts';

const ENTRIES_PER_BLOCK = BLOCK_SIZE / ENTRY_SIZE;
const MAX_ENTRIES = 0x10000;
const END = 0x00;
/** A subdirectory starts with "." and then this, "..". */
export const PARENT_ENTRY = 1;

export interface FatFile extends Item {
  alias: string;
  /** The short entry as it was when the directory was read. The root's is made up, since it has none. */
  entry: Uint8Array;
  /** The position of the short entry in its directory, and how many long-name entries come before it. */
  index: number;
  partCount: number;
  parent?: FatFile;
}

export function rootDirectory({ layout }: Table): FatFile {
  const entry = new Uint8Array(ENTRY_SIZE);
  return {
    name: '',
    alias: '',
    path: '/',
    directory: true,
    start: layout.rootCluster,
    entry,
    index: 0,
    partCount: 0,
  };
}

/** A directory as a row of 32-byte entries. */
export class Directory {
  /** None for the fixed root of FAT12 and FAT16. */
  readonly clusters: number[] = [];
  private readonly fixed: boolean;

  constructor(
    private readonly table: Table,
    private readonly self: FatFile,
  ) {
    this.fixed = !self.parent && table.layout.bits !== 32;
    if (this.fixed) return;
    for (const cluster of table.chain(self.start, `the directory ${self.path}`)) {
      this.clusters.push(cluster);
      if (this.capacity > MAX_ENTRIES) throw new DamageError(`the directory ${self.path} is too long`);
    }
  }

  read(index: number): Uint8Array {
    return entryIn(this.table.draft.read(this.blockOf(index)), index);
  }

  edit(index: number): Uint8Array {
    return entryIn(this.table.draft.edit(this.blockOf(index)), index);
  }

  files(): FatFile[] {
    const files: FatFile[] = [];
    let before: Uint8Array[] = [];
    for (const [index, entry] of this.entries()) {
      if (entry[0] !== DELETED && isLongNamePart(entry)) {
        before.push(entry);
        continue;
      }
      const isFile = entry[0] !== DELETED && !isLabel(entry) && !/^\.\.?$/.test(shortName(entry));
      if (isFile) files.push(this.fileOf(index, entry, ownParts(before, entry)));
      before = [];
    }
    return files;
  }

  label(): string | undefined {
    for (const [, entry] of this.entries()) {
      if (entry[0] !== DELETED && isLabel(entry)) return oemText(entry.subarray(0, SHORT_NAME_SIZE));
    }
    return undefined;
  }

  /** Stores a file's entries side by side, after all that the draft holds so far. */
  add(entries: Uint8Array[]): void {
    const end = [...this.entries()].length;
    let first = 0;
    for (let index = 0; index < end && index - first < entries.length; index++) {
      if (this.read(index)[0] !== DELETED) first = index + 1;
    }
    const next = first + entries.length;
    while (this.capacity < next) this.grow();
    // What follows the end mark may be rubbish, so the mark must move along.
    if (next > end && next < this.capacity && this.read(next)[0] !== END) this.edit(next)[0] = END;
    this.table.draft.endStep();
    entries.forEach((entry, i) => this.edit(first + i).set(entry));
  }

  /** Puts entries, which may be fewer or none, in place of a file's. The short entry stays where it is. */
  overwrite(file: FatFile, entries: Uint8Array[]): void {
    for (let back = 0; back <= file.partCount; back++) {
      this.edit(file.index - back).set(entries.at(-1 - back) ?? [DELETED]);
    }
  }

  private get capacity(): number {
    return this.fixed
      ? this.table.layout.rootEntries
      : (this.clusters.length * this.table.clusterSize) / ENTRY_SIZE;
  }

  private *entries(): Generator<[number, Uint8Array]> {
    for (let index = 0; index < this.capacity; index++) {
      const entry = this.read(index);
      if (entry[0] === END) return;
      yield [index, entry];
    }
  }

  private fileOf(index: number, entry: Uint8Array, parts: Uint8Array[]): FatFile {
    const alias = shortName(entry);
    const long = longName(parts);
    const name = (/^\.{0,2}$/.test(long) ? alias || '?' : long).replaceAll('/', '\u2215');
    return {
      name,
      alias,
      path: joinPath(this.self.path, name),
      directory: (entry[ATTRIBUTES] & ATTRIBUTE.directory) !== 0,
      start: getCluster(entry, this.table.layout.bits),
      entry: entry.slice(),
      index,
      partCount: parts.length,
      parent: this.self,
    };
  }

  private grow(): void {
    if (this.fixed || this.capacity >= MAX_ENTRIES) {
      const room = `it has room for ${this.capacity} entries, and a long name takes several`;
      throw new FileSystemError('directory-full', `the directory ${this.self.path} is full: ${room}`);
    }
    const cluster = this.table.allocateForDirectory();
    this.table.draft.endStep();
    this.table.set(this.clusters[this.clusters.length - 1], cluster);
    this.clusters.push(cluster);
  }

  private blockOf(index: number): number {
    const { rootStart, clusterLength } = this.table.layout;
    const block = Math.floor(index / ENTRIES_PER_BLOCK);
    if (this.fixed) return rootStart + block;
    return this.table.firstBlock(this.clusters[Math.floor(block / clusterLength)]) + (block % clusterLength);
  }
}

function entryIn(block: Uint8Array, index: number): Uint8Array {
  const offset = (index % ENTRIES_PER_BLOCK) * ENTRY_SIZE;
  return block.subarray(offset, offset + ENTRY_SIZE);
}

const isLongNamePart = (entry: Uint8Array): boolean => (entry[ATTRIBUTES] & 0x3f) === LONG_NAME_ATTRIBUTES;

const isLabel = (entry: Uint8Array): boolean =>
  (entry[ATTRIBUTES] & ATTRIBUTE.label) !== 0 && !isLongNamePart(entry);
