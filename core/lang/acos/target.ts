/** What the code generators share: the code so far, the places of things, and the means to borrow a few. */
import { Fault, known, type Place } from './diagnostics.ts';
import type { Dialect } from './dialect.ts';
import { Emitter, type Operand } from './emitter.ts';
import { symbolOf, type RuntimeImage } from './runtime.ts';
import type { Variables } from './variables.ts';

export class Target extends Emitter {
  /** Of the statement being generated. */
  place: Place = { line: 1, column: 1 };
  /** Strings are made in pages that run down from just below the variables. */
  lowestPage: number;
  private readonly firstPage: number;
  private depth = 0;
  private temporaries = 0;

  constructor(
    private readonly runtime: RuntimeImage,
    private readonly variables: Variables,
    readonly dialect: Dialect,
    /** Whether arithmetic calls the runtime, which is smaller and slower than doing it inline. */
    readonly threaded: boolean,
  ) {
    super();
    this.lowestPage = variables.slowStart >> 8;
    this.firstPage = this.lowestPage - 1;
  }

  symbol(name: string): number {
    return symbolOf(this.runtime, name);
  }

  /** One of the runtime's own variables. */
  cell(name: string): Operand {
    return { address: this.symbol(name) };
  }

  placeOf(variable: string): number {
    return known(this.variables.places.get(variable));
  }

  call(routine: string): void {
    this.jsr(this.symbol(routine));
  }

  callWithY(routine: string, value: number): void {
    this.op('ldy', { value });
    this.call(routine);
  }

  /** Numbers travel in A and X. */
  load(operand: Operand): void {
    this.op('lda', operand);
    if ('value' in operand && operand.value === 0) this.implied('tax');
    else this.op('ldx', operand, 1);
  }

  store(operand: Operand): void {
    this.op('sta', operand);
    this.op('stx', operand, 1);
  }

  /** Keeps the number in A and X while `use` generates other code. */
  holding(use: (held: Operand) => void): void {
    if (this.temporaries === this.symbol('TEMPORARY_COUNT')) throw this.tooComplex();
    const held = { address: this.symbol('temporaries') + 2 * this.temporaries++ };
    this.store(held);
    try {
      use(held);
    } finally {
      this.temporaries--;
    }
  }

  /** The page in which a new string may be made now. */
  takePage(): number {
    const page = this.firstPage - this.depth;
    this.lowestPage = Math.min(this.lowestPage, page);
    return page;
  }

  /** Keeps the string in hand, and its page, while `generate` makes a second. */
  asSecondString(generate: () => void): void {
    if (this.depth === this.symbol('VIEW_DEPTH')) throw this.tooComplex();
    this.call('pushView');
    this.depth++;
    try {
      generate();
    } finally {
      this.depth--;
    }
    this.call('popView');
  }

  private tooComplex(): Fault {
    return new Fault(this.place, 'this expression is too complex: work part of it out in a variable first');
  }
}
