/** The fields of chad's 16-bit instructions. Each constant is already in position, so they combine with `|`. */

export const CLASS_MASK = 0xe000;
export const CLASS = {
  alu: 0x0000,
  literal: 0x4000,
  trap: 0x6000,
  jumpIfZero: 0x8000,
  /** Shared by the literal prefix, coprocessor triggers and user operations. */
  extended: 0xa000,
  jump: 0xc000,
  call: 0xe000,
} as const;

export const PREFIX = 0xa000;
export const COPROCESSOR = 0xb000;
/** In a literal or a trap: the bits above the low twelve are all ones. It also picks the second trap vector. */
export const NEGATIVE = 0x1000;
export const ADDRESS_MASK = 0x1fff;
export const IO_MASK = 0x7fff;

/** Before it is cut to the size of a cell. */
export function literalOf(instruction: number, prefix: number): number {
  return prefixOf(instruction, instruction & NEGATIVE ? -1 : prefix);
}

export function prefixOf(instruction: number, prefix: number): number {
  return (prefix << 12) | (instruction & 0xfff);
}

export const OPERATION_MASK = 0x1f00;
/** What an ALU instruction puts in T. */
export const OPERATION = {
  t: 0x0000,
  coprocessor: 0x1000,
  isNegative: 0x0100,
  carry: 0x1100,
  halve: 0x0200,
  halveWithCarry: 0x1200,
  double: 0x0300,
  doubleWithCarry: 0x1300,
  add: 0x0400,
  and: 0x0500,
  xor: 0x0600,
  invert: 0x1600,
  swapBytes: 0x0800,
  swapHalves: 0x1800,
  n: 0x0900,
  a: 0x1900,
  r: 0x0a00,
  rLessOne: 0x0b00,
  io: 0x0c00,
  memory: 0x0d00,
  isZero: 0x0e00,
  depths: 0x0f00,
} as const;

export const STROBE_MASK = 0x00f0;
/** What else an ALU instruction does, always with the T and N that it found. */
export const STROBE = {
  tToN: 0x10,
  tToR: 0x20,
  writeIo: 0x30,
  read: 0x40,
  write: 0x50,
  writeByte: 0x60,
  writeHalf: 0x70,
  setCarry: 0xa0,
  readIo: 0xd0,
  tToA: 0xf0,
} as const;

export const RETURN_MASK = 0x000c;
export const MOVE = { push: 1, pop: 3, pushR: 4, return: 8, popR: 12 } as const;
/** How far a two-bit field moves a stack pointer. */
export const STACK_STEP = [0, 1, -1, -1];

export const VECTOR = { counterOverflow: 1, uartReady: 2, uartReceived: 3, trap: 16, exception: 18 } as const;

/** Both stacks are rings of this many cells. */
export const STACK_CELLS = 32;
