import { MOST_ACCELERATION } from '../../core/view/hardware.ts';
import type { Scheduler } from '../../core/apple2/scheduler.ts';

/** The share of real time to spend running the bench. The rest keeps pictures, sound and commands on time. */
const LOAD = 0.75;
const SAMPLE_MS = 40;
/** Time spent at 1 MHz looks cheap, so the factor climbs slowly. It falls at once. */
const MOST_GROWTH = 1.1;
const LEAST_FACTOR = 2;

/** Finds the greatest acceleration with which this host keeps up with real time. */
export class Governor {
  private covered = 0;
  private spent = 0;

  /** The bench took `spent` milliseconds to get through `covered` of real time. */
  adjust(clock: Pick<Scheduler, 'factor' | 'accelerate' | 'heldBack'>, covered: number, spent: number): void {
    if (clock.heldBack) return;
    this.covered += covered;
    this.spent += spent;
    if (Math.max(this.covered, this.spent) < SAMPLE_MS) return;
    const wanted = clock.factor * Math.min(MOST_GROWTH, (LOAD * this.covered) / this.spent);
    clock.accelerate(Math.min(MOST_ACCELERATION, Math.max(LEAST_FACTOR, Math.ceil(wanted))));
    this.covered = this.spent = 0;
  }
}
