import { NEVER } from '../../scheduler.ts';
import { countAt, flagDue, newTimer, reloadUntil, startTimer, type Timer } from './timer.ts';

const PORT_B = 0;
const PORT_A = 1;
const DIRECTION_B = 2;
const DIRECTION_A = 3;
const T1_LOW = 4;
const T1_HIGH = 5;
const T1_LATCH_LOW = 6;
const T1_LATCH_HIGH = 7;
const T2_LOW = 8;
const T2_HIGH = 9;
const AUXILIARY = 11;
const FLAGS = 13;
const ENABLES = 14;
const PORT_A_PLAIN = 15;

const T1_FLAG = 0x40;
const T2_FLAG = 0x20;
const ANY_FLAG = 0x80;
/** In the auxiliary control register. */
const T1_REPEATS = 0x40;
const T2_COUNTS_PULSES = 0x20;

export interface ViaState {
  /** Those that are more than a timer's. */
  registers: number[];
  t1: Timer;
  t2: Timer;
}

const copy = ({ registers, t1, t2 }: ViaState): ViaState => ({
  registers: [...registers],
  t1: { ...t1 },
  t2: { ...t2 },
});

/**
 * A 6522 whose handshake and shift lines go nowhere, as on a Mockingboard. Call `catchUp` before anything else
 * that takes `now`.
 */
export class Via {
  private state: ViaState;

  /** `inputA` is what the outside drives on port A. */
  constructor(
    now: number,
    private readonly inputA: () => number,
  ) {
    this.state = { registers: new Array<number>(16).fill(0), t1: newTimer(now), t2: newTimer(now) };
  }

  /** A pin that is an input floats high. */
  get pinsA(): number {
    const { registers } = this.state;
    return (registers[PORT_A] | ~registers[DIRECTION_A]) & 0xff;
  }

  get pinsB(): number {
    const { registers } = this.state;
    return (registers[PORT_B] | ~registers[DIRECTION_B]) & 0xff;
  }

  get interrupting(): boolean {
    const { registers } = this.state;
    return (registers[FLAGS] & registers[ENABLES]) !== 0;
  }

  /** When a timer will next raise a flag that interrupts. */
  get interruptDue(): number {
    const { registers, t1 } = this.state;
    const awaited = registers[ENABLES] & ~registers[FLAGS];
    return Math.min(awaited & T1_FLAG ? flagDue(t1) : NEVER, awaited & T2_FLAG ? this.t2Due : NEVER);
  }

  catchUp(now: number): void {
    const { registers, t1, t2 } = this.state;
    if (flagDue(t1) <= now) {
      registers[FLAGS] |= T1_FLAG;
      t1.armed = (registers[AUXILIARY] & T1_REPEATS) !== 0;
    }
    reloadUntil(t1, now);
    if (this.t2Due <= now) {
      registers[FLAGS] |= T2_FLAG;
      t2.armed = false;
    }
  }

  read(register: number, now: number): number {
    const value = this.peek(register, now);
    if (register === T1_LOW) this.clearFlags(T1_FLAG);
    else if (register === T2_LOW) this.clearFlags(T2_FLAG);
    return value;
  }

  peek(register: number, now: number): number {
    const { registers, t1 } = this.state;
    switch (register) {
      case PORT_B:
        return this.pinsB;
      case PORT_A:
      case PORT_A_PLAIN:
        return this.pinsA & (this.inputA() | registers[DIRECTION_A]);
      case T1_LOW:
      case T1_HIGH:
        return byteOf(countAt(t1, now), register);
      case T1_LATCH_LOW:
      case T1_LATCH_HIGH:
        return byteOf(t1.latch, register);
      case T2_LOW:
      case T2_HIGH:
        return byteOf(this.t2Count(now), register);
      case FLAGS:
        return registers[FLAGS] | (this.interrupting ? ANY_FLAG : 0);
      case ENABLES:
        return registers[ENABLES] | ANY_FLAG;
      default:
        return registers[register];
    }
  }

  write(register: number, value: number, now: number): void {
    const { registers, t2 } = this.state;
    if (register >= T1_LOW && register <= T2_HIGH) return this.writeTimer(register, value, now);
    if (register === AUXILIARY && (value ^ registers[AUXILIARY]) & T2_COUNTS_PULSES)
      Object.assign(t2, { start: this.t2Count(now), startedAt: now });
    if (register === FLAGS) this.clearFlags(value);
    else if (register !== ENABLES) registers[register === PORT_A_PLAIN ? PORT_A : register] = value;
    else if (value & ANY_FLAG) registers[ENABLES] |= value & ~ANY_FLAG;
    else registers[ENABLES] &= ~value;
  }

  /** The counters and their latches carry on, but raise no flag. */
  reset(now: number): void {
    const { registers, t1, t2 } = this.state;
    this.write(AUXILIARY, 0, now);
    registers.fill(0);
    t1.armed = t2.armed = false;
  }

  save(): ViaState {
    return copy(this.state);
  }

  restore(state: ViaState): void {
    this.state = copy(state);
  }

  /** No pulses come, so counting them stops timer 2. */
  private get t2Stopped(): boolean {
    return (this.state.registers[AUXILIARY] & T2_COUNTS_PULSES) !== 0;
  }

  private get t2Due(): number {
    return this.t2Stopped ? NEVER : flagDue(this.state.t2);
  }

  private t2Count(now: number): number {
    const { t2 } = this.state;
    return this.t2Stopped ? t2.start : countAt(t2, now);
  }

  private writeTimer(register: number, value: number, now: number): void {
    const [timer, flag] = register < T2_LOW ? [this.state.t1, T1_FLAG] : [this.state.t2, T2_FLAG];
    timer.latch = register & 1 ? (timer.latch & 0xff) | (value << 8) : (timer.latch & 0xff00) | value;
    if (register & 1) this.clearFlags(flag);
    if (register === T1_HIGH || register === T2_HIGH) startTimer(timer, now);
    // A reload that is still a cycle away takes the new latch.
    else if (register < T2_LOW && timer.startedAt > now) timer.start = timer.latch;
  }

  private clearFlags(flags: number): void {
    this.state.registers[FLAGS] &= ~flags;
  }
}

const byteOf = (word: number, register: number): number => (register & 1 ? word >> 8 : word & 0xff);
