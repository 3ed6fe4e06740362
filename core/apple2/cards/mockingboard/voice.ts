import type { StepWave } from '../../step-wave.ts';
import { CHANNELS, type Ay } from './ay.ts';

/** Of one channel. */
const LOUDEST = 0.2;
/** Each of the converter's steps is 3 dB. */
const AMPLITUDES = Array.from({ length: 16 }, (_, level) =>
  level === 0 ? 0 : LOUDEST * Math.SQRT2 ** (level - 15),
);
const NOISE = CHANNELS;

/** An AY-3-8910's oscillators and converter. It only reads the chip, so listening changes nothing. */
export class Voice {
  /** When each tone, and then the noise, last changed. */
  private readonly changedAt: number[];
  /** A bit for each tone that is high. */
  private tones = 0;
  private noise = 1;
  private output: number;

  constructor(
    private readonly chip: Ay,
    private readonly wave: StepWave,
    private time: number,
  ) {
    this.changedAt = new Array<number>(CHANNELS + 1).fill(time);
    this.output = this.mix();
  }

  /** The chip must have stayed the same since the last call. */
  playUntil(end: number): void {
    const { chip } = this;
    while (this.time < end) {
      let next = Math.min(end, chip.nextStep(this.time));
      for (let channel = 0; channel < CHANNELS; channel++) {
        if (chip.level(channel, this.time) === 0) continue;
        if ((chip.mixer & (1 << channel)) === 0) next = Math.min(next, this.changeDue(channel));
        if ((chip.mixer & (8 << channel)) === 0) next = Math.min(next, this.changeDue(NOISE));
      }
      const output = this.mix();
      if (output !== this.output) this.wave.step(this.time, output - this.output);
      this.output = output;
      this.advance(next);
    }
  }

  private period(oscillator: number): number {
    return oscillator === NOISE ? this.chip.noisePeriod : this.chip.tonePeriod(oscillator);
  }

  /** A counter that is past a new, shorter period turns over at once. */
  private changeDue(oscillator: number): number {
    return Math.max(this.time + 1, this.changedAt[oscillator] + this.period(oscillator));
  }

  private advance(to: number): void {
    for (let oscillator = 0; oscillator <= NOISE; oscillator++) {
      const due = this.changeDue(oscillator);
      if (due > to) continue;
      const period = this.period(oscillator);
      const more = Math.floor((to - due) / period);
      this.changedAt[oscillator] = due + more * period;
      // No one can tell how far noise that was not heard has got.
      if (oscillator === NOISE)
        this.noise = (this.noise >> 1) | (((this.noise ^ (this.noise >> 3)) & 1) << 16);
      else if (more % 2 === 0) this.tones ^= 1 << oscillator;
    }
    this.time = to;
  }

  private mix(): number {
    const { chip } = this;
    const high = (this.tones | chip.mixer) & (this.noise & 1 ? 7 : chip.mixer >> 3);
    let sum = 0;
    for (let channel = 0; channel < CHANNELS; channel++)
      if (high & (1 << channel)) sum += AMPLITUDES[chip.level(channel, this.time)];
    return sum;
  }
}
