import { checkVersion } from '../../../state.ts';
import type { Task } from '../../scheduler.ts';
import { UNDRIVEN, type Card, type Registers, type SlotPins } from '../card.ts';
import { Ay, type AyState } from './ay.ts';
import { Via, type ViaState } from './via.ts';

/** Port B's lowest bits go to the sound chip's BC1, BDIR and RESET. */
const CONTROL_PINS = 7;
/** Programs find the card by reading a timer twice and counting the cycles between. */
const SLOW_CYCLES = 64;

export interface MockingboardState {
  version: number;
  vias: ViaState[];
  chips: AyState[];
}

/** Two 6522s, at $Cn00 and $Cn80, each working an AY-3-8910: the first for the left ear, the second for the right. */
export class Mockingboard implements Card<MockingboardState> {
  readonly chips = [new Ay(), new Ay()];
  readonly page: Registers = {
    read: (address) => this.readVia(address),
    write: (address, value) => this.writeVia(address, value),
    peek: (address) => this.peekVia(address),
  };
  private vias: Via[] = [];
  private readonly timeOut: Task;
  private interrupting = false;

  constructor(private readonly pins: SlotPins) {
    this.timeOut = pins.clock.task(() => this.catchUp());
    this.powerOn();
  }

  read(): number {
    return UNDRIVEN;
  }

  write(): void {}

  peek(): number {
    return UNDRIVEN;
  }

  powerOn(): void {
    this.vias = this.chips.map((chip) => new Via(this.pins.clock.now, () => chip.output));
  }

  reset(): void {
    const now = this.catchUp();
    this.vias.forEach((via, side) => {
      via.reset(now);
      this.chips[side].reset(now);
    });
    this.driveIrq();
  }

  discard(): void {
    this.timeOut.remove();
  }

  save(): MockingboardState {
    return {
      version: 1,
      vias: this.vias.map((via) => via.save()),
      chips: this.chips.map((chip) => chip.save()),
    };
  }

  restore(state: MockingboardState): void {
    checkVersion('Mockingboard', state, 1);
    this.vias.forEach((via, side) => via.restore(state.vias[side]));
    this.chips.forEach((chip, side) => chip.restore(state.chips[side]));
    this.interrupting = this.vias.some((via) => via.interrupting);
    this.driveIrq();
  }

  private readVia(address: number): number {
    this.pins.clock.slowFor(SLOW_CYCLES);
    const value = this.vias[address >> 7].read(address & 15, this.catchUp());
    this.driveIrq();
    return value;
  }

  private writeVia(address: number, value: number): void {
    this.pins.clock.slowFor(SLOW_CYCLES);
    const now = this.catchUp();
    this.vias[address >> 7].write(address & 15, value, now);
    this.driveChip(address >> 7, now);
    this.driveIrq();
  }

  private peekVia(address: number): number {
    const { now } = this.pins.clock;
    const twin = new Via(now, () => this.chips[address >> 7].output);
    twin.restore(this.vias[address >> 7].save());
    twin.catchUp(now);
    return twin.peek(address & 15, now);
  }

  private driveChip(side: number, now: number): void {
    const via = this.vias[side];
    this.chips[side].drive(via.pinsB & CONTROL_PINS, via.pinsA, now);
  }

  /** Returns the present cycle. */
  private catchUp(): number {
    const { now } = this.pins.clock;
    const due = this.interruptDue;
    for (const via of this.vias) via.catchUp(now);
    if (due <= now) this.driveIrq(due);
    return now;
  }

  private get interruptDue(): number {
    return Math.min(this.vias[0].interruptDue, this.vias[1].interruptDue);
  }

  private driveIrq(since?: number): void {
    const interrupting = this.vias[0].interrupting || this.vias[1].interrupting;
    if (interrupting !== this.interrupting) this.pins.setIrq(interrupting, since);
    this.interrupting = interrupting;
    this.timeOut.runAt(this.interruptDue);
  }
}
