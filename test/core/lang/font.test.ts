import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseFont } from '../../../core/lang/font.ts';

const parse = (text: string) => parseFont('f.txt', Buffer.from(text));
const load = (name: string) =>
  parseFont(name, readFileSync(new URL(`../../../roms/font/${name}`, import.meta.url)));
const range = (start: number, length: number) => Array.from({ length }, (_, i) => start + i);
const BLANK = '.......\n';

test('reads back any glyphs, with the leftmost dot in bit 0', () => {
  const dots = (row: number) =>
    range(0, 7)
      .map((x) => ((row >> x) & 1 ? '#' : '.'))
      .join('');
  fc.assert(
    fc.property(
      fc.array(fc.uint8Array({ minLength: 8, maxLength: 8, max: 0x7f }), { minLength: 1 }),
      (glyphs) => {
        const codes = glyphs.map((_, i) => `$${(0x40 + i).toString(16)}`).join(' ');
        const rows = range(0, 8).map((y) => glyphs.map((glyph) => dots(glyph[y])).join('\t'));
        const font = parse(['font 1', '; a comment', codes, ...rows].join('\r\n'));
        expect([...font]).toEqual(glyphs.map((glyph, i) => [0x40 + i, glyph]));
      },
    ),
    { seed: 7 },
  );
});

test.for([
  ['font 2', 'f.txt: a font must start with "font 1"'],
  [`font 1\n$41\n${BLANK.repeat(7)}`, 'f.txt:2: these glyphs have 7 rows and need 8'],
  [`font 1\n$41\n${BLANK.repeat(9)}`, 'f.txt:11: expected a code'],
  ['font 1\n$41\n..#..', 'f.txt:3: expected 7 dots'],
  [`font 1\n$41 $42\n${BLANK}`, 'f.txt:3: the row has 1 glyphs and needs 2'],
  [`font 1\n${`$41\n${BLANK.repeat(8)}`.repeat(2)}`, 'f.txt:11: $41 is drawn twice'],
])('names the fault in a bad font (%#)', ([text, message]) => {
  expect(() => parse(text)).toThrow(message);
});

describe('our font', () => {
  const font = new Map([...load('mousetext.txt'), ...load('ascii.txt')]);
  const glyph = (character: string) => [...font.get(character.charCodeAt(0))!];
  const mouseText = (letter: string) => [...font.get(letter.charCodeAt(0) - 0x40)!];

  test('has 128 different glyphs', () => {
    expect([...font.keys()]).toEqual(range(0, 128));
    expect(new Set([...font.values()].map(String)).size).toBe(128);
  });

  test('gives descenders to the letters that have them', () => {
    expect([...'abcdefghijklmnopqrstuvwxyz'].filter((letter) => glyph(letter)[7] !== 0).join('')).toBe(
      'gjpqy',
    );
  });

  test.for(['0O', '1l', '1I', 'lI', '5S', '8B', '2Z'])(
    'keeps %s at least three dots apart',
    ([one, other]) => {
      const differences = glyph(one).map((row, y) => (row ^ glyph(other)[y]).toString(2));
      expect(differences.join('').replaceAll('0', '').length).toBeGreaterThanOrEqual(3);
    },
  );

  test('has MouseText that joins up', () => {
    const overlay = (one: number[], other: number[]) => one.map((row, y) => row | other[y]);
    expect(mouseText('T')).toEqual(overlay(mouseText('_'), glyph('_')));
    expect(mouseText('\\')).toEqual(overlay(mouseText('L'), glyph('_')));
    expect(mouseText('Z')).toEqual(new Array(8).fill(0x40));
    expect(mouseText('W')).toEqual(mouseText('V').map((row) => row ^ 0x7f));
    expect(mouseText('E')).toEqual(mouseText('D').map((row) => row ^ 0x7f));
  });
});
