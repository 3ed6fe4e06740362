import { InvalidArgumentError, type Command } from 'commander';
import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { messageOf, UserError } from '../../core/errors.ts';
import { hex } from '../../core/hex.ts';
import { assemble, formatDiagnostic } from '../../core/lang/asm6502/assembler.ts';
import { tokenise } from '../../core/lang/asm6502/lexer.ts';

type Defines = Record<string, number>;

interface AsmOptions {
  output: string;
  define?: Defines;
  symbols?: string;
}

interface OutputFile {
  path: string;
  content: Uint8Array | string;
}

export function addAsmCommand(program: Command): void {
  program
    .command('asm')
    .description("assemble 6502 source, written in a subset of ca65's syntax")
    .argument('<file>', 'the source file')
    .requiredOption('-o, --output <file>', 'where to write the bytes')
    .option(
      '-D, --define <name=value>',
      'define a symbol, as 1 if it has no value; may be repeated',
      addDefine,
    )
    .option('--symbols <file>', 'also write the name and value of each symbol')
    .action(assembleFile);
}

function addDefine(text: string, defines: Defines = {}): Defines {
  const definition = text.includes('=') ? text.replace(/=0x/i, '=$') : `${text}=1`;
  const [name, sign, value, ...rest] = tokenise(definition);
  const isName = name?.kind === 'name' && !name.text.startsWith('@');
  if (!isName || sign?.text !== '=' || value?.kind !== 'number' || rest.length > 0) {
    throw new InvalidArgumentError(
      'Write NAME or NAME=VALUE, with a value such as 255, 0xFF, $FF or %11111111.',
    );
  }
  return { ...defines, [name.text]: Number(value.text) };
}

function assembleFile(file: string, options: AsmOptions): void {
  const sources = new Set<string>();
  const readFile = (path: string): Uint8Array => {
    try {
      sources.add(identity(path));
      return readFileSync(path);
    } catch (error) {
      throw new UserError(reason(error));
    }
  };
  const { bytes, symbols, warnings } = assemble(file, { readFile, defines: options.define });
  for (const warning of warnings) console.error(formatDiagnostic(warning));

  const outputs: OutputFile[] = [{ path: options.output, content: bytes }];
  if (options.symbols !== undefined) outputs.push({ path: options.symbols, content: listSymbols(symbols) });
  checkOutputs(outputs, sources);
  writeWhole(outputs);
}

function listSymbols(symbols: Map<string, number>): string {
  return [...symbols]
    .sort(([, one], [, other]) => one - other)
    .map(([name, value]) => `${name} = ${value < 0 ? value : `$${hex(value, 4)}`}\n`)
    .join('');
}

/** The same for every path to one file, through links or on a file system that ignores case. */
function identity(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats?.ino ? `${stats.dev}:${stats.ino}` : resolve(path);
}

function checkOutputs(outputs: OutputFile[], sources: Set<string>): void {
  const taken = new Set<string>();
  for (const { path } of outputs) {
    writing(path, () => {
      const file = identity(path);
      if (sources.has(file)) throw new Error('it is one of the source files');
      if (taken.has(file)) throw new Error('the bytes and the symbols need a file each');
      if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
        throw new Error('it is not a plain file');
      taken.add(file);
    });
  }
}

/** No file is replaced until all have been written in full beside their targets. */
function writeWhole(outputs: OutputFile[]): void {
  const drafts: { path: string; draft: string; target: string }[] = [];
  try {
    for (const { path, content } of outputs) {
      const target = statSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : path;
      const draft = `${target}.${process.pid}.tmp`;
      drafts.push({ path, draft, target });
      writing(path, () => writeFileSync(draft, content));
    }
    for (const { path, draft, target } of drafts) writing(path, () => renameSync(draft, target));
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  }
}

function writing(path: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${reason(error)}`);
  }
}

function reason(error: unknown): string {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}
