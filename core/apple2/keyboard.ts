import { checkVersion, type Stateful } from '../state.ts';
import { NEVER, type Scheduler, type Task } from './scheduler.ts';
import { Typist, type TypistState } from './typist.ts';
import { CYCLES_PER_FRAME } from './video/scanner.ts';

const STROBE = 0x80;
/** A host can deliver two presses at once. The second waits this long for the first to be taken, then replaces it. */
const PATIENCE = 12 * CYCLES_PER_FRAME;
/** Programs read the latch again just after clearing the strobe, and expect the same key. */
const GAP_BETWEEN_KEYS = 1000;

export interface KeyboardState {
  version: number;
  latch: number;
  latchWasTyped: boolean;
  clearedAt: number;
  held: number[];
  pressed: number[];
  typist: TypistState;
  patienceDue: number;
}

/** The key latch with its strobe, fed by keys that are pressed and by text that is typed as fast as the guest reads. */
export class Keyboard implements Stateful<KeyboardState> {
  readonly typist = new Typist();
  private latch = 0;
  private latchWasTyped = false;
  private clearedAt = -GAP_BETWEEN_KEYS;
  private held: number[] = [];
  private pressed: number[] = [];
  private readonly patience: Task;

  constructor(
    private readonly clock: Scheduler,
    private readonly screen: { readonly changedAt: number },
  ) {
    this.patience = clock.task(() => this.latchPressed());
  }

  press(code: number): void {
    this.held = [...this.held.filter((other) => other !== code), code];
    this.pressed.push(code);
    if (this.pressed.length > 1) return;
    if (this.readyForKey()) this.latchPressed();
    else this.patience.runAt(this.clock.now + (this.latch & STROBE ? PATIENCE : GAP_BETWEEN_KEYS));
  }

  /** The host times auto-repeat, since a finger does not get faster when the machine does. */
  repeat(): void {
    const code = this.held.at(-1);
    if (code !== undefined && this.pressed.length === 0) this.latch = code | STROBE;
  }

  release(code: number): void {
    this.held = this.held.filter((other) => other !== code);
  }

  releaseAll(): void {
    this.held = [];
  }

  /** Drops whatever is still waiting, as a reset does. */
  reset(): void {
    this.typist.stop();
    this.pressed = [];
    this.patience.runAt(NEVER);
    this.latch &= ~STROBE;
  }

  /** $C000. A typed character arrives only when the guest looks, so that flushing the keyboard cannot lose it. */
  read(): number {
    if (this.typist.left === 0 || this.pressed.length > 0 || !this.readyForKey()) return this.latch;
    const code = this.typist.offer(this.clock.now, this.screen.changedAt);
    if (code === undefined) return this.latch;
    this.latchWasTyped = true;
    return (this.latch = code | STROBE);
  }

  peek(): number {
    return this.latch;
  }

  /** A typed key counts as down until it is taken. */
  get anyKeyDown(): boolean {
    return this.held.length > 0 || (this.latchWasTyped && (this.latch & STROBE) !== 0);
  }

  clearStrobe(): void {
    if ((this.latch & STROBE) === 0) return;
    this.latch &= ~STROBE;
    this.clearedAt = this.clock.now;
    if (this.pressed.length > 0) this.patience.runAt(this.clearedAt + GAP_BETWEEN_KEYS);
  }

  save(): KeyboardState {
    const { latch, latchWasTyped, clearedAt } = this;
    return {
      version: 1,
      latch,
      latchWasTyped,
      clearedAt,
      held: [...this.held],
      pressed: [...this.pressed],
      typist: this.typist.save(),
      patienceDue: this.patience.due,
    };
  }

  restore(state: KeyboardState): void {
    checkVersion('//e keyboard', state, 1);
    const { latch, latchWasTyped, clearedAt } = state;
    Object.assign(this, {
      latch,
      latchWasTyped,
      clearedAt,
      held: [...state.held],
      pressed: [...state.pressed],
    });
    this.typist.restore(state.typist);
    this.patience.runAt(state.patienceDue);
  }

  private readyForKey(): boolean {
    return (this.latch & STROBE) === 0 && this.clock.now - this.clearedAt >= GAP_BETWEEN_KEYS;
  }

  private latchPressed(): void {
    this.latch = (this.pressed.shift() ?? this.latch) | STROBE;
    this.latchWasTyped = false;
    this.patience.runAt(this.pressed.length > 0 ? this.clock.now + PATIENCE : NEVER);
  }
}
