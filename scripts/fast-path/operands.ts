/** The fast path's addressing modes. Each leaves if a cycle before the last might reach the bus. */
import type { Mode } from '../../core/cpu6502/opcodes.ts';
import { add, below, int, or, xor, type Code } from '../../core/wasm.ts';
import {
  address,
  at,
  byte,
  index,
  indexOf,
  isNegative,
  joined,
  leaveIf,
  operandByte,
  operandWord,
  pageOf,
  plus,
  read,
  scratch,
  spend,
  word,
  x,
  y,
  zeroPage,
  type Variable,
} from './frame.ts';

export type Access = 'load' | 'store' | 'modify';

export interface Operand {
  /** Sets `index` to the place to read, or for a store the place to write. */
  find: Code;
  /** Whether `address` may be the bus's, and `index` therefore negative. */
  far: boolean;
  /** For a load whose address does not carry. */
  cycles: number;
  /** The place that a read-modify-write writes. */
  target: Code;
  /** 1 if the address carries into its high byte, in the modes that take a cycle to do that. */
  carries?: Code;
}

const inZeroPage = (offset: Code): Code => or(zeroPage.value, offset);
const offsetBy = (register: Variable): Code => byte(add(operandByte, register.value));

const pointerAt = (offset: Code): Code => [
  index.set(offset),
  joined(read(inZeroPage(index.value)), read(inZeroPage(byte(plus(index.value, 1))))),
];

const near = (place: Code, cycles: number): Operand => ({
  find: index.set(place),
  far: false,
  cycles,
  target: index.value,
});

function far(access: Access, where: Code, cycles: number): Operand {
  const target = indexOf('writePages', address.value);
  const find = [
    address.set(where),
    index.set(access === 'store' ? target : indexOf('readPages', address.value)),
    access === 'modify' ? leaveIf(isNegative(or(index.value, target))) : [],
  ];
  return { find, far: true, cycles, target };
}

function indexed(access: Access, base: Code, register: Variable, cycles: number): Operand {
  const operand = far(access, word(add(scratch.value, register.value)), cycles);
  // The //e's chip may read an address before it stores there.
  const falseRead = access === 'store' ? leaveIf(isNegative(pageOf('readPages', address.value))) : [];
  const carries = below(int(0xff), xor(scratch.value, address.value));
  return { ...operand, find: [scratch.set(base), operand.find, falseRead], carries };
}

export const OPERANDS: Partial<Record<Mode, (access: Access) => Operand>> = {
  '#imm': () => near(plus(at.value, 1), 2),
  zp: () => near(inZeroPage(operandByte), 3),
  'zp,x': () => near(inZeroPage(offsetBy(x)), 4),
  'zp,y': () => near(inZeroPage(offsetBy(y)), 4),
  abs: (access) => far(access, operandWord, 4),
  '(zp)': (access) => far(access, pointerAt(operandByte), 5),
  '(zp,x)': (access) => far(access, pointerAt(offsetBy(x)), 6),
  'abs,x': (access) => indexed(access, operandWord, x, 4),
  'abs,y': (access) => indexed(access, operandWord, y, 4),
  '(zp),y': (access) => indexed(access, pointerAt(operandByte), y, 5),
};

export function spendCarryCycle({ carries }: Operand, always: boolean): Code {
  return carries === undefined ? [] : spend(always ? int(1) : carries);
}
