import { expect, test } from 'vitest';
import { SAMPLE_RATE } from '../../../core/view/sound.ts';
import { SoundRing, StereoRing } from '../../../renderer/sound/sound-ring.ts';

const QUANTUM = 128;
const HERTZ = 440;
const LEVEL = 0.5;
/** The largest step between two samples of the tone. A click is a step well beyond it. */
const STEEPEST = (LEVEL * 2 * Math.PI * HERTZ) / SAMPLE_RATE;

/** A host whose clock runs `rate` times as fast as the sound card's, and which sends a lump when `sends` says so. */
function play(seconds: number, rate: number, sends: (time: number, quantum: number) => boolean) {
  const ring = new SoundRing();
  const output = new Float32Array(seconds * SAMPLE_RATE);
  const queuedMs: number[] = [];
  let made = 0;
  for (let at = 0; at < output.length; at += QUANTUM) {
    if (sends(at / SAMPLE_RATE, at / QUANTUM)) {
      const lump = new Float32Array(Math.floor(at * rate) - made);
      ring.write(lump.map(() => LEVEL * Math.sin((2 * Math.PI * HERTZ * made++) / SAMPLE_RATE)));
    }
    ring.read(output.subarray(at, at + QUANTUM));
    queuedMs.push((ring.queued * 1000) / SAMPLE_RATE);
  }
  const largestStep = output.reduce(
    (most, sample, i) => Math.max(most, Math.abs(sample - (output[i - 1] ?? 0))),
    0,
  );
  return { output, queuedMs, largestStep };
}

const unevenly = (_: number, quantum: number) => [0, 3, 11].includes(quantum % 16);
const cyclesIn = (samples: Float32Array) =>
  samples.filter((sample, i) => sample >= 0 && samples[i - 1] < 0).length;

test.each([0.997, 1, 1.003])('a host clock at %f of the card neither drifts nor clicks', (rate) => {
  const { output, queuedMs, largestStep } = play(40, rate, unevenly);
  const settled = queuedMs.slice(SAMPLE_RATE / QUANTUM);
  expect(Math.min(...settled)).toBeGreaterThan(30);
  expect(Math.max(...settled)).toBeLessThan(100);
  expect(largestStep).toBeLessThan(STEEPEST * 1.02);
  expect(cyclesIn(output.subarray(-10 * SAMPLE_RATE)) / 10 / rate).toBeCloseTo(HERTZ, 0);
});

test('a stall fades out, and its backlog is skipped, both without a click', () => {
  const { output, queuedMs, largestStep } = play(
    2,
    1,
    (time, quantum) => (time < 0.5 || time > 1) && quantum % 4 === 0,
  );
  expect(output.subarray(0.8 * SAMPLE_RATE, SAMPLE_RATE).every((sample) => sample === 0)).toBe(true);
  expect(cyclesIn(output.subarray(1.5 * SAMPLE_RATE))).toBeCloseTo(HERTZ / 2, -0.7);
  expect(Math.max(...queuedMs)).toBeLessThan(100);
  expect(largestStep).toBeLessThan(STEEPEST * 1.3);
});

test('a sound too short to fill the queue is still heard', () => {
  const { output } = play(1, 1, (_, quantum) => quantum === 4);
  expect(Math.max(...output)).toBeCloseTo(LEVEL, 1);
  expect(output.at(-1)).toBe(0);
});

test('the two ears stay apart and in step', () => {
  const ring = new StereoRing();
  ring.write(Float32Array.from({ length: 12_000 }, (_, at) => Math.sin((at >> 1) / 9) * (at % 2 ? -0.5 : 1)));
  const [left, right] = [new Float32Array(2048), new Float32Array(2048)];
  ring.read(left, right);
  expect(Math.max(...left)).toBeGreaterThan(0.9);
  expect(Math.max(...left.map((sample, at) => Math.abs(sample + 2 * right[at])))).toBeLessThan(1e-6);
});
