import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UserError } from '../../../../core/errors.ts';
import { MemoryStore } from '../../../../core/media/byte-store.ts';
import { Paged } from '../../../../main/host/states/paged.ts';
import { packState, summaryOf, unpackState } from '../../../../main/host/states/state-file.ts';
import { folderWith } from './guests.ts';

const SUMMARY = { savedAt: 1, machine: 'chad' as const, images: ['a'], thumbnail: Uint8Array.of(1) };
const RUNS = { seed: 7, numRuns: 100 };

const { plain } = fc.letrec((tie) => ({
  plain: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, true, Infinity, -Infinity, NaN, 2 ** 53 - 1, 0.1),
    fc.oneof(fc.integer(), fc.bigInt(), fc.string({ unit: 'grapheme' })),
    fc.oneof(fc.uint8Array(), fc.int8Array(), fc.uint8ClampedArray(), fc.uint16Array(), fc.int16Array()),
    fc.oneof(fc.uint32Array(), fc.int32Array(), fc.float32Array(), fc.float64Array()),
    fc.oneof(fc.bigInt64Array(), fc.bigUint64Array()),
    fc.array(tie('plain'), { maxLength: 4 }),
    fc.dictionary(fc.stringMatching(/^[a-z]{1,3}$/), tie('plain'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

test('any plain data comes back as it was, from a file and from pages', () => {
  fc.assert(
    fc.property(plain, plain, (data, earlier) => {
      const file = new MemoryStore(packState(SUMMARY, data));
      expect(unpackState(file)).toStrictEqual(data);
      expect(summaryOf(file)).toEqual(SUMMARY);
      expect(new Paged(data, new Paged(earlier)).data()).toStrictEqual(data);
    }),
    RUNS,
  );
});

test('a change to any byte is noticed', () => {
  const file = packState(SUMMARY, { memory: Uint16Array.of(1, 2, 3) });
  for (let at = 0; at < file.length; at++)
    expect(() => unpackState(new MemoryStore(file.with(at, file[at] ^ 4)))).toThrow(UserError);
});

/** People keep their states. If this fails, teach the device that changed to read its old version. */
test('a state of version 1 still goes on as it did', () => {
  const state = Buffer.from(readFileSync(new URL('version-1.base64', import.meta.url), 'ascii'), 'base64');
  const { bench, media, load } = folderWith({ state }).start(true);
  expect(load().filter((warning) => warning.includes('own copy'))).toHaveLength(3);
  expect(media.all().map(([bay]) => bay)).toEqual(['s7d1', 'sd', 's6d1']);
  bench.run(300);
  const { cpu, memory } = bench.apple2;
  expect([bench.ticks, cpu.cycles, cpu.pc, memory.peekMain(0x300)]).toEqual([807, 823_535, 3215, 28]);
});
