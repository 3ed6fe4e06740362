/** The fields of a FAT directory entry, other than its name. */
import { getWord, setNumber, setWord } from '../fields.ts';
import { ifValid } from '../time.ts';
import type { Timestamp } from '../volume.ts';
import { ENTRY_SIZE, type FatBits } from './layout.ts';
import { ATTRIBUTES } from './names.ts';

export const ATTRIBUTE = { readOnly: 0x01, label: 0x08, directory: 0x10, archive: 0x20 };
export const ENTRY = {
  created: 0x0e,
  accessed: 0x12,
  clusterHigh: 0x14,
  modified: 0x16,
  cluster: 0x1a,
  size: 0x1c,
};

const FIRST_YEAR = 1980;
const LAST_YEAR = 2107;

/** Before FAT32 the high word had other uses. */
export function getCluster(entry: Uint8Array, bits: FatBits): number {
  return getWord(entry, ENTRY.cluster) + (bits === 32 ? getWord(entry, ENTRY.clusterHigh) * 0x10000 : 0);
}

export function setCluster(entry: Uint8Array, cluster: number): void {
  setWord(entry, ENTRY.cluster, cluster);
  setWord(entry, ENTRY.clusterHigh, cluster >>> 16);
}

export function getTime(entry: Uint8Array, offset: number): Timestamp | undefined {
  const time = getWord(entry, offset);
  const date = getWord(entry, offset + 2);
  return ifValid({
    year: FIRST_YEAR + (date >> 9),
    month: (date >> 5) & 0x0f,
    day: date & 0x1f,
    hour: time >> 11,
    minute: (time >> 5) & 0x3f,
    second: (time & 0x1f) * 2,
  });
}

/** A time and a date as one number. One that FAT cannot hold is recorded as no date. */
export function packTime({ year, month, day, hour, minute, second }: Timestamp): number {
  if (year < FIRST_YEAR || year > LAST_YEAR) return 0;
  const date = ((year - FIRST_YEAR) << 9) | (month << 5) | day;
  return date * 0x10000 + ((hour << 11) | (minute << 5) | (second >> 1));
}

export function setModified(entry: Uint8Array, time: Timestamp): void {
  setNumber(entry, ENTRY.modified, 4, packTime(time));
  setWord(entry, ENTRY.accessed, packTime(time) >>> 16);
}

export function newEntry(attributes: number, now: Timestamp): Uint8Array {
  const entry = new Uint8Array(ENTRY_SIZE);
  entry[ATTRIBUTES] = attributes;
  setNumber(entry, ENTRY.created, 4, packTime(now));
  setModified(entry, now);
  return entry;
}
