import { CHAD_HZ } from '../../chad/board.ts';

const SECOND = CHAD_HZ;
const MINUTE = 60 * SECOND;
/** A program that asks for a key at least this often is still polling. */
const LONGEST_POLLING_GAP = SECOND / 4;

/** What a program has done since a byte last crossed its UART, from which to judge whether it has more to say. */
export class Silence {
  private idle = 0;
  private busy = 0;
  private polling = { all: 0, idle: 0 };
  private sincePoll = Infinity;

  get isPolling(): boolean {
    return this.sincePoll <= LONGEST_POLLING_GAP;
  }

  /** A program that works between polls gets longer, for it may only be checking for a break. */
  get isWaiting(): boolean {
    return this.polling.idle >= SECOND || this.polling.all >= 10 * SECOND || this.idle >= MINUTE;
  }

  isRunaway(cycleLimit: number): boolean {
    return this.busy >= Math.max(cycleLimit, MINUTE);
  }

  add(cycles: number, { polled, idle }: { polled: boolean; idle: boolean }): void {
    if (idle) this.idle += cycles;
    else this.busy += cycles;
    this.sincePoll = polled ? 0 : this.sincePoll + cycles;
    if (!this.isPolling) this.polling = { all: 0, idle: 0 };
    else {
      this.polling.all += cycles;
      if (idle) this.polling.idle += cycles;
    }
  }
}
