/** Reads the text art in roms/font/: a line of codes, then a line for each row of those glyphs. */
import { UserError } from '../errors.ts';
import { sourceLines } from './source-text.ts';

const HEADER = 'font 1';
const ROWS = 8;
const CODE = /^\$[\da-f]{2}$/i;
const DOTS = /^[.#]{7}$/;

interface Line {
  words: string[];
  fault(message: string): UserError;
}

/** The 8 rows of each glyph by its code, with the leftmost dot in bit 0. */
export function parseFont(name: string, source: Uint8Array): Map<number, Uint8Array> {
  const [header, ...lines] = significantLines(name, source);
  if (header?.words.join(' ') !== HEADER) throw new UserError(`${name}: a font must start with "${HEADER}"`);

  const glyphs = new Map<number, Uint8Array>();
  for (let start = 0; start < lines.length; start += 1 + ROWS) {
    const [codes, ...art] = lines.slice(start, start + 1 + ROWS);
    const stray = codes.words.find((word) => !CODE.test(word));
    if (stray) throw codes.fault(`expected a code such as $41 but found "${stray}"`);
    const rows = art.map((line) => parseRow(line, codes.words.length));
    if (rows.length < ROWS) throw codes.fault(`these glyphs have ${rows.length} rows and need ${ROWS}`);
    codes.words.forEach((word, column) => {
      const code = parseInt(word.slice(1), 16);
      if (glyphs.has(code)) throw codes.fault(`${word} is drawn twice`);
      glyphs.set(
        code,
        Uint8Array.from(rows, (row) => row[column]),
      );
    });
  }
  return glyphs;
}

function significantLines(name: string, source: Uint8Array): Line[] {
  return sourceLines(name, source)
    .map((text, index) => ({
      words: text.split(';')[0].match(/\S+/g) ?? [],
      fault: (message: string) => new UserError(`${name}:${index + 1}: ${message}`),
    }))
    .filter(({ words }) => words.length > 0);
}

function parseRow({ words, fault }: Line, glyphCount: number): number[] {
  const stray = words.find((word) => !DOTS.test(word));
  if (stray) throw fault(`expected 7 dots, each # or ., but found "${stray}"`);
  if (words.length !== glyphCount) throw fault(`the row has ${words.length} glyphs and needs ${glyphCount}`);
  return words.map((word) => [...word].reduce((bits, dot, x) => (dot === '#' ? bits | (1 << x) : bits), 0));
}
