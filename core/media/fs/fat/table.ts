import { BLOCK_SIZE } from '../../block-device.ts';
import type { Draft } from '../draft.ts';
import { DamageError, volumeFull } from '../errors.ts';
import { getNumber, isZero, setNumber } from '../fields.ts';
import { findLayout, FIRST_CLUSTER, INFO, INFO_LEAD_MARK, INFO_MARK, type Layout } from './layout.ts';

const FREE = 0;
export const UNKNOWN_COUNT = 0xffff_ffff;

/** A volume's clusters and the file allocation table that chains them. */
export class Table {
  readonly layout: Layout;
  readonly clusterSize: number;
  /** One more than the last cluster that the image holds. */
  readonly limit: number;
  /** All of an entry's bits, which is also the mark that ends a chain. FAT32 leaves its top four alone. */
  private readonly mask: number;

  constructor(readonly draft: Draft) {
    const layout = findLayout(draft);
    if (!layout) throw new DamageError('its FAT boot sector is gone');
    const held = Math.floor((draft.blockCount - layout.dataStart) / layout.clusterLength);
    this.layout = layout;
    this.clusterSize = layout.clusterLength * BLOCK_SIZE;
    this.limit = Math.max(FIRST_CLUSTER, Math.min(layout.clusterLimit, FIRST_CLUSTER + held));
    this.mask = 2 ** Math.min(layout.bits, 28) - 1;
  }

  firstBlock(cluster: number): number {
    return this.layout.dataStart + (cluster - FIRST_CLUSTER) * this.layout.clusterLength;
  }

  blocksOf(cluster: number): number[] {
    return Array.from({ length: this.layout.clusterLength }, (_, i) => this.firstBlock(cluster) + i);
  }

  isFree(cluster: number): boolean {
    return this.get(cluster) === FREE;
  }

  isBad(cluster: number): boolean {
    return this.get(cluster) === this.mask - 8;
  }

  /** Counted from the table, since many systems leave FSInfo's count stale. */
  freeCount(): number {
    let free = 0;
    for (let cluster = FIRST_CLUSTER; cluster < this.limit;) {
      const run = this.emptyBlockAt(cluster);
      free += run || Number(this.isFree(cluster));
      cluster += run || 1;
    }
    return free;
  }

  /** Loops are found by Brent's method, which needs no memory of the chain. */
  *chain(first: number, owner: string): Generator<number> {
    let marker = 0;
    for (let cluster = first, count = 1; ; count++) {
      if (cluster < FIRST_CLUSTER || cluster >= this.limit) {
        const place = cluster >= this.limit && cluster < this.layout.clusterLimit ? 'image' : 'volume';
        throw new DamageError(`${owner} points to cluster ${cluster}, which is outside the ${place}`);
      }
      if (cluster === marker) throw new DamageError(`${owner} loops back to cluster ${cluster}`);
      if ((count & (count - 1)) === 0) marker = cluster;
      const next = this.get(cluster);
      if (next === FREE) throw new DamageError(`${owner} uses cluster ${cluster}, which is marked as free`);
      yield cluster;
      if (next > this.mask - 8) return;
      cluster = next;
    }
  }

  /** A new chain of this many clusters. */
  allocate(count: number, suits: (cluster: number) => boolean = () => true): number[] {
    const total = this.limit - FIRST_CLUSTER;
    const hint = this.info(INFO.nextFree) ?? FIRST_CLUSTER;
    const from = hint >= FIRST_CLUSTER && hint < this.limit ? hint - FIRST_CLUSTER : 0;
    const clusters: number[] = [];
    for (let i = 0; i < total && clusters.length < count; i++) {
      const cluster = FIRST_CLUSTER + ((from + i) % total);
      if (this.isFree(cluster) && suits(cluster)) clusters.push(cluster);
    }
    if (clusters.length < count) throw volumeFull();
    clusters.forEach((cluster, i) => this.set(cluster, clusters[i + 1] ?? this.mask));
    this.updateInfo(-count, clusters.at(-1));
    return clusters;
  }

  /** A zeroed cluster whose entry lies in one block, so that a crash cannot tear the link that later extends it. */
  allocateForDirectory(): number {
    const [cluster] = this.allocate(1, (candidate) => this.offsetOf(candidate) % BLOCK_SIZE < BLOCK_SIZE - 1);
    for (const block of this.blocksOf(cluster)) this.draft.blank(block);
    return cluster;
  }

  /** Frees clusters in a step of their own, after the directory has let go of them. */
  release(clusters: number[]): void {
    this.draft.endStep();
    for (const cluster of clusters) this.set(cluster, FREE);
    this.updateInfo(clusters.length);
  }

  /** A field of FAT32's FSInfo sector, if there is one. */
  info(field: number): number | undefined {
    if (this.layout.infoBlock === undefined) return undefined;
    const info = this.draft.read(this.layout.infoBlock);
    const valid =
      getNumber(info, INFO.leadMark, 4) === INFO_LEAD_MARK && getNumber(info, INFO.mark, 4) === INFO_MARK;
    return valid ? getNumber(info, field, 4) : undefined;
  }

  set(cluster: number, value: number): void {
    const offset = this.offsetOf(cluster);
    const shift = this.shiftOf(cluster);
    const raw = (this.rawAt(offset) & ~(this.mask << shift)) | ((value & this.mask) << shift);
    for (const table of this.layout.tables) {
      for (let i = 0; i < Math.ceil(this.layout.bits / 8); i++) {
        const at = offset + i;
        this.draft.edit(table + Math.floor(at / BLOCK_SIZE))[at % BLOCK_SIZE] = raw >>> (8 * i);
      }
    }
  }

  /** How many clusters are free from here on account of a whole block of the table being zero. */
  private emptyBlockAt(cluster: number): number {
    const offset = this.offsetOf(cluster);
    if (offset % BLOCK_SIZE !== 0 || this.layout.bits === 12) return 0;
    if (!isZero(this.draft.read(this.layout.tables[0] + offset / BLOCK_SIZE))) return 0;
    return Math.min((BLOCK_SIZE * 8) / this.layout.bits, this.limit - cluster);
  }

  private get(cluster: number): number {
    return (this.rawAt(this.offsetOf(cluster)) >>> this.shiftOf(cluster)) & this.mask;
  }

  private rawAt(offset: number): number {
    const block = this.layout.tables[0] + Math.floor(offset / BLOCK_SIZE);
    const bytes = this.draft.read(block);
    const at = offset % BLOCK_SIZE;
    if (at === BLOCK_SIZE - 1) return bytes[at] | (this.draft.read(block + 1)[0] << 8);
    const low = bytes[at] | (bytes[at + 1] << 8);
    return this.layout.bits === 32 ? low | (bytes[at + 2] << 16) | (bytes[at + 3] << 24) : low;
  }

  private offsetOf(cluster: number): number {
    return Math.floor((cluster * this.layout.bits) / 8);
  }

  /** Two FAT12 entries share three bytes. */
  private shiftOf(cluster: number): number {
    return this.layout.bits === 12 && cluster & 1 ? 4 : 0;
  }

  private updateInfo(change: number, lastAllocated?: number): void {
    const count = this.info(INFO.freeCount);
    if (count === undefined || this.layout.infoBlock === undefined || change === 0) return;
    const info = this.draft.edit(this.layout.infoBlock);
    const plausible = count < this.limit && count + change >= 0;
    setNumber(info, INFO.freeCount, 4, plausible ? count + change : UNKNOWN_COUNT);
    if (lastAllocated !== undefined) setNumber(info, INFO.nextFree, 4, lastAllocated);
  }
}
