/** A ProDOS directory entry, and the blocks that it leads to. */
import { BLOCK_SIZE } from '../../block-device.ts';
import type { Item } from '../driver.ts';
import { DamageError, FileSystemError } from '../errors.ts';
import { getNumber, getWord, setNumber, setWord } from '../fields.ts';
import type { Blocks } from './blocks.ts';
import { Fork, type ForkFields } from './fork.ts';
import { entryIn, FILE, NEXT_BLOCK, ROOT_BLOCK, setStorage, STORAGE, storageOf } from './layout.ts';

export interface Slot {
  block: number;
  index: number;
}

export interface ProdosFile extends Item {
  /** The entry as it was when the directory was read. The root's is made up, since it has none. */
  entry: Uint8Array;
  slot: Slot;
  parent?: ProdosFile;
}

/** A forked file's key block describes its data fork in one half and its resource fork in the other. */
const FORK_OFFSETS = { data: 0, resource: 256 };

export const editEntry = (blocks: Blocks, { block, index }: Slot): Uint8Array =>
  entryIn(blocks.draft.link(block), index);

export function forkFields(entry: Uint8Array): ForkFields {
  return {
    storage: storageOf(entry),
    key: getWord(entry, FILE.key),
    blocksUsed: getWord(entry, FILE.blocksUsed),
    eof: getNumber(entry, FILE.eof, 3),
  };
}

export function setForkFields(entry: Uint8Array, { storage, key, blocksUsed, eof }: ForkFields): void {
  setStorage(entry, storage);
  setWord(entry, FILE.key, key);
  setWord(entry, FILE.blocksUsed, blocksUsed);
  setNumber(entry, FILE.eof, 3, eof);
}

export const isForked = (file: ProdosFile): boolean => storageOf(file.entry) === STORAGE.forked;

export function openFork(blocks: Blocks, file: ProdosFile, which: keyof typeof FORK_OFFSETS = 'data'): Fork {
  if (storageOf(file.entry) === STORAGE.pascalArea) {
    throw new FileSystemError('wrong-kind', `${file.path} is an area set aside for Pascal, not a file`);
  }
  if (!isForked(file)) return new Fork(blocks, file.path, forkFields(file.entry));
  const half = blocks.draft.read(blocks.pointer(file.start, file.path)).subarray(FORK_OFFSETS[which]);
  return new Fork(blocks, file.path, {
    storage: half[0],
    key: getWord(half, 1),
    blocksUsed: getWord(half, 3),
    eof: getNumber(half, 5, 3),
  });
}

/** Gives a forked file a new data fork, and leaves its resource fork alone. */
export function setDataFork(blocks: Blocks, file: ProdosFile, fields: ForkFields): void {
  const resource = openFork(blocks, file, 'resource').fields;
  const half = blocks.draft.link(file.start);
  half[0] = fields.storage;
  setWord(half, 1, fields.key);
  setWord(half, 3, fields.blocksUsed);
  setNumber(half, 5, 3, fields.eof);
  setWord(editEntry(blocks, file.slot), FILE.blocksUsed, 1 + fields.blocksUsed + resource.blocksUsed);
}

export function* directoryBlocks(blocks: Blocks, directory: ProdosFile): Generator<number> {
  const owner = `the directory ${directory.path}`;
  let block = directory.parent ? blocks.pointer(directory.start, owner) : ROOT_BLOCK;
  if (directory.parent && storageOf(entryIn(blocks.draft.read(block), 0)) !== STORAGE.directoryHeader) {
    throw new DamageError(`${owner} has no header`);
  }
  const seen = new Set<number>();
  while (!seen.has(block)) {
    seen.add(block);
    yield block;
    const next = getWord(blocks.draft.read(block), NEXT_BLOCK);
    if (next === 0) return;
    if (!seen.has(next)) blocks.pointer(next, owner);
    block = next;
  }
  throw new DamageError(`${owner} loops back to block ${block}`);
}

export function readDirectory(blocks: Blocks, directory: ProdosFile): Uint8Array {
  const chain = [...directoryBlocks(blocks, directory)];
  const bytes = new Uint8Array(chain.length * BLOCK_SIZE);
  chain.forEach((block, i) => bytes.set(blocks.draft.read(block), i * BLOCK_SIZE));
  return bytes;
}

/** Every block that removing the entry would free. */
export function* ownedBlocks(blocks: Blocks, file: ProdosFile): Generator<number> {
  if (file.directory) {
    yield* directoryBlocks(blocks, file);
  } else if (storageOf(file.entry) === STORAGE.pascalArea) {
    const { key, blocksUsed } = forkFields(file.entry);
    for (let block = key; block < key + blocksUsed; block++) yield blocks.pointer(block, file.path);
  } else {
    yield* openFork(blocks, file).allBlocks();
    if (isForked(file)) yield* [file.start, ...openFork(blocks, file, 'resource').allBlocks()];
  }
}
