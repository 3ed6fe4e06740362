/** The two ways in which WOZ records a track: packed cells, and the times between flux changes. */
import { UserError } from '../../errors.ts';
import { CELL_TICKS, CELLS_PER_TURN, Track } from '../floppy/track.ts';

/** Far beyond any real track. It bounds what a damaged file can make us allocate. */
const MOST_CELLS = 4 * CELLS_PER_TURN;
/** A flux stream counts 125 ns, and an eighth of the //e's cycle is a little shorter. */
const TICKS_PER_FLUX_UNIT = 1.020484;
/** A flux byte of this value adds to the next, with no flux change between them. */
const CONTINUES = 255;

function checkLength(cells: number): void {
  if (cells > MOST_CELLS) throw new UserError('the WOZ image is damaged: a track is several turns long');
}

export function unpackTrack(packed: Uint8Array, cellCount: number): Track | undefined {
  checkLength(cellCount);
  if (cellCount === 0) return undefined;
  return new Track(() => new Uint8Array(cellCount).map((_, i) => (packed[i >> 3] >> (~i & 7)) & 1));
}

export function packCells(cells: Uint8Array): Uint8Array {
  const packed = new Uint8Array((cells.length + 7) >> 3);
  for (let i = 0; i < cells.length; i++) packed[i >> 3] |= cells[i] << (~i & 7);
  return packed;
}

/** Divides each interval into the cells that the controller would count in it, keeping its exact time. */
export function fluxTrack(stream: Uint8Array): Track | undefined {
  checkLength(stream.length);
  const cells: number[] = [];
  const durations: number[] = [];
  let time = 0;
  let placed = 0;
  for (const units of stream) {
    time += units * TICKS_PER_FLUX_UNIT;
    if (units === CONTINUES || time - placed < 1) continue;
    for (let left = Math.max(1, Math.round((time - placed) / CELL_TICKS)); left > 0; left--) {
      const duration = Math.round((time - placed) / left);
      cells.push(left === 1 ? 1 : 0);
      durations.push(duration);
      placed += duration;
    }
    checkLength(cells.length);
  }
  if (cells.length === 0) return undefined;
  const made = Uint8Array.from(cells);
  return new Track(() => made, { durations: Uint8Array.from(durations), stream });
}
