/** The page at $BF00, which programs share with ProDOS. roms/system/kernel/kernel.s has its code. */
import { getTime, setTime } from '../../../../media/fs/prodos/layout.ts';
import type { Timestamp } from '../../../../media/fs/volume.ts';
import type { Dma } from '../dma.ts';
import { CallError, ErrorCode } from './errors.ts';

export const GLOBAL_PAGE = 0xbf00;

export const Global = {
  clockJump: 0xbf06,
  lastError: 0xbf0f,
  lastUnit: 0xbf30,
  /** How many devices there are, less one. Their units follow, the first to be searched last. */
  deviceCount: 0xbf31,
  restarted: 0xbf40,
  usedPages: 0xbf58,
  buffers: 0xbf70,
  handlers: 0xbf80,
  time: 0xbf90,
  level: 0xbf94,
  /** Lets the next SET_FILE_INFO clear the backup bit. */
  backupBit: 0xbf95,
  hasPrefix: 0xbf9a,
  returnAddress: 0xbf9c,
} as const;

const JMP = 0x4c;
const IO_SPACE = 0xc000;
const LANGUAGE_CARD = 0xd000;
const NO_DATE: Timestamp = { year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0 };

export const timeIn = (bytes: Uint8Array): Timestamp | undefined => getTime(bytes, 0);

export function timeBytes(time: Timestamp | undefined): Uint8Array {
  const bytes = new Uint8Array(4);
  setTime(bytes, 0, time);
  return bytes;
}

export class GlobalPage {
  constructor(
    private readonly dma: Dma,
    private readonly clock: () => Timestamp,
  ) {}

  /** Reads the clock into the page, unless a program has taken the clock away. */
  now(): Timestamp {
    if (this.dma.fetch(Global.clockJump, 1) === JMP) this.dma.store(Global.time, timeBytes(this.clock()));
    return timeIn(this.dma.bytes(Global.time, 4)) ?? NO_DATE;
  }

  /** The language card is no business of this kernel's, so unlike ProDOS it lets a caller use that. */
  requireFree(address: number, length: number): void {
    if (length === 0 || (address >= LANGUAGE_CARD && address + length <= 0x10000)) return;
    if (address + length > IO_SPACE) throw new CallError(ErrorCode.badBuffer);
    for (let page = address >> 8; page <= (address + length - 1) >> 8; page++) {
      const used = this.dma.fetch(Global.usedPages + (page >> 3), 1) & (0x80 >> (page & 7));
      if (used) throw new CallError(ErrorCode.badBuffer);
    }
  }

  markUsed(address: number, length: number, used: boolean): void {
    for (let page = address >> 8; page < Math.min(address + length, IO_SPACE) >> 8; page++) {
      const [at, bit] = [Global.usedPages + (page >> 3), 0x80 >> (page & 7)];
      const bits = this.dma.fetch(at, 1);
      this.dma.put(at, 1, used ? bits | bit : bits & ~bit);
    }
  }
}
