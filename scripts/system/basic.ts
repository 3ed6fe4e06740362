/** Builds /WINDFALL/BASIC, and the examples that it runs. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { wordBytes } from '../../core/lang/acos/runtime.ts';
import { KEYWORDS } from '../../core/lang/basic/listing.ts';
import type { SystemFile } from '../../core/system-volume.ts';
import { assembleFile } from '../roms.ts';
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
  const bytes: number[] = [];
  for (const [, number, statements] of listing.matchAll(/^(\d+)(.*)/gm)) {
    const text = [...tokens(statements), 0];
    bytes.push(
      ...wordBytes(start + bytes.length + LINE_HEADER + text.length),
      ...wordBytes(Number(number)),
      ...text,
    );
  }
  return Uint8Array.from([...bytes, ...wordBytes(0)]);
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
  const { bytes } = assembleFile(join(SYSTEM_SOURCES, 'basic/basic.s'));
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
