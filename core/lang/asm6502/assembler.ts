/** A 6502 assembler for a subset of ca65's syntax. */
import { Context } from './context.ts';
import type { Diagnostic } from './diagnostics.ts';
import { constant } from './expression.ts';
import { readLines } from './files.ts';
import { runFirstPass } from './first-pass.ts';
import { runSecondPass } from './second-pass.ts';

export { AssemblyError, formatDiagnostic, type Diagnostic } from './diagnostics.ts';

export interface AssemblyOptions {
  readFile(path: string): Uint8Array;
  /** Symbols that are defined before the first line. */
  defines?: Record<string, number>;
}

export interface Assembly {
  /** The address of the first byte. */
  origin: number;
  bytes: Uint8Array;
  /** Names within a scope are written `scope::name`. Local and unnamed labels are left out. */
  symbols: Map<string, number>;
  warnings: Diagnostic[];
}

/** Throws an AssemblyError with every fault in the source, or a UserError if `path` itself cannot be read. */
export function assemble(path: string, options: AssemblyOptions): Assembly {
  const context = new Context((file) => options.readFile(file));
  for (const [name, value] of Object.entries(options.defines ?? {})) {
    context.symbols.define(name, constant(value), { file: '(defines)', line: 1, column: 1 });
  }
  context.input.pushFile(path, readLines(context.readFile, path));
  runFirstPass(context);
  const { bytes, symbols } = runSecondPass(context);
  const { origin = context.output.pc } = context.output;
  return { origin, bytes, symbols, warnings: context.report.finish() };
}
