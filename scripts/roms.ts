/** Builds what the machines run from its source in roms/. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FONT_SIZE, GLYPH_ROWS } from '../core/apple2/video/characters.ts';
import { assemble, type Assembly } from '../core/lang/asm6502/assembler.ts';
import { parseFont } from '../core/lang/font.ts';
import type { RomName } from '../core/roms.ts';
import { buildFastPath } from './fast-path/build.ts';

export const source = (path: string): string => join(import.meta.dirname, '../roms', path);

/** The first file of each 6502 program. */
export const ROM_SOURCES = {
  firmware: source('firmware/firmware.s'),
  kernel: source('system/kernel/kernel.s'),
  storage: source('cards/storage.s'),
  serial: source('cards/serial.s'),
  disk2: source('cards/disk2.s'),
  mouse: source('cards/mouse.s'),
};

export function assembleFile(path: string): Assembly {
  return assemble(path, { readFile: (file) => readFileSync(file) });
}

export function buildFont(): Uint8Array {
  const font = new Uint8Array(FONT_SIZE);
  for (const path of [source('font/mousetext.txt'), source('font/ascii.txt')]) {
    for (const [code, rows] of parseFont(path, readFileSync(path))) font.set(rows, code * GLYPH_ROWS);
  }
  return font;
}

export const ROM_BUILDERS: Record<RomName, () => Uint8Array> = {
  firmware: () => assembleFile(ROM_SOURCES.firmware).bytes,
  font: buildFont,
  fastPath: buildFastPath,
  kernel: () => assembleFile(ROM_SOURCES.kernel).bytes,
  storage: () => assembleFile(ROM_SOURCES.storage).bytes,
  serial: () => assembleFile(ROM_SOURCES.serial).bytes,
  mouse: () => assembleFile(ROM_SOURCES.mouse).bytes,
  disk2: () => assembleFile(ROM_SOURCES.disk2).bytes,
};
