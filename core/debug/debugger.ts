import type { Bench, MachineId, Pilot } from '../bench.ts';
import { UserError } from '../errors.ts';
import { hex } from '../hex.ts';
import { CommandLog } from './command-log.ts';
import { Goal } from './goal.ts';
import { Past } from './past.ts';
import { probesOf, type Access, type Probes } from './probe.ts';
import type { Breakpoint, Stop, Stride } from './protocol.ts';

const MOST_BREAKPOINTS = 256;
/** Within this many ticks, both machines have had a whole turn. */
const TICKS_FOR_A_STEP = 2;

const NAMES = { apple2: 'The //e', chad: 'chad' };

/** One machine's breakpoints, ready for the run loop. */
interface Traps {
  running: Uint8Array;
  watches: Breakpoint[];
}

/** Stops and steps the machines. Only one that has a breakpoint or a step under way leaves its usual run loop. */
export class Debugger implements Pilot {
  readonly log: CommandLog;
  readonly past: Past;
  /** While this is set, the bench does not run. */
  stop: Stop | undefined;
  private list: Breakpoint[] = [];
  private readonly traps: Partial<Record<MachineId, Traps>> = {};
  private readonly probes: Probes;
  private stepping: { machine: MachineId; goal: Goal } | undefined;
  /** The last place looked at, so that a run can leave the breakpoint at which it stopped. */
  private readonly seen = { apple2: { progress: 0, pc: 0 }, chad: { progress: 0, pc: 0 } };
  private stops = 0;
  private lastId = 0;

  constructor(
    private readonly bench: Bench,
    private readonly onStop: () => void = () => undefined,
  ) {
    this.probes = probesOf(bench);
    this.log = new CommandLog(bench);
    this.past = new Past(bench, this.probes, this.log);
  }

  get breakpoints(): Breakpoint[] {
    return this.list;
  }

  attach(): void {
    this.bench.pilot = this;
    this.log.listen(true);
  }

  /** The breakpoints are kept, and stop nothing until the next `attach`. */
  detach(): void {
    this.bench.pilot = this.stop = this.stepping = undefined;
    this.log.listen(false);
    this.past.forget();
  }

  add(wanted: Omit<Breakpoint, 'id'>): void {
    const { machine, trigger, first, last } = wanted;
    const same = (other: Breakpoint): boolean =>
      other.machine === machine && other.trigger === trigger && other.first === first && other.last === last;
    if (this.list.some(same)) return;
    if (this.list.length >= MOST_BREAKPOINTS)
      throw new UserError(`There can be at most ${MOST_BREAKPOINTS} breakpoints.`);
    this.list = [...this.list, { ...wanted, id: ++this.lastId }];
    this.setTraps(machine);
  }

  remove(id: number): void {
    const gone = this.list.find((each) => each.id === id);
    this.list = this.list.filter((each) => each !== gone);
    if (gone) this.setTraps(gone.machine);
  }

  resume(): void {
    this.stop = undefined;
  }

  /** After a reset or the like. Whoever runs the bench was paused at the stop, and stays so. */
  startAfresh(): void {
    this.stop = this.stepping = undefined;
    this.past.forget();
  }

  cancelStep(): void {
    this.stepping = undefined;
  }

  /** A long step is still under way when this returns with no `stop`, and ends as the bench runs on. */
  step(machine: MachineId, stride: Stride): void {
    this.needOn(machine);
    this.stepping = { machine, goal: new Goal(this.probes[machine], stride) };
    this.arrive(machine);
    this.resume();
    this.bench.run(TICKS_FOR_A_STEP);
  }

  stepBack(machine: MachineId): void {
    this.needOn(machine);
    this.past.stepBack(machine);
    this.arrive('apple2');
    this.arrive('chad');
    this.halt(machine, 'Stepped back');
  }

  /** The user has changed a register or memory. */
  edited(machine: MachineId): void {
    this.arrive(machine);
    this.past.disturb();
  }

  mayRun(): boolean {
    if (!this.stop) this.past.record();
    return !this.stop;
  }

  lead(machine: MachineId, until: number): boolean {
    const traps = this.traps[machine];
    const goal = this.stepping?.machine === machine ? this.stepping.goal : undefined;
    if (!traps && !goal) return true;
    const reason = this.trace(machine, until, traps, goal);
    if (reason) this.halt(machine, reason);
    return !reason;
  }

  /** Gives the reason for stopping, if there is one before the turn ends. */
  private trace(machine: MachineId, until: number, traps?: Traps, goal?: Goal): string | undefined {
    const probe = this.probes[machine];
    for (;;) {
      const { pc, progress, stack } = probe;
      if (traps?.running[pc] && this.arrive(machine)) return `Breakpoint at $${hex(pc, 4)}`;
      if (probe.now >= until) return undefined;
      const flow = goal ? probe.flow : 'other';
      const touched = traps?.watches.length ? watched(traps.watches, probe.accesses()) : undefined;
      probe.step();
      if (probe.progress === progress) continue;
      if (touched) return `$${hex(pc, 4)} ${touched.write ? 'wrote to' : 'read'} $${hex(touched.address, 4)}`;
      if (goal?.reached(flow, stack)) return 'Stepped';
    }
  }

  /** Says whether the CPU has moved since the last call. */
  private arrive(machine: MachineId): boolean {
    const { progress, pc } = this.probes[machine];
    const before = this.seen[machine];
    this.seen[machine] = { progress, pc };
    return before.progress !== progress || before.pc !== pc;
  }

  private halt(machine: MachineId, reason: string): void {
    const { video, clock } = this.bench.apple2;
    video.drawUntil(clock.now);
    this.arrive(machine);
    this.stepping = undefined;
    this.stop = { count: ++this.stops, machine, reason };
    this.onStop();
  }

  private setTraps(machine: MachineId): void {
    const own = this.list.filter((each) => each.machine === machine);
    const running = new Uint8Array(0x10000);
    for (const { trigger, first, last } of own) if (trigger === 'run') running.fill(1, first, last + 1);
    const watches = own.filter(({ trigger }) => trigger !== 'run');
    this.traps[machine] = own.length > 0 ? { running, watches } : undefined;
    this.arrive(machine);
  }

  private needOn(machine: MachineId): void {
    if (!this.bench.on[machine]) throw new UserError(`${NAMES[machine]} is switched off.`);
  }
}

function watched(watches: Breakpoint[], accesses: Access[]): Access | undefined {
  return accesses.find(({ address, size, write }) =>
    watches.some(
      ({ trigger, first, last }) =>
        address <= last && address + size > first && trigger !== (write ? 'read' : 'write'),
    ),
  );
}
