import { Cpu, MAX_CELL_BITS, MIN_CELL_BITS, type IoBus } from '../../chad/cpu.ts';
import { ADDRESS_MASK, STACK_CELLS } from '../../chad/instructions.ts';
import { UserError } from '../../errors.ts';

/** The cells at the bottom of data memory, through which the host and the code that it compiles work together. */
export const SHARED = {
  toIn: 0,
  lineLength: 1,
  lineAddress: 2,
  dataPointer: 3,
  codePointer: 4,
  base: 5,
  wordListHeads: 6,
  orderDepth: 15,
  order: 16,
  current: 25,
  state: 26,
  appletPage: 27,
  firstFree: 28,
} as const;

/** The top of each memory is where applets are loaded. */
export const CODE_CACHE_WORDS = 512;
export const DATA_CACHE_CELLS = 256;
/** The input buffer ends data memory. */
export const LINE_BYTES = 80;
/** The stacks are rings, and the two depths above this tell an overflow from an underflow. */
export const DEEPEST = STACK_CELLS - 3;

const LARGEST_MEMORY = ADDRESS_MASK + 1;
const SMALLEST_MEMORY = 1024;

/** The machine being compiled for. Its data stack is the Forth's, and cells come and go as unsigned numbers. */
export class Target {
  readonly cpu: Cpu;
  readonly cellMask: number;
  /** How many addresses a cell takes up. */
  readonly cellSize: number;
  /** How many bytes a cell takes up in flash. */
  readonly cellBytes: number;
  codeWords = 4096;
  dataCells = 2048;

  constructor(
    bus: IoBus,
    readonly cellBits: number,
  ) {
    if (!Number.isInteger(cellBits) || cellBits < MIN_CELL_BITS || cellBits > MAX_CELL_BITS) {
      throw new UserError(`chad's cells have ${MIN_CELL_BITS} to ${MAX_CELL_BITS} bits, not ${cellBits}`);
    }
    this.cpu = new Cpu(bus, { cellBits, codeWords: LARGEST_MEMORY, dataCells: LARGEST_MEMORY });
    this.cellMask = this.cpu.cellMask >>> 0;
    this.cellSize = 1 << this.cpu.addressShift;
    this.cellBytes = Math.ceil(cellBits / 8);
    this.set(SHARED.dataPointer, SHARED.firstFree * this.cellSize);
    this.set(SHARED.base, 10);
  }

  get codeCache(): number {
    return this.codeWords - CODE_CACHE_WORDS;
  }

  get dataCache(): number {
    return (this.dataCells - DATA_CACHE_CELLS) * this.cellSize;
  }

  get lineAddress(): number {
    return this.dataCells * this.cellSize - LINE_BYTES;
  }

  get compiling(): boolean {
    return this.get(SHARED.state) !== 0;
  }

  set compiling(on: boolean) {
    this.set(SHARED.state, on ? 1 : 0);
  }

  get base(): number {
    const base = this.get(SHARED.base);
    if (base < 2 || base > 36) throw new UserError(`base holds ${base}, and must be from 2 to 36`);
    return base;
  }

  resize(codeWords: number, dataCells: number): void {
    for (const size of [codeWords, dataCells]) {
      if (size < SMALLEST_MEMORY || size > LARGEST_MEMORY || size & (size - 1)) {
        throw new UserError(
          `a memory's size is a power of two from ${SMALLEST_MEMORY} to ${LARGEST_MEMORY}, not ${size}`,
        );
      }
    }
    this.codeWords = codeWords;
    this.dataCells = dataCells;
  }

  get(cell: number): number {
    return this.cpu.data[cell] >>> 0;
  }

  set(cell: number, value: number): void {
    this.cpu.data[cell] = value & this.cellMask;
  }

  signed(value: number): number {
    return (value << (32 - this.cellBits)) >> (32 - this.cellBits);
  }

  /** A signed number in the current base. */
  format(value: number): string {
    return this.signed(value).toString(this.base).toUpperCase();
  }

  /** The low cell and the high cell. */
  split(double: bigint): number[] {
    const bits = this.cellBits;
    return [double, double >> BigInt(bits)].map((part) => Number(BigInt.asUintN(bits, part)));
  }

  push(value: number): void {
    const { cpu } = this;
    if (cpu.sp >= DEEPEST) throw new UserError('the data stack is full');
    cpu.dataStack[++cpu.sp] = cpu.t;
    cpu.t = value & this.cellMask;
  }

  pop(): number {
    const { cpu } = this;
    if (cpu.sp === 0) throw new UserError('the data stack is empty');
    const value = cpu.t >>> 0;
    cpu.t = cpu.dataStack[cpu.sp--];
    return value;
  }

  popDouble(): bigint {
    return (BigInt(this.pop()) << BigInt(this.cellBits)) | BigInt(this.pop());
  }

  /** Reserves data memory, and gives its address. */
  allot(size: number): number {
    const address = this.get(SHARED.dataPointer);
    if (address + size > this.lineAddress)
      throw new UserError(`data memory is full: it has ${this.dataCells} cells`);
    this.set(SHARED.dataPointer, address + size);
    return address;
  }

  aligned(address: number): number {
    return (address + this.cellSize - 1) & -this.cellSize;
  }
}

/** Bottom first. */
export function dataStackOf({ dataStack, sp, t }: Cpu): number[] {
  return sp === 0 ? [] : [...dataStack.subarray(2, sp + 1), t].map((cell) => cell >>> 0);
}

export function returnStackOf({ returnStack, rp }: Cpu): number[] {
  return [...returnStack.subarray(1, rp + 1)].map((cell) => cell >>> 0);
}
