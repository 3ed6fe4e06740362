import { SECTOR_SIZE } from './six-and-two.ts';

/** How a file arranges each track: by DOS 3.3's sector numbers, or as ProDOS's blocks. */
export type SectorOrder = 'dos' | 'prodos';

export const SECTORS = 16;
export const TRACK_SIZE = SECTORS * SECTOR_SIZE;
export const BLOCKS_PER_TRACK = 8;

/** The number in the address field of each sector of a file's track. */
export const PHYSICAL_SECTORS: Record<SectorOrder, readonly number[]> = {
  dos: [0, 13, 11, 9, 7, 5, 3, 1, 14, 12, 10, 8, 6, 4, 2, 15],
  prodos: [0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15],
};

export interface SectorAddress {
  track: number;
  /** As in the address field. */
  sector: number;
}

export function sectorOffset(order: SectorOrder, { track, sector }: SectorAddress): number {
  return track * TRACK_SIZE + PHYSICAL_SECTORS[order].indexOf(sector) * SECTOR_SIZE;
}

export function halvesOfBlock(block: number): SectorAddress[] {
  const track = Math.floor(block / BLOCKS_PER_TRACK);
  const first = (block % BLOCKS_PER_TRACK) * 2;
  return PHYSICAL_SECTORS.prodos.slice(first, first + 2).map((sector) => ({ track, sector }));
}
