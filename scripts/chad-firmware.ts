/** Builds chad's flash image and the default SD card from their sources in roms/chad. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileForth } from '../core/lang/chad-forth/compile.ts';
import { parseFont } from '../core/lang/font.ts';

const source = (path: string): string => join(import.meta.dirname, '../roms', path);

const FIRST_GLYPH = 0x20;
const GLYPHS = 96;
const GLYPH_ROWS = 8;

/** The file that the firmware's source loads as font.bin: eight rows for each character from the blank up. */
export function buildChadFont(): Uint8Array {
  const path = source('font/ascii.txt');
  const table = new Uint8Array(GLYPHS * GLYPH_ROWS);
  for (const [code, rows] of parseFont(path, readFileSync(path)))
    table.set(rows, (code - FIRST_GLYPH) * GLYPH_ROWS);
  return table;
}

/** A flash file with a header, for key 0. */
export function buildChadFirmware(): Uint8Array {
  const { files } = compileForth('firmware.f', {
    cellBits: 32,
    readFile: (path) => (path === 'font.bin' ? buildChadFont() : readFileSync(source(`chad/${path}`))),
  });
  const image = files.get('chad-firmware.bin');
  if (!image) throw new Error('roms/chad/firmware.f did not save chad-firmware.bin');
  return image;
}
