/** The commands with which the boot loader fills code and data memory from flash. */
import { CRC32_START, crc32Step } from './crc32.ts';

export const SPACE = { code: 0, data: 1 } as const;

export const BOOT_COMMAND = {
  /** Below this, bits 4-2 name a space and bits 1-0 give the bytes in a word, less one. */
  setClock: 0x80,
  /** These two take one byte, or with bit 0 set two, high byte first. A length is one less than the words. */
  setAddress: 0xc0,
  setLength: 0xc2,
  /** The CRC-32 of all before it follows, high byte first. */
  finish: 0xe0,
  /** Ends the stream unchecked; it is what blank flash says. */
  abandon: 0xf0,
} as const;

export interface BootSink {
  /** Sees each command byte before it is carried out. */
  command?(byte: number): void;
  store(space: number, address: number, value: number): void;
}

export type BootOutcome = 'good' | 'badCrc' | 'unfinished';

class Reader {
  crc = CRC32_START;
  ended = false;

  constructor(private readonly nextByte: () => number | undefined) {}

  /** A number of `count` bytes, high byte first. */
  take(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) {
      const byte = this.nextByte();
      if (byte === undefined) this.ended = true;
      this.crc = crc32Step(this.crc, byte ?? 0);
      value = (value << 8) | (byte ?? 0);
    }
    return value;
  }
}

/** Interprets plain bytes until the stream ends, or `nextByte` has no more. */
export function readBootStream(nextByte: () => number | undefined, sink: BootSink): BootOutcome {
  const reader = new Reader(nextByte);
  const operand = (command: number, old: number): number =>
    command & 1 ? reader.take(2) : (old & 0xff00) | reader.take(1);
  let address = 0;
  let length = 0;
  for (;;) {
    const { crc } = reader;
    const command = reader.take(1);
    if (reader.ended || command >= BOOT_COMMAND.abandon) return 'unfinished';
    sink.command?.(command);
    if (command >= BOOT_COMMAND.finish) {
      const stored = reader.take(4) >>> 0;
      if (reader.ended) return 'unfinished';
      return stored === crc ? 'good' : 'badCrc';
    }
    if (command >= BOOT_COMMAND.setAddress) {
      if (command & 2) length = operand(command, length);
      else address = operand(command, address);
    } else if (command < BOOT_COMMAND.setClock) {
      for (; length >= 0; length--, address = (address + 1) & 0xffff) {
        const value = reader.take((command & 3) + 1);
        if (reader.ended) return 'unfinished';
        sink.store((command >> 2) & 7, address, value);
      }
      length = 0;
    }
  }
}
