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
}

/** The //e's one clock. A task runs after the instruction during which it falls due. */
export class Scheduler {
  private readonly tasks: { due: number; action: () => void }[] = [];

  constructor(private readonly processor: Processor) {}

  get now(): number {
    return this.processor.cycles;
  }

  task(action: () => void): Task {
    const task = {
      due: NEVER,
      action,
      runAt: (cycle: number): void => {
        task.due = cycle;
        this.processor.stopBy(cycle);
      },
    };
    this.tasks.push(task);
    return task;
  }

  runUntil(cycle: number): void {
    while (this.now < cycle) {
      let stop = cycle;
      for (const task of this.tasks) stop = Math.min(stop, task.due);
      this.processor.runUntil(stop);
      for (const task of this.tasks) {
        if (task.due > this.now) continue;
        task.due = NEVER;
        task.action();
      }
    }
  }
}
