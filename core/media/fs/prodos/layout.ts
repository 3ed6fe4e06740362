/** The fields of a ProDOS directory. Offsets count from the start of a 39-byte entry. */
import { asciiBytes } from '../../../ascii.ts';
import { FileSystemError } from '../errors.ts';
import { appleText, getWord, setWord } from '../fields.ts';
import { ifValid } from '../time.ts';
import type { Timestamp } from '../volume.ts';

export const ROOT_BLOCK = 2;
export const MAX_BLOCKS = 0xffff;
export const MAX_EOF = 0xff_ffff;
export const MAX_NAME = 15;
export const ENTRY_SIZE = 39;
export const ENTRIES_PER_BLOCK = 13;

/** A directory block starts with the numbers of its neighbours. */
export const PREVIOUS_BLOCK = 0;
export const NEXT_BLOCK = 2;
const FIRST_ENTRY = 4;

export const STORAGE = {
  deleted: 0x0,
  seedling: 0x1,
  sapling: 0x2,
  tree: 0x3,
  pascalArea: 0x4,
  forked: 0x5,
  directory: 0xd,
  directoryHeader: 0xe,
  volumeHeader: 0xf,
};

export const ACCESS = { read: 0x01, write: 0x02, backup: 0x20, rename: 0x40, remove: 0x80 };
export const UNLOCKED = ACCESS.write | ACCESS.rename | ACCESS.remove;

export const FILE = {
  type: 0x10,
  key: 0x11,
  blocksUsed: 0x13,
  eof: 0x15,
  created: 0x18,
  lowerCase: 0x1c,
  access: 0x1e,
  auxType: 0x1f,
  modified: 0x21,
  directoryKey: 0x25,
};

export const HEADER = {
  created: 0x18,
  access: 0x1e,
  entrySize: 0x1f,
  entriesPerBlock: 0x20,
  fileCount: 0x21,
};
export const VOLUME_HEADER = { lowerCase: 0x16, bitmap: 0x23, totalBlocks: 0x25 };
export const DIRECTORY_HEADER = { mark: 0x10, parentBlock: 0x23, parentEntry: 0x25, parentEntrySize: 0x26 };
/** ProDOS refuses a subdirectory whose header lacks it. */
export const DIRECTORY_MARK = 0x75;

export function entryIn(block: Uint8Array, index: number): Uint8Array {
  const offset = FIRST_ENTRY + index * ENTRY_SIZE;
  return block.subarray(offset, offset + ENTRY_SIZE);
}

export const storageOf = (entry: Uint8Array): number => entry[0] >> 4;

export function setStorage(entry: Uint8Array, storage: number): void {
  entry[0] = (storage << 4) | (entry[0] & 0x0f);
}

/** GS/OS and A2osX keep a name's case in a word: bit 15 says so, and bits 14 down mark lower-case letters. */
const HAS_CASE = 0x8000;
const lowerCaseBit = (position: number): number => 0x4000 >> position;

export function getName(entry: Uint8Array, lowerCaseField: number): string {
  const name = appleText(entry.subarray(1, 1 + (entry[0] & 0x0f))).replaceAll('/', '\u2215');
  const flags = getWord(entry, lowerCaseField);
  if (!(flags & HAS_CASE)) return name;
  return Array.from(name, (letter, i) => (flags & lowerCaseBit(i) ? letter.toLowerCase() : letter)).join('');
}

export const isLegalName = (name: string): boolean => /^[A-Za-z][A-Za-z0-9.]{0,14}$/.test(name);

export function requireLegalName(name: string): void {
  if (isLegalName(name)) return;
  const rule = 'it takes up to 15 letters, digits and full stops, starting with a letter';
  throw new FileSystemError('bad-name', `"${name}" is not a ProDOS name: ${rule}`);
}

/** An upper-case name gets no case word, since ProDOS before 1.8 takes one for a version that it cannot read. */
export function setName(entry: Uint8Array, name: string, lowerCaseField?: number): void {
  requireLegalName(name);
  entry[0] = (entry[0] & 0xf0) | name.length;
  entry.fill(0, 1, 1 + MAX_NAME).set(asciiBytes(name.toUpperCase()), 1);
  const flags = [...name].reduce((all, letter, i) => (letter >= 'a' ? all | lowerCaseBit(i) : all), 0);
  if (lowerCaseField !== undefined) setWord(entry, lowerCaseField, flags && flags | HAS_CASE);
}

/** Years 40-99 are 1940-1999 and 0-39 are 2000-2039. Some programs write 100-127 for 2000-2027. */
export function getTime(entry: Uint8Array, offset: number): Timestamp | undefined {
  const date = getWord(entry, offset);
  const year = date >> 9;
  return ifValid({
    year: year + (year < 40 ? 2000 : 1900),
    month: (date >> 5) & 0x0f,
    day: date & 0x1f,
    hour: entry[offset + 3] & 0x1f,
    minute: entry[offset + 2] & 0x3f,
    second: 0,
  });
}

/** A time that ProDOS cannot hold is recorded as no date. */
export function setTime(entry: Uint8Array, offset: number, time: Timestamp | undefined): void {
  entry.fill(0, offset, offset + 4);
  if (!time || time.year < 1940 || time.year > 2039) return;
  setWord(entry, offset, ((time.year % 100) << 9) | (time.month << 5) | time.day);
  entry.set([time.minute, time.hour], offset + 2);
}

/** Fills in what volume and subdirectory headers share. */
export function startHeader(header: Uint8Array, storage: number, created: Timestamp | undefined): void {
  setStorage(header, storage);
  setTime(header, HEADER.created, created);
  header[HEADER.access] = UNLOCKED | ACCESS.read;
  header[HEADER.entrySize] = ENTRY_SIZE;
  header[HEADER.entriesPerBlock] = ENTRIES_PER_BLOCK;
}

export function isVolumeHeader(block: Uint8Array): boolean {
  const header = entryIn(block, 0);
  return (
    getWord(block, PREVIOUS_BLOCK) === 0 &&
    storageOf(header) === STORAGE.volumeHeader &&
    header[HEADER.entrySize] === ENTRY_SIZE &&
    header[HEADER.entriesPerBlock] === ENTRIES_PER_BLOCK
  );
}
