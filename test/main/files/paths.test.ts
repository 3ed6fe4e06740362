import fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeName } from '../../../main/files/paths.ts';

test.each([
  ['Ultima V (1988).hdv', 'Ultima V (1988).hdv'],
  ['..\\..\\a.po', 'a.po'],
  ['..', 'Untitled'],
  ['.hidden', 'hidden'],
  ['what?.dsk', 'what_.dsk'],
  ['CON.dsk', '_CON.dsk'],
])('%s is kept as %s', (name, kept) => expect(safeName(name)).toBe(kept));

test('any text becomes one visible name that a file system takes', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'./\\ :\0'), fc.string({ unit: 'binary', maxLength: 1 })),
    size: 'large',
  });
  fc.assert(
    fc.property(text, (name) => void expect(safeName(name)).toMatch(/^[^./\\:\0][^/\\:\0]{0,80}$/u)),
    { seed: 1 },
  );
});
