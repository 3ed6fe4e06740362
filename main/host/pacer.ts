import { TICKS_PER_SECOND } from '../../core/bench.ts';

/** A host that has fallen further behind than this, by sleeping or being too slow, gives the time up. */
const LONGEST_LAG_MS = 250;

/** Says how many ticks are due, by the host's monotonic clock. Times are in milliseconds. */
export class Pacer {
  private owed = 0;

  constructor(private lastAt: number) {}

  /** `speed` is emulated time over real time. */
  due(now: number, speed: number): number {
    const ticksIn = (milliseconds: number): number => (milliseconds * speed * TICKS_PER_SECOND) / 1000;
    this.owed = Math.min(this.owed + ticksIn(now - this.lastAt), ticksIn(LONGEST_LAG_MS));
    this.lastAt = now;
    return Math.floor(this.owed);
  }

  ran(ticks: number): void {
    this.owed -= ticks;
  }

  /** For time that was not paced: a pause, or a spell at full speed. */
  restart(now: number): void {
    this.lastAt = now;
    this.owed = 0;
  }
}
