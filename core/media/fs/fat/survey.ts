import { BLOCK_SIZE } from '../../block-device.ts';
import { Census, counted, repeatedNames } from '../census.ts';
import { getNumber } from '../fields.ts';
import { Directory, PARENT_ENTRY, rootDirectory, type FatFile } from './directory.ts';
import { ENTRY, getCluster } from './entry.ts';
import { FIRST_CLUSTER, INFO } from './layout.ts';
import { shortName } from './names.ts';
import { UNKNOWN_COUNT, type Table } from './table.ts';

export const sizeOf = (file: FatFile): number => (file.directory ? 0 : getNumber(file.entry, ENTRY.size, 4));

/** A ".." entry calls the root cluster 0, even on FAT32. */
export const parentCluster = (directory: FatFile): number => (directory.parent ? directory.start : 0);

export function* ownedClusters(table: Table, file: FatFile): Generator<number> {
  if (file.directory) yield* new Directory(table, file).clusters;
  else if (file.start !== 0) yield* table.chain(file.start, file.path);
}

export function lengthFault(table: Table, file: FatFile, clusterCount: number): string | undefined {
  const needed = Math.ceil(sizeOf(file) / table.clusterSize);
  if (clusterCount === needed) return undefined;
  return `${file.path} has ${counted(clusterCount, 'cluster')}, but its ${sizeOf(file)} bytes need ${needed}`;
}

/** Visits every directory and chain. */
export function survey(table: Table): Census {
  const census = new Census(table.limit, 'cluster');
  const waiting = [rootDirectory(table)];
  for (let file = waiting.pop(); file; file = waiting.pop()) {
    const count = census.claim(file.path, ownedClusters(table, file));
    if (count === undefined) continue;
    const fault = file.directory ? parentFault(table, file) : lengthFault(table, file, count);
    if (fault) census.faults.push(fault);
    if (!file.directory) continue;
    const children = new Directory(table, file).files();
    for (const repeat of repeatedNames(children)) census.faults.push(repeat);
    for (const child of children.reverse()) waiting.push(child);
  }
  return census;
}

function parentFault(table: Table, directory: FatFile): string | undefined {
  if (!directory.parent) return undefined;
  const entry = new Directory(table, directory).read(PARENT_ENTRY);
  const cluster = getCluster(entry, table.layout.bits);
  const pointsBack = cluster === parentCluster(directory.parent) || cluster === directory.parent.start;
  if (shortName(entry) === '..' && pointsBack) return undefined;
  return `the directory ${directory.path} does not point back to its parent`;
}

function tablesDiffer({ layout, draft, limit }: Table): boolean {
  const [first, second] = layout.tables;
  for (let i = 0; second !== undefined && i < (limit * layout.bits) / 8 / BLOCK_SIZE; i++) {
    const [original, copy] = [draft.read(first + i), draft.read(second + i)];
    for (let at = 0; at < BLOCK_SIZE; at++) if (original[at] !== copy[at]) return true;
  }
  return false;
}

export function check(table: Table): string[] {
  const census = survey(table);
  const { faults } = census;
  const { end, start } = table.layout;
  const held = table.draft.blockCount;
  if (end > held)
    faults.unshift(`the volume claims ${end - start} blocks, but the image holds ${held - start}`);
  census.compare(
    (cluster) => table.isFree(cluster),
    (cluster) => cluster < FIRST_CLUSTER || table.isBad(cluster),
  );
  if (tablesDiffer(table)) faults.push('the two allocation tables differ');
  const recorded = table.info(INFO.freeCount) ?? UNKNOWN_COUNT;
  const free = recorded === UNKNOWN_COUNT || end > held ? recorded : table.freeCount();
  if (recorded !== free) faults.push(`the volume has ${counted(free, 'free cluster')}, but says ${recorded}`);
  return faults;
}
