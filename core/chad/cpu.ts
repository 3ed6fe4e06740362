import { checkVersion, type Stateful } from '../state.ts';
import { Coprocessor } from './coprocessor.ts';
import { CpuMemory } from './cpu-memory.ts';
import {
  ADDRESS_MASK,
  CLASS,
  CLASS_MASK,
  COPROCESSOR,
  IO_MASK,
  literalOf,
  MOVE,
  NEGATIVE,
  OPERATION,
  OPERATION_MASK,
  PREFIX,
  prefixOf,
  RETURN_MASK,
  STACK_CELLS,
  STACK_STEP,
  STROBE,
  STROBE_MASK,
  VECTOR,
} from './instructions.ts';

export const MIN_CELL_BITS = 16;
export const MAX_CELL_BITS = 32;
const RING = STACK_CELLS - 1;

/**
 * The I/O space, in cell addresses. A read takes two instructions: one strobes, and a later one takes the value.
 * Only `strobe` and `write` may stop the CPU, interrupt it or write code. Of its registers, they may rely on `cycles` alone.
 */
export interface IoBus {
  strobe(register: number): void;
  read(register: number): number;
  write(register: number, value: number): void;
}

export interface CpuOptions {
  cellBits: number;
  /** Both sizes are powers of two, and addresses wrap at them. */
  codeWords: number;
  dataCells: number;
}

export interface CpuState {
  version: number;
  cycles: number;
  registers: number[];
  code: Uint16Array;
  data: Int32Array;
  dataStack: Int32Array;
  returnStack: Int32Array;
  coprocessor: Int32Array;
}

/** chad's stack machine. A cell is held in the low bits of a 32-bit integer, with zeros above it. */
export class Cpu implements Stateful<CpuState> {
  readonly cellBits: number;
  readonly cellMask: number;
  /** An address counts bytes when cells have 32 bits, and half cells otherwise. */
  readonly addressShift: number;
  /** Whoever writes here, other than through `writeCode`, must then raise `codeRevision`. */
  readonly code: Uint16Array;
  readonly memory: CpuMemory;
  readonly data: Int32Array;
  /** N is at `sp`; T has a register of its own. */
  readonly dataStack: Int32Array;
  readonly returnStack: Int32Array;
  readonly coprocessor: Coprocessor;

  cycles = 0;
  pc = 0;
  t = 0;
  sp = 0;
  rp = 0;
  a = 0;
  carry = 0;
  /** The upper bits of the next literal, gathered by the prefixes just before it. */
  prefix = 0;
  /** The cell that the last read strobe fetched. */
  fetched = 0;
  /** Bit n is set while interrupt n waits for a return. */
  interrupts = 0;
  /** Set by the bus to end a run after the current instruction. */
  stopRequested = false;
  /** Tells the translator that the code may have changed. */
  codeRevision = 0;

  constructor(
    readonly bus: IoBus,
    { cellBits, codeWords, dataCells }: CpuOptions,
  ) {
    this.cellBits = cellBits;
    this.cellMask = (-1 >>> (32 - cellBits)) | 0;
    this.addressShift = cellBits === 32 ? 2 : 1;
    this.code = new Uint16Array(codeWords);
    this.memory = new CpuMemory(dataCells);
    this.data = this.memory.data;
    this.dataStack = this.memory.dataStack;
    this.returnStack = this.memory.returnStack;
    this.coprocessor = new Coprocessor(cellBits);
  }

  /** The memories and the cycle count carry on. */
  reset(): void {
    this.setRegisters([0, 0, 0, 0, 0, 0, 0, 0, 0]);
    this.dataStack.fill(0);
    this.returnStack.fill(0);
    this.coprocessor.registers.fill(0);
  }

  writeCode(address: number, word: number): void {
    const at = address & (this.code.length - 1);
    if (this.code[at] !== (word & 0xffff)) this.codeRevision++;
    this.code[at] = word;
  }

  requestInterrupt(vector: number): void {
    this.interrupts |= 1 << vector;
  }

  /** Runs one instruction. This is the definition of the machine, to which faster ways of running it are held. */
  step(): void {
    const instruction = this.code[this.pc & (this.code.length - 1)];
    const { prefix } = this;
    this.prefix = 0;
    this.pc = (this.pc + 1) & ADDRESS_MASK;
    switch (instruction & CLASS_MASK) {
      case CLASS.alu:
        this.alu(instruction);
        break;
      case CLASS.literal:
        this.pushLiteral(instruction, prefix);
        break;
      case CLASS.trap:
        this.pushLiteral(instruction, prefix);
        this.call(instruction & NEGATIVE ? VECTOR.trap + 1 : VECTOR.trap);
        break;
      case CLASS.jumpIfZero:
        if (this.t === 0) this.pc = instruction & ADDRESS_MASK;
        this.t = this.dataStack[this.sp];
        this.sp = (this.sp - 1) & RING;
        break;
      case CLASS.extended:
        this.extended(instruction, prefix);
        break;
      case CLASS.jump:
        this.pc = instruction & ADDRESS_MASK;
        break;
      case CLASS.call:
        this.call(instruction & ADDRESS_MASK);
    }
    this.cycles++;
  }

  /** Whether a return now would go to an interrupt or the exception. */
  get returnDiverted(): boolean {
    return ((this.returnStack[this.rp] & ~ADDRESS_MASK) | this.interrupts) !== 0;
  }

  /** Where a return to `address` goes when that is out of range or an interrupt waits. It pops nothing. */
  divertReturn(address: number): number {
    if (address & ~ADDRESS_MASK) return VECTOR.exception;
    const vector = 31 - Math.clz32(this.interrupts);
    this.interrupts &= ~(1 << vector);
    return vector;
  }

  /** The data cell that T addresses. */
  get addressedCell(): number {
    return (this.t >>> this.addressShift) & (this.data.length - 1);
  }

  /** Whether the next instruction writes data memory. */
  get aboutToStore(): boolean {
    const fields = this.code[this.pc & (this.code.length - 1)] & (CLASS_MASK | STROBE_MASK);
    return fields === STROBE.write || fields === STROBE.writeByte || fields === STROBE.writeHalf;
  }

  registers(): number[] {
    const { pc, t, sp, rp, a, carry, prefix, fetched, interrupts } = this;
    return [pc, t, sp, rp, a, carry, prefix, fetched, interrupts];
  }

  save(): CpuState {
    return {
      version: 1,
      cycles: this.cycles,
      registers: this.registers(),
      code: this.code.slice(),
      data: this.data.slice(),
      dataStack: this.dataStack.slice(),
      returnStack: this.returnStack.slice(),
      coprocessor: this.coprocessor.registers.slice(),
    };
  }

  restore(state: CpuState): void {
    checkVersion('chad CPU', state, 1);
    this.cycles = state.cycles;
    this.setRegisters(state.registers);
    this.code.set(state.code);
    this.codeRevision++;
    this.data.set(state.data);
    this.dataStack.set(state.dataStack);
    this.returnStack.set(state.returnStack);
    this.coprocessor.registers.set(state.coprocessor);
  }

  private setRegisters(values: number[]): void {
    [this.pc, this.t, this.sp, this.rp, this.a, this.carry, this.prefix, this.fetched, this.interrupts] =
      values;
  }

  private pushLiteral(instruction: number, prefix: number): void {
    this.sp = (this.sp + 1) & RING;
    this.dataStack[this.sp] = this.t;
    this.t = literalOf(instruction, prefix) & this.cellMask;
  }

  private call(address: number): void {
    this.rp = (this.rp + 1) & RING;
    this.returnStack[this.rp] = this.pc;
    this.pc = address;
  }

  private extended(instruction: number, prefix: number): void {
    if ((instruction & 0xf000) === PREFIX) {
      this.prefix = prefixOf(instruction, prefix) & (this.cellMask >>> 12);
    } else if ((instruction & 0xf800) === COPROCESSOR) {
      this.coprocessor.trigger(instruction & 0x7ff, this.t, this.dataStack[this.sp], this.a);
    }
  }

  private alu(instruction: number): void {
    const n = this.dataStack[this.sp];
    const r = this.returnStack[this.rp];
    const result = this.operate(instruction & OPERATION_MASK, n, r) & this.cellMask;
    const returning = (instruction & RETURN_MASK) === MOVE.return;
    const diverted = returning && this.returnDiverted;
    this.sp = (this.sp + STACK_STEP[instruction & 3]) & RING;
    if (returning) this.pc = diverted ? this.divertReturn(r) : r;
    if (!diverted) this.rp = (this.rp + STACK_STEP[(instruction >> 2) & 3]) & RING;
    if (!diverted || (instruction & STROBE_MASK) !== STROBE.tToR) this.strobe(instruction, n);
    this.t = result;
  }

  // prettier-ignore
  private operate(operation: number, n: number, r: number): number {
    const { t } = this;
    const top = this.cellBits - 1;
    switch (operation) {
      case OPERATION.t: return t;
      case OPERATION.io: return this.bus.read((t >>> this.addressShift) & IO_MASK);
      case OPERATION.coprocessor: return this.coprocessor.result();
      case OPERATION.n: return n;
      case OPERATION.a: return this.a;
      case OPERATION.r: return r;
      case OPERATION.rLessOne: return r - 1;
      case OPERATION.carry: return this.carry;
      case OPERATION.isNegative: return -(t >>> top);
      case OPERATION.isZero: return t === 0 ? -1 : 0;
      case OPERATION.halve: return (t >>> 1) | (t & (1 << top));
      case OPERATION.halveWithCarry: return (t >>> 1) | (this.carry << top);
      case OPERATION.double: return t << 1;
      case OPERATION.doubleWithCarry: return (t << 1) | this.carry;
      case OPERATION.add: return t + n;
      case OPERATION.and: return t & n;
      case OPERATION.xor: return t ^ n;
      case OPERATION.invert: return ~t;
      case OPERATION.swapBytes: return ((t >>> 8) & 0xff00ff) | ((t & 0xff00ff) << 8);
      case OPERATION.swapHalves: return (t >>> 16) | (t << 16);
      case OPERATION.memory: return this.fetched;
      case OPERATION.depths: return (this.rp << 8) | this.sp;
      // The hardware ignores the top bit of an operation that has no second form.
      default: return operation & 0x1000 ? this.operate(operation & 0x0f00, n, r) : t;
    }
  }

  // prettier-ignore
  private strobe(instruction: number, n: number): void {
    const { t } = this;
    const byte = t & ((1 << this.addressShift) - 1);
    switch (instruction & STROBE_MASK) {
      case STROBE.tToN: this.dataStack[this.sp] = t; break;
      case STROBE.tToR: this.returnStack[this.rp] = t; break;
      case STROBE.tToA: this.a = t; break;
      case STROBE.readIo: this.bus.strobe((t >>> this.addressShift) & IO_MASK); break;
      case STROBE.writeIo: this.bus.write((t >>> this.addressShift) & IO_MASK, n); break;
      case STROBE.read: this.fetched = this.data[this.addressedCell]; break;
      case STROBE.write: this.store(n, -1); break;
      case STROBE.writeByte: this.store(n, 0xff << (8 * byte)); break;
      case STROBE.writeHalf: this.store(n, 0xffff << (8 * (byte & 2))); break;
      case STROBE.setCarry: this.carry = this.carryOut(instruction & 0x0f00, n);
    }
  }

  /** Software moves a byte or half into its lane before it stores it. */
  private store(value: number, lanes: number): void {
    const cell = this.addressedCell;
    this.data[cell] = (this.data[cell] & ~lanes) | (value & lanes);
  }

  private carryOut(operation: number, n: number): number {
    if (operation === OPERATION.add) return (this.t >>> 0) + (n >>> 0) > this.cellMask >>> 0 ? 1 : 0;
    return operation === OPERATION.double ? this.t >>> (this.cellBits - 1) : this.t & 1;
  }
}
