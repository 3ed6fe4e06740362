import type { BlockDevice } from '../media/block-device.ts';
import type { Floppy } from '../media/floppy/floppy.ts';

/** Notices the guests' writes to disks, which no snapshot of the machines can take back. */
export class DiskWrites {
  /** Set during a replay. One that strays from the first run then gets an I/O error, and changes no block. */
  forbidden = false;
  readonly floppies: (Floppy | undefined)[] = [];
  private blocks = 0;

  /** Changes with every write. */
  get count(): number {
    return this.floppies.reduce((sum, floppy) => sum + (floppy?.revision ?? 0), this.blocks);
  }

  watched(device: BlockDevice): BlockDevice {
    return {
      get blockCount() {
        return device.blockCount;
      },
      get writeProtected() {
        return device.writeProtected;
      },
      readBlock: (block, into) => device.readBlock(block, into),
      writeBlock: (block, from) => {
        if (this.forbidden) throw new Error('A replay may not write to a disk');
        this.blocks++;
        device.writeBlock(block, from);
      },
    };
  }
}
