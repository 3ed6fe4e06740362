import type { BlockDevice } from '../../block-device.ts';
import { prodosBootBlock } from '../boot-code.ts';
import { Draft } from '../draft.ts';
import { FileSystemError } from '../errors.ts';
import { setWord } from '../fields.ts';
import type { Timestamp } from '../volume.ts';
import { bitmapLength, Blocks } from './blocks.ts';
import {
  entryIn,
  MAX_BLOCKS,
  NEXT_BLOCK,
  PREVIOUS_BLOCK,
  ROOT_BLOCK,
  setName,
  startHeader,
  STORAGE,
  VOLUME_HEADER,
} from './layout.ts';

const BITMAP_BLOCK = 6;
const MIN_BLOCKS = 8;

/** A device of more than 65,535 blocks gets a volume of that many. */
export function formatProdos(device: BlockDevice, label: string, now: Timestamp): void {
  const total = Math.min(device.blockCount, MAX_BLOCKS);
  if (total < MIN_BLOCKS) throw new FileSystemError('bad-value', 'a ProDOS volume needs at least 4K');
  const draft = new Draft(device);
  const firstFree = BITMAP_BLOCK + bitmapLength(total);
  for (let block = 0; block < firstFree; block++) draft.blank(block);
  draft.edit(0).set(prodosBootBlock());
  for (let block = ROOT_BLOCK + 1; block < BITMAP_BLOCK; block++) {
    setWord(draft.edit(block - 1), NEXT_BLOCK, block);
    setWord(draft.edit(block), PREVIOUS_BLOCK, block - 1);
  }
  const header = entryIn(draft.edit(ROOT_BLOCK), 0);
  startHeader(header, STORAGE.volumeHeader, now);
  setName(header, label, VOLUME_HEADER.lowerCase);
  setWord(header, VOLUME_HEADER.bitmap, BITMAP_BLOCK);
  setWord(header, VOLUME_HEADER.totalBlocks, total);
  const blocks = new Blocks(draft);
  for (let block = firstFree; block < total; block++) blocks.mark(block, true);
  draft.commit();
}
