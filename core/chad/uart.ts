import { XOFF, XON, type SerialLine } from '../devices/serial-line.ts';
import { VECTOR } from './instructions.ts';

/** Ten bits of 32 cycles: 3.125 Mbaud. */
export const CYCLES_PER_BYTE = 320;
/** $10 to $13 are kept off the line as data: each travels as $10, then its low two bits. */
const ESCAPE = 0x10;
/** Ends in-system programming, and starts it again if the password follows. */
const ATTENTION = 0x12;
const PASSWORD = [0xa5, 0x5a, 0x11, 0x22, 0x33, 0x44];
/** How long unread input may keep a programmer waiting: 10 ms. */
const PATIENCE = 1e6;

const isReserved = (byte: number): boolean => (byte & 0xfc) === ESCAPE;

export interface UartState {
  received: number;
  full: boolean;
  escaped: boolean;
  /** The earliest cycle at which the next byte can arrive. */
  receiveAt: number;
  sending: boolean;
  sentAt: number;
  /** How many of the password's places have yet to come, and whether it is right so far. */
  passwordLeft: number;
  passwordGood: boolean;
  /** In-system programming has the line. */
  programming: boolean;
  /** What the CPU wrote during programming. It is held until the byte can go. */
  heldByte: number | undefined;
  /** Whether input has been queued since it was last searched for the password. */
  unsearched: boolean;
}

export interface UartWiring {
  interrupt(vector: number): void;
  /** Carries out a byte of the in-system programming protocol, and returns the reply. */
  program(byte: number): number[];
}

export function idleUart(): UartState {
  return {
    received: 0,
    full: false,
    escaped: false,
    receiveAt: 0,
    sending: false,
    sentAt: 0,
    passwordLeft: 0,
    passwordGood: false,
    programming: false,
    heldByte: undefined,
    unsearched: false,
  };
}

/** chad's UART. A byte stays on the line until the guest has read the one before it. */
export class Uart {
  state = idleUart();

  constructor(
    private readonly line: SerialLine,
    private readonly wiring: UartWiring,
  ) {}

  get busy(): boolean {
    return this.state.sending || this.state.programming;
  }

  /** The cycle at which `catchUp` next has something to do. */
  get nextEvent(): number {
    const { state } = this;
    return Math.min(state.sending ? state.sentAt : Infinity, this.nextArrival);
  }

  /** Queues bytes from the terminal. */
  send(bytes: Uint8Array, now: number): void {
    const { state, line } = this;
    if (line.input.length === 0) state.receiveAt = Math.max(state.receiveAt, now);
    line.send(bytes);
    state.unsearched = true;
  }

  catchUp(now: number): void {
    const { state } = this;
    if (state.sending && now >= state.sentAt) {
      state.sending = false;
      if (!state.programming) this.wiring.interrupt(VECTOR.uartReady);
    }
    if (now < this.nextArrival) return;
    if (this.blocked) this.dropUpToPassword();
    else this.receive(now);
  }

  /** Frees the receiver. Its byte stays readable until the next has had time to arrive. */
  acknowledge(now: number): void {
    this.state.full = false;
    this.state.receiveAt = now + CYCLES_PER_BYTE;
  }

  /** Returns the cycle until which the writer must wait, because an earlier byte is still going out. */
  transmit(byte: number, now: number): number {
    const { state } = this;
    if (state.programming) {
      state.heldByte = byte;
      return now;
    }
    const start = state.sending ? state.sentAt : now;
    if (byte === XON || byte === XOFF) this.line.stopped = byte === XOFF;
    else this.put(byte);
    state.sending = true;
    state.sentAt = start + (isReserved(byte) ? 2 : 1) * CYCLES_PER_BYTE;
    return start;
  }

  /** A CPU that starts afresh knows nothing of its last XOFF, or of a byte that it was writing. */
  forgetCpu(): void {
    this.line.stopped = false;
    this.state.heldByte = undefined;
  }

  private get nextArrival(): number {
    const { state } = this;
    if (this.line.input.length === 0) return Infinity;
    if (!this.blocked) return state.receiveAt;
    return state.unsearched ? state.receiveAt + PATIENCE : Infinity;
  }

  /** Whether the next byte is for the guest, and the guest is not ready for it. */
  private get blocked(): boolean {
    const { state, line } = this;
    if (state.programming || state.passwordLeft > 0 || !(state.full || line.stopped)) return false;
    return state.escaped || !isReserved(line.input.peek() ?? 0);
  }

  /** No guest can shut a programmer out by leaving its input unread. */
  private dropUpToPassword(): void {
    const waiting = this.line.input.contents();
    const start = waiting.findIndex(
      (byte, at) => byte === ATTENTION && PASSWORD.every((wanted, i) => waiting[at + 1 + i] === wanted),
    );
    this.state.unsearched = false;
    if (start < 0) return;
    this.line.input.replace(waiting.subarray(start));
    this.state.escaped = false;
  }

  private receive(now: number): void {
    const { state, line } = this;
    state.receiveAt = now + CYCLES_PER_BYTE;
    if (state.passwordLeft > 0) return this.checkPassword();
    const byte = line.input.shift() ?? 0;
    if (!state.escaped && isReserved(byte)) {
      state.escaped = byte === ESCAPE;
      if (byte === ATTENTION) this.lock(now);
      return;
    }
    const data = state.escaped ? ESCAPE | (byte & 3) : byte;
    state.escaped = false;
    if (state.programming) {
      const reply = this.wiring.program(data);
      for (const each of reply) this.put(each);
      state.receiveAt += reply.length * CYCLES_PER_BYTE;
    } else {
      state.received = data;
      state.full = true;
      this.wiring.interrupt(VECTOR.uartReceived);
    }
  }

  /** Programmers lock with zeros for a password. Any other wrong byte is left as input, so a stray Ctrl-R costs no typing. */
  private checkPassword(): void {
    const { state, line } = this;
    const byte = line.input.peek();
    const right = byte === PASSWORD[PASSWORD.length - state.passwordLeft];
    if (!right && byte !== 0) {
      state.passwordLeft = 0;
      return;
    }
    line.input.shift();
    state.passwordGood &&= right;
    state.programming = --state.passwordLeft === 0 && state.passwordGood;
  }

  private lock(now: number): void {
    const { state } = this;
    const { heldByte, programming } = state;
    state.passwordLeft = PASSWORD.length;
    state.passwordGood = state.unsearched = true;
    state.programming = false;
    state.heldByte = undefined;
    if (heldByte !== undefined) this.transmit(heldByte, now);
    else if (programming && !state.sending) this.wiring.interrupt(VECTOR.uartReady);
  }

  private put(byte: number): void {
    if (isReserved(byte)) this.line.output.push(ESCAPE);
    this.line.output.push(isReserved(byte) ? byte & 3 : byte);
  }
}
