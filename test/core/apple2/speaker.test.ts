import { expect, test } from 'vitest';
import { APPLE2_HZ } from '../../../core/apple2/scheduler.ts';
import { SpeakerSound } from '../../../core/apple2/speaker-sound.ts';
import { bareRig } from '../../support/bare-apple2.ts';

/** One second of a square wave, taken in pieces of `piece` cycles. */
function listen(halfPeriod: number, piece: number) {
  const rig = bareRig();
  const start = rig.apple2.clock.now;
  const sound = new SpeakerSound(start, 1);
  rig.apple2.speaker.onMove = (cycle, out) => sound.move(cycle, out);
  const samples: number[] = [];
  for (let time = 0, taken = 0; time < APPLE2_HZ; time += halfPeriod) {
    rig.read(0xc030);
    rig.pass(halfPeriod - 1);
    if (time - taken < piece) continue;
    samples.push(...sound.take(rig.apple2.clock.now));
    taken = time;
  }
  samples.push(...sound.take(rig.apple2.clock.now));
  return { samples, sound, end: rig.apple2.clock.now };
}

function strength(samples: number[], hertz: number) {
  const steady = samples.slice(8000, 40000);
  const part = (wave: (angle: number) => number) =>
    steady.reduce(
      (sum, sample, at) =>
        sum +
        sample * Math.sin((Math.PI * at) / steady.length) ** 2 * wave((2 * Math.PI * hertz * at) / 48000),
      0,
    );
  return Math.hypot(part(Math.sin), part(Math.cos)) / steady.length;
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
  const { sound, end } = listen(333, 10000);
  expect(Math.abs(sound.take(end + APPLE2_HZ).at(-1)!)).toBeLessThan(1e-6);
  expect(sound.take(end + 2 * APPLE2_HZ)).toHaveLength(0);
});
