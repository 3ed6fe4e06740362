/** Builds the ACOS runtime, and the ACOS programs that /WINDFALL carries. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compile, type SourceFile } from '../core/lang/acos/compile.ts';
import { runtimeImage, type RuntimeImage } from '../core/lang/acos/runtime.ts';
import type { Settings } from '../core/lang/acos/settings.ts';
import type { SystemFile } from '../core/system-volume.ts';
import { assembleFile } from './roms.ts';

const inAcos = (path: string): string => join(import.meta.dirname, '../roms/acos', path);

/** The segment that starts comes first. */
export const BOARD_SOURCES = ['bbs', 'messages', 'toy'].map((name) => inAcos(`bbs/${name}.acos`));
export const EXAMPLE_SOURCES = ['guess', 'primes'].map((name) => inAcos(`examples/${name}.acos`));

let runtime: RuntimeImage | undefined;

export function acosRuntime(): RuntimeImage {
  return (runtime ??= runtimeImage(assembleFile(inAcos('runtime/runtime.s'))));
}

export function compileFiles(paths: string[], settings?: Settings): SystemFile[] {
  const sources = paths.map((file): SourceFile => ({ file, bytes: readFileSync(file) }));
  return compile(sources, acosRuntime(), settings).files;
}

/** The board, which keeps its data in /HOME, the examples, and their source. The shell looks in EXAMPLES. */
export function acosFiles(): SystemFile[] {
  const examples = EXAMPLE_SOURCES.flatMap((path) => compileFiles([path]));
  const sources = [...BOARD_SOURCES, ...EXAMPLE_SOURCES].map((path) => ({
    path: `ACOS/${basename(path, '.acos').toUpperCase()}.S`,
    type: 'TXT',
    bytes: new TextEncoder().encode(readFileSync(path, 'utf8').replace(/\r?\n/g, '\r')),
  }));
  const board = compileFiles(BOARD_SOURCES, { drives: { A: '/HOME' } });
  return [...board, ...examples, ...sources].map((file) => ({ ...file, path: `EXAMPLES/${file.path}` }));
}
