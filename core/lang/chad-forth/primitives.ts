/** The words that are one instruction, and the assembler's fields. Their order decides that of the flash headers. */
import { CLASS, COPROCESSOR, MOVE, OPERATION as OP, PREFIX, STROBE } from '../../chad/instructions.ts';
import type { ValueWord } from './word.ts';

/** The class of instructions that the hardware ignores. The first few are requests to the tracer. */
const USER_OPERATION = 0xb800;
export const DEBUG = {
  registers: USER_OPERATION,
  traceOn: USER_OPERATION | 1,
  traceOff: USER_OPERATION | 2,
  noteData: USER_OPERATION | 3,
  dataChanges: USER_OPERATION | 4,
  stacks: USER_OPERATION | 5,
} as const;

export const isDebugRequest = (instruction: number): boolean =>
  instruction >= DEBUG.registers && instruction <= DEBUG.stacks;

const PUSH = STROBE.tToN | MOVE.push;
const DROP = OP.n | MOVE.pop;

/** Those of which `for` and `next` are made. */
export const INSTRUCTION = {
  toR: DROP | STROBE.tToR | MOVE.pushR,
  countLessOne: OP.rLessOne | PUSH,
  storeCountAndTest: OP.isZero | STROBE.tToR,
  dropR: MOVE.popR,
} as const;

const INSTRUCTIONS: [name: string, effect: string, instruction: number][] = [
  ['nop', '--', OP.t],
  ['invert', 'x -- ~x', OP.invert],
  ['2*', 'n -- 2n', OP.double | STROBE.setCarry],
  ['2/', 'n -- n/2', OP.halve | STROBE.setCarry],
  ['2*c', 'n -- 2n+carry', OP.doubleWithCarry | STROBE.setCarry],
  ['2/c', 'u -- carry:u/2', OP.halveWithCarry | STROBE.setCarry],
  ['xor', 'x y -- x^y', OP.xor | MOVE.pop],
  ['and', 'x y -- x&y', OP.and | MOVE.pop],
  ['+', 'x y -- x+y', OP.add | MOVE.pop],
  ['dup', 'x -- x x', PUSH],
  ['over', 'x y -- x y x', OP.n | PUSH],
  ['swap', 'x y -- y x', OP.n | STROBE.tToN],
  ['drop', 'x --', DROP],
  ['nip', 'x y -- y', MOVE.pop],
  ['0=', 'x -- flag', OP.isZero],
  ['0<', 'n -- flag', OP.isNegative],
  ['>r', 'x -- ; R: -- x', INSTRUCTION.toR],
  ['r>', '-- x ; R: x --', OP.r | PUSH | MOVE.popR],
  ['r@', '-- x ; R: x -- x', OP.r | PUSH],
  ['carry', '-- bit', OP.carry | PUSH],
  ['a', '-- x', OP.a | PUSH],
  ['a!', 'x --', DROP | STROBE.tToA],
  ['>carry', 'bit --', DROP | STROBE.setCarry],
  ['+c', 'x y -- x+y', OP.add | STROBE.setCarry | MOVE.pop],
  ['_@', 'addr -- addr', STROBE.read],
  ['_@_', 'addr -- x', OP.memory],
  ['_!', 'x addr -- addr', STROBE.write | MOVE.pop],
  ['_io!', 'x port -- port', STROBE.writeIo | MOVE.pop],
  ['_io@', 'port -- port', STROBE.readIo],
  ['_io@_', 'port -- x', OP.io],
  ['2dupand', 'x y -- x y x&y', OP.and | PUSH],
  ['2dupxor', 'x y -- x y x^y', OP.xor | PUSH],
  ['2dup+', 'x y -- x y x+y', OP.add | PUSH],
  ['swapb', 'x -- y', OP.swapBytes],
  ['swapw', 'x -- y', OP.swapHalves],
  ['overand', 'x y -- x x&y', OP.and],
  ['overxor', 'x y -- x x^y', OP.xor],
  ['over+', 'x y -- x x+y', OP.add | STROBE.setCarry],
  ['dup>r', 'x -- x ; R: -- x', STROBE.tToR | MOVE.pushR],
  ['rdrop', '-- ; R: x --', INSTRUCTION.dropR],
  ['_dup@', 'addr -- addr x', OP.memory | PUSH],
  ['spstat', '-- depths', OP.depths | PUSH],
  ['(R-1)@', '-- n-1 ; R: n -- n', INSTRUCTION.countLessOne],
  ['_next_', 'n -- flag ; R: x -- n', INSTRUCTION.storeCountAndTest],
  ['costat', '-- x', OP.coprocessor | PUSH],
  ['debug+', '--', DEBUG.traceOn],
  ['debug-', '--', DEBUG.traceOff],
  ['regs?', '--', DEBUG.registers],
  ['/data', '--', DEBUG.noteData],
  ['data?', '--', DEBUG.dataChanges],
  ['stacks?', '--', DEBUG.stacks],
];

type Names = Record<string, number>;

// prettier-ignore
export const OPERATION_NAMES: Names = {
  T: OP.t, COP: OP.coprocessor, 'T0<': OP.isNegative, C: OP.carry,
  'T2/': OP.halve, 'cT2/': OP.halveWithCarry, 'T2*': OP.double, 'T2*c': OP.doubleWithCarry,
  N: OP.n, A: OP.a, 'T^N': OP.xor, '~T': OP.invert, 'T&N': OP.and, '><': OP.swapBytes, '><16': OP.swapHalves,
  'T+N': OP.add, 'T0=': OP.isZero, R: OP.r, 'R-1': OP.rLessOne, M: OP.memory, io: OP.io, status: OP.depths,
};

// prettier-ignore
export const STROBE_NAMES: Names = {
  'T->N': STROBE.tToN, 'T->A': STROBE.tToA, 'T->R': STROBE.tToR,
  'N->[T]': STROBE.write, 'N->[T]B': STROBE.writeByte, 'N->[T]S': STROBE.writeHalf,
  'N->io[T]': STROBE.writeIo, 'io[T]->io': STROBE.readIo, '[T]->M': STROBE.read, CO: STROBE.setCarry,
};

export const MOVE_NAMES: Names = { 'r+': MOVE.pushR, 'r-': MOVE.popR, 's+': MOVE.push, 's-': MOVE.pop };

const OPCODE_NAMES: Names = {
  alu: CLASS.alu,
  branch: CLASS.jump,
  '0branch': CLASS.jumpIfZero,
  scall: CLASS.call,
  litx: PREFIX,
  cop: COPROCESSOR,
  imm: CLASS.literal,
};

function wordsOf(kind: ValueWord['kind'], effect: string, names: Names): ValueWord[] {
  return Object.entries(names).map(([name, value]) => ({ kind, name, effect, value }));
}

export const PRIMITIVES = INSTRUCTIONS.map(([name, effect, value]): ValueWord => ({
  kind: 'primitive',
  name,
  effect,
  value,
}));

export const ASSEMBLER_PARTS = [
  ...wordsOf('field', "bits -- bits'", {
    ret: MOVE.return,
    ...OPERATION_NAMES,
    ...STROBE_NAMES,
    ...MOVE_NAMES,
  }),
  ...wordsOf('opcode', 'bits -- 0', OPCODE_NAMES),
];
