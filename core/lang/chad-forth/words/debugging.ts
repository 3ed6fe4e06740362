/** Looking at code, and at how it runs. */
import { UserError } from '../../../errors.ts';
import { hex } from '../../../hex.ts';
import { assemblyOf } from '../disassembler.ts';
import { where } from '../forth-error.ts';
import type { Forth } from '../forth.ts';
import { dataStackOf } from '../target.ts';
import { SHOW } from '../tracer.ts';
import { interpreting, type Definition } from '../word.ts';

const LINES_LOCATED = 10;

function see(forth: Forth): void {
  const { terminal, target } = forth;
  const word = forth.parseWord();
  if (word.kind === 'definition') seeDefinition(forth, word);
  else if (word.kind === 'host') terminal.printLine(`${word.name} is a host word ( ${word.effect} )`);
  else if (word.kind === 'primitive') terminal.printLine(`${word.name} is ${assemblyOf(word.value)}`);
  else terminal.printLine(`${word.name} is the ${word.kind} ${target.format(word.value)}`);
}

/** An applet is loaded from flash to be listed, and what it displaces is put back. */
function seeDefinition({ terminal, target, flash, compiler, disassembler }: Forth, word: Definition): void {
  const stored = word.page !== 0 && word.page !== compiler.code.page;
  const state = target.cpu.save();
  if (stored) flash.controller.boot(word.page << 8);
  disassembler.list(word.address, word.length, word.page, word.name);
  target.cpu.restore(state);
  const notes = [
    word.immediate && 'immediate',
    word.macro && 'macro',
    word.noTailCall && 'no-tail-recursion',
    word.page && `\\ in the applet at $${hex(word.page << 8, 4)}`,
  ].filter(Boolean);
  if (notes.length > 0) terminal.printLine(notes.join(' '));
}

function locate(forth: Forth): void {
  const { name, place } = forth.parseWord();
  if (!place) return forth.terminal.printLine(`${name} is built in`);
  forth.terminal.printLine(where(place));
  const lines = forth.listings.linesOf(place.file)?.slice(place.line - 1, place.line - 1 + LINES_LOCATED);
  lines?.forEach((line, i) => forth.terminal.printLine(`${String(place.line + i).padStart(4)}  ${line}`));
}

function singleStep({ target, tracer, runner }: Forth): void {
  const steps = target.pop();
  const { verbosity } = tracer;
  tracer.verbosity |= SHOW.instructions;
  try {
    runner.step(target.pop(), steps);
  } finally {
    tracer.verbosity = verbosity;
  }
}

function assert({ target }: Forth): void {
  const expected = target.pop();
  const actual = target.pop();
  if (actual !== expected)
    throw new UserError(`expected ${target.format(expected)}, and got ${target.format(actual)}`);
}

function saveDump({ target, files, input }: Forth): void {
  const rows = (cells: number[], perRow: number, digits: number): string[] =>
    Array.from({ length: cells.length / perRow }, (_, row) => {
      const values = cells.slice(row * perRow, (row + 1) * perRow).map((cell) => hex(cell >>> 0, digits));
      return `${hex(row * perRow, 4)}: ${values.join(' ')}`;
    });
  const code = rows([...target.cpu.code.subarray(0, target.codeWords)], 16, 4);
  const data = rows([...target.cpu.data.subarray(0, target.dataCells)], 8, Math.ceil(target.cellBits / 4));
  files.write(input.fileName(), ['chad dump, version 1', 'code', ...code, 'data', ...data, ''].join('\n'));
}

export const DEBUGGING_WORDS = [
  interpreting('.s', '--', ({ terminal, target }) => {
    const cells = dataStackOf(target.cpu).map((cell) => `${target.format(cell)} `);
    terminal.print(`${cells.join('')}<-Top\n`);
  }),
  interpreting('see', '"name" --', see),
  interpreting('dasm', 'xt length --', ({ disassembler, target }) => {
    const length = target.pop();
    disassembler.list(target.pop(), length);
  }),
  interpreting('locate', '"name" --', locate),
  interpreting('sstep', 'xt steps --', singleStep),
  interpreting('logsteps', 'steps --', ({ tracer, target }) => tracer.logSteps(target.pop())),
  interpreting('verbosity', 'bits --', ({ tracer, target }) => (tracer.verbosity = target.pop())),
  interpreting('stats', '--', ({ terminal, stats }) => terminal.printLine(stats.report())),
  interpreting('assert', 'actual expected --', assert),
  interpreting('save-dump', '"file" --', saveDump),
];
