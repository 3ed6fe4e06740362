import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'vitest';
import { assemble, AssemblyError } from '../../../../core/lang/asm6502/assembler.ts';
import { needProgram, scratchFolder } from '../../../support/needs.ts';

type Files = Record<string, string | Uint8Array>;

/** Assembles `source` as main.s, with `files` beside it. */
export function assembleText(source: string | Uint8Array, files: Files = {}, defines = {}) {
  const all: Files = { 'main.s': source, ...files };
  const readFile = (path: string) => {
    if (!(path in all)) throw new Error('no such file');
    return Buffer.from(all[path]);
  };
  return assemble('main.s', { readFile, defines });
}

export function hexOf(bytes: Uint8Array) {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}

export function failureOf(source: string, files: Files = {}) {
  try {
    assembleText(source, files);
  } catch (error) {
    if (error instanceof AssemblyError) return error;
    throw error;
  }
  throw new Error('the source assembled');
}

const LINKER_CONFIG = `
  MEMORY { ALL: start = 0, size = $100000, file = %O; }
  SEGMENTS { CODE: load = ALL, type = rw, align = $10000; }
`;

/** ca65 and ld65 as one step, which throws their messages if they refuse the source. */
export function needCa65(context: TestContext) {
  const [ca65, ld65] = ['ca65', 'ld65'].map((name) => needProgram(context, name));
  const folder = scratchFolder();
  writeFileSync(join(folder, 'flat.cfg'), LINKER_CONFIG);

  function run(program: string, ...args: string[]) {
    const { status, stderr, error, signal } = spawnSync(program, args, {
      cwd: folder,
      encoding: 'utf8',
      timeout: 5000,
    });
    if (error || signal) throw new Error(`${program} did not finish: ${error?.message ?? signal}`);
    if (status !== 0) throw new Error(`refused: ${stderr}`);
  }

  function file(path: string) {
    run(ca65, '--cpu', '65sc02', '-o', 'out.o', path);
    run(ld65, '-C', 'flat.cfg', '-o', 'out.bin', 'out.o');
    return new Uint8Array(readFileSync(join(folder, 'out.bin')));
  }

  function text(source: string) {
    writeFileSync(join(folder, 'main.s'), `${source}\n`);
    return file('main.s');
  }

  function linesOutOfRange(source: string) {
    try {
      text(source);
      return [];
    } catch (error) {
      return [...String(error).matchAll(/(\d+)\)?: Error: Range error/g)].map(([, line]) => Number(line));
    }
  }

  return { file, text, linesOutOfRange };
}
