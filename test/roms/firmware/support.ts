/** Helpers for calling the system firmware, ours or another, as programs do. */
import { AUX } from '../../../core/apple2/memory.ts';
import { APPLE2_HZ } from '../../../core/apple2/scheduler.ts';
import { assembleText, bootableDisk, Rig } from '../../support/bench.ts';

/** Every name in roms/include, with its address. */
export const at = Object.fromEntries(assembleText('.include "basic.inc"', 0).symbols);

const IDLE_DISK = bootableDisk('', 280 * 2);

export const codes = (text: string) => [...text].map((character) => character.charCodeAt(0) | 0x80);
export const word = (value: number) => [value & 0xff, value >> 8];
export const rowAddress = (row: number) => 0x400 + (row & 7) * 128 + (row >> 3) * 40;

/** A //e that has started from a disk that does nothing, with a clear screen. */
export class FirmwareRig extends Rig {
  constructor(firmware?: Uint8Array) {
    super({ firmware });
    this.boot(IDLE_DISK.slice());
    this.runFor(0.3);
    this.call(at.HOME);
  }

  /** `call` takes the //e ahead of the bench's clock, so time is counted from the //e's own. */
  override runFor(seconds: number) {
    this.apple2.runUntil(this.apple2.clock.now + Math.round(seconds * APPLE2_HZ));
    return this;
  }

  /** Sends bytes, or text with bit 7 set, through COUT. */
  print(text: string | number[]) {
    for (const a of typeof text === 'string' ? codes(text) : text) this.call(at.COUT, { a });
    return this;
  }

  /** As PR#3 does. */
  start80() {
    this.call(at.OUTPORT, { a: 3 });
    return this.print('\x0c');
  }

  /** Queues keys without running, for a routine that is about to be called. */
  press(text: string) {
    for (const code of codes(text)) {
      this.apple2.keyboard.press(code & 0x7f);
      this.apple2.keyboard.release(code & 0x7f);
    }
    return this;
  }

  /** Calls a routine of the Pascal protocol through its table. */
  pascal(routine: 'init' | 'read' | 'write' | 'status', a = 0) {
    const [low] = this.peek(at.PASCALTABLE + ['init', 'read', 'write', 'status'].indexOf(routine));
    return this.call(0xc300 + low, { a, x: 0xc3, y: 0x30 });
  }

  jump(address: number) {
    this.apple2.cpu.pc = address;
    return this;
  }

  /** Enters the Monitor on a clear screen, types lines, and gives back the lines that are not blank. */
  monitor(text: string) {
    this.call(at.HOME);
    this.jump(at.MONZ).type(text).runFor(0.6);
    return this.lines()
      .map((line) => line.replace(/[^ -~]+$/, '').trimEnd())
      .filter((line) => line !== '');
  }

  switchIsOn(name: string) {
    return this.peek(at[`RD${name}`])[0] >= 0x80;
  }

  main(address: number, length = 1) {
    return [...this.apple2.memory.bytes.subarray(address, address + length)];
  }

  auxiliary(address: number, length = 1) {
    return this.main(AUX + address, length);
  }

  /** The codes that a row shows, 40 or 80 of them. */
  row(row: number) {
    const main = this.main(rowAddress(row), 40);
    if (!this.switchIsOn('COL80')) return main;
    return this.auxiliary(rowAddress(row), 40).flatMap((code, index) => [code, main[index]]);
  }

  /** Each row of both banks, in hex. */
  screen() {
    const memory = Buffer.from(this.apple2.memory.bytes.buffer);
    const hex = (start) => memory.toString('hex', start, start + 40);
    return Array.from(
      { length: 24 },
      (_, row) => `${hex(rowAddress(row))} ${hex(AUX + rowAddress(row))}`,
    ).join('\n');
  }
}

/** A card that is nothing but its ROMs. */
export function plugRomCard(rig: Rig, slot: number, rom: Uint8Array, expansionRom?: Uint8Array) {
  const nothing = () => 0;
  const ports = { read: nothing, write: nothing, peek: nothing, reset: nothing, restore: nothing };
  rig.apple2.plug(slot, () => ({ rom, expansionRom, ...ports, save: () => ({ version: 1 }) }));
}

/** Whole numbers below a limit, the same for the same seed. */
export function seededRandom(seed: number) {
  return (limit: number) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}
