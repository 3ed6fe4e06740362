/** A DOS 3.3 file's track/sector lists, and the header that its type puts before its bytes. */
import { DamageError, FileSystemError } from '../errors.ts';
import { getWord, isZero, setWord } from '../fields.ts';
import type { DosType } from '../file-types.ts';
import { LINK, NOWHERE, SECTOR_SIZE, setPointer, type Sectors } from './sectors.ts';

export const PAIRS_PER_LIST = 122;
const LIST_POSITION = 0x05;
const FIRST_PAIR = 0x0c;
/** A list gives its position in the file as a 16-bit count of sectors. */
const MAX_FILE_SIZE = 0x10000 * SECTOR_SIZE;

/** B files start with an address and a length, and BASIC programs with a length. */
const HEADER_SIZES: Partial<Record<DosType, number>> = { B: 4, A: 2, I: 2 };

function* pairsIn(sectors: Sectors, list: number, owner: string): Generator<number> {
  const bytes = sectors.read(list);
  for (let i = 0; i < PAIRS_PER_LIST; i++) yield sectors.pointer(bytes, FIRST_PAIR + 2 * i, owner);
}

/** Lists and data alike. */
export function* ownedSectors(sectors: Sectors, firstList: number, owner: string): Generator<number> {
  for (const list of sectors.chain(firstList, owner)) {
    yield list;
    for (const sector of pairsIn(sectors, list, owner)) if (sector !== NOWHERE) yield sector;
  }
}

/** Every sector up to the last one that is present. The holes of a random-access text file read as zeros. */
export function readSectors(sectors: Sectors, firstList: number, owner: string): Uint8Array {
  const data = [...sectors.chain(firstList, owner)].flatMap((list) => [...pairsIn(sectors, list, owner)]);
  const bytes = new Uint8Array((data.findLastIndex((sector) => sector !== NOWHERE) + 1) * SECTOR_SIZE);
  data.forEach((sector, i) => {
    if (sector !== NOWHERE) bytes.set(sectors.read(sector), i * SECTOR_SIZE);
  });
  return bytes;
}

/** Returns the first list and the number of sectors used. With `sparse`, sectors of zeros become holes. */
export function writeSectors(
  sectors: Sectors,
  allocate: () => number,
  bytes: Uint8Array,
  sparse: boolean,
): { firstList: number; count: number } {
  if (bytes.length > MAX_FILE_SIZE)
    throw new FileSystemError('too-large', 'a DOS 3.3 file holds at most 16 MB');
  const firstList = allocate();
  let list = firstList;
  let count = 1;
  for (let position = 0; position * SECTOR_SIZE < bytes.length; position++) {
    if (position > 0 && position % PAIRS_PER_LIST === 0) {
      const next = allocate();
      setPointer(sectors.edit(list), LINK, next);
      setWord(sectors.edit(next), LIST_POSITION, position);
      list = next;
      count++;
    }
    const piece = bytes.subarray(position * SECTOR_SIZE, (position + 1) * SECTOR_SIZE);
    if (sparse && isZero(piece)) continue;
    const sector = allocate();
    sectors.edit(sector).set(piece);
    setPointer(sectors.edit(list), FIRST_PAIR + 2 * (position % PAIRS_PER_LIST), sector);
    count++;
  }
  return { firstList, count };
}

/** Text has no recorded length, so it ends at its last byte that is not zero. S and R files are whole sectors. */
export function unwrap(
  raw: Uint8Array,
  type: DosType,
  owner: string,
): { bytes: Uint8Array; address?: number } {
  if (type === 'T') return { bytes: raw.slice(0, raw.findLastIndex((byte) => byte !== 0) + 1) };
  const headerSize = HEADER_SIZES[type];
  if (!headerSize || raw.length === 0) return { bytes: raw };
  const length = getWord(raw, headerSize - 2);
  const held = raw.length - headerSize;
  if (length > held) throw new DamageError(`${owner} says that it has ${length} bytes, but holds ${held}`);
  const bytes = raw.slice(headerSize, headerSize + length);
  return type === 'B' ? { bytes, address: getWord(raw, 0) } : { bytes };
}

export function wrap(bytes: Uint8Array, type: DosType, address: number): Uint8Array {
  const headerSize = HEADER_SIZES[type];
  if (!headerSize) return bytes;
  if (bytes.length > 0xffff) {
    throw new FileSystemError(
      'too-large',
      `a DOS 3.3 file of type ${type} must be under 64K; S has no such limit`,
    );
  }
  const raw = new Uint8Array(headerSize + bytes.length);
  if (type === 'B') setWord(raw, 0, address);
  setWord(raw, headerSize - 2, bytes.length);
  raw.set(bytes, headerSize);
  return raw;
}
