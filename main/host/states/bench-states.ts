import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import * as v from 'valibot';
import { BAYS } from '../../../core/bays.ts';
import type { Bench, BenchState, MachineId } from '../../../core/bench.ts';
import { UserError } from '../../../core/errors.ts';
import type { ByteStore } from '../../../core/media/byte-store.ts';
import type { Roms } from '../../../core/roms.ts';
import { writeAtomically } from '../../files/atomic.ts';
import { FileStore } from '../../files/file-store.ts';
import { trying } from '../../files/system-errors.ts';
import type { Media } from '../media.ts';
import { Homecoming } from './homecoming.ts';
import { savedImageSchema, saveImage } from './saved-image.ts';
import { damaged, packState, summaryOf, unpackState } from './state-file.ts';
import { thumbnailOf } from './thumbnail.ts';

const OTHER_FIRMWARE =
  'The state was saved with another ROM or another release of the firmware, so the //e may need a restart.';

const bodySchema = v.object({
  roms: v.record(v.string(), v.string()),
  images: v.pipe(
    v.array(savedImageSchema),
    v.check((images) => new Set(images.map(({ bay }) => bay)).size === images.length),
  ),
  /** The devices check their own parts. */
  bench: v.custom<BenchState>((state) => v.is(v.object({ version: v.number() }), state)),
});

/** Errors get the file's name. */
export function readingState<Result>(path: string, read: (store: ByteStore) => Result): Result {
  const store = trying('open', path, () => new FileStore(path, false));
  try {
    return read(store);
  } catch (error) {
    const unnamed = error instanceof UserError && !error.message.includes(path);
    throw unnamed ? new UserError(`${path}: ${error.message}`) : error;
  } finally {
    store.close();
  }
}

/** The machine that was being worked. Undefined if the file is not yet there or not sound, which loading reports. */
export function machineOfState(path: string): MachineId | undefined {
  try {
    return readingState(path, summaryOf).machine;
  } catch {
    return undefined;
  }
}

/** Saves and loads the whole bench, with its images. */
export class BenchStates {
  constructor(
    private readonly bench: Bench,
    private readonly media: Media,
    private readonly roms: Roms,
  ) {}

  save(path: string, machine: MachineId): void {
    const { bench, media } = this;
    media.refuseIfMounted(path);
    // This comes first, since it brings a floppy that is being written up to date.
    const state = bench.save();
    const images = media.all().map(([bay, mount]) => saveImage(bay, mount));
    const names = images
      .filter(({ builtIn, bay }) => !builtIn && bay !== 'home')
      .map((image) => basename(image.path));
    const summary = { savedAt: Date.now(), machine, images: names, thumbnail: thumbnailOf(bench) };
    writeAtomically(path, packState(summary, { roms: this.romHashes(), images, bench: state }));
  }

  /** Returns how the run may differ from the original. If this throws, the bench and its images are as they were. */
  load(path: string): string[] {
    const { bench, media } = this;
    const { body, homecomings } = readingState(path, (store) => {
      const parsed = v.safeParse(bodySchema, unpackState(store));
      if (!parsed.success) throw damaged(`${v.getDotPath(parsed.issues[0]) ?? 'its content'} is not valid`);
      this.tryOut(parsed.output.bench);
      for (const [, { file }] of media.all()) file.tryFlush();
      return {
        body: parsed.output,
        homecomings: parsed.output.images.map((image) => new Homecoming(image, media)),
      };
    });
    const hasHome = body.images.some(({ bay }) => bay === 'home');
    media.ejectTogether(BAYS.filter((bay) => bay !== 'home' || hasHome));
    // The cards must be in their slots before the disks go in, and a card that goes in forgets its conversation.
    bench.restore(body.bench);
    for (const homecoming of homecomings) homecoming.carryOut();
    bench.restore(body.bench);
    const ours = this.romHashes();
    const otherRoms =
      bench.on.apple2 && Object.entries(body.roms).some(([name, hash]) => ours[name] !== hash);
    const warnings = homecomings.flatMap((homecoming) => homecoming.warnings);
    return otherRoms ? [OTHER_FIRMWARE, ...warnings] : warnings;
  }

  private tryOut(state: BenchState): void {
    const before = this.bench.save();
    try {
      this.bench.restore(state);
    } catch (error) {
      throw error instanceof UserError ? error : damaged('a part of the bench is missing');
    } finally {
      this.bench.restore(before);
    }
  }

  /** A state holds no ROM, since the user's own is not ours to copy. */
  private romHashes(): Record<string, string> {
    const hash = (rom: Uint8Array): string => createHash('sha256').update(rom).digest('hex').slice(0, 16);
    return Object.fromEntries(Object.entries(this.roms).map(([name, rom]) => [name, hash(rom)]));
  }
}
