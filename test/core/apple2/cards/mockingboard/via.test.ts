import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Via } from '../../../../../core/apple2/cards/mockingboard/via.ts';
import { bareRig } from '../../../../support/bare-apple2.ts';

const [T1_LOW, T1_HIGH, T2_LOW, T2_HIGH, AUXILIARY, FLAGS, ENABLES] = [4, 5, 8, 9, 11, 13, 14].map(
  (register) => 0xc400 + register,
);
const times = <Value>(count: number, next: () => Value) => Array.from({ length: count }, next);

test('timer 1 passes through $FFFF to its latch, and timer 2 runs on down', () => {
  const { read, write } = bareRig();
  write(T1_LOW, 2);
  write(T1_HIGH, 0);
  expect(times(9, () => read(T1_LOW))).toEqual([2, 1, 0, 255, 2, 1, 0, 255, 2]);
  write(T2_LOW + 0x80, 2);
  write(T2_HIGH + 0x80, 0);
  expect(times(6, () => read(T2_LOW + 0x80))).toEqual([2, 1, 0, 255, 254, 253]);
});

test('a flag rises at the time-out, once unless timer 1 repeats', () => {
  const { read, write, pass } = bareRig();
  write(T1_LOW, 2);
  write(T1_HIGH, 0);
  expect(times(4, () => read(FLAGS))).toEqual([0, 0, 0, 0x40]);
  read(T1_LOW);
  pass(100);
  expect(read(FLAGS)).toBe(0);
  write(AUXILIARY, 0x40);
  write(ENABLES, 0xc0);
  write(T1_HIGH, 1);
  const flagsLater = () => (write(FLAGS, 0x7f), pass(300), read(FLAGS));
  expect([flagsLater(), flagsLater()]).toEqual([0xc0, 0xc0]);
});

test.for([40, 41, 42, 43])(
  'the CPU takes the interrupt of a latch of %i after the right instruction',
  (latch) => {
    const rig = bareRig();
    const { cpu, clock } = rig.apple2;
    rig.poke(0x300, new Array(100).fill(0xea));
    rig.write(ENABLES, 0xc0);
    rig.write(T1_LOW, latch);
    rig.write(T1_HIGH, 0);
    Object.assign(cpu, { pc: 0x300, s: 0xff, irqMask: 0 });
    while (cpu.irqMask === 0) clock.runUntil(clock.now + 1);
    // The line falls in cycle latch + 2, and is seen by a NOP that ends in a later one.
    expect(rig.peek(0x1fe)).toEqual([Math.ceil((latch + 3) / 2)]);
  },
);

test('a timer that is left alone ends as one that is looked at in every cycle', () => {
  const write = fc.tuple(
    fc.constantFrom(4, 5, 6, 7, 8, 9, 11, 13),
    fc.constantFrom(0, 0, 0, 1, 5, 0x20, 0x40, 0x60),
    fc.integer({ min: 1, max: 600 }),
  );
  const property = fc.property(fc.array(write), (writes) => {
    const [lazy, eager] = times(2, () => new Via(0, () => 0xff));
    let now = 0;
    for (const [register, value, gap] of writes) {
      for (const end = now + gap; now < end;) eager.catchUp(++now);
      lazy.catchUp(now);
      const [one, other] = [lazy, eager].map((via) => [4, 5, 8, 9, 13].map((each) => via.peek(each, now)));
      expect(one).toEqual(other);
      for (const via of [lazy, eager]) via.write(register, value, now);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('reset lets go of the interrupt line', () => {
  const rig = bareRig();
  rig.write(ENABLES, 0xa0);
  rig.write(T2_HIGH, 0);
  rig.runFor(0.01);
  expect([rig.apple2.cpu.save().irqSources, rig.peek(T2_LOW, 6).at(-1)]).toEqual([1 << 4, 0xa0]);
  rig.bench.reset('apple2');
  expect([rig.apple2.cpu.save().irqSources, ...rig.peek(FLAGS, 2)]).toEqual([0, 0, 0x80]);
});
