/** The variables of the 65C02's fast path, and its ways of reaching memory and of leaving an instruction. */
import { CELLS, LAYOUT } from '../../core/cpu6502/fast-path.ts';
import {
  add,
  and,
  branch,
  branchIf,
  get,
  int,
  lessSigned,
  load,
  loadByte,
  loadTwoBytes,
  or,
  set,
  shiftLeft,
  shiftRight,
  store,
  storeByte,
  subtract,
  type Code,
  type Label,
} from '../../core/wasm.ts';

export interface Variable {
  readonly value: Code;
  set(value: Code): Code;
}

export let localCount = 0;

function local(): Variable {
  const index = localCount++;
  return { value: get(index), set: (value) => set(index, value) };
}

export function cell(name: keyof typeof CELLS): Variable {
  const offset = LAYOUT.cells + 4 * CELLS[name];
  return { value: load(offset, int(0)), set: (value) => store(offset, int(0), value) };
}

/** The busiest registers are locals, which the host can keep in its own. The others stay in their cells. */
export const LOCAL_REGISTERS = {
  budget: local(),
  a: local(),
  x: local(),
  y: local(),
  nz: local(),
  carry: local(),
};
export const { budget, a, x, y, nz, carry } = LOCAL_REGISTERS;
export const s = cell('s');
export const overflow = cell('overflow');
export const decimal = cell('decimal');
export const irqMask = cell('irqMask');
/** Which load is waiting for the bus. */
export const pendingLoad = cell('pendingLoad');

/** An index is a place in the bus's `memory`. `at` is the opcode's, and `at - bias` its address. */
export const at = local();
export const bias = local();
/** The index of zero page. The stack follows it. */
export const zeroPage = local();
/** These last for one instruction. */
export const address = local();
export const index = local();
export const operand = local();
export const scratch = local();

export const LABELS = {
  leave: 'leave',
  resume: 'resume',
  jumped: 'jumped',
  next: 'next',
  busRead: 'busRead',
  busWrite: 'busWrite',
} as const;

export const byte = (value: Code): Code => and(value, int(0xff));
export const word = (value: Code): Code => and(value, int(0xffff));
export const bit = (value: Code, number: number): Code => and(shiftRight(value, int(number)), int(1));
export const plus = (value: Code, amount: number): Code => add(value, int(amount));
export const joined = (low: Code, high: Code): Code => or(low, shiftLeft(high, int(8)));
export const isNegative = (value: Code): Code => lessSigned(value, int(0));

export const read = (place: Code): Code => loadByte(LAYOUT.memory, place);
export const write = (place: Code, value: Code): Code => storeByte(LAYOUT.memory, place, value);
export const operandByte = loadByte(LAYOUT.memory + 1, at.value);
export const operandWord = loadTwoBytes(LAYOUT.memory + 1, at.value);
export const pc = word(subtract(at.value, bias.value));

type Table = 'readPages' | 'writePages';

/** Where an address's page starts, which is negative if the bus handles it. */
export const pageOf = (table: Table, where: Code): Code =>
  load(LAYOUT[table], shiftLeft(shiftRight(where, int(8)), int(2)));
export const indexOf = (table: Table, where: Code): Code => or(pageOf(table, where), byte(where));

/** Hands the instruction to the CPU. It must have changed nothing yet. */
export const leaveIf = (test: Code): Code => branchIf(test, LABELS.leave);

export const spend = (cycles: Code): Code => budget.set(subtract(budget.value, cycles));

export const goOn = (length: number, cycles: number, to: Label = LABELS.next): Code => [
  at.set(plus(at.value, length)),
  spend(int(cycles)),
  branch(to),
];

export const jumpTo = (target: Code, cycles: number): Code => [
  address.set(target),
  spend(int(cycles)),
  branch(LABELS.jumped),
];
