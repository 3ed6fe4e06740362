import type { Flow, Probe } from './probe.ts';
import type { Stride } from './protocol.ts';

/**
 * Knows when a step has ended. A call is over when a return brings the stack back, wherever that leads: ProDOS
 * returns past the bytes that follow its JSR.
 */
export class Goal {
  private readonly start: number;
  /** The stack pointer before the call that is being passed over. */
  private caller: number | undefined;

  constructor(
    private readonly probe: Probe,
    private readonly stride: Stride,
  ) {
    this.start = probe.stack;
  }

  /** After an instruction of this kind, which found the stack pointer at `stack`. */
  reached(flow: Flow, stack: number): boolean {
    const { probe, stride } = this;
    if (stride === 'into') return true;
    if (this.caller === undefined) {
      if (flow === 'call') this.caller = stack;
      else return stride === 'over' || (flow === 'return' && probe.growthSince(this.start) < 0);
    }
    if (flow !== 'return' || probe.growthSince(this.caller) > 0) return false;
    const returnedFurther = probe.growthSince(this.caller) < 0 && probe.growthSince(this.start) < 0;
    this.caller = undefined;
    return stride === 'over' || returnedFurther;
  }
}
