import { CannotHoldError } from '../floppy/cannot-hold.ts';
import { sectorsOf } from '../floppy/sectors.ts';
import { MOST_TRACKS, STANDARD_TRACKS, type Surface, type Track } from '../floppy/track.ts';

/**
 * The tracks to put in a format that has only whole ones, from track 0 to the last that matters.
 * Imaging tools also record the noise between and beyond a disk's tracks, and that is left out.
 */
export function wholeTracks(
  surface: Surface,
  format: string,
  least = STANDARD_TRACKS,
): (Track | undefined)[] {
  const tracks = Array.from({ length: MOST_TRACKS }, (_, number) => surface[number * 4]);
  surface.forEach((track, quarter) => {
    if (!track || tracks.includes(track) || !(track.revision > 0 || addsSectors(surface, quarter))) return;
    throw new CannotHoldError(`${format} cannot hold track ${quarter / 4}, which lies between whole tracks`);
  });
  const last = tracks.findLastIndex(
    (track, number) => number < least || (track && (track.revision > 0 || sectorsOf(track, number).size > 0)),
  );
  return tracks.slice(0, last + 1);
}

/** Whether a stop has sectors that are not just those of a whole track beside it. */
function addsSectors(surface: Surface, quarter: number): boolean {
  const beside = [Math.floor(quarter / 4), Math.ceil(quarter / 4)];
  return beside.some(
    (number) => sectorsOf(surface[quarter], number).size > sectorsOf(surface[number * 4], number).size,
  );
}
