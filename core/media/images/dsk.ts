/** DSK, DO and PO: the data of each track's 16 sectors, and nothing else. */
import { CannotHoldError } from '../floppy/cannot-hold.ts';
import type { FloppyFile } from '../floppy/floppy.ts';
import { PHYSICAL_SECTORS, sectorOffset, type SectorOrder, TRACK_SIZE } from '../floppy/sector-order.ts';
import { DEFAULT_VOLUME, formatTrack, sectorsOf } from '../floppy/sectors.ts';
import { SECTOR_SIZE } from '../floppy/six-and-two.ts';
import { MOST_TRACKS, STANDARD_TRACKS, type Surface, surfaceOf, type Track } from '../floppy/track.ts';
import { joined, resized } from './bytes.ts';
import { wholeTracks } from './whole-tracks.ts';

const FORMAT = 'a sector image';

/** Files in circulation lack part of their last sector, or have padding after it. */
export function isDskSize(size: number): boolean {
  return size > STANDARD_TRACKS * TRACK_SIZE - SECTOR_SIZE && size < MOST_TRACKS * TRACK_SIZE + SECTOR_SIZE;
}

export function dskTrackCount(size: number): number {
  return Math.max(STANDARD_TRACKS, Math.floor(size / TRACK_SIZE));
}

export function readDsk(file: Uint8Array, order: SectorOrder, volume = DEFAULT_VOLUME): FloppyFile {
  const trackCount = dskTrackCount(file.length);
  const data = resized(file, trackCount * TRACK_SIZE);
  const surface = surfaceOf(trackCount, (track) =>
    formatTrack(track, volume, (sector) => data.subarray(sectorOffset(order, { track, sector }))),
  );
  const encode = (): Uint8Array => {
    const tracks = wholeTracks(surface, FORMAT).map((track, number) =>
      track?.revision === 0
        ? data.subarray(number * TRACK_SIZE, (number + 1) * TRACK_SIZE)
        : trackData(track, number, order),
    );
    const whole = joined([...tracks, file.subarray(data.length)]);
    const staysShort = whole.length === data.length && !whole.subarray(file.length).some(Boolean);
    return staysShort ? whole.subarray(0, file.length) : whole;
  };
  return { surface, order, encode };
}

export function writeDsk(surface: Surface, order: SectorOrder): Uint8Array {
  return joined(wholeTracks(surface, FORMAT).map((track, number) => trackData(track, number, order)));
}

function trackData(track: Track | undefined, number: number, order: SectorOrder): Uint8Array {
  const sectors = sectorsOf(track, number);
  return joined(
    PHYSICAL_SECTORS[order].map((sector) => {
      const found = sectors.get(sector);
      if (found) return found.data;
      throw new CannotHoldError(
        `${FORMAT} cannot hold track ${number}, which has no standard sector ${sector}`,
      );
    }),
  );
}
