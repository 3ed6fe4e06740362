/** Builds /WINDFALL/BASIC, and the examples that it runs. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { assemble } from '../../core/lang/asm6502/assembler.ts';
import { KEYWORDS } from '../../core/lang/basic/listing.ts';
import type { SystemFile } from '../../core/system-volume.ts';
import { SYSTEM_SOURCES } from './image.ts';

const PROGRAM_START = 0x0801;
const FIRST_TOKEN = 0x80;
const LINE_HEADER = 4;

const KEYWORD_PATTERNS = KEYWORDS.map((word) => word.replace(/\W/g, '\\$&'));
const PIECE = new RegExp(`"[^"]*"?|REM.*|DATA(?:"[^"]*"?|[^:])*|ATN|${KEYWORD_PATTERNS.join('|')}|\\S`, 'g');

/** Enough for the examples, whose keywords are capitals with no spaces inside. A test types each into BASIC too. */
function tokens(statements: string): number[] {
  return [...statements.matchAll(PIECE)].flatMap(([piece]) => {
    const keyword = /^(REM|DATA)/.exec(piece)?.[0] ?? piece;
    const index = KEYWORDS.indexOf(keyword);
    if (index < 0) return [...Buffer.from(piece, 'ascii')];
    return [FIRST_TOKEN + index, ...Buffer.from(piece.slice(keyword.length), 'ascii')];
  });
}

/** A listing, in the order of its lines' numbers, as a BAS file. */
export function tokenise(listing: string, start = PROGRAM_START): Uint8Array {
  const word = (value: number): number[] => [value & 0xff, value >> 8];
  const bytes: number[] = [];
  for (const [, number, statements] of listing.matchAll(/^(\d+)(.*)/gm)) {
    const text = [...tokens(statements), 0];
    bytes.push(...word(start + bytes.length + LINE_HEADER + text.length), ...word(Number(number)), ...text);
  }
  return Uint8Array.from([...bytes, ...word(0)]);
}

const EXAMPLES = join(SYSTEM_SOURCES, 'examples');

export const basicExamples = (): { name: string; listing: string }[] =>
  readdirSync(EXAMPLES)
    .filter((file) => /^[a-z].*\.bas$/.test(file))
    .sort()
    .map((file) => ({
      name: basename(file, '.bas').toUpperCase(),
      listing: readFileSync(join(EXAMPLES, file), 'utf8'),
    }));

export function basicFiles(): SystemFile[] {
  const readFile = (file: string): Uint8Array => readFileSync(file);
  const { bytes } = assemble(join(SYSTEM_SOURCES, 'basic/basic.s'), { readFile });
  return [
    { path: 'BASIC', type: 'SYS', auxType: 0x2000, bytes },
    ...basicExamples().map(({ name, listing }) => ({
      path: `EXAMPLES/${name}`,
      type: 'BAS',
      auxType: PROGRAM_START,
      bytes: tokenise(listing),
    })),
  ];
}
