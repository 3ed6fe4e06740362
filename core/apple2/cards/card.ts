import type { Stateful, Versioned } from '../../state.ts';
import type { Scheduler } from '../scheduler.ts';

/** A read that the card does not answer, so the CPU sees the floating bus. */
export const UNDRIVEN = -1;

/** What a slot's pins give its card. */
export interface SlotPins {
  readonly slot: number;
  /** `clock.now` counts the access that the card is handling. */
  readonly clock: Scheduler;
  /** `since` is the cycle in which the line fell, if that was before now. */
  setIrq(asserted: boolean, since?: number): void;
  /** Memory as the CPU sees it. Each access takes one cycle from the CPU. */
  dmaRead(address: number): number;
  dmaWrite(address: number, value: number): void;
}

/** A slot's own 256 bytes, from firmware that starts with a page for each of slots 1 to 7. */
export const slotPage = (firmware: Uint8Array, { slot }: SlotPins): Uint8Array =>
  firmware.subarray((slot - 1) * 0x100, slot * 0x100);

export interface Registers {
  /** A byte, or UNDRIVEN. */
  read(register: number): number;
  write(register: number, value: number): void;
  peek(register: number): number;
}

/** Its own registers are 0 to 15, at $C080 + 16 x slot. */
export interface Card<State extends Versioned = Versioned> extends Registers, Stateful<State> {
  /** The 256 bytes at $Cn00. */
  readonly rom?: Uint8Array;
  /** Registers at $Cn00, in place of a ROM. */
  readonly page?: Registers;
  /** The 2K at $C800, shown from an access to $Cnxx until one to $CFFF. */
  readonly expansionRom?: Uint8Array;
  /** The reset line, at power-on and on Control-Reset. */
  reset(): void;
  /** Comes before the reset, for a card that keeps something through a reset. */
  powerOn?(): void;
  /** The card will never be used again. */
  discard?(): void;
}
