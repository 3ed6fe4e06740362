import { SAMPLE_RATE } from '../../core/view/sound.ts';

const samplesIn = (milliseconds: number): number => (SAMPLE_RATE * milliseconds) / 1000;

const CAPACITY = 1 << 14;
const TARGET = samplesIn(65);
/** More than this is a backlog, and is skipped. */
const LIMIT = samplesIn(160);
/** Half a percent is a twelfth of a semitone. It is reached when the queue is off target by TRIM_SPAN. */
const MOST_TRIM = 0.005;
const TRIM_SPAN = samplesIn(15);
/** Sound arrives in lumps. Averaging the queue's length over this long keeps them out of the pitch. */
const AVERAGING = samplesIn(500);
const FADE = Math.exp(-1 / samplesIn(4));
const INAUDIBLE = 1e-6;
/** Interpolation reads two samples ahead. */
const LOOKAHEAD = 2;

/** Carries sound from the host's clock to the sound card's, which never quite agree. */
export class SoundRing {
  readonly #samples = new Float32Array(CAPACITY);
  #written = 0;
  #position = 0;
  #playing = false;
  #waited = 0;
  #averageQueued = TARGET;
  #lastOutput = 0;
  /** Added to the signal where it would jump, and then faded away. */
  #bridge = 0;

  /** Samples that have yet to be played. */
  get queued(): number {
    return this.#written - this.#position;
  }

  write(samples: Float32Array): void {
    for (const sample of samples) this.#samples[this.#written++ % CAPACITY] = sample;
  }

  read(output: Float32Array): void {
    this.#startOrSkip(output.length);
    const step = this.#playing ? this.#trimmedStep(output.length) : 0;
    for (let index = 0; index < output.length; index++) {
      if (this.#playing && this.queued <= LOOKAHEAD + step) this.#runDry();
      this.#lastOutput = this.#bridge + (this.#playing ? this.#interpolate() : 0);
      output[index] = this.#lastOutput;
      if (this.#playing) this.#position += step;
      this.#bridge = Math.abs(this.#bridge) < INAUDIBLE ? 0 : this.#bridge * FADE;
    }
  }

  #startOrSkip(elapsed: number): void {
    if (this.queued > LIMIT) return this.#playFrom(this.#written - TARGET);
    if (this.#playing || this.queued === 0) return;
    // A sound too short to fill the queue still has to be heard.
    this.#waited += elapsed;
    if (this.queued >= TARGET || this.#waited >= TARGET) this.#playFrom(this.#position);
  }

  #playFrom(position: number): void {
    this.#position = position;
    this.#playing = true;
    this.#averageQueued = TARGET;
    this.#bridge = this.#lastOutput - this.#interpolate();
  }

  #runDry(): void {
    this.#position = this.#written;
    this.#playing = false;
    this.#waited = 0;
    this.#bridge = this.#lastOutput;
  }

  #trimmedStep(elapsed: number): number {
    this.#averageQueued += (this.queued - this.#averageQueued) * Math.min(1, elapsed / AVERAGING);
    const error = (this.#averageQueued - TARGET) / TRIM_SPAN;
    return 1 + MOST_TRIM * Math.min(1, Math.max(-1, error));
  }

  /** Catmull-Rom: a straight line would dull the treble by an amount that wavers with the fraction. */
  #interpolate(): number {
    const whole = Math.floor(this.#position);
    const t = this.#position - whole;
    const a = this.#samples[(whole + CAPACITY - 1) % CAPACITY];
    const b = this.#samples[whole % CAPACITY];
    const c = this.#samples[(whole + 1) % CAPACITY];
    const d = this.#samples[(whole + 2) % CAPACITY];
    return b + (t / 2) * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}

/** The two rings are given and asked for the same counts, so they keep in step. */
export class StereoRing {
  readonly #left = new SoundRing();
  readonly #right = new SoundRing();

  /** Left and right in turn. */
  write(samples: Float32Array): void {
    this.#left.write(samples.filter((_, index) => index % 2 === 0));
    this.#right.write(samples.filter((_, index) => index % 2 === 1));
  }

  read(left: Float32Array, right: Float32Array): void {
    this.#left.read(left);
    this.#right.read(right);
  }
}
