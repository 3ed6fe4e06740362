import { checkVersion, type Stateful } from '../state.ts';

export interface SpeakerState {
  version: number;
  out: boolean;
  movedAt: number;
}

/** A cone with two positions. */
export class Speaker implements Stateful<SpeakerState> {
  /** The cycle of the last move. */
  movedAt = -Infinity;
  onMove?: (cycle: number, out: boolean) => void;
  private out = false;

  toggle(now: number): void {
    this.out = !this.out;
    this.movedAt = now;
    this.onMove?.(now, this.out);
  }

  save(): SpeakerState {
    return { version: 1, out: this.out, movedAt: this.movedAt };
  }

  restore(state: SpeakerState): void {
    checkVersion('//e speaker', state, 1);
    this.out = state.out;
    this.movedAt = state.movedAt;
  }
}
