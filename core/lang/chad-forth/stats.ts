import type { Cpu } from '../../chad/cpu.ts';
import type { ForthHost } from './host.ts';

/** A run shorter than this says little about speed. */
const SHORTEST_TIMED_MS = 5;

/** What `stats` reports: the figures of the last line that ran a definition, and the stacks' greatest depths. */
export class Stats {
  dataDepth = 0;
  returnDepth = 0;
  private cycles = 0;
  private milliseconds = 0;
  /** The most cycles from one return to the next, which is how long an interrupt can be kept waiting. */
  private longestGap = 0;
  private stale = true;

  constructor(
    private readonly cpu: Cpu,
    private readonly host: ForthHost,
  ) {}

  newLine(): void {
    this.stale = true;
  }

  noteGap(cycles: number): void {
    if (cycles > this.longestGap) this.longestGap = cycles;
  }

  timing(run: () => void): void {
    const now = (): number => this.host.milliseconds?.() ?? 0;
    const [cycles, time] = [this.cpu.cycles, now()];
    if (this.stale) this.cycles = this.milliseconds = this.longestGap = 0;
    this.stale = false;
    run();
    this.cycles += this.cpu.cycles - cycles;
    this.milliseconds += now() - time;
  }

  /** Also starts the depths afresh. */
  report(): string {
    const { cycles, milliseconds, dataDepth, returnDepth, longestGap } = this;
    const speed =
      milliseconds >= SHORTEST_TIMED_MS ? `, ${Math.round(cycles / milliseconds / 1000)} MIPS` : '';
    this.dataDepth = this.cpu.sp;
    this.returnDepth = this.cpu.rp;
    return `${cycles} cycles, data stack ${dataDepth} deep, return stack ${returnDepth} deep, latency ${longestGap}${speed}`;
  }
}
