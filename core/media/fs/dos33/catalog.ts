import { asciiBytes } from '../../../ascii.ts';
import type { Item } from '../driver.ts';
import { DamageError, FileSystemError } from '../errors.ts';
import { appleText } from '../fields.ts';
import { LINK, SECTORS_PER_TRACK, VTOC_SECTOR, type Sectors } from './sectors.ts';

export const MAX_NAME = 30;
export const ENTRY_SIZE = 35;
export const ENTRY = { firstList: 0x00, type: 0x02, name: 0x03, sectorCount: 0x21 };
export const LOCKED = 0x80;

const FIRST_ENTRY = 0x0b;
const ENTRIES_PER_SECTOR = 7;
/** Both marks stand in place of the first list's track. */
const NEVER_USED = 0x00;
const DELETED = 0xff;

export interface Slot {
  sector: number;
  index: number;
}

export interface DosFile extends Item {
  entry: Uint8Array;
  slot: Slot;
}

export interface Catalog {
  chain: number[];
  files: DosFile[];
  freeSlot?: Slot;
}

function entryIn(sector: Uint8Array, index: number): Uint8Array {
  const offset = FIRST_ENTRY + index * ENTRY_SIZE;
  return sector.subarray(offset, offset + ENTRY_SIZE);
}

export const editEntry = (sectors: Sectors, { sector, index }: Slot): Uint8Array =>
  entryIn(sectors.edit(sector), index);

/** DOS stops at the first entry that was never used, so whatever lies beyond it does not count, good or bad. */
export function readCatalog(sectors: Sectors): Catalog {
  const catalog: Catalog = { chain: [], files: [] };
  let ended = false;
  try {
    const first = sectors.pointer(sectors.read(VTOC_SECTOR), LINK, 'the catalog');
    for (const sector of sectors.chain(first, 'the catalog')) {
      catalog.chain.push(sector);
      for (let index = 0; index < ENTRIES_PER_SECTOR && !ended; index++) {
        const entry = entryIn(sectors.read(sector), index).slice();
        ended = entry[0] === NEVER_USED;
        if (ended || entry[0] === DELETED) catalog.freeSlot ??= { sector, index };
        else catalog.files.push(fileOf(entry, { sector, index }));
      }
    }
  } catch (error) {
    if (!ended || !(error instanceof DamageError)) throw error;
  }
  return catalog;
}

function fileOf(entry: Uint8Array, slot: Slot): DosFile {
  const name = appleText(entry.subarray(ENTRY.name, ENTRY.name + MAX_NAME)).trimEnd() || ' ';
  const start = entry[0] * SECTORS_PER_TRACK + entry[1];
  return { name, path: `/${name}`, directory: false, start, entry, slot };
}

/** Names are stored in upper case, since DOS tells the cases apart and its commands are typed in capitals. */
export function setName(entry: Uint8Array, name: string): void {
  if (!/^[A-Za-z][ -~]{0,29}$/.test(name) || name.includes(',') || name.endsWith(' ')) {
    const rule = 'it takes up to 30 ASCII characters, starting with a letter, with no comma or final space';
    throw new FileSystemError('bad-name', `"${name}" is not a DOS 3.3 name: ${rule}`);
  }
  entry.set(
    asciiBytes(name.toUpperCase().padEnd(MAX_NAME)).map((code) => code | 0x80),
    ENTRY.name,
  );
}

/** The track is kept in the name's last byte, where programs that undelete look for it. */
export function markDeleted(entry: Uint8Array): void {
  entry[ENTRY.name + MAX_NAME - 1] = entry[0];
  entry[0] = DELETED;
}
