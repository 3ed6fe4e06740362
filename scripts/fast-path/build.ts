/** Builds the WebAssembly of core/cpu6502/fast-path.ts: a function that gives what is left of the CPU's budget. */
import { OPCODES } from '../../core/cpu6502/opcodes.ts';
import {
  below,
  block,
  branch,
  call,
  choose,
  drop,
  differ,
  int,
  lessSigned,
  loop,
  moduleOf,
  or,
  subtract,
  when,
  type Code,
} from '../../core/wasm.ts';
import {
  address,
  at,
  bias,
  budget,
  byte,
  cell,
  indexOf,
  isNegative,
  LABELS,
  leaveIf,
  LOCAL_REGISTERS,
  localCount,
  operand,
  pendingLoad,
  pageOf,
  pc,
  plus,
  read,
  word,
  zeroPage,
} from './frame.ts';
import { codeFor, LOAD_EFFECTS } from './instructions.ts';

/** From this offset on, an instruction or the false read that follows it may reach into the next page. */
const NEAR_PAGE_END = 0xfd;

const REGISTERS = Object.entries(LOCAL_REGISTERS).map(([name, local]) => ({
  local,
  cell: cell(name as keyof typeof LOCAL_REGISTERS),
}));

/** Zero page and the stack must be plain, the same for reading and writing, and side by side. */
const lowPagesAreOdd = [
  differ(pageOf('writePages', int(0)), zeroPage.value),
  differ(pageOf('readPages', int(0x100)), plus(zeroPage.value, 0x100)),
  differ(pageOf('writePages', int(0x100)), plus(zeroPage.value, 0x100)),
].reduce((any, test) => or(any, test), isNegative(zeroPage.value));

const nextPageIsElsewhere = differ(
  pageOf('readPages', word(plus(pc, 0x100))),
  plus(or(at.value, int(0xff)), 1),
);

function instructionLoop(): Code {
  const cases = OPCODES['65c02'].map((instruction) => instruction && codeFor(instruction));
  return loop(
    LABELS.next,
    leaveIf(lessSigned(budget.value, int(1))),
    when(below(int(NEAR_PAGE_END - 1), byte(at.value)), leaveIf(nextPageIsElsewhere)),
    choose(read(at.value), cases, LABELS.leave),
  );
}

const loadRegisters = REGISTERS.map(({ local, cell }) => local.set(cell.value));
const storeRegisters = [cell('pc').set(pc), REGISTERS.map(({ local, cell }) => cell.set(local.value))];

const IMPORTS = { read: 0, write: 1 };
const IMPORT_PARAMETERS = [1, 2];

/**
 * No local lasts across a call, or the host would keep it on its stack throughout. A device may have switched banks,
 * so each call is followed by a fresh start.
 */
const finishLoad = [
  storeRegisters,
  operand.set(call(IMPORTS.read, address.value)),
  loadRegisters,
  choose(
    pendingLoad.value,
    LOAD_EFFECTS.map((effect) => [effect, branch(LABELS.resume)]),
    LABELS.resume,
  ),
];
const finishStore = [
  storeRegisters,
  drop(call(IMPORTS.write, address.value, operand.value)),
  loadRegisters,
  branch(LABELS.resume),
];

export function buildFastPath(): Uint8Array {
  const fromPc = [
    zeroPage.set(pageOf('readPages', int(0))),
    address.set(cell('pc').value),
    at.set(address.value),
    bias.set(int(0)),
    leaveIf(lowPagesAreOdd),
    loop(
      LABELS.jumped,
      at.set(indexOf('readPages', address.value)),
      bias.set(subtract(at.value, address.value)),
      leaveIf(isNegative(at.value)),
      instructionLoop(),
    ),
  ];
  const body = [
    loadRegisters,
    block(
      LABELS.leave,
      loop(LABELS.resume, block(LABELS.busWrite, block(LABELS.busRead, fromPc), finishLoad), finishStore),
    ),
    storeRegisters,
    budget.value,
  ];
  return moduleOf({ parameters: 0, locals: localCount, body }, IMPORT_PARAMETERS);
}
