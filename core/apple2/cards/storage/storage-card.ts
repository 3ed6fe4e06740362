import type { BlockDevice } from '../../../media/block-device.ts';
import { checkVersion } from '../../../state.ts';
import { UNDRIVEN, type Card, type SlotPins } from '../card.ts';
import { blockCall } from './block-call.ts';
import { Drives, Status, type Reply } from './drives.ts';
import { smartPortCall } from './smartport.ts';

// The registers, which roms/cards/storage.s also names.
const BLOCK_CALL = 0;
const SMARTPORT_CALL = 1;
const STATUS = 2;
const COUNT_LOW = 3;
const COUNT_HIGH = 4;
const STANDS_ASIDE = 5;

export interface StorageCardState {
  version: number;
  reply: Reply;
  standsAside: boolean;
}

/** Two block devices. The ROM only writes to a register; the card then carries out the whole call by DMA. */
export class StorageCard implements Card<StorageCardState> {
  readonly rom: Uint8Array;
  /** The start-up scan passes on to lower slots, so that a floppy can boot. PR#7 still boots this card. */
  standsAside = false;
  private readonly drives: Drives;
  private reply: Reply = { status: Status.ok, count: 0 };
  private busy = false;

  /** `roms` has a page for each of slots 1 to 7. */
  constructor(pins: SlotPins, roms: Uint8Array) {
    this.rom = roms.subarray((pins.slot - 1) * 0x100, pins.slot * 0x100);
    this.drives = new Drives(pins);
  }

  insert(drive: number, disk: BlockDevice | undefined): void {
    this.drives.disks[drive] = disk;
  }

  read(register: number): number {
    return this.peek(register);
  }

  peek(register: number): number {
    if (register === STATUS) return this.reply.status;
    if (register === COUNT_LOW) return this.reply.count & 0xff;
    if (register === COUNT_HIGH) return this.reply.count >> 8;
    if (register === STANDS_ASIDE) return this.standsAside ? 0x80 : 0;
    return UNDRIVEN;
  }

  write(register: number, value: number): void {
    // A buffer may lie over the card's own registers, which do not listen while it has the bus.
    if (this.busy) return;
    this.busy = true;
    if (register === BLOCK_CALL) this.reply = blockCall(this.drives);
    else if (register === SMARTPORT_CALL) this.reply = smartPortCall(this.drives, value);
    this.busy = false;
  }

  reset(): void {
    this.reply = { status: Status.ok, count: 0 };
  }

  save(): StorageCardState {
    return { version: 1, reply: { ...this.reply }, standsAside: this.standsAside };
  }

  restore(state: StorageCardState): void {
    checkVersion('storage card', state, 1);
    this.reply = { ...state.reply };
    this.standsAside = state.standsAside;
  }
}
