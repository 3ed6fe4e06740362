/** What each instruction does in the fast path. core/cpu6502/operations.ts is the reference, and a test compares them. */
import { OPERAND_BYTES, type Instruction } from '../../core/cpu6502/opcodes.ts';
import {
  add,
  and,
  below,
  differ,
  int,
  isZero,
  or,
  shiftLeft,
  shiftRight,
  signedByte,
  subtract,
  when,
  xor,
  type Code,
  type Label,
} from '../../core/wasm.ts';
import {
  a,
  address,
  at,
  bit,
  byte,
  carry,
  decimal,
  goOn,
  index,
  indexOf,
  irqMask,
  isNegative,
  joined,
  jumpTo,
  LABELS,
  leaveIf,
  pendingLoad,
  nz,
  operand,
  operandByte,
  operandWord,
  overflow,
  pageOf,
  pc,
  plus,
  read,
  s,
  scratch,
  word,
  write,
  x,
  y,
  zeroPage,
  type Variable,
} from './frame.ts';
import { OPERANDS, spendCarryCycle } from './operands.ts';

type Table<Entry> = Partial<Record<string, Entry>>;

const m = operand.value;
const into = (register: Variable, value: Code): Code => [nz.set(value), register.set(nz.value)];
const signIn = (value: Code): Code => shiftLeft(and(value, int(0x80)), int(8));
const negative = and(or(nz.value, shiftRight(nz.value, int(8))), int(0x80));
const zeroFromA = differ(and(a.value, m), int(0));

const compare = (register: Variable): Code => [
  carry.set(isZero(below(register.value, m))),
  nz.set(byte(subtract(register.value, m))),
];

const addWithCarry = [
  scratch.set(add(add(a.value, m), carry.value)),
  overflow.set(bit(and(xor(a.value, scratch.value), xor(m, scratch.value)), 7)),
  carry.set(shiftRight(scratch.value, int(8))),
  into(a, byte(scratch.value)),
];

const LOADS: Table<Code> = {
  lda: into(a, m),
  ldx: into(x, m),
  ldy: into(y, m),
  ora: into(a, or(a.value, m)),
  and: into(a, and(a.value, m)),
  eor: into(a, xor(a.value, m)),
  cmp: compare(a),
  cpx: compare(x),
  cpy: compare(y),
  adc: addWithCarry,
  sbc: [operand.set(xor(m, int(0xff))), addWithCarry],
  bit: [overflow.set(bit(m, 6)), nz.set(or(signIn(m), zeroFromA))],
};

/** What each load does with `operand`, by its `pendingLoad`. */
export const LOAD_EFFECTS = Object.values(LOADS).filter((effect) => effect !== undefined);

const onlyZero = nz.set(or(signIn(negative), zeroFromA));

const STORES: Table<Code> = { sta: a.value, stx: x.value, sty: y.value, stz: int(0) };

const shift = (result: Code, bitOut: number): Code => [nz.set(result), carry.set(bit(m, bitOut)), nz.value];
const step = (amount: number): Code => [nz.set(byte(plus(m, amount))), nz.value];

/** Each gives the new value. */
const MODIFIES: Table<Code> = {
  asl: shift(byte(shiftLeft(m, int(1))), 7),
  rol: shift(or(byte(shiftLeft(m, int(1))), carry.value), 7),
  lsr: shift(shiftRight(m, int(1)), 0),
  ror: shift(or(shiftRight(m, int(1)), shiftLeft(carry.value, int(7))), 0),
  inc: step(1),
  dec: step(-1),
  tsb: [onlyZero, or(m, a.value)],
  trb: [onlyZero, and(m, xor(a.value, int(0xff)))],
};

const onStack = (offset: number): Code => add(plus(zeroPage.value, 0x100), byte(plus(s.value, offset)));
const moveStack = (amount: number): Code => s.set(byte(plus(s.value, amount)));
const push = (value: Code): Code => [write(onStack(0), value), moveStack(-1)];
const pull = (register: Variable): Code => [into(register, read(onStack(1))), moveStack(1)];

const status = [
  shiftLeft(overflow.value, int(6)),
  int(0x30),
  shiftLeft(decimal.value, int(3)),
  shiftLeft(irqMask.value, int(2)),
  shiftLeft(isZero(byte(nz.value)), int(1)),
  carry.value,
].reduce((flags, flag) => or(flags, flag), negative);

/** Changing the interrupt mask is the CPU's business. */
const keepMask = (mask: Code): Code => leaveIf(differ(mask, irqMask.value));

const pullStatus = [
  operand.set(read(onStack(1))),
  keepMask(bit(m, 2)),
  moveStack(1),
  nz.set(or(signIn(m), and(xor(m, int(2)), int(2)))),
  overflow.set(bit(m, 6)),
  decimal.set(bit(m, 3)),
  carry.set(bit(m, 0)),
];

const IMPLIED: Table<[effect: Code, cycles: number]> = {
  inx: [into(x, byte(plus(x.value, 1))), 2],
  iny: [into(y, byte(plus(y.value, 1))), 2],
  dex: [into(x, byte(plus(x.value, -1))), 2],
  dey: [into(y, byte(plus(y.value, -1))), 2],
  tax: [into(x, a.value), 2],
  tay: [into(y, a.value), 2],
  txa: [into(a, x.value), 2],
  tya: [into(a, y.value), 2],
  tsx: [into(x, s.value), 2],
  txs: [s.set(x.value), 2],
  clc: [carry.set(int(0)), 2],
  sec: [carry.set(int(1)), 2],
  clv: [overflow.set(int(0)), 2],
  cld: [decimal.set(int(0)), 2],
  sed: [decimal.set(int(1)), 2],
  cli: [keepMask(int(0)), 2],
  sei: [keepMask(int(1)), 2],
  nop: [[], 2],
  pha: [push(a.value), 3],
  phx: [push(x.value), 3],
  phy: [push(y.value), 3],
  php: [push(status), 3],
  pla: [pull(a), 4],
  plx: [pull(x), 4],
  ply: [pull(y), 4],
  plp: [pullStatus, 4],
};

const BRANCHES: Table<Code> = {
  bpl: isZero(and(nz.value, int(0x8080))),
  bmi: and(nz.value, int(0x8080)),
  bvc: isZero(overflow.value),
  bvs: overflow.value,
  bcc: isZero(carry.value),
  bcs: carry.value,
  bne: byte(nz.value),
  beq: isZero(byte(nz.value)),
  bra: int(1),
};

const takeBranch = [
  scratch.set(plus(at.value, 2)),
  at.set(add(scratch.value, signedByte(operandByte))),
  when(below(int(0xff), xor(at.value, scratch.value)), jumpTo(pc, 4)),
  goOn(0, 3),
];

function jumpThrough(pointer: Code): Code {
  const straddles = isZero(byte(plus(address.value, 1)));
  return [
    address.set(pointer),
    index.set(indexOf('readPages', address.value)),
    leaveIf(or(isNegative(index.value), straddles)),
    jumpTo(joined(read(index.value), read(plus(index.value, 1))), 6),
  ];
}

const JUMPS: Table<Code> = {
  'jmp abs': jumpTo(operandWord, 3),
  'jmp (abs)': jumpThrough(operandWord),
  'jmp (abs,x)': jumpThrough(word(add(operandWord, x.value))),
  // The chip fetches the high byte after its pushes, which may have overwritten it.
  'jsr abs': [
    operand.set(operandByte),
    scratch.set(plus(pc, 2)),
    push(shiftRight(scratch.value, int(8))),
    push(scratch.value),
    jumpTo(joined(m, read(plus(at.value, 2))), 6),
  ],
  'rts implied': [
    address.set(joined(read(onStack(1)), read(onStack(2)))),
    leaveIf(isNegative(pageOf('readPages', address.value))),
    moveStack(2),
    jumpTo(word(plus(address.value, 1)), 6),
  ],
};

function withOperand({ mnemonic, mode }: Instruction): Code | undefined {
  const load = mnemonic === 'bit' && mode === '#imm' ? onlyZero : LOADS[mnemonic];
  const store = STORES[mnemonic];
  const modify = MODIFIES[mnemonic];
  const found = OPERANDS[mode]?.(load ? 'load' : store ? 'store' : 'modify');
  if (!found) return undefined;
  // Only loads and shifts save the carry cycle when there is no carry.
  const alwaysCarries = store !== undefined || mnemonic === 'inc' || mnemonic === 'dec';
  const binaryOnly = mnemonic === 'adc' || mnemonic === 'sbc' ? leaveIf(decimal.value) : [];
  const find = [binaryOnly, found.find, spendCarryCycle(found, alwaysCarries)];
  const fetch = operand.set(read(index.value));
  const length = 1 + OPERAND_BYTES[mode];
  const orByBus = (prepare: Code, label: Label): Code =>
    found.far ? when(isNegative(index.value), prepare, goOn(length, found.cycles, label)) : [];
  const done = goOn(length, found.cycles);
  if (load)
    return [
      find,
      orByBus(pendingLoad.set(int(LOAD_EFFECTS.indexOf(load))), LABELS.busRead),
      fetch,
      load,
      done,
    ];
  if (store) return [find, orByBus(operand.set(store), LABELS.busWrite), write(index.value, store), done];
  return modify && [find, fetch, write(found.target, modify), goOn(length, found.cycles + 2)];
}

/** Nothing for an instruction that is always left to the CPU. */
export function codeFor(instruction: Instruction): Code | undefined {
  const { mnemonic, mode } = instruction;
  const implied = IMPLIED[mnemonic];
  if (implied) return [implied[0], goOn(1, implied[1])];
  const taken = BRANCHES[mnemonic];
  if (taken) return [when(taken, takeBranch), goOn(2, 2)];
  const modify = MODIFIES[mnemonic];
  if (modify && mode === 'a') return [operand.set(a.value), a.set(modify), goOn(1, 2)];
  return JUMPS[`${mnemonic} ${mode}`] ?? withOperand(instruction);
}
