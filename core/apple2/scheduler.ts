import { checkVersion, type Stateful } from '../state.ts';

/** The average rate of the //e's CPU clock: each 65th cycle is stretched by two of the 14.318 MHz dots. */
export const APPLE2_HZ = 1_020_484;

export const NEVER = Infinity;

interface Processor {
  readonly cycles: number;
  runUntil(cycle: number): void;
  stopBy(cycle: number): void;
}

/** Made once and rescheduled. Its device saves `due` and sets it again on restore. */
export interface Task {
  readonly due: number;
  runAt(cycle: number): void;
  /** For good, when its device is taken out. */
  remove(): void;
}

export interface SchedulerState {
  version: number;
  factor: number;
  rate: number;
  origin: number;
  slowUntil: number;
}

/**
 * The //e's one clock, which counts the main board's cycles. An accelerated CPU runs several of its own in each.
 * A task runs after the instruction during which it falls due.
 */
export class Scheduler implements Stateful<SchedulerState> {
  private tasks: { due: number; action: () => void }[] = [];
  /** No task is due before this. */
  private nextDue = NEVER;
  private chosenFactor = 1;
  /** The CPU's cycles in each of the board's just now: the factor, or 1 while the CPU is held back. */
  private rate = 1;
  /** What the CPU's count would have been at the board's cycle 0, had the rate always been this. */
  private origin = 0;
  private slowUntil = 0;
  private readonly speedUp = this.task(() => this.resume());

  constructor(private readonly processor: Processor) {}

  get now(): number {
    const cycles = this.processor.cycles - this.origin;
    return this.rate === 1 ? cycles : Math.floor(cycles / this.rate);
  }

  get factor(): number {
    return this.chosenFactor;
  }

  get heldBack(): boolean {
    return this.rate !== this.chosenFactor;
  }

  /** The CPU's own count when one of the board's cycles begins. */
  processorCycle(cycle: number): number {
    return cycle * this.rate + this.origin;
  }

  /** `factor` is a whole number. */
  accelerate(factor: number): void {
    this.chosenFactor = factor;
    this.resume();
  }

  /** Holds an accelerated CPU to the board's rate, for a device that programs time by counting instructions. */
  slowFor(cycles: number): void {
    if (this.chosenFactor === 1) return;
    this.slowUntil = Math.max(this.slowUntil, this.now + cycles);
    if (this.rate !== 1) this.resume();
  }

  task(action: () => void): Task {
    const task = {
      due: NEVER,
      action,
      runAt: (cycle: number): void => {
        task.due = cycle;
        if (cycle < this.nextDue) this.nextDue = cycle;
        this.processor.stopBy(this.processorCycle(cycle));
      },
      remove: (): void => {
        this.tasks = this.tasks.filter((other) => other !== task);
      },
    };
    this.tasks.push(task);
    return task;
  }

  runUntil(cycle: number): void {
    while (this.now < cycle) {
      this.processor.runUntil(this.processorCycle(Math.min(cycle, this.nextDue)));
      if (this.nextDue <= this.now) this.runDueTasks();
    }
  }

  /** One instruction of `runUntil`, or else the tasks that are already due. */
  step(): void {
    if (this.nextDue > this.now) this.processor.runUntil(this.processor.cycles + 1);
    if (this.nextDue <= this.now) this.runDueTasks();
  }

  save(): SchedulerState {
    const { factor, rate, origin, slowUntil } = this;
    return { version: 1, factor, rate, origin, slowUntil };
  }

  restore(state: SchedulerState): void {
    checkVersion('//e clock', state, 1);
    const { factor, rate, origin, slowUntil } = state;
    Object.assign(this, { chosenFactor: factor, rate, origin, slowUntil });
    this.speedUp.runAt(this.heldBack ? slowUntil : NEVER);
  }

  private runDueTasks(): void {
    for (const task of this.tasks) {
      if (task.due > this.now) continue;
      task.due = NEVER;
      task.action();
    }
    this.nextDue = NEVER;
    for (const task of this.tasks) this.nextDue = Math.min(this.nextDue, task.due);
  }

  private resume(): void {
    const { now, processor } = this;
    const rate = now < this.slowUntil ? 1 : this.chosenFactor;
    if (rate !== this.rate) {
      this.rate = rate;
      this.origin = processor.cycles - now * rate;
      // The end of the CPU's present run was reckoned at the old rate.
      processor.stopBy(processor.cycles);
    }
    this.speedUp.runAt(this.heldBack ? this.slowUntil : NEVER);
  }
}
