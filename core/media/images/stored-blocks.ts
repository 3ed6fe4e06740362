import { BLOCK_SIZE, type BlockDevice } from '../block-device.ts';
import type { ByteStore } from '../byte-store.ts';
import { BLOCKS_PER_TRACK, halvesOfBlock, sectorOffset, type SectorOrder } from '../floppy/sector-order.ts';
import { SECTOR_SIZE } from '../floppy/six-and-two.ts';

/** The part of a file that follows its header. */
export function storeWithin(store: ByteStore, start: number, size: number): ByteStore {
  return {
    size,
    read(offset, into) {
      store.read(start + offset, into);
      into.fill(0, Math.max(0, size - offset));
    },
    write: (offset, from) => store.write(start + offset, from),
  };
}

/** Blocks read and written in place. */
export class StoredBlocks implements BlockDevice {
  readonly blockCount: number;

  constructor(
    private readonly store: ByteStore,
    private readonly order: SectorOrder,
    readonly writeProtected = false,
  ) {
    const blocks = Math.floor(store.size / BLOCK_SIZE);
    this.blockCount = order === 'dos' ? blocks - (blocks % BLOCKS_PER_TRACK) : blocks;
  }

  readBlock(block: number, into: Uint8Array): void {
    for (const [offset, part] of this.partsOf(block, into)) this.store.read(offset, part);
  }

  writeBlock(block: number, from: Uint8Array): void {
    for (const [offset, part] of this.partsOf(block, from)) this.store.write(offset, part);
  }

  private partsOf(block: number, data: Uint8Array): [offset: number, part: Uint8Array][] {
    if (this.order === 'prodos') return [[block * BLOCK_SIZE, data.subarray(0, BLOCK_SIZE)]];
    return halvesOfBlock(block).map((address, half) => [
      sectorOffset('dos', address),
      data.subarray(half * SECTOR_SIZE, (half + 1) * SECTOR_SIZE),
    ]);
  }
}
