import { slotPage, UNDRIVEN, type Card, type SlotPins } from '../card.ts';
import { Acia, type AciaState } from './acia.ts';

const SWITCHES_1 = 1;
const SWITCHES_2 = 2;
/** Registers 8 to 11, and again 12 to 15: data, status, command and control. */
const ACIA_SELECT = 8;

/** 19,200 baud, communications mode. */
const SWITCH_SETTINGS_1 = 0xfc;
/** One stop bit, eight data bits, no parity, a line feed after each Return. */
const SWITCH_SETTINGS_2 = 0x50;
const NO_CTS = 0x01;

const EXPANSION_ROM_START = 0xc800 - 0xc100;

/** The Super Serial Card: a 6551, two banks of switches and a ROM. */
export class SerialCard implements Card<AciaState> {
  readonly rom: Uint8Array;
  readonly expansionRom: Uint8Array;
  readonly acia: Acia;

  /** `firmware` runs from $C100 to $CFFF, with a page for each slot. */
  constructor(pins: SlotPins, firmware: Uint8Array) {
    this.rom = slotPage(firmware, pins);
    this.expansionRom = firmware.subarray(EXPANSION_ROM_START);
    this.acia = new Acia(pins);
  }

  read(register: number): number {
    return register & ACIA_SELECT ? this.acia.read(register & 3) : this.peek(register);
  }

  write(register: number, value: number): void {
    if (register & ACIA_SELECT) this.acia.write(register & 3, value);
  }

  peek(register: number): number {
    if (register & ACIA_SELECT) return this.acia.peek(register & 3);
    if (register === SWITCHES_1) return SWITCH_SETTINGS_1;
    if (register === SWITCHES_2) return SWITCH_SETTINGS_2 | (this.acia.plug.cts ? 0 : NO_CTS);
    return UNDRIVEN;
  }

  reset(): void {
    this.acia.reset();
  }

  save(): AciaState {
    return this.acia.save();
  }

  restore(state: AciaState): void {
    this.acia.restore(state);
  }
}
