import { expect, test } from 'vitest';
import { assembleFile } from '../../scripts/roms.ts';
import { bootableDisk, Rig } from '../support/bench.ts';
import { echoFlashImage } from '../support/chad.ts';

function busyRig() {
  const rig = new Rig();
  rig.insert(new Uint8Array(1 << 20).fill(0x41), 'sd');
  rig.insert(echoFlashImage(), 'flash', 'echo.bin');
  rig.boot(bootableDisk(assembleFile('roms/examples/paddle-dot.s').bytes));
  rig.bench.chad.send(Buffer.from('hello'.repeat(500)));
  return rig;
}

/** Comparing typed arrays element by element is slow. */
const digest = (state: unknown) =>
  JSON.stringify(state, (_, value) =>
    ArrayBuffer.isView(value) ? Buffer.from(value.buffer).toString('base64') : value,
  );

test('each machine keeps its own clock rate, and its clock stops while it is off', () => {
  const { bench } = busyRig();
  bench.run(1000);
  bench.power('chad', false);
  bench.run(1000);
  expect(bench.apple2.clock.now / 2).toBeCloseTo(1_020_484, -3);
  expect(bench.chad.cycles).toBe(100_000_000);
  expect(bench.date.getTime()).toBe(2000);
});

test('results do not depend on how time is handed out', () => {
  const [one, other] = [busyRig().bench, busyRig().bench];
  one.run(1200);
  for (let turn = 0; turn < 400; turn++) other.run(1 + (turn % 5));
  expect(digest(other.save()) === digest(one.save())).toBe(true);
});

test.each([3, 120, 250, 700])('a state saved after %i ms goes on as the original does', (ticks) => {
  const [original, copy] = [busyRig().bench, busyRig().bench];
  original.run(ticks);
  copy.run(40);
  copy.restore(structuredClone(original.save()));
  for (const bench of [original, copy]) bench.run(600);
  expect(digest(copy.save()) === digest(original.save())).toBe(true);
});

test('a state from a later version is refused by name', () => {
  const { bench } = new Rig();
  expect(() => bench.restore({ ...bench.save(), version: 99 })).toThrow(/bench has version 99/);
});

test('a bay refuses the wrong kind of image', () => {
  expect(() => new Rig().insert(bootableDisk(''), 's6d1')).toThrow(/slot 6, drive 1 takes a 5.25-inch disk/);
});
