import { BLOCK_SIZE, type BlockDevice } from '../../../media/block-device.ts';
import type { Dma } from './dma.ts';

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

/** Transfers between disks and the //e's memory. A unit is ProDOS's: the slot times 16, plus $80 for drive 2. */
export class Drives {
  constructor(
    readonly dma: Dma,
    readonly diskAt: (unit: number) => BlockDevice | undefined,
  ) {}

  writability(unit: number): number {
    const disk = this.diskAt(unit);
    if (!disk) return Status.offline;
    return disk.writeProtected ? Status.writeProtected : Status.ok;
  }

  read(unit: number, block: number, address: number): number {
    return this.transfer(unit, block, (disk) => {
      const bytes = new Uint8Array(BLOCK_SIZE);
      disk.readBlock(block, bytes);
      this.dma.store(address, bytes);
    });
  }

  write(unit: number, block: number, address: number): number {
    return (
      this.writability(unit) ||
      this.transfer(unit, block, (disk) => disk.writeBlock(block, this.dma.bytes(address, BLOCK_SIZE)))
    );
  }

  private transfer(unit: number, block: number, move: (disk: BlockDevice) => void): number {
    const disk = this.diskAt(unit);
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
