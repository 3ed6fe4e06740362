/**
 * Leaps through a loop that waits on the cycle counter. Such a loop never repeats its state, but each cell moves by a
 * fixed amount a turn, its slope. One turn measures the slopes. A second follows them through every instruction, which
 * proves them and shows for how many turns each branch must go the same way.
 */
import { Checkpoint, PLACE, readPlace, writePlace, type Surroundings } from './checkpoint.ts';
import type { Cpu } from './cpu.ts';
import { Slopes } from './slopes.ts';

/** A shorter leap does not pay for its proof. */
const FEWEST_TURNS = 8;
const NO_LEAP = { period: 0, turns: 0 };

export class ClockWait {
  private readonly first: Checkpoint;
  private readonly second: Checkpoint;

  constructor(
    private readonly cpu: Cpu,
    private readonly outside: Surroundings,
  ) {
    this.first = new Checkpoint(cpu, outside);
    this.second = new Checkpoint(cpu, outside);
  }

  /**
   * Runs two turns of up to `steps` instructions, then moves the cells that the loop depends on ahead by `turns` more.
   * The caller must count their cycles and then run one whole turn, for which there is room before `limit`.
   */
  advance(limit: number, steps: number): { period: number; turns: number } {
    const { cpu } = this;
    const period = this.measure(Math.min(steps, Math.floor((limit - cpu.cycles) / (FEWEST_TURNS + 3))));
    const slopes = period > 0 ? this.prove(period) : undefined;
    if (!slopes) return NO_LEAP;
    const turns = Math.min(slopes.horizon, Math.floor((limit - cpu.cycles) / period)) - 1;
    if (turns < FEWEST_TURNS) return NO_LEAP;
    for (const [place, slope] of slopes.inputs)
      writePlace(cpu, place, (readPlace(cpu, place) + turns * slope) & cpu.cellMask);
    return { period, turns };
  }

  /** Runs until the same place in the same calls comes round, and returns the cycles taken, or 0. */
  private measure(steps: number): number {
    const { cpu, first } = this;
    const { pc, rp } = cpu;
    first.take();
    for (let step = 1; step <= steps && first.step(); step++) {
      if (cpu.pc !== pc || cpu.rp !== rp) continue;
      let depth = rp;
      while (depth > 0 && cpu.returnStack[depth] === first.valueAt(PLACE.returnStack + depth)) depth--;
      if (depth === 0) return step;
    }
    return 0;
  }

  private prove(period: number): Slopes | undefined {
    const { cpu, outside, first, second } = this;
    const spare = 32 - cpu.cellBits;
    const growth = (since: Checkpoint, place: number): number =>
      ((readPlace(cpu, place) - since.valueAt(place)) << spare) >> spare;
    const slopes = new Slopes(cpu, (place) => growth(first, place));
    second.take();
    for (let step = 0; step < period; step++) {
      const { clockReads } = outside;
      const slope = slopes.before();
      if (!second.step()) return undefined;
      slopes.after(outside.clockReads === clockReads ? slope : period);
      if (slopes.horizon < FEWEST_TURNS) return undefined;
    }
    for (const [place, slope] of slopes.inputs) {
      if (slopes.of(place) !== slope || growth(second, place) !== slope) return undefined;
    }
    return second.sameControl() ? slopes : undefined;
  }
}
