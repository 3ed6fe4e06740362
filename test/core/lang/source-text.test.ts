import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sourceLines } from '../../../core/lang/source-text.ts';

const ENCODERS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(text, 'utf16le'),
  (text: string) => Buffer.from(text, 'utf16le').swap16(),
];

test('reads the same lines however the file was saved', () => {
  const lines = fc.array(fc.string({ unit: 'grapheme' }));
  const form = fc.tuple(
    fc.constantFrom(...ENCODERS),
    fc.constantFrom('', '\ufeff'),
    fc.constantFrom('\n', '\r', '\r\n'),
  );
  fc.assert(
    fc.property(lines, form, (rest, [encode, mark, ending]) => {
      const all = ['; first', ...rest];
      expect(sourceLines('a.s', encode(mark + all.join(ending) + ending))).toEqual(all);
    }),
    { seed: 1 },
  );
});

test('takes an empty file, a last line with no ending, and the DOS end-of-file mark', () => {
  expect(sourceLines('a.s', Buffer.from(''))).toEqual([]);
  expect(sourceLines('a.s', Buffer.from('a\n\nb'))).toEqual(['a', '', 'b']);
  expect(sourceLines('a.s', Buffer.from('a\r\n\x1a'))).toEqual(['a']);
});

test('marks the bytes of a legacy code page and keeps the rest', () => {
  expect(sourceLines('a.s', Buffer.from('; café\nnop', 'latin1'))).toEqual(['; caf\ufffd', 'nop']);
});

test('refuses a binary file by name', () => {
  expect(() => sourceLines('a.bin', Uint8Array.of(0xa9, 1, 0, 0x60))).toThrow('a.bin is not a text file');
});
