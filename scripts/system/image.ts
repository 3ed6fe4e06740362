/** Builds SHELL.SYSTEM: assembles the Forth machine, compiles the Forth on it, and packs its memory behind a loader. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../core/errors.ts';
import { assemble } from '../../core/lang/asm6502/assembler.ts';
import { sourceLines } from '../../core/lang/source-text.ts';
import { Compiler, type Region } from './compiler.ts';
import { codeHeader, type Word } from './headers.ts';
import { AUX, Machine } from './machine.ts';

export const SYSTEM_SOURCES = join(import.meta.dirname, '../../roms/system');
const PAGE = 0x100;
/** From $2000 to ProDOS's page. */
const LONGEST_PROGRAM = 0x9f00;

export interface Shell {
  bytes: Uint8Array;
  words: Word[];
  symbol(name: string): number;
}

/** Each part is copied downwards or out of main memory, so none lands on one that has yet to be copied. */
function pack(machine: Machine, regions: Region[], sources: string): Uint8Array {
  const loader = assemble(join(sources, 'machine/loader.s'), {
    readFile: (path) => readFileSync(path),
    defines: { COLD: machine.symbol('Cold') },
  });
  const names = { start: AUX + machine.get('Latest'), end: AUX + machine.symbol('Buckets') + PAGE };
  const parts = [names, ...regions].map(({ start, end }) => ({
    first: Math.floor(start / PAGE),
    bytes: machine.memory.subarray(start - (start % PAGE), Math.ceil(end / PAGE) * PAGE),
  }));
  const start = new Uint8Array(PAGE);
  start.set(loader.bytes);
  start.set(
    parts.flatMap(({ first, bytes }) => [first & 0xff, bytes.length / PAGE, first >> 8]),
    loader.bytes.length,
  );
  const program = new Uint8Array(Buffer.concat([start, ...parts.map(({ bytes }) => bytes)]));
  if (program.length > LONGEST_PROGRAM) throw new UserError('SHELL.SYSTEM is too large for ProDOS to load');
  return program;
}

export function buildShell(sources = SYSTEM_SOURCES): Shell {
  const files = new Map<string, Uint8Array>();
  const readFile = (path: string): Uint8Array => {
    const bytes = readFileSync(path);
    files.set(path, bytes);
    return bytes;
  };
  const machine = new Machine(assemble(join(sources, 'machine/machine.s'), { readFile }));
  const lines = [...files].map(([path, bytes]) => sourceLines(path, bytes));
  const codeWords = lines.flatMap((file) =>
    file.flatMap((line) => codeHeader(line) ?? []).map((word) => ({ word, subject: file[0].slice(2) })),
  );
  for (const { word } of codeWords) if (word.kind !== 'code') machine.addToken(word.label);
  const compiler = new Compiler(machine);
  for (const { word, subject } of codeWords) compiler.addCodeWord(word, subject);
  compiler.include(join(sources, 'system.fs'));
  compiler.finish();
  const bytes = pack(machine, compiler.regions, sources);
  return { bytes, words: compiler.words, symbol: (name) => machine.symbol(name) };
}
