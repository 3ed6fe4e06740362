import type { Cpu } from '../../chad/cpu.ts';
import {
  ADDRESS_MASK,
  CLASS,
  CLASS_MASK,
  COPROCESSOR,
  MOVE,
  NEGATIVE,
  OPERATION_MASK,
  PREFIX,
  RETURN_MASK,
  STROBE_MASK,
} from '../../chad/instructions.ts';
import { hex } from '../../hex.ts';
import { isReturn } from './code-writer.ts';
import type { Forth } from './forth.ts';
import { MOVE_NAMES, OPERATION_NAMES, PRIMITIVES, STROBE_NAMES } from './primitives.ts';
import { SHARED } from './target.ts';
import { SHOW } from './tracer.ts';

const PRIMITIVE_NAMES = new Map(PRIMITIVES.map(({ name, value }) => [value, name]));
const BRANCH_NAMES: Partial<Record<number, string>> = {
  [CLASS.jump]: 'branch',
  [CLASS.jumpIfZero]: '0branch',
  [CLASS.call]: 'scall',
};
const FIELDS: [mask: number, names: Record<string, number>][] = [
  [OPERATION_MASK, OPERATION_NAMES],
  [STROBE_MASK, STROBE_NAMES],
  [3, MOVE_NAMES],
  [RETURN_MASK, { ...MOVE_NAMES, ret: MOVE.return }],
];

const isPrefix = (instruction: number): boolean => (instruction & 0xf000) === PREFIX;
const dollar = (value: number): string => `$${hex(value, 1)}`;

/** An instruction in the assembler's words, from which it can be assembled again. */
export function assemblyOf(instruction: number): string {
  const branch = BRANCH_NAMES[instruction & CLASS_MASK];
  if (branch) return `${dollar(instruction & ADDRESS_MASK)} + ${branch}`;
  if ((instruction & CLASS_MASK) === CLASS.literal) return `${dollar(instruction & ADDRESS_MASK)} + imm`;
  if (isPrefix(instruction)) return `${dollar(instruction & 0xfff)} + litx`;
  if ((instruction & 0xf000) === COPROCESSOR) return `${dollar(instruction & 0xfff)} + cop`;
  const names = FIELDS.filter(([mask]) => instruction & mask || mask === OPERATION_MASK).map(
    ([mask, names]) => Object.keys(names).find((name) => names[name] === (instruction & mask)),
  );
  const named = (instruction & CLASS_MASK) === CLASS.alu && !names.includes(undefined);
  return `${named ? names.join(' ') : `${dollar(instruction)} +`} alu`;
}

/** Lists code in Forth's words where it can, with the names of the definitions. */
export class Disassembler {
  constructor(private readonly forth: Forth) {}

  /** Several definitions can start at one address, and `title` says which is meant. */
  list(start: number, length: number, page = 0, title?: string): void {
    const { target, terminal, dictionary } = this.forth;
    let prefix = 0;
    if (title) terminal.printLine(title);
    for (let address = start; address < Math.min(start + length, target.codeWords); address++) {
      const word = dictionary.startingAt(address, page);
      const instruction = target.cpu.code[address];
      if (word && !(title && address === start)) terminal.printLine(word.name);
      terminal.printLine(`  ${this.line(target.cpu, address, prefix, page)}`);
      prefix = isPrefix(instruction) ? (prefix << 12) | (instruction & 0xfff) : 0;
    }
  }

  line(cpu: Cpu, address: number, prefix: number, page = this.loadedPage(cpu)): string {
    const instruction = cpu.code[address];
    const assembly = assemblyOf(instruction);
    const text = this.describe(instruction, prefix, page) ?? assembly;
    const fields = this.forth.tracer.shows(SHOW.fields) && text !== assembly ? ` \\ ${assembly}` : '';
    return `${hex(address, 4)}  ${hex(instruction, 4)}  ${text}${fields}`;
  }

  /** An address, with the definition that holds it. */
  locate(address: number): string {
    const page = this.loadedPage(this.forth.target.cpu);
    const word = this.forth.dictionary.definitions.findLast(
      (word) =>
        address >= word.address && address < word.address + word.length && [0, page].includes(word.page),
    );
    return `$${hex(address, 4)}${word ? ` in ${word.name}` : ''}`;
  }

  private loadedPage(cpu: Cpu): number {
    return this.forth.compiler.code.page || cpu.data[SHARED.appletPage];
  }

  private describe(instruction: number, prefix: number, page: number): string | undefined {
    const { target, dictionary } = this.forth;
    const nameAt = (address: number): string | undefined => dictionary.startingAt(address, page)?.name;
    return inForth(instruction, prefix, (value) => target.format(value), nameAt);
  }
}

/** An instruction in Forth's words, if it has any. `prefix` is what the prefixes before it have gathered. */
export function inForth(
  instruction: number,
  prefix: number,
  format: (value: number) => string,
  nameAt: (address: number) => string | undefined,
): string | undefined {
  const kind = instruction & CLASS_MASK;
  const low = instruction & 0xfff;
  if (kind === CLASS.literal || kind === CLASS.trap) {
    const value = format(((instruction & NEGATIVE ? -1 : prefix) << 12) | low);
    return kind === CLASS.literal ? value : `${value} trap${instruction & NEGATIVE ? 1 : 0}`;
  }
  if (BRANCH_NAMES[kind]) {
    const address = instruction & ADDRESS_MASK;
    const name = nameAt(address) ?? `$${hex(address, 4)}`;
    return `${kind === CLASS.call ? 'call' : kind === CLASS.jump ? 'jump' : 'jump if 0'} ${name}`;
  }
  if (isPrefix(instruction)) return `prefix ${dollar(low)}`;
  if ((instruction & 0xf800) === COPROCESSOR) return `${dollar(low)} cotrig`;
  if (!isReturn(instruction)) return PRIMITIVE_NAMES.get(instruction);
  if (instruction === MOVE.return) return 'exit';
  const name = PRIMITIVE_NAMES.get(instruction & ~RETURN_MASK);
  return name && `${name} exit`;
}
