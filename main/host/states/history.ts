import { TICKS_PER_SECOND, type Bench, type BenchState } from '../../../core/bench.ts';
import { UserError } from '../../../core/errors.ts';
import { BLOCK_SIZE, type BlockDevice } from '../../../core/media/block-device.ts';
import type { Floppy } from '../../../core/media/floppy/floppy.ts';
import { restoreSurface, saveSurface, type SurfaceState } from '../../../core/states/surface.ts';
import type { Media } from '../media.ts';
import { ARRAY_OVERHEAD, Paged } from './paged.ts';

const SPAN_TICKS = 60 * TICKS_PER_SECOND;
export const STEP_TICKS = TICKS_PER_SECOND / 2;
const MOST_BYTES = 64 << 20;

interface Moment {
  ticks: number;
  state: Paged<BenchState>;
  /** The //e's lines of text. */
  text: string[];
  surfaces: Map<Floppy, SurfaceState>;
  /** What the guests have overwritten between this moment and the next, in order. */
  overwritten: { device: BlockDevice; block: number; bytes: Uint8Array }[];
  /** The memory of all but the state. */
  bytes: number;
}

/** The last minute of the bench and its disks. Whatever changes a disk other than a guest starts it afresh. */
export class History {
  private moments: Moment[] = [];
  /** All that the moments take for granted about the images. */
  private era: unknown[] = [];
  private used = 0;

  constructor(
    private readonly bench: Bench,
    private readonly media: Media,
    private readonly mostBytes = MOST_BYTES,
  ) {}

  /** In ticks, earliest first. */
  get times(): number[] {
    return this.moments.map(({ ticks }) => ticks);
  }

  get due(): boolean {
    const since = this.bench.ticks - (this.moments.at(-1)?.ticks ?? -Infinity);
    return since < 0 || since >= STEP_TICKS;
  }

  /** An estimate of the memory in use. */
  get bytes(): number {
    return this.used;
  }

  record(): void {
    const { bench } = this;
    this.checkEra();
    this.dropFuture();
    if (this.moments.at(-1)?.ticks === bench.ticks) return;
    const last = this.moments.at(-1);
    const state = new Paged(bench.save(), last?.state);
    const text = bench.on.apple2 ? bench.apple2.video.textLines().map((line) => line.trimEnd()) : [];
    const moment: Moment = {
      ticks: bench.ticks,
      state,
      text,
      surfaces: new Map(),
      overwritten: [],
      bytes: 0,
    };
    for (const [, mount] of this.media.all()) {
      const { image } = mount.file;
      if (image.kind === 'floppy') addSurface(moment, image.floppy, last);
      else if (image.kind !== 'flash')
        mount.beforeWrite = (block) => this.keepBlock(mount.file.blocks, block);
    }
    this.moments.push(moment);
    while (this.moments[0].ticks < bench.ticks - SPAN_TICKS) this.moments.shift();
    this.fit();
  }

  /** How the bench was at one of the `times`. */
  look(ticks: number): { state: BenchState; text: string[] } | undefined {
    const moment = this.moments.find((each) => each.ticks === ticks);
    return moment && { state: moment.state.data(), text: moment.text };
  }

  /** Puts the bench and its disks back, and forgets all that came after. */
  returnTo(ticks: number): void {
    this.checkEra();
    const index = this.times.indexOf(ticks);
    if (index < 0) throw new UserError('That moment can no longer be reached, because a disk has changed.');
    const moment = this.moments[index];
    // Undone from the last back, a volume only passes through states that it has been in.
    for (const { overwritten } of this.moments.slice(index).reverse())
      for (const { device, block, bytes } of overwritten.splice(0).reverse()) device.writeBlock(block, bytes);
    for (const [floppy, surface] of moment.surfaces) if (restoreSurface(floppy, surface)) floppy.revision++;
    this.bench.restore(moment.state.data());
    this.media.assumeAllKnown();
    this.moments.length = index + 1;
    this.fit();
  }

  forget(): void {
    this.moments = [];
    this.used = 0;
  }

  /** Forgets everything if an image has been mounted, ejected, locked, unlocked or changed from outside. */
  private checkEra(): void {
    const era = this.media
      .all()
      .flatMap(([bay, { file, locked, barred, edits }]) => [
        bay,
        file,
        locked,
        barred,
        edits,
        file.interference(),
      ]);
    if (era.length !== this.era.length || era.some((fact, index) => fact !== this.era[index])) this.forget();
    this.era = era;
  }

  /** The debugger can step back past a moment. The writes made since then must still be undone with an earlier one. */
  private dropFuture(): void {
    const future = this.moments.filter(({ ticks }) => ticks > this.bench.ticks);
    this.moments.length -= future.length;
    const last = this.moments.at(-1);
    if (last) last.overwritten = last.overwritten.concat(future.flatMap(({ overwritten }) => overwritten));
  }

  private keepBlock(device: BlockDevice, block: number): void {
    const moment = this.moments.at(-1);
    if (!moment) return;
    const bytes = new Uint8Array(BLOCK_SIZE);
    device.readBlock(block, bytes);
    moment.overwritten.push({ device, block, bytes });
    this.used += BLOCK_SIZE + ARRAY_OVERHEAD;
    if (this.used > this.mostBytes) this.fit();
  }

  /** Drops the earliest moments until the rest fit. */
  private fit(): void {
    for (; ; this.moments.shift()) {
      this.used = this.moments.reduce(
        (sum, { state, overwritten, bytes }, index) =>
          sum +
          bytes +
          (index === 0 ? state.allBytes : state.newBytes) +
          overwritten.length * (BLOCK_SIZE + ARRAY_OVERHEAD),
        0,
      );
      if (this.used <= this.mostBytes) return;
    }
  }
}

function addSurface(moment: Moment, floppy: Floppy, last: Moment | undefined): void {
  const surface = saveSurface(floppy);
  const shared = new Set(last?.surfaces.get(floppy)?.tracks);
  moment.surfaces.set(floppy, surface);
  for (const track of surface.tracks)
    if (!shared.has(track)) moment.bytes += track.cells.length + ARRAY_OVERHEAD;
}
