import { expect, test } from 'vitest';
import { APPLE2_HZ } from '../../../core/apple2/scheduler.ts';
import { Sound } from '../../../core/apple2/sound.ts';
import { bareRig } from '../../support/bare-apple2.ts';
import { ear, strength } from '../../support/sound.ts';

/** One second of a square wave, taken in pieces of `piece` cycles. */
function listen(halfPeriod: number, piece: number) {
  const rig = bareRig();
  const sound = new Sound(rig.apple2, 1);
  const samples: number[] = [];
  for (let time = 0, taken = 0; time < APPLE2_HZ; time += halfPeriod) {
    rig.read(0xc030);
    rig.pass(halfPeriod - 1);
    if (time - taken < piece) continue;
    samples.push(...ear(sound.take(), 0));
    taken = time;
  }
  samples.push(...ear(sound.take(), 0));
  return { samples, sound, rig };
}

test('a second of emulation is 48,000 samples, however it is cut up', () => {
  const [one, other] = [listen(500, 3000).samples, listen(500, 50000).samples];
  expect(Math.abs(one.length - 48000)).toBeLessThan(25);
  expect(other).toHaveLength(one.length);
  expect(Math.max(...one.map((sample, at) => Math.abs(sample - other[at])))).toBeLessThan(1e-6);
});

test('a tone has its pitch, and its high harmonics do not fold back', () => {
  const { samples } = listen(100, 10000);
  const pitch = APPLE2_HZ / 200;
  expect(strength(samples, pitch)).toBeGreaterThan(0.05);
  for (const harmonic of [7, 9]) expect(strength(samples, 48000 - harmonic * pitch)).toBeLessThan(1e-4);
});

test('the 22 kHz carrier of sampled sound is taken out', () => {
  expect(strength(listen(23, 10000).samples, APPLE2_HZ / 46)).toBeLessThan(1e-3);
});

test('sound fades to nothing, and then none is sent', () => {
  const { sound, rig } = listen(333, 10000);
  rig.pass(APPLE2_HZ);
  expect(Math.abs(sound.take().at(-1)!)).toBeLessThan(1e-6);
  rig.pass(APPLE2_HZ);
  expect(sound.take()).toHaveLength(0);
});
