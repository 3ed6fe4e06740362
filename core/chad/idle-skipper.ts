import { Checkpoint, type Surroundings } from './checkpoint.ts';
import { ClockWait } from './clock-wait.ts';
import type { Cpu } from './cpu.ts';
import { Translator } from './translator/translator.ts';

/** The cycles between one failed search and the next. The gap doubles each time. */
const SHORTEST_GAP = 1 << 8;
const LONGEST_GAP = 1 << 16;
/** A search is many times slower than translated code, so most are short: every eighth is four times as long, and so on. */
const SEARCH_STEPS = [128, 512, 2048, 8192];
/** With fewer cycles than this to the next event, as between a UART's bytes, running them is quicker. */
const SHORTEST_WAIT = 1 << 10;
/** For how many failed searches the last loop's length is still allowed for. */
const MEMORY = 32;

/**
 * Runs a CPU, leaping over the time in which it only waits. If the whole machine returns to an earlier state
 * with no effect on the way, it will go round again until something outside changes, so whole turns of that
 * loop need only be counted.
 */
export class IdleSkipper {
  /** The cycles that were counted without being run. */
  skipped = 0;
  private readonly translator: Translator;
  private readonly start: Checkpoint;
  private readonly clockWait: ClockWait;
  private untilSearch = 0;
  private failures = 0;
  private lastPeriod = 0;

  constructor(
    private readonly cpu: Cpu,
    private readonly outside: Surroundings,
  ) {
    this.translator = new Translator(cpu);
    this.start = new Checkpoint(cpu, outside);
    this.clockWait = new ClockWait(cpu, outside);
  }

  /** As `Translator.run`. Nothing outside the CPU but the cycle counter may change by itself before `limit`. */
  run(limit: number): void {
    const { cpu } = this;
    while (cpu.cycles < limit && !cpu.stopRequested) {
      const from = cpu.cycles;
      if (this.untilSearch > 0) {
        this.translator.run(Math.min(limit, from + this.untilSearch));
        this.untilSearch -= cpu.cycles - from;
      } else if (limit - from < SHORTEST_WAIT) {
        this.translator.run(limit);
      } else if (this.search(limit)) {
        this.failures = 0;
      } else {
        this.untilSearch = Math.min(SHORTEST_GAP * 2 ** this.failures++, LONGEST_GAP);
      }
    }
  }

  private get searchSteps(): number {
    let level = 0;
    while (level < SEARCH_STEPS.length - 1 && (this.failures + 1) % 8 ** (level + 1) === 0) level++;
    return Math.max(SEARCH_STEPS[level], this.failures < MEMORY ? this.lastPeriod : 0);
  }

  /** Steps until the state that it started from comes back or the counter is read, and says whether it could leap. */
  private search(limit: number): boolean {
    const { cpu, outside, start } = this;
    const { pc, t, cycles } = cpu;
    const { clockReads } = outside;
    const steps = this.searchSteps;
    const end = Math.min(limit, cycles + steps);
    start.take();
    while (cpu.cycles < end && start.step()) {
      if (outside.clockReads !== clockReads) return this.leapWithClock(limit, steps);
      if (cpu.pc === pc && cpu.t === t && start.sameControl() && start.sameCells()) {
        const period = cpu.cycles - cycles;
        this.leap(Math.floor((limit - cpu.cycles) / period), period, limit);
        return true;
      }
    }
    return false;
  }

  private leapWithClock(limit: number, steps: number): boolean {
    const { cpu, clockWait } = this;
    const { period, turns } = clockWait.advance(limit, steps);
    if (turns === 0) return false;
    // The turn after the leap refreshes the loop's scratch cells. One or two more usually end the wait.
    this.leap(turns, period, Math.min(limit, cpu.cycles + (turns + 3) * period));
    return true;
  }

  private leap(turns: number, period: number, thenRunTo: number): void {
    this.cpu.cycles += turns * period;
    this.skipped += turns * period;
    this.lastPeriod = period;
    this.translator.run(thenRunTo);
  }
}
