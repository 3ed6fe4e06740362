import { checkVersion } from '../../../state.ts';
import { APPLE2_HZ, NEVER, type Task } from '../../scheduler.ts';
import { CYCLES_PER_FRAME, VISIBLE_CYCLES } from '../../video/scanner.ts';
import { slotPage, UNDRIVEN, type Card, type SlotPins } from '../card.ts';
import {
  copyTracker,
  followPointer,
  newTracker,
  place,
  setClamps,
  X,
  Y,
  type TrackerState,
} from './tracker.ts';

/** The register that roms/cards/mouse.s reads after a call. */
const REPLY = 15;

// The mode's bits. The three causes of an interrupt have the same places in the status.
const ON = 0x01;
const MOVEMENT = 0x02;
const BUTTON = 0x04;
const BLANK = 0x08;
const CAUSES = MOVEMENT | BUTTON | BLANK;
// The rest of the status.
const MOVED = 0x20;
const WAS_DOWN = 0x40;
const DOWN = 0x80;

// Screen holes, to which the slot is added. Without it the first four carry clamps.
const LOW_HOLES = [0x478, 0x4f8];
const HIGH_HOLES = [0x578, 0x5f8];
const STATUS_HOLE = 0x778;
const MODE_HOLE = 0x7f8;
/** GETCLAMP numbers its eight bytes from here. */
const FIRST_CLAMP_BYTE = 0x47;

const INPUT_BUFFER = 0x200;
const KEYBOARD = 0xc000;
const PAL_FRAME = Math.round(APPLE2_HZ / 50);
/** A tap on a touchpad can be over before a program has looked. */
const SHORTEST_PRESS = 3 * CYCLES_PER_FRAME;

export interface MouseCardState {
  version: number;
  tracker: TrackerState;
  mode: number;
  held: boolean;
  downUntil: number;
  sinceRead: { moved: boolean; wasDown: boolean };
  sinceBlank: { moved: boolean; wasDown: boolean };
  /** Of the interrupt that is waiting to be served. */
  causes: number;
  period: number;
  nextPeriod: number;
  reply: number;
  blankDue: number | null;
}

const afterReset = (): MouseCardState => ({
  version: 1,
  tracker: newTracker(),
  mode: 0,
  held: false,
  downUntil: 0,
  sinceRead: { moved: false, wasDown: false },
  sinceBlank: { moved: false, wasDown: false },
  causes: 0,
  period: CYCLES_PER_FRAME,
  nextPeriod: CYCLES_PER_FRAME,
  reply: 0,
  blankDue: null,
});

const copy = (state: MouseCardState): MouseCardState => ({
  ...state,
  tracker: copyTracker(state.tracker),
  sinceRead: { ...state.sinceRead },
  sinceBlank: { ...state.sinceBlank },
});

const signed = (word: number): number => (word << 16) >> 16;

/** A mouse with the AppleMouse II's firmware interface. The ROM writes to a register, and the card does the rest. */
export class MouseCard implements Card<MouseCardState> {
  readonly rom: Uint8Array;
  private state = afterReset();
  private readonly blank: Task;
  /** By register. Each is given A, and may return a reply. */
  private readonly calls: ((value: number) => unknown)[] = [
    (mode) => this.setMouse(mode),
    () => this.serveMouse(),
    () => this.readMouse(),
    () => this.clearMouse(),
    () => this.posMouse(),
    (axis) => this.clampMouse(axis),
    () => this.homeMouse(),
    () => this.initMouse(),
    () => this.getClamp(),
    (rate) => void (this.state.nextPeriod = rate & 1 ? PAL_FRAME : CYCLES_PER_FRAME),
    (character) => this.output(character & 0x7f),
    () => this.input(),
  ];

  /** `roms` has a page for each of slots 1 to 7. */
  constructor(
    private readonly pins: SlotPins,
    roms: Uint8Array,
  ) {
    this.rom = slotPage(roms, pins);
    this.blank = pins.clock.task(() => this.interruptIfAsked());
  }

  /** A program has turned the mouse on. */
  get on(): boolean {
    return (this.state.mode & ON) !== 0;
  }

  /** Where the host's pointer is on the screen: 0 is the left or top edge, and 1 the other. */
  point(x: number, y: number): void {
    const { tracker, sinceRead, sinceBlank } = this.state;
    if (followPointer(tracker, [x, y], this.on)) sinceRead.moved = sinceBlank.moved = true;
  }

  setButton(down: boolean): void {
    if (down && !this.state.held) this.state.downUntil = this.pins.clock.now + SHORTEST_PRESS;
    this.state.held = down;
  }

  read(register: number): number {
    return this.peek(register);
  }

  peek(register: number): number {
    return register === REPLY ? this.state.reply : UNDRIVEN;
  }

  write(register: number, value: number): void {
    const reply = this.calls[register]?.(value);
    this.state.reply = typeof reply === 'number' ? reply : 0;
  }

  reset(): void {
    const { tracker, held } = this.state;
    this.restore({ ...afterReset(), held, tracker: newTracker(tracker.axes.map((axis) => axis.pointer)) });
    this.pins.setIrq(false);
  }

  discard(): void {
    this.blank.remove();
  }

  save(): MouseCardState {
    return copy(this.state);
  }

  restore(state: MouseCardState): void {
    checkVersion('mouse', state, 1);
    this.state = copy(state);
    this.blank.runAt(state.blankDue ?? NEVER);
  }

  private get down(): boolean {
    return this.state.held || this.pins.clock.now < this.state.downUntil;
  }

  private setMouse(mode: number): number {
    if (mode > (ON | CAUSES)) return 1;
    const { state } = this;
    if (state.blankDue === null) state.sinceBlank = { moved: false, wasDown: this.down };
    state.mode = mode;
    this.put(MODE_HOLE, mode);
    if ((mode & CAUSES) === 0) this.takeCauses();
    this.awaitBlank();
    return 0;
  }

  private serveMouse(): number {
    const causes = this.takeCauses();
    this.put(STATUS_HOLE, (this.get(STATUS_HOLE) & ~CAUSES) | causes);
    return causes === 0 ? 1 : 0;
  }

  private readMouse(): void {
    if (this.on) this.put(STATUS_HOLE, this.report());
  }

  private clearMouse(): void {
    place(this.state.tracker, [0, 0]);
    this.putPosition();
  }

  private posMouse(): void {
    const word = (axis: number): number => this.get(LOW_HOLES[axis]) | (this.get(HIGH_HOLES[axis]) << 8);
    const { tracker } = this.state;
    place(
      tracker,
      tracker.axes.map(({ min }, axis) => (min < 0 ? signed(word(axis)) : word(axis))),
    );
  }

  /** Clamps are signed, unless that would put them in the wrong order. */
  private clampMouse(axis: number): void {
    const { pins } = this;
    const words = LOW_HOLES.map((hole, end) => pins.dmaRead(hole) | (pins.dmaRead(HIGH_HOLES[end]) << 8));
    const [min, max] = signed(words[0]) <= signed(words[1]) ? words.map(signed) : words;
    setClamps(this.state.tracker.axes[axis & 1], min, max, this.down);
  }

  private homeMouse(): void {
    const { tracker } = this.state;
    place(
      tracker,
      tracker.axes.map(({ min }) => min),
    );
  }

  private initMouse(): void {
    const { nextPeriod } = this.state;
    this.reset();
    Object.assign(this.state, { period: nextPeriod, nextPeriod });
    this.putPosition();
    this.put(STATUS_HOLE, 0);
    this.put(MODE_HOLE, 0);
  }

  private getClamp(): void {
    const { axes } = this.state.tracker;
    const bytes = (['min', 'max'] as const).flatMap((end) =>
      [8, 0].flatMap((shift) => axes.map((axis) => (axis[end] >> shift) & 0xff)),
    );
    this.pins.dmaWrite(HIGH_HOLES[X], bytes[this.pins.dmaRead(LOW_HOLES[X]) - FIRST_CLAMP_BYTE] ?? 0);
  }

  /** After PR#n, character 1 turns the mouse on and 0 turns it off. */
  private output(character: number): void {
    if (character > ON) return;
    if (character === ON) this.initMouse();
    this.setMouse(character);
  }

  /** After IN#n each line is X, Y and a status from 1 (held) to 4 (up), which is negative while a key waits. */
  private input(): number {
    const status = this.report();
    const button = 1 + (status & DOWN ? 0 : 2) + (status & WAS_DOWN ? 0 : 1);
    const field = (value: number, digits: number): string =>
      (value < 0 ? '-' : '+') + String(Math.abs(value)).padStart(digits, '0');
    const { axes } = this.state.tracker;
    const sign = this.pins.dmaRead(KEYBOARD) & 0x80 ? -1 : 1;
    const line = [field(axes[X].position, 5), field(axes[Y].position, 5), field(sign * button, 2)].join();
    [...line].forEach((character, at) =>
      this.pins.dmaWrite(INPUT_BUFFER + at, character.charCodeAt(0) | 0x80),
    );
    return line.length;
  }

  /** Puts the position in the screen holes, and returns the status. */
  private report(): number {
    const { down, state } = this;
    const { moved, wasDown } = state.sinceRead;
    state.sinceRead = { moved: false, wasDown: down };
    this.putPosition();
    return (down ? DOWN : 0) | (wasDown ? WAS_DOWN : 0) | (moved ? MOVED : 0);
  }

  private putPosition(): void {
    this.state.tracker.axes.forEach(({ position }, axis) => {
      this.put(LOW_HOLES[axis], position & 0xff);
      this.put(HIGH_HOLES[axis], (position >> 8) & 0xff);
    });
  }

  private takeCauses(): number {
    const { causes } = this.state;
    this.state.causes = 0;
    this.pins.setIrq(false);
    return causes;
  }

  /** Every interrupt comes at the start of a vertical blank, whatever its cause. */
  private awaitBlank(): void {
    const { state } = this;
    const blanks = Math.floor((this.pins.clock.now - VISIBLE_CYCLES - 1) / state.period) + 1;
    state.blankDue = state.mode & CAUSES ? blanks * state.period + VISIBLE_CYCLES + 1 : null;
    this.blank.runAt(state.blankDue ?? NEVER);
  }

  private interruptIfAsked(): void {
    const { state, down } = this;
    const { moved, wasDown } = state.sinceBlank;
    const byHand = (moved ? MOVEMENT : 0) | (down === wasDown ? 0 : BUTTON);
    state.sinceBlank = { moved: false, wasDown: down };
    state.causes |= state.mode & (BLANK | (this.on ? byHand : 0));
    if (state.causes !== 0) this.pins.setIrq(true, state.blankDue ?? undefined);
    this.awaitBlank();
  }

  private get(hole: number): number {
    return this.pins.dmaRead(hole + this.pins.slot);
  }

  private put(hole: number, value: number): void {
    this.pins.dmaWrite(hole + this.pins.slot, value);
  }
}
