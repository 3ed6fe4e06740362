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
  private control: number[] = [];
  private readonly cells = new Int32Array(PLACE.data);
  /** What each data cell that may have been written held before. */
  private readonly journal = new Map<number, number>();

  constructor(
    private readonly cpu: Cpu,
    private readonly outside: Surroundings,
  ) {}

  take(): void {
    this.effects = this.outside.effects;
    this.control = this.readControl();
    for (let place = 0; place < PLACE.data; place++) this.cells[place] = readPlace(this.cpu, place);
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
    return place < PLACE.data ? this.cells[place] : (this.journal.get(place) ?? readPlace(this.cpu, place));
  }

  /** Compares all that is not a place. */
  sameControl(): boolean {
    return this.readControl().every((value, i) => value === this.control[i]);
  }

  sameCells(): boolean {
    for (const [place, value] of this.journal) if (readPlace(this.cpu, place) !== value) return false;
    for (let place = 0; place < PLACE.data; place++)
      if (readPlace(this.cpu, place) !== this.cells[place]) return false;
    return true;
  }

  private readControl(): number[] {
    const { pc, sp, rp, prefix, interrupts, coprocessor } = this.cpu;
    const control = [pc, sp, rp, prefix, interrupts];
    for (const value of coprocessor.registers) control.push(value);
    for (const value of this.outside.latches) control.push(value);
    return control;
  }
}
