/**
 * Builds chad's flash image and the default SD card from their sources in roms/chad.
 * `tsx scripts/chad-firmware.ts FOLDER` writes them there, with the font table that `windfall chad` needs.
 */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GLYPH_ROWS } from '../core/apple2/video/characters.ts';
import { compileForth, type Compiled } from '../core/lang/chad-forth/compile.ts';
import { BLOCK_SIZE } from '../core/media/block-device.ts';
import { MemoryStore } from '../core/media/byte-store.ts';
import { formatVolume } from '../core/media/fs/open.ts';
import { StoredBlocks } from '../core/media/images/stored-blocks.ts';
import { paintPictures } from './chad-pictures.ts';
import { buildFont, source } from './roms.ts';

const FIRST_GLYPH = 0x20;
const GLYPHS = 96;

const CARD_BLOCKS = 8192;
const SPARE_BLOCKS = 1024;
/** A fixed date keeps the card the same from build to build. */
const CARD_DATE = { year: 2026, month: 1, day: 1, hour: 0, minute: 0, second: 0 };

/** The file that the firmware's source loads as font.bin: eight rows for each character from the blank up. */
export function buildChadFont(): Uint8Array {
  return buildFont().slice(FIRST_GLYPH * GLYPH_ROWS, (FIRST_GLYPH + GLYPHS) * GLYPH_ROWS);
}

export function compileChadFirmware(): Compiled {
  return compileForth('firmware.f', {
    cellBits: 32,
    readFile: (path) => (path === 'font.bin' ? buildChadFont() : readFileSync(source(`chad/${path}`))),
  });
}

/** A flash file with a header, for key 0. */
export function buildChadFirmware(): Uint8Array {
  const image = compileChadFirmware().files.get('chad-firmware.bin');
  if (!image) throw new Error('roms/chad/firmware.f did not save chad-firmware.bin');
  return image;
}

/** A FAT16 card with an MBR, the examples and their pictures, and unallocated blocks at its end. */
export function buildDefaultCard(): Uint8Array {
  const card = new Uint8Array(CARD_BLOCKS * BLOCK_SIZE);
  const volume = formatVolume(
    new StoredBlocks(new MemoryStore(card), 'prodos'),
    { kind: 'fat16', label: 'WINDFALL', partitioned: true, spareBlocks: SPARE_BLOCKS },
    () => CARD_DATE,
  );
  for (const name of readdirSync(source('chad/card')).sort())
    volume.write(name, readFileSync(source(`chad/card/${name}`)));
  volume.makeDirectory('Pictures');
  for (const [name, bytes] of Object.entries(paintPictures())) volume.write(`Pictures/${name}`, bytes);
  return card;
}

if (process.argv[1] === import.meta.filename) {
  const folder = process.argv[2] ?? 'dist/chad';
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'font.bin'), buildChadFont());
  writeFileSync(join(folder, 'chad-firmware.bin'), buildChadFirmware());
  writeFileSync(join(folder, 'card.img'), buildDefaultCard());
}
