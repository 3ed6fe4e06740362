import type { Cpu } from './cpu.ts';
import { runFast } from './fast-loop.ts';

/** What the skipper must know of the world outside the CPU. */
export interface Surroundings {
  /** Counts every access that changes something other than `latches`, or whose result depends on the time. */
  readonly effects: number;
  readonly latches: Int32Array;
}

/** A search for a loop is slow, so it is given this fraction of the cycles run since the last one. */
const SEARCH_SHARE = 64;
const SHORTEST_GAP = 1 << 11;
const LONGEST_GAP = 1 << 18;

/**
 * Runs a CPU, leaping over the time in which it only waits. If the whole machine returns to an earlier state
 * with no effect on the way, it will go round again until something outside changes, so whole turns of that
 * loop need only be counted.
 */
export class IdleSkipper {
  /** The cycles that were counted without being run. */
  skipped = 0;
  private gap = SHORTEST_GAP;
  private untilSearch = 0;
  private readonly watched: Int32Array[];
  private readonly copies: Int32Array[];
  /** What each data cell that the search may have written held before it. */
  private readonly journal = new Map<number, number>();

  constructor(
    private readonly cpu: Cpu,
    private readonly outside: Surroundings,
  ) {
    this.watched = [cpu.dataStack, cpu.returnStack, cpu.coprocessor.registers, outside.latches];
    this.copies = this.watched.map((array) => array.slice());
  }

  /** As `runFast`. Nothing outside the CPU may change by itself before `limit`. */
  run(limit: number): void {
    const { cpu } = this;
    while (cpu.cycles < limit && !cpu.stopRequested) {
      const start = cpu.cycles;
      const steps = this.gap / SEARCH_SHARE;
      if (this.untilSearch > 0 || limit - start < steps) {
        runFast(cpu, this.untilSearch > 0 ? Math.min(limit, start + this.untilSearch) : limit);
        this.untilSearch -= cpu.cycles - start;
      } else if (this.findLoop(steps)) {
        this.leap(cpu.cycles - start, limit);
      } else {
        this.untilSearch = this.gap;
        this.gap = Math.min(2 * this.gap, LONGEST_GAP);
      }
    }
  }

  private leap(period: number, limit: number): void {
    const left = limit - this.cpu.cycles;
    const cycles = left - (left % period);
    this.cpu.cycles += cycles;
    this.skipped += cycles;
    this.gap = Math.max(SHORTEST_GAP, period * SEARCH_SHARE);
    runFast(this.cpu, limit);
  }

  /** Runs up to `steps` instructions, and stops with true if the state that it started from has come back. */
  private findLoop(steps: number): boolean {
    const { cpu, outside, journal } = this;
    const { pc, t } = cpu;
    const { effects } = outside;
    const registers = cpu.registers();
    this.watched.forEach((array, i) => this.copies[i].set(array));
    journal.clear();
    for (let step = 0; step < steps; step++) {
      if (cpu.aboutToStore && !journal.has(cpu.addressedCell)) {
        journal.set(cpu.addressedCell, cpu.data[cpu.addressedCell]);
      }
      cpu.step();
      if (outside.effects !== effects || cpu.stopRequested) return false;
      if (cpu.pc === pc && cpu.t === t && this.unchanged(registers)) return true;
    }
    return false;
  }

  private unchanged(registers: number[]): boolean {
    for (const [cell, value] of this.journal) if (this.cpu.data[cell] !== value) return false;
    return (
      equal(registers, this.cpu.registers()) && this.watched.every((array, i) => equal(array, this.copies[i]))
    );
  }
}

function equal(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
