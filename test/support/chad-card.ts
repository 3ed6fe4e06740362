import { BLOCK_SIZE } from '../../core/media/block-device.ts';

/** What each block of a `patternedCard` holds until it is written. */
export const blockPattern = (block: number) =>
  Uint8Array.from({ length: BLOCK_SIZE }, (_, i) => (block * 7 + (block >>> 16) + i * 3 + 1) & 0xff);

/** A card of any size that stores only what is written to it. Set `broken` to make the host's I/O fail. */
export function patternedCard(blockCount = 2048, writeProtected = false) {
  const written = new Map<number, Uint8Array>();
  const check = (block: number) => {
    if (card.broken) throw new Error('the host failed');
    if (!Number.isInteger(block) || block < 0 || block >= blockCount) card.strayed = true;
  };
  const card = {
    blockCount,
    writeProtected,
    written,
    broken: false,
    /** Whether a block outside the card was asked for. */
    strayed: false,
    readBlock(block: number, into: Uint8Array) {
      check(block);
      into.set(written.get(block) ?? blockPattern(block));
    },
    writeBlock(block: number, from: Uint8Array) {
      check(block);
      written.set(block, from.slice());
    },
  };
  return card;
}
