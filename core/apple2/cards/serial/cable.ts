import { ByteQueue } from '../../../devices/byte-queue.ts';
import { XOFF, XON } from '../../../devices/serial-line.ts';
import { checkVersion, type Stateful } from '../../../state.ts';
import type { CardSignals, Plug } from './plug.ts';

/** chad is held while this much of its output waits for the //e: half a second's worth at 19,200 baud. */
const MOST_FOR_APPLE = 1024;
/** CTS falls when a guest that ignores XOFF has sent this much more than chad has read. */
const MOST_FOR_CHAD = 4096;
/** A //e that reads nothing for this long, and has not sent XOFF, is not listening. */
const DEAF_TICKS = 2000;

/** chad's end of the cable. */
export interface ChadEnd {
  readonly inputPending: number;
  send(bytes: Uint8Array): void;
  takeOutput(): Uint8Array;
}

interface Flow {
  listening: boolean;
  /** The //e has sent XOFF. */
  stoppedByApple: boolean;
  /** chad is holding its input back, and whether the //e has been told so. */
  stoppedByChad: boolean;
  appleToldToStop: boolean;
  unreadTicks: number;
}

export interface CableState {
  version: number;
  flow: Flow;
  forApple: Uint8Array;
}

/** Joins the card to chad's UART, whose line runs over a hundred times faster. Each side can stop the other with XOFF. */
export class Cable implements Plug, Stateful<CableState> {
  readonly patient = true;
  private readonly forApple = new ByteQueue();
  /** What has gone down the cable is still for chad's own terminal to show. */
  private readonly forTerminal = new ByteQueue();
  private flow = idleFlow();

  constructor(
    private readonly chad: ChadEnd,
    private readonly chadIsOn: () => boolean,
  ) {}

  /** chad must wait, as it does for a busy UART. */
  get holdsChad(): boolean {
    const { stoppedByApple, unreadTicks } = this.flow;
    return this.forApple.length >= MOST_FOR_APPLE && (stoppedByApple || unreadTicks < DEAF_TICKS);
  }

  /** After chad's turn. Its XOFF shows as input that it has left waiting. */
  chadRan(): void {
    const output = this.chad.takeOutput();
    this.forTerminal.pushAll(output);
    this.flow.stoppedByChad = this.chad.inputPending > 0;
    if (this.flow.listening && this.forApple.length < MOST_FOR_APPLE) this.forApple.pushAll(output);
  }

  takeChadOutput(): Uint8Array {
    this.forTerminal.pushAll(this.chad.takeOutput());
    const bytes = this.forTerminal.contents();
    this.forTerminal.clear();
    return bytes;
  }

  clear(): void {
    this.forApple.clear();
    this.flow = idleFlow();
  }

  get dsr(): boolean {
    return this.chadIsOn();
  }

  get dcd(): boolean {
    return this.chadIsOn();
  }

  get cts(): boolean {
    return !this.chadIsOn() || this.chad.inputPending < MOST_FOR_CHAD;
  }

  get offering(): boolean {
    const { flow } = this;
    return flow.stoppedByChad !== flow.appleToldToStop || (this.forApple.length > 0 && !flow.stoppedByApple);
  }

  take(): number {
    const { flow } = this;
    flow.unreadTicks = 0;
    if (flow.stoppedByChad === flow.appleToldToStop) return this.forApple.shift() ?? 0;
    flow.appleToldToStop = flow.stoppedByChad;
    return flow.stoppedByChad ? XOFF : XON;
  }

  put(byte: number): void {
    if (byte === XON || byte === XOFF) this.flow.stoppedByApple = byte === XOFF;
    else if (this.chadIsOn()) this.chad.send(Uint8Array.of(byte));
  }

  dtrDropped(): void {
    this.clear();
  }

  tick(card: CardSignals): void {
    const { flow } = this;
    flow.listening = card.dtr;
    flow.stoppedByChad &&= this.chadIsOn();
    flow.unreadTicks = this.offering && !flow.stoppedByApple ? flow.unreadTicks + 1 : 0;
  }

  save(): CableState {
    return { version: 1, flow: { ...this.flow }, forApple: this.forApple.contents() };
  }

  restore(state: CableState): void {
    checkVersion('serial cable', state, 1);
    this.flow = { ...state.flow };
    this.forApple.replace(state.forApple);
  }
}

function idleFlow(): Flow {
  return {
    listening: false,
    stoppedByApple: false,
    stoppedByChad: false,
    appleToldToStop: false,
    unreadTicks: 0,
  };
}
