import { checkVersion, type Stateful } from '../state.ts';
import { ByteQueue } from './byte-queue.ts';

export const XON = 0x11;
export const XOFF = 0x13;

export interface SerialLineState {
  version: number;
  input: Uint8Array;
  output: Uint8Array;
  stopped: boolean;
}

/**
 * A two-way byte line between a UART and whatever is plugged into it. Bytes wait until they are taken, so
 * none is lost; the UART sets the pace.
 */
export class SerialLine implements Stateful<SerialLineState> {
  /** On its way to the UART. */
  readonly input = new ByteQueue();
  /** Sent by the UART. */
  readonly output = new ByteQueue();
  /** The guest has sent XOFF, so its UART leaves the input waiting. */
  stopped = false;

  send(bytes: Uint8Array): void {
    this.input.pushAll(bytes);
  }

  takeOutput(): Uint8Array {
    const bytes = this.output.contents();
    this.output.clear();
    return bytes;
  }

  save(): SerialLineState {
    return {
      version: 1,
      input: this.input.contents(),
      output: this.output.contents(),
      stopped: this.stopped,
    };
  }

  restore(state: SerialLineState): void {
    checkVersion('serial line', state, 1);
    this.input.replace(state.input);
    this.output.replace(state.output);
    this.stopped = state.stopped;
  }
}
