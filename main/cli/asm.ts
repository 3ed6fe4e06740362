import { InvalidArgumentError, type Command } from 'commander';
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { SAMPLES_FILE, type Samples } from '../../core/code-protocol.ts';
import { UserError } from '../../core/errors.ts';
import { hex } from '../../core/hex.ts';
import { assemble, formatDiagnostic } from '../../core/lang/asm6502/assembler.ts';
import { tokenise } from '../../core/lang/asm6502/lexer.ts';
import { writeAtomically } from '../files/atomic.ts';
import { identityOf } from '../files/paths.ts';
import { codeOf, reasonOf, trying } from '../files/system-errors.ts';
import { readBuilt } from '../host/roms.ts';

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
  const register = /^\s*([axy])\s*(=|$)/i.exec(text)?.[1];
  if (register) throw new InvalidArgumentError(`${register} is a register, and cannot name a symbol.`);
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

/** One of the files of roms/include, which the build carries. */
function ownInclude(name: string): Uint8Array | undefined {
  const { includes } = readBuilt(SAMPLES_FILE) as Samples;
  return Object.hasOwn(includes, name) ? Buffer.from(includes[name]) : undefined;
}

function assembleFile(file: string, options: AsmOptions): void {
  const sources = new Set<string>();
  const folders = new Set<string>();
  const readFile = (path: string): Uint8Array => {
    try {
      sources.add(identityOf(path));
      const bytes = readFileSync(path);
      folders.add(resolve(dirname(path)));
      return bytes;
    } catch (error) {
      const isMissingBesideSource = codeOf(error) === 'ENOENT' && folders.has(resolve(dirname(path)));
      const ours = isMissingBesideSource && ownInclude(basename(path));
      if (ours) return ours;
      throw new UserError(reasonOf(error));
    }
  };
  const { bytes, symbols, warnings } = assemble(file, { readFile, defines: options.define });
  for (const warning of warnings) console.error(formatDiagnostic(warning));

  const outputs: OutputFile[] = [{ path: options.output, content: bytes }];
  if (options.symbols !== undefined) outputs.push({ path: options.symbols, content: listSymbols(symbols) });
  checkOutputs(outputs, sources);
  for (const { path, content } of outputs) writeAtomically(path, content);
}

function listSymbols(symbols: Map<string, number>): string {
  return [...symbols]
    .sort(([, one], [, other]) => one - other)
    .map(([name, value]) => `${name} = ${value < 0 ? value : `$${hex(value, 4)}`}\n`)
    .join('');
}

function checkOutputs(outputs: OutputFile[], sources: Set<string>): void {
  const taken = new Set<string>();
  for (const { path } of outputs) {
    trying('write', path, () => {
      const file = identityOf(path);
      if (sources.has(file)) throw new Error('it is one of the source files');
      if (taken.has(file)) throw new Error('the bytes and the symbols need a file each');
      if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
        throw new Error('it is not a plain file');
      statSync(dirname(path));
      taken.add(file);
    });
  }
}
