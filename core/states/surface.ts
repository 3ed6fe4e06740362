/** A floppy's bits as plain data. An image file will not do: most formats lose where on the track a sector lies. */
import type { Floppy } from '../media/floppy/floppy.ts';
import { QUARTER_TRACKS, Track, type Flux } from '../media/floppy/track.ts';
import { packCells, unpackTrack } from '../media/images/woz-tracks.ts';

const NO_TRACK = -1;

export interface TrackState {
  cellCount: number;
  /** Eight cells to a byte. */
  cells: Uint8Array;
  flux?: Flux;
}

export interface SurfaceState {
  tracks: TrackState[];
  /** For each stop of the head, an index into `tracks`. */
  stops: number[];
}

/** A track's state is made once for each revision, and is shared by all who ask for it. */
const known = new WeakMap<Track, { revision: number; state: TrackState }>();

function stateOf(track: Track): TrackState {
  const { revision, cells, flux } = track;
  let entry = known.get(track);
  if (entry?.revision !== revision) {
    entry = { revision, state: { cellCount: cells.length, cells: packCells(cells), flux } };
    known.set(track, entry);
  }
  return entry.state;
}

const sameBytes = (one: Uint8Array = new Uint8Array(), other: Uint8Array = new Uint8Array()): boolean =>
  one.length === other.length && one.every((byte, index) => byte === other[index]);

const sameTrack = (one: TrackState, other: TrackState): boolean =>
  one === other ||
  (one.cellCount === other.cellCount &&
    sameBytes(one.cells, other.cells) &&
    sameBytes(one.flux?.durations, other.flux?.durations));

/** It counts as written, so that the image's format encodes it and not what the file had. */
function trackFrom({ cells, cellCount, flux }: TrackState): Track | undefined {
  const track = unpackTrack(cells, cellCount);
  return track && Object.assign(track, { revision: 1, flux });
}

/** Callers must not change the result. */
export function saveSurface(floppy: Floppy): SurfaceState {
  const surface = floppy.surface;
  const tracks = [...new Set(surface)].filter((track) => track !== undefined);
  return {
    tracks: tracks.map(stateOf),
    stops: surface.map((track) => (track ? tracks.indexOf(track) : NO_TRACK)),
  };
}

/** Leaves alone the tracks that are already right, and the floppy's revision. Returns whether anything changed. */
export function restoreSurface(floppy: Floppy, { tracks, stops }: SurfaceState): boolean {
  const surface = floppy.surface;
  const before = [...surface];
  const unclaimed = new Set(surface);
  const restored = tracks.map((state, index) => {
    const present = surface[stops.indexOf(index)];
    return present && sameTrack(stateOf(present), state) && unclaimed.delete(present)
      ? present
      : trackFrom(state);
  });
  for (let stop = 0; stop < QUARTER_TRACKS; stop++) surface[stop] = restored[stops[stop]];
  return surface.some((track, stop) => track !== before[stop]);
}
