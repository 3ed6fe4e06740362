import { expect, test } from 'vitest';
import { at, seededRandom, word } from '../firmware/support.ts';
import { BasicRig } from './support.ts';

const rig = new BasicRig();
const FIRST_ELEMENT = 7;

/** Fills string space with an array's strings in random order, and garbage of any bytes between them. */
function scatter(seed: number, count: number, makeText: (random: (limit: number) => number) => number[]) {
  const random = seededRandom(seed);
  rig.jump(at.BASIC).send(`LOMEM:${[3000, 33001][seed % 2]}:DIM A$(${count - 1})\n`);
  const descriptor = (index: number) => rig.pointer(at.ARYTAB) + FIRST_ELEMENT + 3 * index;
  const texts = Array.from({ length: count }, () => makeText(random));
  const waiting = [...texts.keys()];
  let top = rig.pointer(at.MEMSIZ);
  while (waiting.length > 0) {
    const [index] = waiting.splice(random(waiting.length), 1);
    const bytes = [...texts[index], ...Array.from({ length: random(6) }, () => random(256))];
    top -= bytes.length;
    rig.poke(top, bytes).poke(descriptor(index), [texts[index].length, ...word(top)]);
  }
  rig.poke(at.FRETOP, word(top)).poke(top - 4, [0xaa, 0xaa, 0xaa, 0xaa]);
  const { cycles } = rig.call(at.GARBAG);
  const after = texts.map((_, index) =>
    rig.peek(rig.pointer(descriptor(index) + 1), rig.peek(descriptor(index))[0]),
  );
  expect(after).toEqual(texts);
  expect(rig.pointer(at.MEMSIZ) - rig.pointer(at.FRETOP)).toBe(texts.flat().length);
  expect(rig.peek(top - 4, 4)).toEqual([0xaa, 0xaa, 0xaa, 0xaa]);
  return cycles;
}

const upTo = (longest: number, codes: number) => (random) =>
  Array.from({ length: random(longest + 1) }, () => random(codes));

test.for([
  ['a few', 9, upTo(255, 128)],
  ['many short', 600, upTo(3, 128)],
  ['many long', 80, upTo(255, 128)],
  ['binary', 150, upTo(9, 256)],
] as const)('keeps %s strings, frees all else, and leaves free memory alone', ([, count, makeText]) => {
  for (let seed = 1; seed <= 4; seed++) scatter(seed, count, makeText);
});

test('takes linear time', () => {
  const [few, many] = [500, 2000].map((count) => scatter(2, count, upTo(12, 128)));
  expect(many / few).toBeLessThan(4.4);
});

test('runs in the middle of expressions without harming their operands', () => {
  const program = `10 HIMEM:4200:DIM A$(99):FOR I=0 TO 99:A$(I)=STR$(I):NEXT:K$=CHR$(200)+"K"
    20 FOR R=1 TO 3:FOR I=0 TO 99:A$(I)=MID$(("<"+STR$(R))+(A$(I)+"."),3):T$=A$(I):NEXT I,R
    30 FOR I=0 TO 99:N=N+(A$(I)=STR$(I)+"..."):NEXT:?N;T$;ASC(K$)`;
  expect(new BasicRig().program(program)).toBe('10099...200');
});
