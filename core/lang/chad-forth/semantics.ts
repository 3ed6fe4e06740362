/** What naming each kind of word does, while interpreting and while compiling. */
import { CLASS, COPROCESSOR, PREFIX } from '../../chad/instructions.ts';
import { UserError } from '../../errors.ts';
import { hex } from '../../hex.ts';
import { farAddress } from './code-writer.ts';
import type { Forth } from './forth.ts';
import type { Definition, Word } from './word.ts';

/** The source defines this word, which turns a local's offset into its address. */
const LOCAL_ADDRESS = '(local)';
const OPERAND_BITS: Partial<Record<number, number>> = { [CLASS.alu]: 16, [PREFIX]: 12, [COPROCESSOR]: 12 };

export function perform(forth: Forth, word: Word): void {
  if (forth.target.compiling && !word.immediate) compile(forth, word);
  else execute(forth, word);
}

function execute(forth: Forth, word: Word): void {
  const { target } = forth;
  switch (word.kind) {
    case 'host':
      if (word.when === 'compiling') throw new UserError('this word works only inside a definition');
      return word.action(forth);
    case 'constant':
      return target.push(word.value);
    case 'primitive':
      return forth.runner.runInstruction(word.value);
    case 'definition':
      return run(forth, word);
    case 'local':
      target.push(word.value);
      return run(forth, forth.dictionary.need(LOCAL_ADDRESS));
    case 'field':
      return target.push(target.pop() | word.value);
    case 'opcode':
      forth.compiler.code.emit(word.value | operandFor(word.value, target.pop()));
      return target.push(0);
  }
}

function compile(forth: Forth, word: Word): void {
  const { code } = forth.compiler;
  if (word.kind === 'constant') code.literal(word.value);
  else if (word.kind === 'primitive') code.emit(word.value);
  else if (word.kind === 'definition') code.use(word);
  else if (word.kind === 'local') {
    code.literal(word.value);
    code.use(forth.dictionary.need(LOCAL_ADDRESS));
  } else if (word.kind === 'host' && word.when !== 'interpreting') word.action(forth);
  else throw new UserError('this word exists only on the host, and cannot be compiled');
}

/** A word in a finished applet is reached through `xexec`, with which the source loads it from flash. */
function run(forth: Forth, word: Definition): void {
  if (word.page === 0 || word.page === forth.compiler.code.page) return forth.runner.call(word.address);
  if (forth.compiler.code.page)
    throw new UserError('running a word of another applet would overwrite this one');
  forth.target.push(farAddress(word));
  forth.runner.call(forth.dictionary.need('xexec').address);
}

function operandFor(opcode: number, operand: number): number {
  const bits = OPERAND_BITS[opcode] ?? 13;
  if (operand >>> bits)
    throw new UserError(`$${hex(operand, 1)} does not fit this instruction's ${bits} bits`);
  return operand;
}
