import type { BlockDevice } from '../../../media/block-device.ts';
import { mayBoot } from '../../../media/fs/bootable.ts';
import type { Clock } from '../../../media/fs/volume.ts';
import { checkVersion } from '../../../state.ts';
import { slotPage, UNDRIVEN, type Card, type SlotPins } from '../card.ts';
import { blockCall } from './block-call.ts';
import { Dma } from './dma.ts';
import { Drives, Status, type Reply } from './drives.ts';
import { Kernel, type KernelState } from './kernel/kernel.ts';
import { SYSTEM_UNIT } from './kernel/volumes.ts';
import { smartPortCall } from './smartport.ts';

// The registers, which roms/cards/storage.s and roms/system/kernel/kernel.s also name.
const BLOCK_CALL = 0;
const SMARTPORT_CALL = 1;
const STATUS = 2;
const COUNT_LOW = 3;
const COUNT_HIGH = 4;
const CHOOSE_BOOT = 5;
const FILE_CALL = 6;
const UNIT_CALL = 7;

/** What the //e can start from, and the status with which CHOOSE_BOOT answers for each. */
const BOOT_STATUS = { drive: 0, floppy: 0x80, system: 0x40 } as const;
export type BootSource = keyof typeof BOOT_STATUS;

const FLOPPY_UNIT = 0x60;
const DRIVE_2 = 0x80;

export interface StorageCardState {
  version: number;
  reply: Reply;
  firstChoice: BootSource;
  kernel: KernelState;
}

export interface Surroundings {
  /** The disk with this ProDOS unit number, in any slot. */
  diskAt(unit: number): BlockDevice | undefined;
  clock: Clock;
}

/**
 * Two block devices, and the built-in system's file calls. The 6502 only writes to a register; the card then
 * carries out the whole call by DMA.
 */
export class StorageCard implements Card<StorageCardState> {
  readonly rom: Uint8Array;
  /** Tried first at start-up. After it come this card's first drive, the floppy, and the built-in system. */
  firstChoice: BootSource = 'drive';
  /** Counts the block transfers of each unit. Unlike the kernel, a guest that makes them may remember what it read. */
  readonly blockCalls = new Map<number, number>();
  private readonly ownUnit: number;
  private readonly ownDrives: Drives;
  private readonly allDrives: Drives;
  private readonly kernel: Kernel;
  private reply: Reply = { status: Status.ok, count: 0 };
  private busy = false;

  /** `roms` has a page for each of slots 1 to 7. */
  constructor(
    pins: SlotPins,
    roms: Uint8Array,
    private readonly surroundings: Surroundings,
  ) {
    const dma = new Dma(pins);
    const diskAt = (unit: number): BlockDevice | undefined => {
      this.blockCalls.set(unit, (this.blockCalls.get(unit) ?? 0) + 1);
      return surroundings.diskAt(unit);
    };
    this.rom = slotPage(roms, pins);
    this.ownUnit = pins.slot << 4;
    this.ownDrives = new Drives(dma, (unit) => diskAt(this.ownUnit | (unit & DRIVE_2)));
    this.allDrives = new Drives(dma, diskAt);
    this.kernel = new Kernel(dma, (unit) => surroundings.diskAt(unit), surroundings.clock);
  }

  read(register: number): number {
    return this.peek(register);
  }

  peek(register: number): number {
    if (register === STATUS) return this.reply.status;
    if (register === COUNT_LOW) return this.reply.count & 0xff;
    if (register === COUNT_HIGH) return this.reply.count >> 8;
    return UNDRIVEN;
  }

  write(register: number, value: number): void {
    // A buffer may lie over the card's own registers, which do not listen while it has the bus.
    if (this.busy) return;
    this.busy = true;
    if (register === BLOCK_CALL) this.reply = blockCall(this.ownDrives);
    else if (register === UNIT_CALL) this.reply = blockCall(this.allDrives);
    else if (register === SMARTPORT_CALL) this.reply = smartPortCall(this.ownDrives, value);
    else if (register === FILE_CALL) this.reply = { status: this.kernel.call(value), count: 0 };
    else if (register === CHOOSE_BOOT)
      this.reply = { status: BOOT_STATUS[this.chooseBoot(value === 0)], count: 0 };
    this.busy = false;
  }

  reset(): void {
    this.reply = { status: Status.ok, count: 0 };
  }

  save(): StorageCardState {
    return {
      version: 1,
      reply: { ...this.reply },
      firstChoice: this.firstChoice,
      kernel: this.kernel.save(),
    };
  }

  restore(state: StorageCardState): void {
    checkVersion('storage card', state, 1);
    this.reply = { ...state.reply };
    this.firstChoice = state.firstChoice;
    this.kernel.restore(state.kernel);
  }

  /** Outside the start-up scan it is this card that was asked for, so the floppy is left out. */
  private chooseBoot(scanning: boolean): BootSource {
    const units = { drive: this.ownUnit, floppy: FLOPPY_UNIT, system: SYSTEM_UNIT };
    const order: BootSource[] = scanning
      ? [this.firstChoice, 'drive', 'floppy', 'system']
      : ['drive', 'system'];
    const chosen = order.find((source) => {
      const disk = this.surroundings.diskAt(units[source]);
      return disk && (source === 'system' || mayBoot(disk));
    });
    if (chosen === 'system') this.kernel.boot();
    return chosen ?? 'floppy';
  }
}
