/** The head stops at quarter tracks. Tracks 0 to 39 lie at every fourth stop. */
export const QUARTER_TRACKS = 160;
export const STANDARD_TRACKS = 35;
export const MOST_TRACKS = 40;

/** Time on a disk is counted in eighths of a CPU cycle, which is close to WOZ's 125 ns. */
export const TICKS_PER_CYCLE = 8;
/** The controller writes one bit cell in four cycles. */
export const CELL_TICKS = 32;
/** One turn at 300 rpm. */
export const CELLS_PER_TURN = 51_024;

/** What a track recorded as flux timings has beyond its cells. */
export interface Flux {
  /** The length of each cell in ticks. */
  durations: Uint8Array;
  /** As the file had it. */
  stream: Uint8Array;
}

/** One ring of bit cells. */
export class Track {
  /** Zero until the track is written to. */
  revision = 0;
  private made?: Uint8Array;

  /** `make` runs when the cells are first needed. */
  constructor(
    private readonly make: () => Uint8Array,
    public flux?: Flux,
  ) {}

  /** A byte to a cell: 1 for a flux change, 0 for none. */
  get cells(): Uint8Array {
    return (this.made ??= this.make());
  }

  /** Writing evens out the cells, so the flux timings no longer describe the track. */
  markWritten(): void {
    this.revision++;
    this.flux = undefined;
  }
}

/** The track under each stop of the head, if any. A track is wide enough to lie under several. */
export type Surface = (Track | undefined)[];

export function emptySurface(): Surface {
  return new Array<Track | undefined>(QUARTER_TRACKS).fill(undefined);
}

/** The stops from which a track written at `quarter` can be read. */
export function stopsAround(quarter: number): number[] {
  return [quarter - 1, quarter, quarter + 1].filter((stop) => stop >= 0 && stop < QUARTER_TRACKS);
}

export function surfaceOf(trackCount: number, cellsOf: (track: number) => Uint8Array): Surface {
  const surface = emptySurface();
  for (let number = 0; number < trackCount; number++) {
    const track = new Track(() => cellsOf(number));
    for (const stop of stopsAround(number * 4)) surface[stop] = track;
  }
  return surface;
}
