/** Remembers the machine at one moment, to tell what has changed since. */
import type { Cpu } from './cpu.ts';
import { STACK_CELLS } from './instructions.ts';

/** What the search for waiting loops must know of the world outside the CPU. */
export interface Surroundings {
  /** Counts every access that changes something other than `latches`. */
  readonly effects: number;
  /** Counts the reads of the cycle counter, the only register that changes by itself. */
  readonly clockReads: number;
  readonly latches: Int32Array;
}

const REGISTERS = ['t', 'a', 'carry', 'fetched'] as const;

/** One numbering for every place that holds a cell. */
export const PLACE = {
  t: 0,
  a: 1,
  carry: 2,
  fetched: 3,
  dataStack: REGISTERS.length,
  returnStack: REGISTERS.length + STACK_CELLS,
  data: REGISTERS.length + 2 * STACK_CELLS,
} as const;

export function readPlace(cpu: Cpu, place: number): number {
  return place < PLACE.dataStack ? cpu[REGISTERS[place]] : cpu.memory.cells[place - PLACE.dataStack];
}

export function writePlace(cpu: Cpu, place: number, value: number): void {
  if (place < PLACE.dataStack) cpu[REGISTERS[place]] = value;
  else cpu.memory.cells[place - PLACE.dataStack] = value;
}

export class Checkpoint {
  private effects = 0;
  private registers: number[] = [];
  /** Both stacks, as they lie in the CPU's memory. */
  private readonly stacks: Copy;
  private readonly coprocessor: Copy;
  private readonly latches: Copy;
  /** What each data cell that may have been written held before. */
  private readonly journal = new Map<number, number>();

  constructor(
    private readonly cpu: Cpu,
    private readonly outside: Surroundings,
  ) {
    this.stacks = new Copy(cpu.memory.cells.subarray(0, 2 * STACK_CELLS));
    this.coprocessor = new Copy(cpu.coprocessor.registers);
    this.latches = new Copy(outside.latches);
  }

  take(): void {
    const { t, a, carry, fetched, pc, sp, rp, prefix, interrupts } = this.cpu;
    this.registers = [t, a, carry, fetched, pc, sp, rp, prefix, interrupts];
    this.effects = this.outside.effects;
    this.stacks.take();
    this.coprocessor.take();
    this.latches.take();
    if (this.journal.size > 0) this.journal.clear();
  }

  /** Runs an instruction, and says whether the outside is still untouched. */
  step(): boolean {
    const { cpu, journal } = this;
    if (cpu.aboutToStore) {
      const place = PLACE.data + cpu.addressedCell;
      if (!journal.has(place)) journal.set(place, readPlace(cpu, place));
    }
    cpu.step();
    return this.outside.effects === this.effects && !cpu.stopRequested;
  }

  /** What a place held when the checkpoint was taken. */
  valueAt(place: number): number {
    if (place < PLACE.dataStack) return this.registers[place];
    if (place < PLACE.data) return this.stacks.values[place - PLACE.dataStack];
    return this.journal.get(place) ?? readPlace(this.cpu, place);
  }

  /** Compares all that is not a place. */
  sameControl(): boolean {
    const { pc, sp, rp, prefix, interrupts } = this.cpu;
    return (
      this.sameRegisters(REGISTERS.length, [pc, sp, rp, prefix, interrupts]) &&
      this.coprocessor.same &&
      this.latches.same
    );
  }

  sameCells(): boolean {
    const { t, a, carry, fetched } = this.cpu;
    for (const [place, value] of this.journal) if (readPlace(this.cpu, place) !== value) return false;
    return this.sameRegisters(0, [t, a, carry, fetched]) && this.stacks.same;
  }

  private sameRegisters(first: number, values: number[]): boolean {
    return values.every((value, i) => value === this.registers[first + i]);
  }
}

class Copy {
  readonly values: Int32Array;

  constructor(private readonly original: Int32Array) {
    this.values = original.slice();
  }

  get same(): boolean {
    const { values, original } = this;
    for (let i = 0; i < values.length; i++) if (values[i] !== original[i]) return false;
    return true;
  }

  take(): void {
    this.values.set(this.original);
  }
}
