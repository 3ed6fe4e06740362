import type { Bench, BenchState, MachineId } from '../bench.ts';
import { UserError } from '../errors.ts';
import type { CommandLog, LogState } from './command-log.ts';
import type { Probes } from './probe.ts';

const TICKS_BETWEEN_SNAPSHOTS = 100;
const MOST_SNAPSHOTS = 16;
/** A replay goes by single instructions only for this many ticks before its end. */
const TRACED_TICKS = 2;

const LIMITS = {
  start: 'the debugger has kept nothing earlier',
  disk: 'a disk was written to',
  line: "the //e's serial line is open to the outside",
};

interface Snapshot {
  state: BenchState;
  log: LogState;
  cycles: Record<MachineId, number>;
}

/** Steps back, by restoring a snapshot and running again. Nothing that left the machines lies after any snapshot. */
export class Past {
  private snapshots: Snapshot[] = [];
  private limit = LIMITS.start;
  private disturbed = true;
  private writes = 0;
  private era = 0;
  private outside = '';

  constructor(
    private readonly bench: Bench,
    private readonly probes: Probes,
    private readonly log: CommandLog,
  ) {}

  /** Something has come in that a replay would not repeat, so the run goes on from a new snapshot. */
  disturb(): void {
    this.disturbed = true;
  }

  forget(limit = LIMITS.start): void {
    this.snapshots = [];
    this.limit = limit;
  }

  /** Before the machines run. */
  record(): void {
    this.review();
    if (this.lineIsOpen) return;
    const last = this.snapshots.at(-1);
    if (last && !this.disturbed && this.bench.ticks < last.state.ticks + TICKS_BETWEEN_SNAPSHOTS) return;
    this.disturbed = false;
    if (this.snapshots.push(this.snapshot()) <= MOST_SNAPSHOTS) return;
    this.snapshots.shift();
    this.limit = LIMITS.start;
  }

  /** Puts the bench as it was before this machine's last instruction. If this throws, nothing has changed. */
  stepBack(machine: MachineId): void {
    // Saving brings the floppy drive up to date, so it comes before the look for writes.
    const present = this.snapshot();
    this.review();
    const index = this.snapshots.findLastIndex(({ cycles }) => cycles[machine] < present.cycles[machine]);
    if (index < 0) throw new UserError(`Cannot step back: ${this.limit}.`);
    const { bench } = this;
    const { pilot } = bench;
    bench.diskWrites.forbidden = true;
    try {
      this.goBack(machine, this.snapshots[index], present);
      this.snapshots.length = index + 1;
      bench.takeChadOutput();
    } catch (error) {
      this.restore(present);
      throw error;
    } finally {
      bench.diskWrites.forbidden = false;
      bench.pilot = pilot;
      this.era = bench.apple2.era;
    }
  }

  private goBack(machine: MachineId, from: Snapshot, present: Snapshot): void {
    const end = present.cycles[machine];
    const previous = this.replay(machine, from, end, present.state.ticks);
    if (this.probes[machine].cycles !== end)
      throw new UserError('Cannot step back: something outside the machines has changed.');
    if (previous === undefined) throw new UserError('Cannot step back: the CPU has been standing still.');
    this.replay(machine, from, previous, present.state.ticks);
  }

  /** Runs until the CPU's clock reaches `end`, and gives the cycle at which its last instruction began. */
  private replay(machine: MachineId, from: Snapshot, end: number, lastTick: number): number | undefined {
    const { bench } = this;
    const probe = this.probes[machine];
    let began: number | undefined;
    this.restore(from);
    bench.pilot = {
      mayRun: () => {
        // The terminal has shown all this already.
        bench.takeChadOutput();
        return probe.cycles < end;
      },
      lead: (whose, until) => {
        if (whose !== machine || bench.ticks < lastTick - TRACED_TICKS) return true;
        while (probe.cycles < end && probe.now < until) {
          const { cycles, progress } = probe;
          probe.step();
          if (probe.progress !== progress) began = cycles;
        }
        return probe.cycles < end;
      },
    };
    bench.run(lastTick - bench.ticks + 1);
    return began;
  }

  private get lineIsOpen(): boolean {
    const { plugged, open } = this.bench.serial;
    return open && (plugged === 'terminal' || plugged === 'modem');
  }

  private review(): void {
    const { diskWrites, apple2, serial } = this.bench;
    const outside = `${serial.plugged} ${serial.modem.dcd} ${apple2.clock.factor}`;
    if (this.lineIsOpen) this.forget(LIMITS.line);
    else if (apple2.era !== this.era || outside !== this.outside) this.forget();
    else if (diskWrites.count !== this.writes) this.forget(LIMITS.disk);
    this.writes = diskWrites.count;
    this.era = apple2.era;
    this.outside = outside;
  }

  private snapshot(): Snapshot {
    const cycles = { apple2: this.probes.apple2.cycles, chad: this.probes.chad.cycles };
    return { state: this.bench.save(), log: this.log.save(), cycles };
  }

  private restore({ state, log }: Snapshot): void {
    this.bench.restore(state);
    this.log.restore(log);
  }
}
