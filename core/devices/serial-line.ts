import { checkVersion, type Stateful } from '../state.ts';
import { ByteQueue } from './byte-queue.ts';

export interface SerialLineState {
  version: number;
  input: Uint8Array;
  output: Uint8Array;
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

  send(bytes: Uint8Array): void {
    this.input.pushAll(bytes);
  }

  takeOutput(): Uint8Array {
    const bytes = this.output.contents();
    this.output.clear();
    return bytes;
  }

  save(): SerialLineState {
    return { version: 1, input: this.input.contents(), output: this.output.contents() };
  }

  restore(state: SerialLineState): void {
    checkVersion('serial line', state, 1);
    this.input.replace(state.input);
    this.output.replace(state.output);
  }
}
