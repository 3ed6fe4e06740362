import { BLOCK_SIZE } from '../../block-device.ts';
import type { Draft } from '../draft.ts';
import { DamageError, volumeFull } from '../errors.ts';
import { getWord } from '../fields.ts';
import { entryIn, isVolumeHeader, ROOT_BLOCK, VOLUME_HEADER } from './layout.ts';

const BITS_PER_BLOCK = BLOCK_SIZE * 8;

export const bitmapLength = (totalBlocks: number): number => Math.ceil(totalBlocks / BITS_PER_BLOCK);

/** A volume's blocks and the bitmap of those that are free. */
export class Blocks {
  /** What the header says. */
  readonly claimed: number;
  /** How many of those the image holds. */
  readonly count: number;
  /** Blocks never to hand out, whatever the bitmap says. */
  isTaken: (block: number) => boolean = () => false;
  private readonly bitmap: number;
  private next = ROOT_BLOCK + 1;

  constructor(readonly draft: Draft) {
    const root = draft.read(ROOT_BLOCK);
    if (!isVolumeHeader(root)) throw new DamageError('its ProDOS header is gone');
    this.claimed = getWord(entryIn(root, 0), VOLUME_HEADER.totalBlocks);
    this.count = Math.min(this.claimed, draft.blockCount);
    this.bitmap = getWord(entryIn(root, 0), VOLUME_HEADER.bitmap);
  }

  /** The boot blocks and the bitmap. */
  *reserved(): Generator<number> {
    yield* [0, 1];
    for (let block = 0; block < this.claimed; block += BITS_PER_BLOCK) yield this.bitmapBlock(block);
  }

  /** Vets a pointer that was read from the disk. */
  pointer(block: number, owner: string): number {
    if (block >= this.count) {
      const end = block < this.claimed ? 'image' : 'volume';
      throw new DamageError(`${owner} points to block ${block}, past the end of the ${end}`);
    }
    if (this.isReserved(block)) throw new DamageError(`${owner} points to block ${block}, which is reserved`);
    return block;
  }

  isFree(block: number): boolean {
    return (
      (this.draft.read(this.bitmapBlock(block))[(block >> 3) % BLOCK_SIZE] & (0x80 >> (block & 7))) !== 0
    );
  }

  freeCount(): number {
    let free = 0;
    for (let block = ROOT_BLOCK + 1; block < this.count; block++) if (this.isFree(block)) free++;
    return free;
  }

  /** The lowest free block, zeroed. */
  allocate(): number {
    while (this.next < this.count) {
      const block = this.next++;
      if (!this.isFree(block) || this.isReserved(block) || this.isTaken(block)) continue;
      this.mark(block, false);
      this.draft.blank(block);
      return block;
    }
    throw volumeFull();
  }

  /** Frees blocks in a step of their own, after whatever pointed to them has let go. */
  release(blocks: Iterable<number>): void {
    this.draft.endStep();
    for (const block of blocks) this.mark(block, true);
  }

  mark(block: number, free: boolean): void {
    const bits = this.draft.edit(this.bitmapBlock(block));
    const at = (block >> 3) % BLOCK_SIZE;
    const bit = 0x80 >> (block & 7);
    bits[at] = free ? bits[at] | bit : bits[at] & ~bit;
  }

  private isReserved(block: number): boolean {
    return block <= ROOT_BLOCK || (block >= this.bitmap && block < this.bitmap + bitmapLength(this.claimed));
  }

  private bitmapBlock(block: number): number {
    const holder = this.bitmap + Math.floor(block / BITS_PER_BLOCK);
    if (this.bitmap > ROOT_BLOCK && holder < this.count) return holder;
    throw new DamageError(`the map of free blocks cannot be at block ${this.bitmap}`);
  }
}
