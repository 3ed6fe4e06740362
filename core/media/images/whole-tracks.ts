import { CannotHoldError } from '../floppy/cannot-hold.ts';
import { MOST_TRACKS, STANDARD_TRACKS, type Surface, type Track } from '../floppy/track.ts';

/** The tracks to put in a format that has only whole ones, from track 0 to the last there is. */
export function wholeTracks(surface: Surface, format: string): (Track | undefined)[] {
  const tracks = Array.from({ length: MOST_TRACKS }, (_, number) => surface[number * 4]);
  const between = surface.findIndex((track) => track && !tracks.includes(track));
  if (between >= 0) {
    throw new CannotHoldError(`${format} cannot hold track ${between / 4}, which lies between whole tracks`);
  }
  return tracks.slice(0, Math.max(STANDARD_TRACKS, tracks.findLastIndex(Boolean) + 1));
}
