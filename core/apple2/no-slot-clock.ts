import { localTime } from '../media/fs/time.ts';
import { checkVersion, type Stateful } from '../state.ts';

export type Calendar = () => Date;

/** What opens the chip, sent from the lowest bit of the first byte. */
const PATTERN = [0xc5, 0x3a, 0xa3, 0x5c, 0xc5, 0x3a, 0xa3, 0x5c];
const BITS = 64;
/** A read of the ROM with A2 high takes a bit from the chip. With A2 low it gives the chip A0. */
const A2 = 4;

const TWELVE_HOURS = 0x80;
const AFTERNOON = 0x20;
/** Beside the day of the week. */
const STOPPED = 0x20;
const IGNORES_RESET = 0x10;

/** The ROM, and not the chip, answers this read. */
export const ROM_ANSWERS = -1;

export interface NoSlotClockState {
  version: number;
  /** Counts the pattern's 64 bits and then the registers'. After a wrong bit it is null until the next read. */
  position: number | null;
  registers: number[];
  written: boolean;
  /** Milliseconds: the chip's time less the calendar's, or while it is stopped its time. */
  offset: number;
  /** The day of the week is a counter of its own. */
  weekdayOffset: number;
  twelveHours: boolean;
  flags: number;
}

const toBcd = (value: number): number => (Math.floor(value / 10) << 4) | (value % 10);
const fromBcd = (byte: number): number => (byte >> 4) * 10 + (byte & 15);
const bitOf = (bytes: number[], index: number): number => (bytes[index >> 3] >> (index & 7)) & 1;

/** A DS1216E, which sits under the built-in ROM and is worked by the addresses that are read there. */
export class NoSlotClock implements Stateful<NoSlotClockState> {
  private state: NoSlotClockState = {
    version: 1,
    position: 0,
    registers: [],
    written: false,
    offset: 0,
    weekdayOffset: 0,
    twelveHours: false,
    flags: IGNORES_RESET,
  };

  constructor(private readonly calendar: Calendar) {}

  /** A bit, or ROM_ANSWERS. */
  read(address: number): number {
    const { state } = this;
    const answer = this.peek(address);
    if (state.position !== null && state.position >= BITS) this.transfer(state.position - BITS, address);
    else if (address & A2) state.position = 0;
    else if (state.position === null) return answer;
    else if ((address & 1) !== bitOf(PATTERN, state.position)) state.position = null;
    else if (++state.position === BITS) state.registers = this.registersNow();
    return answer;
  }

  peek(address: number): number {
    const { position, registers } = this.state;
    return position !== null && position >= BITS && address & A2
      ? bitOf(registers, position - BITS)
      : ROM_ANSWERS;
  }

  /** Ends a transfer. The battery keeps the time. */
  reset(): void {
    Object.assign(this.state, { position: 0, written: false });
  }

  save(): NoSlotClockState {
    return { ...this.state, registers: [...this.state.registers] };
  }

  restore(state: NoSlotClockState): void {
    checkVersion('No-Slot Clock', state, 1);
    this.state = { ...state, registers: [...state.registers] };
  }

  private transfer(index: number, address: number): void {
    const { state } = this;
    if ((address & A2) === 0) {
      if (bitOf(state.registers, index) !== (address & 1)) state.registers[index >> 3] ^= 1 << (index & 7);
      state.written = true;
    }
    state.position = BITS + index + 1;
    if (index < BITS - 1) return;
    if (state.written) this.set(state.registers);
    this.reset();
  }

  /** The calendar's local time, counted as if it were UTC, which has no summer time. */
  private get base(): number {
    if (this.state.flags & STOPPED) return 0;
    const date = this.calendar();
    const { year, month, day, hour, minute, second } = localTime(date);
    return Date.UTC(year, month - 1, day, hour, minute, second, date.getMilliseconds());
  }

  /** Hundredths, seconds, minutes, hours, day of the week (Monday is 1), day, month and year. */
  private registersNow(): number[] {
    const { offset, weekdayOffset, twelveHours, flags } = this.state;
    const time = new Date(this.base + offset);
    const hour = time.getUTCHours();
    return [
      toBcd(Math.floor(time.getUTCMilliseconds() / 10)),
      toBcd(time.getUTCSeconds()),
      toBcd(time.getUTCMinutes()),
      twelveHours ? TWELVE_HOURS | (hour >= 12 ? AFTERNOON : 0) | toBcd(hour % 12 || 12) : toBcd(hour),
      flags | ((time.getUTCDay() + weekdayOffset) % 7 || 7),
      toBcd(time.getUTCDate()),
      toBcd(time.getUTCMonth() + 1),
      toBcd(time.getUTCFullYear() % 100),
    ];
  }

  private set(registers: number[]): void {
    const { state } = this;
    const [hundredths, second, minute, , , day, month, year] = registers.map(fromBcd);
    const [, , , hours, weekday] = registers;
    state.twelveHours = (hours & TWELVE_HOURS) !== 0;
    state.flags = weekday & (STOPPED | IGNORES_RESET);
    const hour = state.twelveHours
      ? (fromBcd(hours & 0x1f) % 12) + (hours & AFTERNOON ? 12 : 0)
      : fromBcd(hours & 0x3f);
    const time = Date.UTC(2000 + year, month - 1, day, hour, minute, second, hundredths * 10);
    state.offset = time - this.base;
    state.weekdayOffset = (weekday & 7) + 7 - new Date(time).getUTCDay();
  }
}
