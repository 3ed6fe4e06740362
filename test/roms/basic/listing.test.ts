import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KEYWORDS, listProgram } from '../../../core/lang/basic/listing.ts';
import { textForHost } from '../../../core/media/fs/text.ts';
import { at } from '../firmware/support.ts';
import { BasicRig } from './support.ts';

const rig = new BasicRig();

function tokenise(text: string) {
  rig.send(`NEW\n${text}`);
  return Uint8Array.from(rig.peek(0x801, rig.pointer(at.PRGEND) - 0x802));
}

const PROGRAM = `10 FOR I=1 TO 3: PRINT TAB(I);"A  b";SIN(I): NEXT
20 IF NOT B THEN HOME: DATA 1, two
30 REM  kept as it is
`;

test('lists a program readably', () => {
  expect(listProgram(tokenise(PROGRAM))).toBe(PROGRAM);
});

test('knows the 107 keywords by the tokens that the firmware gives them', () => {
  expect(KEYWORDS).toHaveLength(107);
  const program = tokenise(KEYWORDS.map((word, index) => `${index} ${word}\n`).join(''));
  expect(KEYWORDS.map((_, index) => program[6 * index + 4])).toEqual(
    KEYWORDS.map((_, index) => 0x80 + index),
  );
});

test('a listing typed in again gives the same program', () => {
  const word = fc.constantFrom(...KEYWORDS, 'X', 'N', '1', ':', ',', '(', ' "a b" ');
  const line = fc.array(word, { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(line, (words) => {
      const program = tokenise(`10 :${words.join(' ')}\n`);
      expect(tokenise(listProgram(program))).toEqual(program);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('any bytes give numbered lines', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
    expect(listProgram(bytes)).toMatch(/^(\d+ [^\r\n]*\n)*$/);
  });
  fc.assert(property, { seed: 1 });
});

test('a file of either BASIC type is listed as text, without what follows the program', () => {
  const file = Uint8Array.from([...tokenise(PROGRAM), 0xa9, 1, 2, 3, 4, 0]);
  expect(Buffer.from(textForHost('prodos', 'P', file, 'BAS')).toString()).toBe(PROGRAM);
  expect(Buffer.from(textForHost('dos33', 'P', file, 'A')).toString()).toBe(PROGRAM);
});
