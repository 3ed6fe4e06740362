import type { Floppy } from '../../../media/floppy/floppy.ts';
import { CELLS_PER_TURN, QUARTER_TRACKS, Track } from '../../../media/floppy/track.ts';

/** Each phase magnet's pull, as a direction. The rotor turns an eighth of this circle for each quarter track. */
const PULLS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** For each set of magnets, the eighth of the circle to which they pull, or undefined where they cancel. */
const ROTOR_TARGETS = Array.from({ length: 16 }, (_, magnets) => {
  const active = PULLS.filter((_, phase) => magnets & (1 << phase));
  const [x, y] = [0, 1].map((axis) => active.reduce((sum, pull) => sum + pull[axis], 0));
  return x === 0 && y === 0 ? undefined : Math.round(Math.atan2(y, x) / (Math.PI / 4));
});

const NO_FLUX = new Track(() => new Uint8Array(CELLS_PER_TURN));

export interface DriveState {
  quarter: number;
  position: number;
  ringLength: number;
}

/** The mechanism: where the head is, and how far the disk has turned. */
export class Drive {
  floppy: Floppy | undefined;
  /** Counts accesses while the drive is on, for its light. */
  activity = 0;
  quarter = 0;
  /** The next cell to pass the head, out of `ringLength`. */
  position = 0;
  private ringLength = CELLS_PER_TURN;

  /** Moves the head to where the magnets hold it. One directly opposite has no leverage. */
  pull(magnets: number): void {
    const target = ROTOR_TARGETS[magnets];
    if (target === undefined) return;
    const distance = ((target - this.quarter + 4) & 7) - 4;
    if (distance !== -4) this.quarter = Math.max(0, Math.min(QUARTER_TRACKS - 1, this.quarter + distance));
  }

  trackToRead(): Track {
    return this.alignedWith(this.floppy?.trackAt(this.quarter) ?? NO_FLUX);
  }

  trackToWrite(): Track | undefined {
    return this.floppy && this.alignedWith(this.floppy.trackToWrite(this.quarter));
  }

  /** Tracks differ in length, so it is the angle that carries over from one to the next. */
  private alignedWith(track: Track): Track {
    const { length } = track.cells;
    if (length !== this.ringLength) {
      this.position = Math.round((this.position * length) / this.ringLength) % length;
      this.ringLength = length;
    }
    return track;
  }

  save(): DriveState {
    return { quarter: this.quarter, position: this.position, ringLength: this.ringLength };
  }

  restore(state: DriveState): void {
    this.quarter = state.quarter;
    this.position = state.position;
    this.ringLength = state.ringLength;
  }
}
