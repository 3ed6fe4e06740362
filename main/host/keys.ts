import type { Apple2 } from '../../core/apple2/apple2.ts';

/** As on the //e itself: 15 a second, after about two thirds of a second. */
const REPEAT_DELAY_MS = 667;
const REPEAT_PERIOD_MS = 67;

/** The user's fingers on the //e's keyboard. A held key repeats by the host's clock, whatever the speed. */
export class Keys {
  private repeating: { code: number; at: number } | undefined;

  constructor(private readonly apple2: Apple2) {}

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
