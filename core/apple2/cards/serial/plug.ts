import { asciiBytes, asciiText } from '../../../ascii.ts';
import { ByteQueue } from '../../../devices/byte-queue.ts';

/** What a plug can see of the card. */
export interface CardSignals {
  readonly dtr: boolean;
  /** The guest has yet to read the last byte. */
  readonly unread: boolean;
}

/** Whatever is on the far side of the serial card's connector. It always has the card's speed and format. */
export interface Plug {
  readonly dsr: boolean;
  readonly dcd: boolean;
  readonly cts: boolean;
  /** Whether it waits for the guest to read each byte. One that does not can overrun the receiver. */
  readonly patient: boolean;
  /** It has a byte for the card, which `take` gives. */
  readonly offering: boolean;
  take(): number;
  /** A byte from the card. */
  put(byte: number): void;
  /** The guest has dropped DTR, and all that it wrote has been `put`. */
  dtrDropped?(): void;
  /** Called once in each of the bench's ticks. */
  tick?(card: CardSignals): void;
}

/** Output goes nowhere, and never holds the guest up. */
export const NO_PLUG: Plug = {
  dsr: false,
  dcd: false,
  cts: true,
  patient: true,
  offering: false,
  take: () => 0,
  put: () => undefined,
};

/** CTS falls when this much output has not been taken. */
const MOST_OUTPUT = 16 * 1024;

/** The bytes between the card and someone outside the bench. As a plug, it is a terminal that is always on. */
export class Terminal implements Plug {
  readonly dsr = true;
  readonly dcd = true;
  readonly patient = true;
  private readonly input = new ByteQueue();
  private readonly output = new ByteQueue();

  /** Queues input for the guest. A string is taken as one byte for each character. */
  send(bytes: Uint8Array | string): void {
    this.input.pushAll(typeof bytes === 'string' ? asciiBytes(bytes) : bytes);
  }

  /** How much of that input has yet to reach the card. */
  get inputPending(): number {
    return this.input.length;
  }

  dropInput(): void {
    this.input.clear();
  }

  /** What the guest has sent since the last taking. */
  takeOutput(): Uint8Array {
    const bytes = this.output.contents();
    this.output.clear();
    return bytes;
  }

  /** As `takeOutput`, with one character for each byte. */
  takeText(): string {
    return asciiText(this.takeOutput());
  }

  get cts(): boolean {
    return this.output.length < MOST_OUTPUT;
  }

  get offering(): boolean {
    return this.input.length > 0;
  }

  take(): number {
    return this.input.shift() ?? 0;
  }

  put(byte: number): void {
    this.output.push(byte);
  }
}
