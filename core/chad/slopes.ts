/** Follows one turn of a loop, working out how much greater each value would be a turn later. */
import { PLACE, readPlace } from './checkpoint.ts';
import type { Cpu } from './cpu.ts';
import {
  CLASS,
  CLASS_MASK,
  COPROCESSOR,
  MOVE,
  OPERATION,
  OPERATION_MASK,
  RETURN_MASK,
  STACK_CELLS,
  STACK_STEP,
  STROBE,
  STROBE_MASK,
} from './instructions.ts';

/** The slope of a value of which only the sign is known to stay. Signed comparisons make these. */
const SIGN_ONLY = NaN;
const RING = STACK_CELLS - 1;

/** Every value is held to its half of the number range, so nothing wraps, and no sign or carry changes. */
export class Slopes {
  /** For how many more turns all that has been followed holds. */
  horizon = Infinity;
  /** The places read before they were written, with the slope assumed for each. Nothing else bears on the next turn. */
  readonly inputs = new Map<number, number>();
  private readonly slopes = new Map<number, number>();

  constructor(
    private readonly cpu: Cpu,
    private readonly assume: (place: number) => number,
  ) {}

  of(place: number): number {
    let slope = this.slopes.get(place);
    if (slope === undefined) {
      slope = this.assume(place);
      this.inputs.set(place, slope);
      this.slopes.set(place, slope);
      this.keepSign(readPlace(this.cpu, place), slope);
    }
    return slope;
  }

  /** Follows the instruction that is about to run, and gives the slope of the T that it will leave. */
  before(): number {
    const { cpu, slopes } = this;
    const instruction = cpu.code[cpu.pc & (cpu.code.length - 1)];
    const kind = instruction & CLASS_MASK;
    const t = this.of(PLACE.t);
    if (kind === CLASS.alu) return this.alu(instruction, t);
    if (kind === CLASS.call || kind === CLASS.trap) slopes.set(this.returnCell(1), 0);
    if (kind === CLASS.literal || kind === CLASS.trap) {
      slopes.set(this.dataCell(1), t);
      return 0;
    }
    if (kind === CLASS.jumpIfZero) {
      this.keepTruth(t);
      return this.n;
    }
    if ((instruction & 0xf800) === COPROCESSOR) this.fixed(t, this.n, this.of(PLACE.a));
    return t;
  }

  after(slope: number): void {
    this.slopes.set(PLACE.t, slope);
    this.keepSign(this.cpu.t, slope);
  }

  private get n(): number {
    return this.of(this.dataCell(0));
  }

  private dataCell(move: number): number {
    return PLACE.dataStack + ((this.cpu.sp + move) & RING);
  }

  private returnCell(move: number): number {
    return PLACE.returnStack + ((this.cpu.rp + move) & RING);
  }

  private alu(instruction: number, t: number): number {
    if ((instruction & RETURN_MASK) === MOVE.return) {
      this.fixed(this.of(this.returnCell(0)));
      if (this.cpu.returnDiverted) this.horizon = 0;
    }
    const result = this.operate(instruction & OPERATION_MASK, t);
    this.strobe(instruction, t);
    return result;
  }

  // prettier-ignore
  private operate(operation: number, t: number): number {
    switch (operation) {
      case OPERATION.t: return t;
      case OPERATION.n: return this.n;
      case OPERATION.a: return this.of(PLACE.a);
      case OPERATION.r: return this.of(this.returnCell(0));
      case OPERATION.memory: return this.of(PLACE.fetched);
      case OPERATION.carry: return this.fixed(this.of(PLACE.carry));
      case OPERATION.rLessOne: return this.exact(this.of(this.returnCell(0)));
      case OPERATION.add: return this.exact(t + this.n);
      case OPERATION.double: return this.exact(2 * t);
      case OPERATION.doubleWithCarry: return this.exact(2 * t) + this.fixed(this.of(PLACE.carry));
      case OPERATION.invert: return -t;
      case OPERATION.and: return this.and(t, this.n);
      case OPERATION.xor: return this.n === 0 && t === 0 ? 0 : SIGN_ONLY;
      case OPERATION.isZero: return this.keepTruth(t);
      case OPERATION.isNegative: case OPERATION.depths: case OPERATION.coprocessor: return 0;
      case OPERATION.halveWithCarry: return this.fixed(t, this.of(PLACE.carry));
      case OPERATION.io: case OPERATION.halve: case OPERATION.swapBytes: case OPERATION.swapHalves: return this.fixed(t);
      default: return operation & 0x1000 ? this.operate(operation & 0x0f00, t) : t;
    }
  }

  // prettier-ignore
  private strobe(instruction: number, t: number): void {
    const { slopes } = this;
    const addressed = PLACE.data + this.cpu.addressedCell;
    switch (instruction & STROBE_MASK) {
      case STROBE.tToN: slopes.set(this.dataCell(STACK_STEP[instruction & 3]), t); break;
      case STROBE.tToR: slopes.set(this.returnCell(STACK_STEP[(instruction >> 2) & 3]), t); break;
      case STROBE.tToA: slopes.set(PLACE.a, t); break;
      case STROBE.readIo: this.fixed(t); break;
      case STROBE.writeIo: this.fixed(t, this.n); break;
      case STROBE.read: this.fixed(t); slopes.set(PLACE.fetched, this.of(addressed)); break;
      case STROBE.write: this.fixed(t); slopes.set(addressed, this.n); break;
      case STROBE.writeByte: case STROBE.writeHalf: this.fixed(t, this.n, this.of(addressed)); break;
      case STROBE.setCarry:
        // The carry of a sum or a doubling follows from signs that are already held. Any other is T's low bit.
        if ((instruction & 0x0f00) !== OPERATION.add && (instruction & 0x0f00) !== OPERATION.double) this.fixed(t);
        slopes.set(PLACE.carry, 0);
    }
  }

  /** A fixed mask passes or clears its low run of equal bits, for as long as the bits above that run stay. */
  private and(t: number, n: number): number {
    const { cpu } = this;
    if (t === 0 && n === 0) return 0;
    if ((t !== 0 && n !== 0) || Number.isNaN(t + n)) return SIGN_ONLY;
    const [mask, value] = t === 0 ? [cpu.t, cpu.dataStack[cpu.sp]] : [cpu.dataStack[cpu.sp], cpu.t];
    const run = mask & 1 ? ~mask : mask;
    if (run !== 0) this.keepWithin(value, t + n, (run & -run) >>> 0);
    return mask & 1 ? t + n : 0;
  }

  private keepTruth(slope: number): number {
    const { t, cellBits } = this.cpu;
    if (slope === 0 || t >>> (cellBits - 1)) return 0;
    if (t === 0 || Number.isNaN(slope)) this.horizon = 0;
    else if (slope < 0) this.limit((t - 1) / -slope);
    return 0;
  }

  private keepSign(value: number, slope: number): void {
    if (slope) this.keepWithin(value, slope, 0x80000000 >>> (32 - this.cpu.cellBits));
  }

  private keepWithin(value: number, slope: number, blockSize: number): void {
    const offset = value & (blockSize - 1);
    this.limit(slope > 0 ? (blockSize - 1 - offset) / slope : offset / -slope);
  }

  private limit(turns: number): void {
    this.horizon = Math.min(this.horizon, Math.floor(turns));
  }

  private exact(slope: number): number {
    if (Number.isNaN(slope)) this.horizon = 0;
    return slope;
  }

  /** For values that must not move at all. */
  private fixed(first: number, second = 0, third = 0): number {
    if (first !== 0 || second !== 0 || third !== 0) this.horizon = 0;
    return 0;
  }
}
