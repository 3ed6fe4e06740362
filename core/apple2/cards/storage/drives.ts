import { BLOCK_SIZE, type BlockDevice } from '../../../media/block-device.ts';
import type { SlotPins } from '../card.ts';

/** The codes that ProDOS drivers and SmartPort return. */
export const Status = {
  ok: 0,
  badCommand: 0x01,
  badParameterCount: 0x04,
  badUnit: 0x11,
  badCode: 0x21,
  ioError: 0x27,
  noDevice: 0x28,
  writeProtected: 0x2b,
  badBlock: 0x2d,
  offline: 0x2f,
} as const;

/** What a call leaves in A, and in X (low) and Y (high). */
export interface Reply {
  status: number;
  count: number;
}

export const DRIVE_COUNT = 2;

/** The card's drives, and the transfers between them and the //e's memory. */
export class Drives {
  readonly disks = new Array<BlockDevice | undefined>(DRIVE_COUNT).fill(undefined);
  private readonly buffer = new Uint8Array(BLOCK_SIZE);

  constructor(private readonly pins: SlotPins) {}

  /** A little-endian number in the //e's memory. */
  fetch(address: number, length: number): number {
    let value = 0;
    for (let index = 0; index < length; index++) value |= this.pins.dmaRead(address + index) << (8 * index);
    return value;
  }

  store(address: number, bytes: ArrayLike<number>): void {
    for (let index = 0; index < bytes.length; index++) this.pins.dmaWrite(address + index, bytes[index]);
  }

  writability(drive: number): number {
    const disk = this.disks[drive];
    if (!disk) return Status.offline;
    return disk.writeProtected ? Status.writeProtected : Status.ok;
  }

  read(drive: number, block: number, address: number): number {
    return this.transfer(drive, block, (disk) => {
      disk.readBlock(block, this.buffer);
      this.store(address, this.buffer);
    });
  }

  write(drive: number, block: number, address: number): number {
    return (
      this.writability(drive) ||
      this.transfer(drive, block, (disk) => {
        for (let index = 0; index < BLOCK_SIZE; index++)
          this.buffer[index] = this.pins.dmaRead(address + index);
        disk.writeBlock(block, this.buffer);
      })
    );
  }

  private transfer(drive: number, block: number, move: (disk: BlockDevice) => void): number {
    const disk = this.disks[drive];
    if (!disk) return Status.offline;
    if (block >= disk.blockCount) return Status.badBlock;
    try {
      move(disk);
      return Status.ok;
    } catch {
      // The host tells the user why; the guest can only be told that it failed.
      return Status.ioError;
    }
  }
}
