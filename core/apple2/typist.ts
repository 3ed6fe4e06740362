import { ByteQueue } from '../devices/byte-queue.ts';
import { checkVersion, type Stateful } from '../state.ts';
import { APPLE2_HZ } from './scheduler.ts';

const RETURN = 0x0d;
/** A guest that looks this many times, each this soon after the last, is doing nothing else. */
const EAGER_LOOKS = 8;
const EAGER_CYCLES = 100;
/** One that looks seldom or changes the screen is still at work. This is shorter than a cursor's blink. */
const BUSY_CYCLES = APPLE2_HZ / 50;
const QUIET_CYCLES = APPLE2_HZ / 7;
const LONGEST_PAUSE = APPLE2_HZ * 10;

interface Pause {
  since: number;
  quietSince: number;
  lookedAt: number;
  eagerLooks: number;
}

export interface TypistState {
  version: number;
  codes: Uint8Array;
  pause: Pause | null;
}

/**
 * Types text as fast as the guest takes it. A multitasking guest keeps reading keys into a small buffer while a
 * command runs, so after each Return the typist waits, as a person does, until the guest looks ready for more.
 */
export class Typist implements Stateful<TypistState> {
  private readonly codes = new ByteQueue();
  private pause: Pause | null = null;

  get left(): number {
    return this.codes.length;
  }

  /** Whether a change to the screen now could hold back a character, even one that is yet to be added. */
  watchesScreen(now: number): boolean {
    return this.left > 0 || (this.pause !== null && now - this.pause.lookedAt <= BUSY_CYCLES);
  }

  add(codes: Uint8Array): void {
    this.codes.pushAll(codes);
  }

  stop(): void {
    this.codes.clear();
    this.pause = null;
  }

  /** The guest has looked at the keyboard and found no key. */
  offer(now: number, screenChangedAt: number): number | undefined {
    if (this.codes.length === 0 || (this.pause && !isOver(this.pause, now, screenChangedAt)))
      return undefined;
    const code = this.codes.shift();
    this.pause = code === RETURN ? { since: now, quietSince: now, lookedAt: now, eagerLooks: 0 } : null;
    return code;
  }

  save(): TypistState {
    return { version: 1, codes: this.codes.contents(), pause: this.pause && { ...this.pause } };
  }

  restore(state: TypistState): void {
    checkVersion('typist', state, 1);
    this.codes.replace(state.codes);
    this.pause = state.pause && { ...state.pause };
  }
}

function isOver(pause: Pause, now: number, screenChangedAt: number): boolean {
  const gap = now - pause.lookedAt;
  pause.lookedAt = now;
  pause.eagerLooks = gap <= EAGER_CYCLES ? pause.eagerLooks + 1 : 0;
  pause.quietSince = gap > BUSY_CYCLES ? now : Math.max(pause.quietSince, screenChangedAt);
  return (
    pause.eagerLooks >= EAGER_LOOKS ||
    now - pause.quietSince >= QUIET_CYCLES ||
    now - pause.since >= LONGEST_PAUSE
  );
}
