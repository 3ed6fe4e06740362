import { Census } from '../census.ts';
import type { Draft } from '../draft.ts';
import { named, type Driver } from '../driver.ts';
import { DamageError, FileSystemError } from '../errors.ts';
import { getWord, setWord } from '../fields.ts';
import { DOS_TYPES, dosType, dosTypeName, requireAuxType, type DosType } from '../file-types.ts';
import type { Entry, FilePart, WriteOptions } from '../volume.ts';
import { editEntry, ENTRY, ENTRY_SIZE, LOCKED, markDeleted, readCatalog, setName } from './catalog.ts';
import type { DosFile } from './catalog.ts';
import { ownedSectors, readSectors, unwrap, wrap, writeSectors } from './contents.ts';
import {
  CATALOG_TRACK,
  describeSector,
  SECTOR_SIZE,
  Sectors,
  setPointer,
  trackOf,
  VTOC,
  VTOC_SECTOR,
} from './sectors.ts';

/** DOS itself lives on tracks 0-2, outside any file. */
const SYSTEM_TRACKS = 3;

const typeOf = (file: DosFile): DosType => dosTypeName(file.entry[ENTRY.type] & ~LOCKED);

export class DosDriver implements Driver<DosFile> {
  readonly kind = 'dos33';
  readonly root: DosFile = {
    name: '',
    path: '/',
    directory: true,
    start: VTOC_SECTOR,
    entry: new Uint8Array(ENTRY_SIZE),
    slot: { sector: VTOC_SECTOR, index: 0 },
  };
  private readonly sectors: Sectors;

  constructor(draft: Draft) {
    this.sectors = new Sectors(draft);
  }

  label(): string {
    return String(this.sectors.read(VTOC_SECTOR)[VTOC.volume]);
  }

  totalBytes(): number {
    return this.sectors.count * SECTOR_SIZE;
  }

  freeBytes(): number {
    return [...this.sectors.freeSectors()].length * SECTOR_SIZE;
  }

  split(path: string): string[] {
    const name = path.replace(/^\//, '');
    return name === '' ? [] : [name];
  }

  children(): DosFile[] {
    return readCatalog(this.sectors).files;
  }

  child(_root: DosFile, name: string): DosFile | undefined {
    return named(this.children(), name);
  }

  describe(file: DosFile): Entry {
    const { name, path, directory, start } = file;
    const details = directory ? { size: 0, type: '' } : { type: typeOf(file), ...this.measure(file) };
    return { name, path, directory, ...details, locked: !this.permits(file), start };
  }

  permits(file: DosFile): boolean {
    return (file.entry[ENTRY.type] & LOCKED) === 0;
  }

  read(file: DosFile, part: FilePart): Uint8Array {
    const raw = readSectors(this.sectors, this.firstList(file), file.path);
    return part === 'raw' ? raw : unwrap(raw, typeOf(file), file.path).bytes;
  }

  create(_root: DosFile, name: string, bytes: Uint8Array, options: WriteOptions): void {
    const entry = new Uint8Array(ENTRY_SIZE);
    setName(entry, name);
    const { freeSlot, files } = readCatalog(this.sectors);
    if (!freeSlot) {
      throw new FileSystemError('directory-full', `the catalog is full: it holds ${files.length} files`);
    }
    this.store(entry, bytes, dosType(options.type ?? 'B'), options.auxType ?? 0, this.survey());
    editEntry(this.sectors, freeSlot).set(entry);
  }

  replace(file: DosFile, bytes: Uint8Array, options: WriteOptions): void {
    const census = this.survey();
    census.requireUnshared(file.path);
    const old = [...this.owned(file)];
    const entry = file.entry.slice();
    const address = options.auxType ?? this.measure(file).auxType ?? 0;
    this.store(entry, bytes, dosType(options.type ?? typeOf(file)), address, census);
    editEntry(this.sectors, file.slot).set(entry);
    this.sectors.release(old);
  }

  createDirectory(): void {
    throw new FileSystemError('wrong-kind', 'DOS 3.3 has no directories');
  }

  remove(file: DosFile): void {
    this.survey().requireUnshared(file.path);
    const owned = [...this.owned(file)];
    markDeleted(editEntry(this.sectors, file.slot));
    this.sectors.release(owned);
  }

  move(file: DosFile, _root: DosFile, name: string): void {
    setName(editEntry(this.sectors, file.slot), name);
  }

  setLocked(file: DosFile, locked: boolean): void {
    editEntry(this.sectors, file.slot)[ENTRY.type] =
      (file.entry[ENTRY.type] & ~LOCKED) | (locked ? LOCKED : 0);
  }

  check(): string[] {
    const { sectors } = this;
    const census = this.survey();
    for (const file of this.children()) census.attempt(() => this.read(file, 'data'));
    census.compare(
      (sector) => sectors.isFree(sector),
      (sector) => trackOf(sector) < SYSTEM_TRACKS || trackOf(sector) === CATALOG_TRACK,
    );
    if (sectors.claimedTracks > sectors.tracks) {
      census.faults.unshift(
        `the disk claims ${sectors.claimedTracks} tracks, but the image holds ${sectors.tracks}`,
      );
    }
    return [...new Set(census.faults)];
  }

  private firstList(file: DosFile): number {
    return this.sectors.pointer(file.entry, ENTRY.firstList, file.path);
  }

  private *owned(file: DosFile): Generator<number> {
    yield* ownedSectors(this.sectors, this.firstList(file), file.path);
  }

  /** A damaged file is listed with the size that the catalog gives it. */
  private measure(file: DosFile): Pick<Entry, 'size' | 'auxType'> {
    try {
      const { bytes, address } = unwrap(this.read(file, 'raw'), typeOf(file), file.path);
      return { size: bytes.length, auxType: address };
    } catch (error) {
      if (!(error instanceof DamageError)) throw error;
      return { size: Math.max(0, getWord(file.entry, ENTRY.sectorCount) - 1) * SECTOR_SIZE };
    }
  }

  /** Writes the sectors in a step of their own, and fills in the entry that is to point at them. */
  private store(entry: Uint8Array, bytes: Uint8Array, type: DosType, address: number, census: Census): void {
    const allocate = this.sectors.allocator((sector) => census.isOwned(sector));
    const raw = wrap(bytes, type, requireAuxType(address));
    const { firstList, count } = writeSectors(this.sectors, allocate, raw, type === 'T');
    this.sectors.draft.endStep();
    setPointer(entry, ENTRY.firstList, firstList);
    entry[ENTRY.type] = DOS_TYPES[type];
    setWord(entry, ENTRY.sectorCount, count);
  }

  private survey(): Census {
    const census = new Census(this.sectors.count, 'sector', describeSector);
    const { chain, files } = readCatalog(this.sectors);
    census.claim('the catalog', [VTOC_SECTOR, ...chain]);
    for (const file of files) census.claim(file.path, this.owned(file));
    return census;
  }
}
