/** Builds the ACOS runtime, and the ACOS programs that /WINDFALL carries. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../core/lang/asm6502/assembler.ts';
import { runtimeImage, type RuntimeImage } from '../core/lang/acos/runtime.ts';

const source = (path: string): string => join(import.meta.dirname, '../roms/acos', path);

let runtime: RuntimeImage | undefined;

export function acosRuntime(): RuntimeImage {
  return (runtime ??= runtimeImage(
    assemble(source('runtime/runtime.s'), { readFile: (file) => readFileSync(file) }),
  ));
}
