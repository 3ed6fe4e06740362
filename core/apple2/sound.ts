import type { Apple2 } from './apple2.ts';
import type { Ay } from './cards/mockingboard/ay.ts';
import { Mockingboard } from './cards/mockingboard/mockingboard.ts';
import { Voice } from './cards/mockingboard/voice.ts';
import { APPLE2_HZ } from './scheduler.ts';
import { StepWave } from './step-wave.ts';

const SPEAKER_STEP = 0.4;
/** Longer than the rests within a tune. */
const SILENCE_CYCLES = APPLE2_HZ / 2;

/** Left and right in turn. */
const chipsOf = (apple2: Apple2): Ay[] =>
  apple2.slots.cards.flatMap((card) => (card instanceof Mockingboard ? card.chips : []));

export function isSounding({ clock: { now }, speaker, slots }: Apple2): boolean {
  const sounds = (chip: Ay): boolean => chip.soundedWithin(SILENCE_CYCLES, now);
  return (
    now - speaker.movedAt <= SILENCE_CYCLES ||
    slots.cards.some((card) => card instanceof Mockingboard && card.chips.some(sounds))
  );
}

/** Listens to the speaker and the Mockingboards, from now until `stop`. The //e has one listener at a time. */
export class Sound {
  private readonly ears: StepWave[];
  private readonly chips: Ay[];
  private readonly voices: Voice[];
  private readonly era: number;

  /** `speed` is emulated time over real time, and raises the pitch as it would on a faster machine. */
  constructor(
    private readonly apple2: Apple2,
    readonly speed: number,
  ) {
    const { now } = apple2.clock;
    this.era = apple2.era;
    this.ears = [new StepWave(now, speed), new StepWave(now, speed)];
    this.chips = chipsOf(apple2);
    this.voices = this.chips.map((chip, index) => {
      const voice = new Voice(chip, this.ears[index % 2], now);
      chip.willChange = (cycle) => this.stale || voice.playUntil(cycle);
      return voice;
    });
    apple2.speaker.onMove = (cycle, out) => {
      if (!this.stale) for (const ear of this.ears) ear.step(cycle, out ? SPEAKER_STEP : -SPEAKER_STEP);
    };
  }

  /** The //e has been restored or has had its cards changed, and needs a new listener. */
  get stale(): boolean {
    return this.era !== this.apple2.era;
  }

  /** The samples since the last call, left and right in turn, or none during a long silence. */
  take(): Float32Array {
    if (this.stale) return new Float32Array(0);
    const { now } = this.apple2.clock;
    for (const voice of this.voices) voice.playUntil(now);
    const [left, right] = this.ears.map((ear) => ear.take(now));
    const samples = new Float32Array(2 * Math.max(left.length, right.length));
    left.forEach((sample, index) => (samples[2 * index] = sample));
    right.forEach((sample, index) => (samples[2 * index + 1] = sample));
    return samples;
  }

  stop(): void {
    this.apple2.speaker.onMove = undefined;
    for (const chip of this.chips) chip.willChange = undefined;
  }
}
