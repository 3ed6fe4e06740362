/** NIB: a fixed number of nibbles from each track, with no record of the empty cells between them. */
import { CannotHoldError } from '../floppy/cannot-hold.ts';
import type { FloppyFile } from '../floppy/floppy.ts';
import { CellWriter, readNibbles, SYNC } from '../floppy/nibbles.ts';
import {
  CELLS_PER_TURN,
  MOST_TRACKS,
  STANDARD_TRACKS,
  type Surface,
  surfaceOf,
  type Track,
} from '../floppy/track.ts';
import { joined } from './bytes.ts';
import { wholeTracks } from './whole-tracks.ts';

const FORMAT = 'a NIB image';
const TRACK_NIBBLES = 6656;
/** The variant known as NB2. */
const SHORT_TRACK_NIBBLES = 6384;
/** The sync nibbles that it takes to bring a reader into step. */
const SHORTEST_GAP = 5;
/** A gap longer than this may be a tool's padding. */
const ROOMY_GAP = 24;

function trackLength(size: number): number | undefined {
  return [TRACK_NIBBLES, SHORT_TRACK_NIBBLES].find(
    (length) => size % length === 0 && size >= STANDARD_TRACKS * length && size <= MOST_TRACKS * length,
  );
}

export function isNibSize(size: number): boolean {
  return trackLength(size) !== undefined;
}

export function readNib(file: Uint8Array): FloppyFile {
  const length = trackLength(file.length) ?? TRACK_NIBBLES;
  const trackCount = file.length / length;
  const original = (number: number): Uint8Array => file.subarray(number * length, (number + 1) * length);
  const surface = surfaceOf(trackCount, (number) => cellsOf(withoutPadding(original(number))));
  const encode = (): Uint8Array =>
    joined(
      wholeTracks(surface, FORMAT).map((track, number) =>
        track?.revision === 0 ? original(number) : nibblesOf(track, number, length),
      ),
    );
  return { surface, encode };
}

export function writeNib(surface: Surface): Uint8Array {
  return joined(wholeTracks(surface, FORMAT).map((track, number) => nibblesOf(track, number, TRACK_NIBBLES)));
}

interface Gap {
  start: number;
  length: number;
}

/** The runs of $FF between fields: those that a prologue follows. Failing any, every long run. */
function gapsIn(nibbles: Uint8Array): Gap[] {
  const runs: Gap[] = [];
  for (let start = 0, end = 0; start < nibbles.length; start = ++end) {
    while (nibbles[end] === SYNC) end++;
    if (end > start) runs.push({ start, length: end - start });
  }
  const gaps = runs.filter(({ start, length }) => nibbles[(start + length) % nibbles.length] === 0xd5);
  return gaps.length > 0 ? gaps : runs.filter(({ length }) => length >= SHORTEST_GAP);
}

/** Gives the end of each gap its empty cells back, without which a reader would never fall into step. */
function cellsOf(nibbles: Uint8Array): Uint8Array {
  const writer = new CellWriter(new Uint8Array(nibbles.length * 10));
  let at = 0;
  for (const { start, length } of gapsIn(nibbles)) {
    const syncs = Math.min(length, SHORTEST_GAP);
    writer.nibbles(nibbles.subarray(at, start + length - syncs));
    writer.syncs(syncs);
    at = start + length;
  }
  writer.nibbles(nibbles.subarray(at));
  return writer.cells.slice(0, writer.position);
}

/** A NIB track is longer than a turn. Left so, it makes ProDOS's formatters find the drive too slow. */
function withoutPadding(nibbles: Uint8Array): Uint8Array {
  const surplus = Math.floor((cellsOf(nibbles).length - CELLS_PER_TURN) / 8);
  return (surplus > 0 && fitted(nibbles, nibbles.length - surplus, ROOMY_GAP)) || nibbles;
}

function nibblesOf(track: Track | undefined, number: number, length: number): Uint8Array {
  if (!track) return new Uint8Array(length);
  const { values, ends } = readNibbles(track.cells, 2);
  const secondTurn = values.filter((_, i) => ends[i] > track.cells.length);
  const nibbles = fitted(secondTurn, length, SHORTEST_GAP);
  if (nibbles) return nibbles;
  throw new CannotHoldError(`${FORMAT} cannot hold track ${number}, which has more than ${length} nibbles`);
}

/** Brings a track to `length` by stretching or shrinking its longest gaps, if they allow it. */
function fitted(nibbles: Uint8Array, length: number, shortestGap: number): Uint8Array | undefined {
  const gaps = gapsIn(nibbles);
  if (gaps.length === 0) gaps.push({ start: nibbles.length, length: 0 });
  const lengths = gaps.map((gap) => gap.length);
  const longest = (): number => lengths.indexOf(Math.max(...lengths));
  if (nibbles.length < length) lengths[longest()] += length - nibbles.length;
  for (let excess = nibbles.length - length; excess > 0; excess--) {
    if (--lengths[longest()] < shortestGap) return undefined;
  }
  let at = 0;
  const parts = gaps.flatMap((gap, i) => {
    const field = nibbles.subarray(at, gap.start);
    at = gap.start + gap.length;
    return [field, new Uint8Array(lengths[i]).fill(SYNC)];
  });
  return joined([...parts, nibbles.subarray(at)]);
}
