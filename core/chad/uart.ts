import type { SerialLine } from '../devices/serial-line.ts';
import { VECTOR } from './instructions.ts';

/** Ten bits of 32 cycles: 3.125 Mbaud. */
export const CYCLES_PER_BYTE = 320;
/** $10 to $13 are kept off the line as data: each travels as $10, then its low two bits. */
const ESCAPE = 0x10;

const isReserved = (byte: number): boolean => (byte & 0xfc) === ESCAPE;

export interface UartState {
  received: number;
  full: boolean;
  escaped: boolean;
  /** The earliest cycle at which the next byte can arrive. */
  receiveAt: number;
  sending: boolean;
  sentAt: number;
}

export function idleUart(): UartState {
  return { received: 0, full: false, escaped: false, receiveAt: 0, sending: false, sentAt: 0 };
}

/** chad's UART. A byte stays on the line until the guest has read the one before it. */
export class Uart {
  state = idleUart();

  constructor(
    private readonly line: SerialLine,
    private readonly interrupt: (vector: number) => void,
  ) {}

  /** The cycle at which `catchUp` next has something to do. */
  get nextEvent(): number {
    const { state } = this;
    return Math.min(state.sending ? state.sentAt : Infinity, this.expecting ? state.receiveAt : Infinity);
  }

  catchUp(now: number): void {
    const { state } = this;
    if (state.sending && now >= state.sentAt) {
      state.sending = false;
      this.interrupt(VECTOR.uartReady);
    }
    if (this.expecting && now >= state.receiveAt) {
      state.receiveAt = now + CYCLES_PER_BYTE;
      this.receive(this.line.input.shift() ?? 0);
    }
  }

  /** Frees the receiver. Its byte stays readable until the next has had time to arrive. */
  acknowledge(now: number): void {
    this.state.full = false;
    this.state.receiveAt = now + CYCLES_PER_BYTE;
  }

  /** Returns the cycle until which the writer must wait, because an earlier byte is still going out. */
  transmit(byte: number, now: number): number {
    const { state } = this;
    const start = state.sending ? state.sentAt : now;
    const reserved = isReserved(byte);
    if (reserved) this.line.output.push(ESCAPE);
    this.line.output.push(reserved ? byte & 3 : byte);
    state.sending = true;
    state.sentAt = start + (reserved ? 2 : 1) * CYCLES_PER_BYTE;
    return start;
  }

  private get expecting(): boolean {
    return !this.state.full && this.line.input.length > 0;
  }

  private receive(byte: number): void {
    const { state } = this;
    if (!state.escaped && isReserved(byte)) {
      state.escaped = byte === ESCAPE;
      return;
    }
    state.received = state.escaped ? ESCAPE | (byte & 3) : byte;
    state.escaped = false;
    state.full = true;
    this.interrupt(VECTOR.uartReceived);
  }
}
