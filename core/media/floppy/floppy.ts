import { UserError } from '../../errors.ts';
import type { BlockDevice } from '../block-device.ts';
import { type ImageFormat, writeAs } from '../images/convert.ts';
import { BLOCKS_PER_TRACK, halvesOfBlock, type SectorAddress, type SectorOrder } from './sector-order.ts';
import { rewriteSector, type Sector, sectorsOf } from './sectors.ts';
import { SECTOR_SIZE } from './six-and-two.ts';
import {
  CELL_TICKS,
  CELLS_PER_TURN,
  MOST_TRACKS,
  STANDARD_TRACKS,
  stopsAround,
  type Surface,
  Track,
} from './track.ts';

export { CannotHoldError } from './cannot-hold.ts';

/** What a format's reader makes of a file. */
export interface FloppyFile {
  surface: Surface;
  order?: SectorOrder;
  /** How long each cell takes to pass the head, if not the usual time. */
  cellTicks?: number;
  /** The file again, with whatever has been written to `surface`. */
  encode(): Uint8Array;
  /** For a file with more to carry into WOZ 2 than its surface. */
  toWoz?(): Uint8Array;
}

/** A 5.25-inch disk, held in memory as the bit cells of its tracks. */
export class Floppy {
  writeProtected = false;
  /** Goes up on every change. */
  revision = 0;
  /** The order of the file's sectors. Undefined for NIB and WOZ. */
  readonly order: SectorOrder | undefined;
  readonly cellTicks: number;
  /** The 16-sector content as ProDOS blocks. An unreadable sector throws a UserError. */
  readonly blocks: BlockDevice = new FloppyBlocks(this);

  constructor(private readonly file: FloppyFile) {
    this.order = file.order;
    this.cellTicks = file.cellTicks ?? CELL_TICKS;
  }

  /** For putting back a saved state. Unlike a guest, that can take a track away. */
  get surface(): Surface {
    return this.file.surface;
  }

  trackAt(quarter: number): Track | undefined {
    return this.file.surface[quarter];
  }

  /** The track that writing at this stop changes, made if there is none. The disk counts as changed. */
  trackToWrite(quarter: number): Track {
    const { surface } = this.file;
    const old = surface[quarter];
    let track = old;
    // A file may show one track at more stops than the head is wide enough to rewrite.
    if (!track || surface.indexOf(track) < quarter - 2 || surface.lastIndexOf(track) > quarter + 2) {
      const cells = old?.cells.slice() ?? new Uint8Array(CELLS_PER_TURN);
      track = new Track(() => cells);
      for (const stop of stopsAround(quarter)) if (surface[stop] === old) surface[stop] = track;
    }
    track.markWritten();
    this.revision++;
    return track;
  }

  /** The whole file in its own format, order and header. Throws a CannotHoldError rather than lose data. */
  encode(): Uint8Array {
    return this.file.encode();
  }

  /** A new file of another format. Throws a CannotHoldError rather than lose data. */
  encodeAs(format: ImageFormat): Uint8Array {
    if (format === 'woz' && this.file.toWoz) return this.file.toWoz();
    return writeAs(format, this.file.surface);
  }

  toWoz(): Uint8Array {
    return this.encodeAs('woz');
  }
}

class FloppyBlocks implements BlockDevice {
  constructor(private readonly floppy: Floppy) {}

  get writeProtected(): boolean {
    return this.floppy.writeProtected;
  }

  get blockCount(): number {
    let tracks = MOST_TRACKS;
    while (tracks > STANDARD_TRACKS && this.sectors(tracks - 1).size === 0) tracks--;
    return tracks * BLOCKS_PER_TRACK;
  }

  readBlock(block: number, into: Uint8Array): void {
    halvesOfBlock(block).forEach((address, half) => into.set(this.find(address).data, half * SECTOR_SIZE));
  }

  writeBlock(block: number, from: Uint8Array): void {
    const halves = halvesOfBlock(block);
    const sectors = halves.map((address) => this.find(address));
    const track = this.floppy.trackToWrite(halves[0].track * 4);
    sectors.forEach((sector, half) => rewriteSector(track, sector, from.subarray(half * SECTOR_SIZE)));
  }

  private sectors(track: number): ReadonlyMap<number, Sector> {
    return sectorsOf(this.floppy.trackAt(track * 4), track);
  }

  private find({ track, sector }: SectorAddress): Sector {
    const found = this.sectors(track).get(sector);
    if (found) return found;
    throw new UserError(
      `track ${track}, sector ${sector} cannot be read: it is damaged, unformatted or copy-protected`,
    );
  }
}
