import { BLOCK_SIZE } from '../../block-device.ts';
import { joinPath } from '../driver.ts';
import { FileSystemError } from '../errors.ts';
import { PRODOS_TYPES } from '../file-types.ts';
import { getWord, setWord } from '../fields.ts';
import type { Blocks } from './blocks.ts';
import { directoryBlocks, editEntry, setForkFields, type ProdosFile, type Slot } from './file.ts';
import {
  DIRECTORY_HEADER,
  ENTRIES_PER_BLOCK,
  ENTRY_SIZE,
  entryIn,
  FILE,
  getName,
  HEADER,
  NEXT_BLOCK,
  PREVIOUS_BLOCK,
  ROOT_BLOCK,
  setStorage,
  STORAGE,
  storageOf,
} from './layout.ts';

export function rootDirectory(blocks: Blocks): ProdosFile {
  const header = entryIn(blocks.draft.read(ROOT_BLOCK), 0);
  const entry = new Uint8Array(ENTRY_SIZE);
  setStorage(entry, STORAGE.volumeHeader);
  entry[FILE.type] = PRODOS_TYPES.DIR;
  entry[FILE.access] = header[HEADER.access];
  entry.set(header.subarray(HEADER.created, HEADER.created + 4), FILE.created);
  const slot = { block: ROOT_BLOCK, index: 0 };
  return { name: '', path: '/', directory: true, start: ROOT_BLOCK, entry, slot };
}

const headerSlot = (directory: ProdosFile): Slot => ({ block: directory.start, index: 0 });

function* slots(blocks: Blocks, directory: ProdosFile): Generator<[Slot, Uint8Array]> {
  for (const block of directoryBlocks(blocks, directory)) {
    const bytes = blocks.draft.read(block);
    for (let index = block === directory.start ? 1 : 0; index < ENTRIES_PER_BLOCK; index++) {
      yield [{ block, index }, entryIn(bytes, index)];
    }
  }
}

export function filesIn(blocks: Blocks, parent: ProdosFile): ProdosFile[] {
  const files: ProdosFile[] = [];
  for (const [slot, entry] of slots(blocks, parent)) {
    if (storageOf(entry) === STORAGE.deleted) continue;
    const name = getName(entry, FILE.lowerCase) || '?';
    const directory = storageOf(entry) === STORAGE.directory;
    const path = joinPath(parent.path, name);
    files.push({
      name,
      path,
      directory,
      start: getWord(entry, FILE.key),
      entry: entry.slice(),
      slot,
      parent,
    });
  }
  return files;
}

/** A free slot. A subdirectory grows to make one; the volume directory cannot. */
export function provideSlot(blocks: Blocks, directory: ProdosFile): Slot {
  for (const [slot, entry] of slots(blocks, directory)) if (storageOf(entry) === STORAGE.deleted) return slot;
  const chain = [...directoryBlocks(blocks, directory)];
  if (!directory.parent) {
    const capacity = chain.length * ENTRIES_PER_BLOCK - 1;
    throw new FileSystemError('directory-full', `the volume directory is full: it holds ${capacity} entries`);
  }
  const last = chain[chain.length - 1];
  const block = blocks.allocate();
  setWord(blocks.draft.edit(block), PREVIOUS_BLOCK, last);
  setWord(blocks.draft.link(last), NEXT_BLOCK, block);
  setDirectoryFields(editEntry(blocks, directory.slot), directory.start, chain.length + 1);
  blocks.draft.endStep();
  return { block, index: 0 };
}

export function setDirectoryFields(entry: Uint8Array, key: number, blocksUsed: number): void {
  setForkFields(entry, { storage: STORAGE.directory, key, blocksUsed, eof: blocksUsed * BLOCK_SIZE });
}

/** ProDOS searches only as many entries as the header counts, so the count rises first and falls last. */
export function addEntry(blocks: Blocks, directory: ProdosFile, slot: Slot, entry: Uint8Array): void {
  setFileCount(blocks, directory, filesIn(blocks, directory).length + 1);
  setWord(entry, FILE.directoryKey, directory.start);
  editEntry(blocks, slot).set(entry);
}

export function removeEntry(blocks: Blocks, directory: ProdosFile, slot: Slot): void {
  editEntry(blocks, slot)[0] = 0;
  setFileCount(blocks, directory, filesIn(blocks, directory).length);
}

function setFileCount(blocks: Blocks, directory: ProdosFile, count: number): void {
  setWord(editEntry(blocks, headerSlot(directory)), HEADER.fileCount, count);
}

/** Tells a subdirectory's header where its entry is. Entries are numbered from 1 in each block. */
export function setParent(header: Uint8Array, { block, index }: Slot): void {
  setWord(header, DIRECTORY_HEADER.parentBlock, block);
  header[DIRECTORY_HEADER.parentEntry] = index + 1;
  header[DIRECTORY_HEADER.parentEntrySize] = ENTRY_SIZE;
}
