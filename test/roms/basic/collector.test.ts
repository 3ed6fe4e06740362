import { expect, test } from 'vitest';
import { at, seededRandom, word } from '../firmware/support.ts';
import { BasicRig } from './support.ts';

const rig = new BasicRig();
const FIRST_ELEMENT = 7;

/** Fills string space with an array's strings in random order, and garbage of any bytes between them. */
function scatter(seed: number, count: number, makeText: (random) => number[], himem = 0xc000) {
  const random = seededRandom(seed);
  rig.jump(at.BASIC).send(`HIMEM:${himem}:LOMEM:${[3000, 33001][seed % 2]}:DIM A$(${count - 1})\n`);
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
  const free = Array<number>(top - rig.pointer(at.STREND)).fill(0xaa);
  rig.poke(at.FRETOP, word(top)).poke(top - free.length, free);
  const { cycles } = rig.call(at.GARBAG);
  const after = texts.map((_, index) =>
    rig.peek(rig.pointer(descriptor(index) + 1), rig.peek(descriptor(index))[0]),
  );
  expect(after).toEqual(texts);
  expect(rig.pointer(at.MEMSIZ) - rig.pointer(at.FRETOP)).toBe(texts.flat().length);
  expect(rig.main(top - free.length, free.length).join()).toBe(free.join());
  return cycles;
}

const upTo = (longest: number, codes: number) => (random) =>
  Array.from({ length: random(longest + 1) }, () => random(codes));

test.for([
  ['a few', 9, upTo(255, 128)],
  ['many short', 600, upTo(3, 128)],
  ['many long', 80, upTo(255, 128)],
  ['a few binary', 60, upTo(9, 256)],
  ['many short binary', 400, upTo(3, 256)],
  ['many binary', 250, (random) => upTo(random(40) ? 9 : 255, 256)(random)],
] as const)('keeps %s strings, frees all else, and leaves free memory alone', ([, count, makeText]) => {
  for (let seed = 1; seed <= 2; seed++) scatter(seed, count, makeText);
});

test.for([128, 256])('takes linear time for codes below %i', (codes) => {
  const [few, many] = [400, 1600].map((count) => scatter(2, count, upTo(12, codes)));
  expect(many / few).toBeLessThan(4.4);
});

test.for([0x4400, 0x8200, 0x8600])('keeps binary strings on both sides of a quarter, below %i', (himem) => {
  scatter(2, 300, upTo(9, 256), himem);
});

test.for([
  ['empty strings at the very top', '', 'POKE D+1,0:POKE D+2,192'],
  ['a string in ROM', 'EN', 'POKE D,2:POKE D+1,208:POKE D+2,208'],
  ['two descriptors of one string', undefined, 'FOR I=0 TO 2:POKE D+I,PEEK(D+27+I):NEXT'],
])('keeps the other binary strings among %s', ([, first, pokes]) => {
  const program = `10 DIM A$(200):FOR I=1 TO 200:A$(I)=CHR$(I+55)+STR$(I)+CHR$(255-I):NEXT
    20 D=0:D=PEEK(107)+256*PEEK(108)+7:${pokes}:X=FRE(0)
    30 FOR I=11 TO 200:N=N+(A$(I)=CHR$(I+55)+STR$(I)+CHR$(255-I)):NEXT:?N;${first === undefined ? '' : 'A$(0)'}`;
  expect(new BasicRig().program(program)).toBe(`190${first ?? ''}`);
});

test('runs in the middle of expressions without harming their operands', () => {
  const program = `10 HIMEM:4200:DIM A$(99):FOR I=0 TO 99:A$(I)=STR$(I):NEXT:K$=CHR$(200)+"K"
    20 FOR R=1 TO 3:FOR I=0 TO 99:A$(I)=MID$(("<"+STR$(R))+(A$(I)+"."),3):T$=A$(I):NEXT I,R
    30 FOR I=0 TO 99:N=N+(A$(I)=STR$(I)+"..."):NEXT:?N;T$;ASC(K$)`;
  expect(new BasicRig().program(program)).toBe('10099...200');
});
