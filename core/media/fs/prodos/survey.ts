import { Census, counted, repeatedNames } from '../census.ts';
import { getWord } from '../fields.ts';
import type { Blocks } from './blocks.ts';
import { filesIn, rootDirectory } from './directory.ts';
import { ownedBlocks, type ProdosFile } from './file.ts';
import { DIRECTORY_HEADER, entryIn, FILE, HEADER } from './layout.ts';

/** Visits every directory and index block. */
export function survey(blocks: Blocks): Census {
  const census = new Census(blocks.count, 'block');
  census.claim('the volume itself', blocks.reserved());
  const waiting = [rootDirectory(blocks)];
  for (const file of waiting) {
    const count = census.claim(file.path, ownedBlocks(blocks, file));
    if (count === undefined) continue;
    if (file.parent) census.faults.push(...entryFaults(file, file.parent, count));
    if (!file.directory) continue;
    const children = filesIn(blocks, file);
    census.faults.push(...headerFaults(blocks, file, children));
    for (const child of children) waiting.push(child);
  }
  return census;
}

function* entryFaults({ entry, path }: ProdosFile, parent: ProdosFile, count: number): Generator<string> {
  const recorded = getWord(entry, FILE.blocksUsed);
  if (recorded !== count) yield `${path} has ${counted(count, 'block')}, but its entry says ${recorded}`;
  if (getWord(entry, FILE.directoryKey) !== parent.start)
    yield `${path} does not point back to its directory`;
}

function* headerFaults(blocks: Blocks, directory: ProdosFile, children: ProdosFile[]): Generator<string> {
  const { path, slot, parent, start } = directory;
  const header = entryIn(blocks.draft.read(start), 0);
  const recorded = getWord(header, HEADER.fileCount);
  if (recorded !== children.length) {
    yield `the directory ${path} holds ${counted(children.length, 'file')}, but its header says ${recorded}`;
  }
  const pointsBack =
    getWord(header, DIRECTORY_HEADER.parentBlock) === slot.block &&
    header[DIRECTORY_HEADER.parentEntry] === slot.index + 1;
  if (parent && !pointsBack) yield `the directory ${path} does not point back to its entry`;
  yield* repeatedNames(children);
}

export function check(blocks: Blocks): string[] {
  const census = survey(blocks);
  census.attempt(() =>
    census.compare(
      (block) => blocks.isFree(block),
      () => false,
    ),
  );
  if (blocks.claimed <= blocks.count) return census.faults;
  return [
    `the volume claims ${blocks.claimed} blocks, but the image holds ${blocks.count}`,
    ...census.faults,
  ];
}
