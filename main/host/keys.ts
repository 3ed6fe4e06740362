import type { Apple2 } from '../../core/apple2/apple2.ts';
import { keysFor } from '../../core/apple2/typed-text.ts';
import type { Progress } from '../../core/protocol.ts';

/** As on the //e itself: 15 a second, after about two thirds of a second. */
const REPEAT_DELAY_MS = 667;
const REPEAT_PERIOD_MS = 67;

/** The user's fingers on the //e's keyboard. A held key repeats by the host's clock, whatever the speed. */
export class Keys {
  private repeating: { code: number; at: number } | undefined;
  private pasted = 0;

  constructor(private readonly apple2: Apple2) {}

  /** In characters, while any wait. A paste that joins another counts with it. */
  get pasting(): Progress | undefined {
    const { left } = this.apple2.keyboard.typist;
    // A restored state brings its own text.
    this.pasted = left === 0 ? 0 : Math.max(this.pasted, left);
    return left === 0 ? undefined : { done: this.pasted - left, total: this.pasted };
  }

  paste(text: string): void {
    const codes = keysFor(text);
    this.pasted = (this.pasting?.total ?? 0) + codes.length;
    this.apple2.keyboard.typist.add(codes);
  }

  set(code: number, down: boolean, now: number): void {
    if (down) {
      this.apple2.keyboard.press(code);
      this.repeating = { code, at: now + REPEAT_DELAY_MS };
      return;
    }
    this.apple2.keyboard.release(code);
    if (this.repeating?.code === code) this.repeating = undefined;
  }

  releaseAll(): void {
    this.repeating = undefined;
    this.apple2.keyboard.releaseAll();
    this.apple2.gamePort.setAppleKey('open', false);
    this.apple2.gamePort.setAppleKey('solid', false);
  }

  repeatIfDue(now: number): void {
    if (!this.repeating || now < this.repeating.at) return;
    this.repeating.at = now + REPEAT_PERIOD_MS;
    this.apple2.keyboard.repeat();
  }
}
