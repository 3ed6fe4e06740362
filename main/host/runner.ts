import { Sound } from '../../core/apple2/sound.ts';
import type { Bench } from '../../core/bench.ts';
import type { Speed } from '../../core/protocol.ts';
import { Governor } from './governor.ts';
import { Pacer } from './pacer.ts';

/** Waking costs more than a tick's work, so the rests between turns are as long as no one will notice. */
const REST_MS = { afterKey: 1, lively: 4, calm: 16, stopped: 20 };
/** As long as a key's echo can take to reach the end of a frame. */
const AFTER_KEY_MS = 35;
/** How long the bench counts as lively after a sound or a new picture. */
const LIVELY_MS = 40;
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
  private keyAt = -Infinity;
  private livelyAt = -Infinity;
  private revisions = 0;
  private cancel?: () => void;

  constructor(
    private readonly bench: Bench,
    private readonly listener: RunnerListener,
  ) {}

  start(): void {
    const rest = this.turn();
    this.listener.afterTurn(performance.now());
    this.restFor(rest);
  }

  stop(): void {
    this.cancel?.();
  }

  /** Rests less for a moment, so that the next pictures leave as soon as they are whole. */
  expectEcho(): void {
    this.keyAt = performance.now();
    this.stop();
    this.restFor(0);
  }

  private restFor(milliseconds: number): void {
    if (milliseconds > 0) {
      const timer = setTimeout(() => this.start(), milliseconds);
      this.cancel = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(() => this.start());
      this.cancel = () => clearImmediate(immediate);
    }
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
      return REST_MS.stopped;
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
    return ran < due ? 0 : this.fittingRest(start);
  }

  private fittingRest(now: number): number {
    const revisions = this.bench.apple2.video.revision + this.bench.lcd.revision;
    if (revisions !== this.revisions) this.livelyAt = now;
    this.revisions = revisions;
    if (now - this.keyAt < AFTER_KEY_MS) return REST_MS.afterKey;
    return now - this.livelyAt < LIVELY_MS ? REST_MS.lively : REST_MS.calm;
  }

  private sendSound(now: number): void {
    if (!this.sound || now - this.soundSentAt < SOUND_PIECE_MS) return;
    this.soundSentAt = now;
    const samples = this.sound.take();
    if (samples.length === 0) return;
    this.livelyAt = now;
    this.listener.onSound(samples);
  }
}
