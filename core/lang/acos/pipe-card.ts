import { UNDRIVEN, type Card } from '../../apple2/cards/card.ts';
import { ByteQueue } from '../../devices/byte-queue.ts';
import { checkVersion } from '../../state.ts';

export const PIPE_SLOT = 3;

/** Registers 0 to 2. */
const PIPE_STREAMS = ['output', 'errors', 'printer'] as const;
export type PipeStream = (typeof PIPE_STREAMS)[number];
const EXIT = 3;
/** A key with bit 7 set, or 0: while the program prints, for KEY(0), and while it can do nothing without one. */
const GLANCE = 4;
const ASK = 5;
const WAIT = 6;
const SECOND = 7;

export interface PipeCardState {
  version: number;
  streams: Record<PipeStream, Uint8Array>;
  keys: Uint8Array;
  interrupts: boolean;
  starved: boolean;
  status: number | null;
}

/** Stands in for the screen, keyboard and printer of a program that was compiled with `piped`. */
export class PipeCard implements Card<PipeCardState> {
  readonly keys = new ByteQueue();
  /** Whether keys arrive while the program prints, as a person's do. A script's wait until they are asked for. */
  interrupts = false;
  /** The program has waited for a key and found none. The host clears this. */
  starved = false;
  /** Set when the program has ended. */
  status: number | null = null;
  private readonly streams = { output: new ByteQueue(), errors: new ByteQueue(), printer: new ByteQueue() };

  /** `second` gives the second of the minute, which ProDOS does not. */
  constructor(private readonly second: () => number) {}

  take(stream: PipeStream): Uint8Array {
    const bytes = this.streams[stream].contents();
    this.streams[stream].clear();
    return bytes;
  }

  read(register: number): number {
    const value = this.peek(register);
    if (value >= 0x80) this.keys.shift();
    if (register === WAIT) this.starved = value === 0;
    return value;
  }

  peek(register: number): number {
    if (register === SECOND) return this.second();
    if (register !== GLANCE && register !== ASK && register !== WAIT) return UNDRIVEN;
    const key = this.keys.peek();
    return key === undefined || (register === GLANCE && !this.interrupts) ? 0 : key | 0x80;
  }

  write(register: number, value: number): void {
    if (register === EXIT) this.status = value;
    else if (register < EXIT) this.streams[PIPE_STREAMS[register]].push(value);
  }

  reset(): void {
    this.status = null;
  }

  save(): PipeCardState {
    const { streams, interrupts, starved, status } = this;
    const [output, errors, printer] = PIPE_STREAMS.map((stream) => streams[stream].contents());
    return {
      version: 1,
      streams: { output, errors, printer },
      keys: this.keys.contents(),
      interrupts,
      starved,
      status,
    };
  }

  restore(state: PipeCardState): void {
    checkVersion('pipe card', state, 1);
    for (const stream of PIPE_STREAMS) this.streams[stream].replace(state.streams[stream]);
    this.keys.replace(state.keys);
    Object.assign(this, { interrupts: state.interrupts, starved: state.starved, status: state.status });
  }
}
