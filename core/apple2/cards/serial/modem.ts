import { Terminal, type CardSignals, type Plug } from './plug.ts';

/** Carrier stays down this long between calls, so that no caller walks into the last one's session. */
const REST_TICKS = 1000;
/** How long the guest may leave a departed caller's next byte unread before carrier falls anyway. */
const LINGER_TICKS = 3000;

/** One caller's side of the line. */
export class Call extends Terminal {
  /** Either side has hung up. Output that the guest sent before then can still be taken. */
  ended = false;

  /** Carrier falls once the guest has read what was sent. */
  hangUp(): void {
    this.ended = true;
  }
}

/** A line that answers one call at a time. A call raises carrier, and dropping DTR ends it. */
export class Modem implements Plug {
  readonly dsr = true;
  readonly patient = true;
  /** The call that has carrier. */
  private answered: Call | undefined;
  /** The call that waits for the one before it to clear. */
  private ringing: Call | undefined;
  private restLeft = 0;
  private lingered = 0;

  /** Undefined if the line is busy. */
  dial(): Call | undefined {
    if ([this.answered, this.ringing].some((call) => call && !call.ended)) return undefined;
    const call = (this.ringing = new Call());
    this.answerIfFree();
    return call;
  }

  /** Ends every call at once, as pulling the plug does. */
  disconnect(): void {
    this.ringing?.hangUp();
    this.ringing = undefined;
    this.dtrDropped();
  }

  get dcd(): boolean {
    return this.answered !== undefined;
  }

  get cts(): boolean {
    return !this.answered || this.answered.ended || this.answered.cts;
  }

  get offering(): boolean {
    return this.answered?.offering ?? false;
  }

  take(): number {
    this.lingered = 0;
    return this.answered?.take() ?? 0;
  }

  put(byte: number): void {
    if (this.answered?.ended === false) this.answered.put(byte);
  }

  dtrDropped(): void {
    if (!this.answered) return;
    this.answered.hangUp();
    this.answered = undefined;
    this.restLeft = REST_TICKS;
    this.lingered = 0;
  }

  tick(card: CardSignals): void {
    if (this.restLeft > 0) this.restLeft--;
    if (this.answered?.ended) {
      const allRead = !this.offering && !card.unread;
      if (allRead || ++this.lingered >= LINGER_TICKS) this.dtrDropped();
    }
    this.answerIfFree();
  }

  private answerIfFree(): void {
    if (this.answered || this.restLeft > 0) return;
    this.answered = this.ringing;
    this.ringing = undefined;
  }
}
