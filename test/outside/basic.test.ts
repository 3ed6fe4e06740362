/** Our BASIC beside the original ROM, which is only ever run. */
import { expect, test } from 'vitest';
import { callEntries, ENTRY_CALLS } from '../roms/basic/entries.ts';
import { expressionMaker, ninthDigits } from '../roms/basic/expressions.ts';
import { SESSIONS, transcript } from '../roms/basic/sessions.ts';
import { EMPTY_LOOP, SETUP, STATEMENTS } from '../roms/basic/statements.ts';
import { BasicRig } from '../roms/basic/support.ts';
import { at, rowAddress } from '../roms/firmware/support.ts';
import { originalRom } from '../support/bench.ts';

const LONG = 900_000;
const bothRigs = (context) => [new BasicRig(originalRom(context)), new BasicRig()];

function memory(rig: BasicRig) {
  const hex = (start: number, end: number) => Buffer.from(rig.main(start, end - start)).toString('hex');
  return {
    pointers: [at.TXTTAB, at.VARTAB, at.ARYTAB, at.STREND, at.MEMSIZ, at.PRGEND].map((each) =>
      rig.pointer(each),
    ),
    programAndVariables: hex(0x800, rig.pointer(at.STREND)),
    strings: hex(rig.pointer(at.FRETOP), rig.pointer(at.MEMSIZ)),
    text: Array.from({ length: 24 }, (_, row) => hex(rowAddress(row), rowAddress(row) + 40)),
    hires: hex(0x2000, 0x6000),
  };
}

test.for(SESSIONS)('$name: the same output and memory', ({ lines }, context) => {
  const [original, ours] = bothRigs(context).map((rig) => [transcript(rig, lines), memory(rig)]);
  expect(ours).toEqual(original);
});

test('the entries that we test behave the same in the original', (context) => {
  const rig = new BasicRig(originalRom(context));
  for (const [source, rest, printed] of ENTRY_CALLS)
    expect(callEntries(rig, source, rest), source).toBe(printed);
});

test('10,000 sums, products and comparisons print the same', { timeout: LONG }, (context) => {
  const rigs = bothRigs(context);
  const { arithmetic, comparison } = expressionMaker(1);
  const different = Array.from({ length: 10_000 }, (_, index) => (index % 4 ? arithmetic() : comparison()))
    .map((expression) => [expression, ...rigs.map((rig) => rig.answer(`HOME:?${expression}`))])
    .filter(([, original, ours]) => original !== ours);
  expect(different).toEqual([]);
});

const FUNCTIONS = Object.keys(expressionMaker(2).functions);

test.for(FUNCTIONS)('%s agrees in the ninth digit', { timeout: LONG }, (name, context) => {
  const rigs = bothRigs(context);
  const distances = Array.from({ length: 500 }, expressionMaker(2).functions[name]).map((expression) => {
    const [original, ours] = rigs.map((rig) => rig.answer(`HOME:?${expression}`));
    return ninthDigits(original, ours);
  });
  expect(distances.filter((distance) => !(distance <= 1))).toEqual([]);
  expect(distances.filter((distance) => distance === 0).length).toBeGreaterThanOrEqual(485);
});

test('near 1, LOG is closer to the original than that is to the truth', { timeout: LONG }, (context) => {
  const rigs = bothRigs(context);
  const results = Array.from({ length: 500 }, (_, index) => {
    const numerator = 3597 + 2 * index;
    const [original, ours] = rigs.map((rig) => rig.answer(`?LOG(${numerator}/4096)`));
    return { original, ours, exact: Math.log(numerator / 4096) };
  });
  const widest = (one: string, other: string) =>
    Math.max(...results.map((result) => Math.abs(result[one] - result[other])));
  expect(results.filter(({ original, ours }) => ninthDigits(original, ours) > 1).length).toBeLessThan(37);
  expect(widest('ours', 'original')).toBeLessThan(2.1e-10);
  expect(widest('ours', 'exact')).toBeLessThan(8e-10);
  expect(widest('original', 'exact')).toBeGreaterThan(7e-10);
});

test('no statement takes 20% more cycles, nor an empty loop 20% fewer', { timeout: LONG }, (context) => {
  const [original, ours] = bothRigs(context);
  const ratio = (statement: string) => ours.cycles(statement, SETUP) / original.cycles(statement, SETUP);
  expect(STATEMENTS.filter((statement) => ratio(statement) > 1.2)).toEqual([]);
  expect(ratio(EMPTY_LOOP)).toBeGreaterThan(0.8);
});
