import type { Assembly } from '../asm6502/assembler.ts';

/** The assembled roms/acos/runtime, as plain data that a build can keep as JSON. */
export interface RuntimeImage {
  version: 1;
  origin: number;
  bytes: number[];
  symbols: Record<string, number>;
}

export function runtimeImage({ origin, bytes, symbols }: Assembly): RuntimeImage {
  return { version: 1, origin, bytes: [...bytes], symbols: Object.fromEntries(symbols) };
}

export function symbolOf(runtime: RuntimeImage, name: string): number {
  if (!Object.hasOwn(runtime.symbols, name)) throw new Error(`The ACOS runtime has no ${name}`);
  return runtime.symbols[name];
}

export const wordBytes = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];

/** Where the build keeps the image, in dist/roms. */
export const RUNTIME_FILE = 'acos-runtime.json';
