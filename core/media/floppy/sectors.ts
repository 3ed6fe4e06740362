/** The standard 16-sector layout of a track: laying it out, finding it, and rewriting a sector in place. */
import { CellWriter, readNibbles } from './nibbles.ts';
import { SECTORS } from './sector-order.ts';
import { DATA_NIBBLES, decodeSector, encodeSector } from './six-and-two.ts';
import { CELLS_PER_TURN, type Track } from './track.ts';

export const DEFAULT_VOLUME = 254;

const ADDRESS_PROLOGUE = [0xd5, 0xaa, 0x96];
const THIRTEEN_SECTOR_PROLOGUE = [0xd5, 0xaa, 0xb5];
const DATA_PROLOGUE = [0xd5, 0xaa, 0xad];
const EPILOGUE = [0xde, 0xaa, 0xeb];
/** Writing stops part-way through the epilogue's last nibble. */
const CHECKED_EPILOGUE = EPILOGUE.slice(0, 2);
const ADDRESS_NIBBLES = 8;

/** In sync nibbles. With the fields they come to exactly one turn. */
const GAP = { index: 40, beforeData: 6, afterData: 20 };
/** How many nibbles after its address a data field may start. */
const DATA_WITHIN = 48;

export interface Sector {
  volume: number;
  data: Uint8Array;
  /** The cell after the data field's prologue. */
  position: number;
}

export function formatTrack(
  track: number,
  volume: number,
  dataOf: (sector: number) => Uint8Array,
): Uint8Array {
  const writer = new CellWriter(new Uint8Array(CELLS_PER_TURN));
  writer.syncs(GAP.index);
  for (let sector = 0; sector < SECTORS; sector++) {
    const address = [volume, track, sector, volume ^ track ^ sector];
    const oddAndEvenBits = address.flatMap((byte) => [(byte >> 1) | 0xaa, byte | 0xaa]);
    writer.nibbles([...ADDRESS_PROLOGUE, ...oddAndEvenBits, ...EPILOGUE]);
    writer.syncs(GAP.beforeData);
    writer.nibbles(DATA_PROLOGUE);
    writeData(writer, dataOf(sector));
    writer.syncs(GAP.afterData);
  }
  return writer.cells;
}

function writeData(writer: CellWriter, data: Uint8Array): void {
  writer.nibbles(encodeSector(data));
  writer.nibbles(EPILOGUE);
}

export function rewriteSector(track: Track, sector: Sector, data: Uint8Array): void {
  writeData(new CellWriter(track.cells, sector.position), data);
  track.markWritten();
}

const scans = new WeakMap<Track, { revision: number; number: number; sectors: Map<number, Sector> }>();

/** The sound sectors that say they belong to track `number`, by the number in their address field. */
export function sectorsOf(track: Track | undefined, number: number): ReadonlyMap<number, Sector> {
  if (!track) return new Map();
  let known = scans.get(track);
  if (known?.revision !== track.revision || known.number !== number) {
    known = { revision: track.revision, number, sectors: scan(track.cells, number) };
    scans.set(track, known);
  }
  return known.sectors;
}

function scan(cells: Uint8Array, number: number): Map<number, Sector> {
  // The first turn may begin out of step, and a sector of the second may run on into the third.
  const { values, ends } = readNibbles(cells, 3);
  const sectors = new Map<number, Sector>();
  for (let at = 0; at < values.length && sectors.size < SECTORS; at++) {
    const address = addressAt(values, at);
    if (address?.track !== number || address.sector >= SECTORS || sectors.has(address.sector)) continue;
    const start = dataAfter(values, at + ADDRESS_PROLOGUE.length + ADDRESS_NIBBLES);
    if (start === undefined || !matches(values, start + DATA_NIBBLES, CHECKED_EPILOGUE)) continue;
    const data = decodeSector(values.subarray(start));
    if (data) sectors.set(address.sector, { volume: address.volume, data, position: ends[start - 1] });
  }
  return sectors;
}

function matches(values: Uint8Array, at: number, mark: number[]): boolean {
  return values[at] === mark[0] && mark.every((nibble, i) => values[at + i] === nibble);
}

interface Address {
  volume: number;
  track: number;
  sector: number;
}

function addressAt(values: Uint8Array, at: number, prologue = ADDRESS_PROLOGUE): Address | undefined {
  const start = at + prologue.length;
  if (!matches(values, at, prologue)) return undefined;
  if (!matches(values, start + ADDRESS_NIBBLES, CHECKED_EPILOGUE)) return undefined;
  const [volume, track, sector, sum] = [0, 2, 4, 6].map(
    (i) => ((values[start + i] << 1) | 1) & values[start + i + 1],
  );
  return (volume ^ track ^ sector) === sum ? { volume, track, sector } : undefined;
}

function dataAfter(values: Uint8Array, from: number): number | undefined {
  for (let at = from; at < from + DATA_WITHIN && !matches(values, at, ADDRESS_PROLOGUE); at++) {
    if (matches(values, at, DATA_PROLOGUE)) return at + DATA_PROLOGUE.length;
  }
  return undefined;
}

/** Whether a track has DOS 3.2's address fields and none that a 16-sector controller would find. */
export function isThirteenSector(track: Track): boolean {
  const { values } = readNibbles(track.cells, 2);
  return (
    values.some((_, at) => addressAt(values, at, THIRTEEN_SECTOR_PROLOGUE)) &&
    !values.some((_, at) => matches(values, at, ADDRESS_PROLOGUE))
  );
}
