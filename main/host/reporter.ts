import { BAYS, type BayId } from '../../core/bays.ts';
import type { Bench, MachineId } from '../../core/bench.ts';
import type { ImageFile, MachineStatus, MountedImage, Status } from '../../core/protocol.ts';
import type { Library } from './library.ts';
import type { Media } from './media.ts';
import type { Runner } from './runner.ts';

const MEASURING_MS = 1000;

/** Describes the bench for the page. */
export class Reporter {
  private files: ImageFile[] = [];
  private readonly activitySeen = new Map<BayId, number>();
  private measured = { at: performance.now(), apple2: 0, chad: 0 };
  private megahertz: Record<MachineId, number> = { apple2: 0, chad: 0 };

  constructor(
    private readonly bench: Bench,
    private readonly media: Media,
    private readonly runner: Runner,
    private readonly library: Library,
  ) {}

  readLibrary(): void {
    this.files = this.library.list();
  }

  status(now: number): Status {
    const { bench, runner } = this;
    this.measure(now);
    const machine = (id: MachineId): MachineStatus => ({ on: bench.on[id], megahertz: this.megahertz[id] });
    return {
      machines: { apple2: machine('apple2'), chad: machine('chad') },
      paused: runner.paused,
      speed: runner.speed,
      fastDisk: runner.fastDisk,
      bays: Object.fromEntries(BAYS.map((bay) => [bay, this.describe(bay)])) as Status['bays'],
      library: this.files,
      paddles: [...bench.paddles.positions],
      buttons: bench.paddles.buttons,
      leds: bench.on.chad ? bench.chad.leds : 0,
      switches: bench.chad.switches,
    };
  }

  private measure(now: number): void {
    const before = this.measured;
    if (now - before.at < MEASURING_MS) return;
    this.measured = { at: now, apple2: this.bench.apple2.clock.now, chad: this.bench.chad.cycles };
    const rate = (id: MachineId): number =>
      Number(((this.measured[id] - before[id]) / (now - before.at) / 1000).toPrecision(3));
    this.megahertz = { apple2: rate('apple2'), chad: rate('chad') };
  }

  private describe(bay: BayId): MountedImage | null {
    const mount = this.media.at(bay);
    const activity = this.media.activity(bay);
    const active = activity > (this.activitySeen.get(bay) ?? 0);
    this.activitySeen.set(bay, activity);
    if (!mount) return null;
    const { file, trouble } = mount;
    const { name, path, image } = file;
    return {
      name,
      path,
      description: image.description,
      writeProtected: mount.locked,
      lockReason: mount.lockReason,
      order: image.kind === 'floppy' ? image.floppy.order : undefined,
      trouble,
      unsaved: trouble !== undefined && file.unsaved,
      copyName: mount.copyName,
      inLibrary: this.library.holds(path),
      active,
    };
  }
}
