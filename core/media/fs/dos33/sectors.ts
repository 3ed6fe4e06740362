import type { Draft } from '../draft.ts';
import { DamageError, volumeFull } from '../errors.ts';

export const SECTOR_SIZE = 256;
export const SECTORS_PER_TRACK = 16;
export const BLOCKS_PER_TRACK = 8;
export const CATALOG_TRACK = 17;
/** The table of contents has room for this many tracks' bitmaps. */
const MAX_TRACKS = 50;

/** Sectors are numbered track x 16 + sector. A pointer to track 0 points nowhere, so no file can use that track. */
export const NOWHERE = 0;
export const VTOC_SECTOR = CATALOG_TRACK * SECTORS_PER_TRACK;

/** The table of contents, catalog sectors and track/sector lists all point to the next sector here. */
export const LINK = 1;

export const VTOC = {
  release: 0x03,
  volume: 0x06,
  pairsPerList: 0x27,
  lastTrack: 0x30,
  direction: 0x31,
  tracks: 0x34,
  sectorsPerTrack: 0x35,
  sectorSize: 0x36,
  bitmap: 0x38,
};

export const trackOf = (sector: number): number => Math.floor(sector / SECTORS_PER_TRACK);

export const describeSector = (sector: number): string =>
  `track ${trackOf(sector)}, sector ${sector % SECTORS_PER_TRACK}`;

export function setPointer(bytes: Uint8Array, offset: number, sector: number): void {
  bytes.set([trackOf(sector), sector % SECTORS_PER_TRACK], offset);
}

/** In ProDOS order a track's half-blocks hold DOS sectors 0, 14, 13 ... 2, 1, 15. */
function halfBlockOf(sector: number): number {
  const within = sector % SECTORS_PER_TRACK;
  return within === 0 || within === 15 ? sector : sector - within + 15 - within;
}

function sectorIn(sector: number, blockAt: (block: number) => Uint8Array): Uint8Array {
  const half = halfBlockOf(sector);
  const offset = (half & 1) * SECTOR_SIZE;
  return blockAt(half >> 1).subarray(offset, offset + SECTOR_SIZE);
}

export function hasVtoc(draft: Draft): boolean {
  if (draft.blockCount < (CATALOG_TRACK + 1) * BLOCKS_PER_TRACK) return false;
  const vtoc = sectorIn(VTOC_SECTOR, (block) => draft.read(block));
  const tracks = vtoc[VTOC.tracks];
  return (
    tracks > CATALOG_TRACK &&
    tracks <= MAX_TRACKS &&
    vtoc[VTOC.sectorsPerTrack] === SECTORS_PER_TRACK &&
    vtoc[LINK] > 0 &&
    vtoc[LINK] < tracks &&
    vtoc[LINK + 1] < SECTORS_PER_TRACK
  );
}

export const editSector = (draft: Draft, sector: number): Uint8Array =>
  sectorIn(sector, (block) => draft.edit(block));

/** A disk's sectors and the bitmap of those that are free. */
export class Sectors {
  /** What the table of contents says. */
  readonly claimedTracks: number;
  /** How many of those the image holds. */
  readonly tracks: number;

  constructor(readonly draft: Draft) {
    if (!hasVtoc(draft)) throw new DamageError('its DOS 3.3 table of contents is gone');
    this.claimedTracks = this.read(VTOC_SECTOR)[VTOC.tracks];
    this.tracks = Math.min(this.claimedTracks, Math.floor(draft.blockCount / BLOCKS_PER_TRACK));
  }

  get count(): number {
    return this.tracks * SECTORS_PER_TRACK;
  }

  read(sector: number): Uint8Array {
    return sectorIn(sector, (block) => this.draft.read(block));
  }

  edit(sector: number): Uint8Array {
    return editSector(this.draft, sector);
  }

  /** Reads and vets a track and sector. */
  pointer(bytes: Uint8Array, offset: number, owner: string): number {
    const [track, sector] = bytes.subarray(offset, offset + 2);
    if (track === 0) return NOWHERE;
    if (track < this.tracks && sector < SECTORS_PER_TRACK) return track * SECTORS_PER_TRACK + sector;
    throw new DamageError(`${owner} points to track ${track}, sector ${sector}, which is not on the disk`);
  }

  /** Follows the links of catalog sectors or of track/sector lists. */
  *chain(first: number, owner: string): Generator<number> {
    const seen = new Set<number>();
    for (let sector = first; sector !== NOWHERE; sector = this.pointer(this.read(sector), LINK, owner)) {
      if (seen.has(sector)) throw new DamageError(`${owner} loops back to ${describeSector(sector)}`);
      seen.add(sector);
      yield sector;
    }
  }

  isFree(sector: number): boolean {
    return (this.read(VTOC_SECTOR)[bitmapByte(sector)] & (1 << (sector & 7))) !== 0;
  }

  mark(sector: number, free: boolean): void {
    const vtoc = this.edit(VTOC_SECTOR);
    const at = bitmapByte(sector);
    const bit = 1 << (sector & 7);
    vtoc[at] = free ? vtoc[at] | bit : vtoc[at] & ~bit;
  }

  /** Outwards from the catalog, and downwards within a track, which is the order that DOS reads fastest. */
  *freeSectors(): Generator<number> {
    const tracks = Array.from({ length: this.tracks }, (_, track) => track);
    for (const track of [
      ...tracks.slice(CATALOG_TRACK + 1),
      ...tracks.slice(1, CATALOG_TRACK + 1).reverse(),
    ]) {
      for (let sector = (track + 1) * SECTORS_PER_TRACK - 1; trackOf(sector) === track; sector--) {
        if (this.isFree(sector)) yield sector;
      }
    }
  }

  /** Returns a function that hands out zeroed sectors, never one that `isTaken`, whatever the bitmap says. */
  allocator(isTaken: (sector: number) => boolean): () => number {
    const free = [...this.freeSectors()].filter((sector) => !isTaken(sector));
    return () => {
      const sector = free.shift();
      if (sector === undefined) throw volumeFull();
      this.mark(sector, false);
      this.edit(sector).fill(0);
      return sector;
    };
  }

  /** Frees sectors in a step of their own, after the catalog has let go of them. */
  release(sectors: number[]): void {
    this.draft.endStep();
    for (const sector of sectors) this.mark(sector, true);
  }
}

/** Each track has four bytes: sectors 15-8, sectors 7-0, and two unused. */
const bitmapByte = (sector: number): number => VTOC.bitmap + 4 * trackOf(sector) + (sector & 8 ? 0 : 1);
