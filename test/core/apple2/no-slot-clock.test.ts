import { expect, test } from 'vitest';
import { bareRig } from '../../support/bare-apple2.ts';
import { fitted } from '../../support/hardware.ts';

const PATTERN = [0xc5, 0x3a, 0xa3, 0x5c, 0xc5, 0x3a, 0xa3, 0x5c];

function clockRig(base = 0xc300) {
  const rig = bareRig();
  rig.bench.restore({ ...rig.bench.save(), startedAt: new Date(2026, 5, 30, 23, 59, 58).getTime() });
  const send = (bytes: number[]) =>
    bytes.forEach((byte) => [0, 1, 2, 3, 4, 5, 6, 7].forEach((bit) => rig.read(base + ((byte >> bit) & 1))));
  const takeByte = () =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((byte, bit) => byte | ((rig.read(base + 4) & 1) << bit), 0);
  const open = (pattern = PATTERN) => (rig.read(base + 4), send(pattern));
  return {
    rig,
    time: (pattern?: number[]) => (
      open(pattern),
      Buffer.from(PATTERN.map(takeByte).reverse()).toString('hex')
    ),
    set: (digits: string) => (open(), send([...Buffer.from(digits, 'hex').reverse()])),
  };
}

test.for([1, 8])("it tells the bench's date, which moves with emulated time at %ix", (accelerate) => {
  const { rig, time } = clockRig();
  expect(time()).toBe('2606301223595800');
  fitted(rig, { accelerate }).runFor(2.25);
  expect(time()).toBe('2607011300000025');
});

test('the ROM answers a wrong pattern, and when there is no clock', () => {
  const { rig, time } = clockRig();
  expect(time([...PATTERN.slice(0, 7), 0x5d])).toBe('ff'.repeat(8));
  fitted(rig, { clockChip: false });
  expect(time()).toBe('ff'.repeat(8));
});

test.for([0xc100, 0xc800])('a program that turns INTCXROM on finds it at %i', (base) => {
  const { rig, time } = clockRig(base);
  rig.run('sta INTCXROMON');
  expect(time()).toBe('2606301223595800');
});

test('it can be set, in 12-hour time too, or stopped, and keeps that through power and a restore', () => {
  const { rig, time, set } = clockRig();
  set('99123117b1595950');
  const other = clockRig();
  other.rig.bench.restore(rig.powerOn().runFor(1).bench.save());
  expect(other.time()).toBe('0001011192000050');
  set('8402293510203000');
  rig.runFor(1);
  expect(time()).toBe('8402293510203000');
});
