import { BAYS, type BayId } from '../../core/bays.ts';
import type { Bench, MachineId } from '../../core/bench.ts';
import type { ChadStatus, ImageFile, MachineStatus, MountedImage, Status } from '../../core/protocol.ts';
import type { SerialDesk } from '../telnet/serial-desk.ts';
import { hasOurForth } from './built-in.ts';
import { cardsStatus } from './card-desk.ts';
import type { Runner } from './runner.ts';
import type { Shelf } from './shelf.ts';

const MEASURING_MS = 1000;

const keyText = (key?: bigint): string =>
  key === undefined ? '' : key < 10 ? String(key) : `0x${key.toString(16).toUpperCase()}`;

/** Describes the bench for the page. */
export class Reporter {
  private files: ImageFile[] = [];
  private readonly activitySeen = new Map<BayId, number>();
  private measured = { at: performance.now(), apple2: 0, chad: 0, instructions: 0 };
  /** In millions a second. */
  private rates = { apple2: 0, chad: 0, instructions: 0 };

  constructor(
    private readonly bench: Bench,
    private readonly shelf: Shelf,
    private readonly runner: Runner,
    private readonly serial: SerialDesk,
  ) {}

  readLibrary(): void {
    this.files = this.shelf.library.list();
  }

  status(now: number): Status {
    const { bench, runner } = this;
    this.measure(now);
    const machine = (id: MachineId): MachineStatus => ({ on: bench.on[id], megahertz: this.rates[id] });
    return {
      machines: { apple2: machine('apple2'), chad: machine('chad') },
      chad: this.describeChad(),
      serial: this.serial.status,
      cards: cardsStatus(bench),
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

  /** For clocks that have leapt. The last rates stand until there are new ones. */
  measureAfresh(): void {
    const { rates } = this;
    this.measured.at = -Infinity;
    this.measure(performance.now());
    this.rates = rates;
  }

  private measure(now: number): void {
    const before = this.measured;
    if (now - before.at < MEASURING_MS) return;
    const { apple2, chad } = this.bench;
    this.measured = { at: now, apple2: apple2.clock.now, chad: chad.cycles, instructions: chad.instructions };
    // The debugger's step back turns the clocks back.
    const rate = (id: keyof typeof this.rates): number =>
      Number((Math.max(0, this.measured[id] - before[id]) / (now - before.at) / 1000).toPrecision(3));
    this.rates = { apple2: rate('apple2'), chad: rate('chad'), instructions: rate('instructions') };
  }

  private describeChad(): ChadStatus {
    const { chad, on } = this.bench;
    return {
      mips: this.rates.instructions,
      stacks: on.chad ? chad.stacks() : { data: [], return: [] },
      ourForth: hasOurForth(this.shelf.media),
      cellBits: chad.cpu.cellBits,
      key: keyText(chad.key),
      chosenKey: keyText(this.shelf.flash.chosenKey),
    };
  }

  private describe(bay: BayId): MountedImage | null {
    const { media, flash, library } = this.shelf;
    const mount = media.at(bay);
    const activity = media.activity(bay);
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
      lockedUntilRestart: mount.lockReason !== file.whyReadOnly,
      order: image.kind === 'floppy' ? image.floppy.order : undefined,
      trouble,
      unsaved: bay === 'flash' ? flash.unsaved : trouble !== undefined && file.unsaved,
      copyName: mount.copyName,
      builtIn: mount.builtIn,
      inLibrary: library.holds(path),
      active,
    };
  }
}
