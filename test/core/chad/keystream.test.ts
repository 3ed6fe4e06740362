import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Gecko } from '../../../core/chad/gecko.ts';
import { Keystream } from '../../../core/chad/keystream.ts';

test('gives what the cipher gives, however keys return and states are restored', () => {
  const use = fc.record({
    key: fc.constantFrom(undefined, 0n, 1n, 2n ** 55n),
    length: fc.nat(100),
    after: fc.constantFrom('nothing', 'save', 'restore'),
  });
  const property = fc.property(fc.array(use, { minLength: 10 }), (uses) => {
    const [kept, plain] = [new Keystream(), new Gecko()];
    let saved = kept.state;
    for (const { key, length, after } of uses) {
      if (key !== undefined) for (const each of [kept, plain]) each.load(key);
      expect(Array.from({ length }, () => kept.nextByte())).toEqual(
        Array.from({ length }, () => plain.nextByte()),
      );
      if (after === 'save') expect((saved = kept.state)).toEqual(plain.state);
      if (after === 'restore') plain.state.set((kept.state = saved));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 50 });
});
