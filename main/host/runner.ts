import { Sound } from '../../core/apple2/sound.ts';
import type { Bench } from '../../core/bench.ts';
import type { Speed } from '../../core/protocol.ts';
import { Governor } from './governor.ts';
import { Pacer } from './pacer.ts';

const REST_MS = 4;
const IDLE_REST_MS = 20;
/** After a key, for as long as its echo can take to reach the end of a frame. */
const ALERT = { forMs: 35, restMs: 1 };
/** Commands are read between turns, so a turn must be short. */
const LONGEST_TURN_MS = 8;
/** Sound goes out in pieces of at least this length. */
const SOUND_PIECE_MS = 10;

export interface RunnerListener {
  onSound(samples: Float32Array): void;
  afterTurn(now: number): void;
}

/** Keeps the bench running at the chosen speed. */
export class Runner {
  paused = false;
  speed: Speed = 1;
  fastDisk = true;
  private readonly pacer = new Pacer(performance.now());
  private readonly governor = new Governor();
  private sound: Sound | undefined;
  private soundSentAt = 0;
  private alertUntil = 0;
  private cancel?: () => void;

  constructor(
    private readonly bench: Bench,
    private readonly listener: RunnerListener,
  ) {}

  start(): void {
    const rest = this.turn();
    this.listener.afterTurn(performance.now());
    if (rest > 0) {
      const timer = setTimeout(() => this.start(), rest);
      this.cancel = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(() => this.start());
      this.cancel = () => clearImmediate(immediate);
    }
  }

  stop(): void {
    this.cancel?.();
  }

  /** Rests less for a moment, so that the next pictures leave as soon as they are whole. */
  expectEcho(): void {
    this.alertUntil = performance.now() + ALERT.forMs;
  }

  private get hurrying(): boolean {
    return this.speed === 'max' || (this.fastDisk && this.bench.waitsForDisk);
  }

  /** Returns how long to rest before the next. */
  private turn(): number {
    const { bench, pacer, speed } = this;
    const start = performance.now();
    const inTime = (): boolean => performance.now() - start < LONGEST_TURN_MS;
    if (this.paused || !(bench.on.apple2 || bench.on.chad)) {
      pacer.restart(start);
      return IDLE_REST_MS;
    }
    if (speed === 'max' || this.hurrying) {
      this.sound?.stop();
      this.sound = undefined;
      while (this.hurrying && inTime()) bench.run(1);
      pacer.restart(performance.now());
      return 0;
    }
    if (this.sound?.speed !== speed || this.sound.stale) {
      this.sound?.stop();
      this.sound = new Sound(bench.apple2, speed);
    }
    const due = pacer.due(start, speed);
    let ran = 0;
    for (; ran < due && inTime(); ran++) bench.run(1);
    pacer.ran(ran);
    if (bench.fittings.hardware.acceleration === 'max')
      this.governor.adjust(bench.apple2.clock, ran / speed, performance.now() - start);
    this.sendSound(start);
    if (ran < due) return 0;
    return start < this.alertUntil ? ALERT.restMs : REST_MS;
  }

  private sendSound(now: number): void {
    if (!this.sound || now - this.soundSentAt < SOUND_PIECE_MS) return;
    this.soundSentAt = now;
    const samples = this.sound.take();
    if (samples.length > 0) this.listener.onSound(samples);
  }
}
