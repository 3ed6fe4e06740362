/** The CPU's state part-way through a trace. Changes stay in locals, and reach memory only as the trace is left. */
import { OFFSET, REGISTER } from '../cpu-memory.ts';
import { STACK_CELLS } from '../instructions.ts';
import { add, and, get, int, load, set, store, subtract, type Code } from '../../wasm.ts';

/** `left` counts the cycles that may still be run, and the stack pointers count bytes. The first two are parameters. */
export const LOCAL = { left: 0, interrupts: 1, pc: 2, t: 3, sp: 4, rp: 5, firstFree: 6 } as const;
/** The functions that translated code calls, in the order of their imports. */
export const HOST = { strobe: 0, read: 1, write: 2, trigger: 3, result: 4 } as const;

const RING = STACK_CELLS - 1;

/** A constant or a local, so that it costs nothing to use twice. */
export interface Value {
  code: Code;
  known?: number;
  isReturnAddress?: boolean;
}

export const constant = (known: number): Value => ({ code: int(known), known });

/** A word of memory that is loaded at most once, and stored only if it has been given a new value. */
export class Slot {
  changed: Value | undefined;
  private loaded: Value | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly offset: number,
    private readonly address: Code,
  ) {}

  get value(): Value {
    return this.changed ?? (this.loaded ??= this.frame.compute(load(this.offset, this.address)));
  }

  set value(value: Value) {
    this.changed = value;
  }

  flush(): Code {
    return this.changed ? store(this.offset, this.address, this.changed.code) : [];
  }
}

class Stack {
  /** How far the pointer has moved since the trace began. */
  moved = 0;
  private readonly slots = new Map<number, Slot>();

  constructor(
    private readonly frame: Frame,
    private readonly local: number,
    private readonly offset: number,
  ) {}

  /** In bytes. */
  get pointer(): Code {
    const start = get(this.local);
    return this.moved === 0 ? start : and(add(start, int(4 * this.moved)), int(4 * RING));
  }

  get top(): Slot {
    let slot = this.slots.get(this.moved & RING);
    if (!slot) this.slots.set(this.moved & RING, (slot = new Slot(this.frame, this.offset, this.pointer)));
    return slot;
  }

  push(value: Value): void {
    this.moved++;
    this.top.value = value;
  }

  /** Where the calls that this trace has made, and not finished, will return to. */
  returnAddresses(): number[] {
    return Array.from(
      { length: Math.max(this.moved, 0) },
      (_, i) => this.slots.get((i + 1) & RING)?.changed,
    ).flatMap((value) => (value?.isReturnAddress ? (value.known ?? []) : []));
  }

  /** Popped cells are stored too: the stack is a ring, so a program can come upon them again. */
  flush(): Code {
    return [[...this.slots.values()].map((slot) => slot.flush()), set(this.local, this.pointer)];
  }
}

export class Frame {
  readonly code: Code[] = [];
  locals: number = LOCAL.firstFree;
  cycles = 0;
  /** Literal prefixes are followed while translating, and cost nothing when run. */
  prefix = 0;
  t: Value = { code: get(LOCAL.t) };
  readonly data = new Stack(this, LOCAL.sp, OFFSET.dataStack);
  readonly returns = new Stack(this, LOCAL.rp, OFFSET.returnStack);
  readonly a = new Slot(this, 4 * REGISTER.a, int(0));
  readonly carry = new Slot(this, 4 * REGISTER.carry, int(0));
  readonly fetched = new Slot(this, 4 * REGISTER.fetched, int(0));

  get left(): Code {
    return subtract(get(LOCAL.left), int(this.cycles));
  }

  compute(code: Code): Value {
    this.code.push(set(this.locals, code));
    return { code: get(this.locals++) };
  }

  /** Brings memory and the shared locals up to date, for one way out of the trace. */
  flush(pc: Value): Code {
    return [
      [this.a, this.carry, this.fetched, this.data, this.returns].map((part) => part.flush()),
      this.prefix === 0 ? [] : store(4 * REGISTER.prefix, int(0), int(this.prefix)),
      set(LOCAL.pc, pc.code),
      set(LOCAL.t, this.t.code),
      set(LOCAL.left, this.left),
    ];
  }
}
