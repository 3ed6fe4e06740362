import { SAMPLE_RATE } from '../view/sound.ts';
import { APPLE2_HZ } from './scheduler.ts';

const TAPS = 24;
const PHASES = 512;
/** As a share of the sample rate. Sampled sound rides on a carrier of 22 kHz, which must not be heard. */
const CUTOFF = 0.33;
/** The output drifts back to rest, which takes out all below about 15 Hz. */
const LEAK = 0.998;
const INAUDIBLE = 1e-5;
/** Silence is sent for this many samples before sending stops, so that the rests in a tune keep their length. */
const TRAILING_SILENCE = SAMPLE_RATE / 2;

/** For each place between two samples, the slope of a step with nothing above the cutoff: a windowed sinc. */
const SLOPES = Array.from({ length: PHASES }, (_, phase) => {
  const slope = Float64Array.from({ length: TAPS }, (_, tap) => {
    const offset = tap + 1 - TAPS / 2 - (phase + 0.5) / PHASES;
    const turn = (2 * Math.PI * offset) / TAPS;
    const blackman = 0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn);
    return (blackman * Math.sin(2 * Math.PI * CUTOFF * offset)) / offset;
  });
  const sum = slope.reduce((total, tap) => total + tap);
  return slope.map((tap) => tap / sum);
});

/** Turns a signal that moves in steps into samples without aliasing. */
export class StepWave {
  private readonly cyclesPerSample: number;
  private slopes = new Float64Array(4096);
  private taken = 0;
  private level = 0;
  private silentFor = TRAILING_SILENCE;

  /** `speed` is emulated time over real time, and raises the pitch as it would on a faster machine. */
  constructor(
    private readonly startCycle: number,
    speed: number,
  ) {
    this.cyclesPerSample = (APPLE2_HZ * speed) / SAMPLE_RATE;
  }

  step(cycle: number, height: number): void {
    const position = this.positionOf(cycle);
    const first = Math.floor(position);
    this.reserve(first + TAPS);
    const slope = SLOPES[Math.floor((position - first) * PHASES)];
    for (let tap = 0; tap < TAPS; tap++) this.slopes[first + tap] += height * slope[tap];
    this.silentFor = 0;
  }

  /** The samples from the last call up to `cycle`, or none during a long silence. */
  take(cycle: number): Float32Array {
    const count = Math.floor(this.positionOf(cycle));
    this.taken += count;
    if (this.silentFor >= TRAILING_SILENCE) return new Float32Array(0);
    this.reserve(count + TAPS);
    const samples = new Float32Array(count);
    for (let index = 0; index < count; index++) {
      samples[index] = this.level = this.level * LEAK + this.slopes[index];
      this.silentFor = Math.abs(this.level) < INAUDIBLE ? this.silentFor + 1 : 0;
    }
    this.slopes.copyWithin(0, count, count + TAPS).fill(0, TAPS, count + TAPS);
    return samples;
  }

  private positionOf(cycle: number): number {
    return (cycle - this.startCycle) / this.cyclesPerSample - this.taken;
  }

  private reserve(length: number): void {
    if (length <= this.slopes.length) return;
    const larger = new Float64Array(length * 2);
    larger.set(this.slopes);
    this.slopes = larger;
  }
}
