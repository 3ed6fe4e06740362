import { checkVersion, type Stateful } from '../../../state.ts';
import { APPLE2_HZ, NEVER, type Task } from '../../scheduler.ts';
import type { SlotPins } from '../card.ts';
import { COMMAND, dataMask, STATUS, TRANSMITTER, wordCycles } from './format.ts';
import { NO_PLUG, type CardSignals, type Plug } from './plug.ts';

const DATA_REGISTER = 0;
const STATUS_REGISTER = 1;
const COMMAND_REGISTER = 2;

const KEPT_BY_PROGRAMMED_RESET = 0xe0;
/** A modem overlooks a shorter drop of DTR, such as a driver makes when it resets the chip and sets it up again. */
const HANG_UP_CYCLES = Math.round(APPLE2_HZ / 1000);

/** Times are cycles, or null for none. */
export interface AciaState {
  version: number;
  command: number;
  control: number;
  irq: boolean;
  /** The status register's DCD and DSR bits. After they interrupt they are frozen until it is read. */
  lines: number;
  linesFrozen: boolean;
  received: number;
  unread: boolean;
  overrun: boolean;
  arrivesAt: number | null;
  /** The transmit data register, and the shift register behind it. */
  holding: number | null;
  shifting: number | null;
  /** The end of the word that is going out, or of an idle word's time while the transmitter interrupts. */
  wordEndsAt: number | null;
  hangUpAt: number | null;
}

const afterReset = (): AciaState => ({
  version: 1,
  command: 0,
  control: 0,
  irq: false,
  lines: STATUS.noDcd | STATUS.noDsr,
  linesFrozen: false,
  received: 0,
  unread: false,
  overrun: false,
  arrivesAt: null,
  holding: null,
  shifting: null,
  wordEndsAt: null,
  hangUpAt: null,
});

/** The 6551 asynchronous communications interface adapter. */
export class Acia implements CardSignals, Stateful<AciaState> {
  plug: Plug = NO_PLUG;
  private state = afterReset();
  private readonly task: Task;

  constructor(private readonly pins: SlotPins) {
    this.task = pins.clock.task(() => this.catchUp());
  }

  get dtr(): boolean {
    return (this.state.command & COMMAND.dtr) !== 0;
  }

  get unread(): boolean {
    return this.state.unread;
  }

  peek(register: number): number {
    const { state } = this;
    if (register === DATA_REGISTER) return state.received;
    if (register !== STATUS_REGISTER) return register === COMMAND_REGISTER ? state.command : state.control;
    return (
      (state.irq ? STATUS.irq : 0) |
      state.lines |
      (state.holding === null && this.plug.cts ? STATUS.tdre : 0) |
      (state.unread ? STATUS.rdrf : 0) |
      (state.overrun ? STATUS.overrun : 0)
    );
  }

  read(register: number): number {
    const { state } = this;
    this.catchUp();
    const value = this.peek(register);
    if (register === DATA_REGISTER && state.unread) state.unread = false;
    else if (register === STATUS_REGISTER && state.irq) state.irq = state.linesFrozen = false;
    else return value;
    this.catchUp();
    return value;
  }

  write(register: number, value: number): void {
    const { state } = this;
    this.catchUp();
    if (register === DATA_REGISTER) state.holding = value;
    else if (register === COMMAND_REGISTER) this.setCommand(value);
    else if (register !== STATUS_REGISTER) state.control = value;
    else {
      this.setCommand(state.command & KEPT_BY_PROGRAMMED_RESET);
      state.overrun = false;
    }
    this.catchUp();
  }

  reset(): void {
    if (this.dtr || this.state.hangUpAt !== null) this.hangUp();
    this.state = afterReset();
    this.catchUp();
  }

  /** Brings the chip up to the present, and notices what has changed at the plug. */
  catchUp(): void {
    const { state } = this;
    const { now } = this.pins.clock;
    this.transmit(now);
    if (now >= (state.hangUpAt ?? NEVER)) this.hangUp();
    this.watchLines();
    this.receive(now);
    this.drivePins();
  }

  save(): AciaState {
    return { ...this.state };
  }

  restore(state: AciaState): void {
    checkVersion('serial card', state, 1);
    this.state = { ...state };
    this.drivePins();
  }

  private get transmitter(): number {
    return this.state.command & COMMAND.transmitter;
  }

  private get echoing(): boolean {
    return (this.state.command & COMMAND.echo) !== 0 && this.transmitter === TRANSMITTER.off;
  }

  private get receiverInterrupts(): boolean {
    return this.dtr && !(this.state.command & COMMAND.noReceiverIrq);
  }

  private get wordCycles(): number {
    return wordCycles(this.state.control, this.state.command);
  }

  private setCommand(command: number): void {
    const { state } = this;
    if (command & COMMAND.dtr) state.hangUpAt = null;
    else if (this.dtr) state.hangUpAt = this.pins.clock.now + HANG_UP_CYCLES;
    state.command = command;
  }

  /** The words that were still on their way out go first, so that a farewell is never cut short. */
  private hangUp(): void {
    const { state, plug } = this;
    if (state.shifting !== null) plug.put(state.shifting);
    if (state.holding !== null) plug.put(state.holding & dataMask(state.control));
    state.shifting = state.holding = state.wordEndsAt = state.hangUpAt = null;
    state.unread = false;
    plug.dtrDropped?.();
  }

  /** With its interrupt on, an idle transmitter goes on interrupting once in each word's time. */
  private transmit(now: number): void {
    const { state, plug, transmitter } = this;
    let start = now;
    if (state.wordEndsAt !== null && now >= state.wordEndsAt) {
      if (state.shifting !== null) plug.put(state.shifting);
      start = state.wordEndsAt;
      state.shifting = state.wordEndsAt = null;
    }
    if (state.shifting !== null) return;
    const interrupts = transmitter === TRANSMITTER.withIrq && this.dtr;
    if (state.holding === null && !(interrupts && state.wordEndsAt === null)) return;
    if (transmitter === TRANSMITTER.off || transmitter === TRANSMITTER.sendingBreak || !plug.cts) return;
    if (state.holding !== null) state.shifting = state.holding & dataMask(state.control);
    state.holding = null;
    state.wordEndsAt = start + this.wordCycles;
    state.irq ||= interrupts;
  }

  private watchLines(): void {
    const { state, plug } = this;
    const lines = (plug.dcd ? 0 : STATUS.noDcd) | (plug.dsr ? 0 : STATUS.noDsr);
    if (lines === state.lines || state.linesFrozen) return;
    // What one caller left unread is not for the next.
    if (lines & ~state.lines & STATUS.noDcd) state.unread = false;
    state.lines = lines;
    if (this.receiverInterrupts) state.irq = state.linesFrozen = true;
  }

  /**
   * A byte stays with the plug until it lands in the receive data register. A patient plug starts each one only when
   * the last has been read: a driver that finds another at once may store it past the end of its buffer.
   */
  private receive(now: number): void {
    const { state, plug } = this;
    const rts = this.transmitter !== TRANSMITTER.off || this.echoing;
    if (!(this.dtr && rts && plug.offering) || (state.unread && plug.patient)) {
      state.arrivesAt = null;
      return;
    }
    state.arrivesAt ??= now + this.wordCycles;
    if (now < state.arrivesAt) return;
    const byte = plug.take() & dataMask(state.control);
    if (this.echoing && plug.cts) plug.put(byte);
    state.overrun = state.unread;
    if (!state.unread) state.received = byte;
    state.unread = true;
    state.irq ||= this.receiverInterrupts;
    state.arrivesAt = plug.offering && !plug.patient ? state.arrivesAt + this.wordCycles : null;
  }

  private drivePins(): void {
    const { state, pins, task } = this;
    const due = Math.min(state.wordEndsAt ?? NEVER, state.hangUpAt ?? NEVER, state.arrivesAt ?? NEVER);
    if (due !== task.due) task.runAt(due);
    pins.setIrq(state.irq);
  }
}
