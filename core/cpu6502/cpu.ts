import { checkVersion, type Stateful } from '../state.ts';
import { FastPath, type FastPathParts } from './fast-path.ts';
import { CMOS_INSTRUCTIONS, WDC_INSTRUCTIONS } from './instructions-cmos.ts';
import { NMOS_INSTRUCTIONS } from './instructions-nmos.ts';

/** `65c02` is the Enhanced //e's chip. `wdc` adds the Rockwell bit instructions, WAI and STP. */
export type Variant = 'nmos' | '65c02' | 'wdc';

/** Carries out every cycle of an instruction after the opcode fetch. */
export type Instruction = (cpu: Cpu6502) => void;

/** In a page table: the page is not plain memory, so the bus handles each access. */
export const HANDLED = -1;

/** The CPU keeps the three arrays, so a bus changes their contents and never replaces them. */
export interface Bus {
  readonly memory: Uint8Array;
  /** For each 256-byte page, where it starts in `memory` (a multiple of 256), or HANDLED. */
  readonly readPages: Int32Array;
  readonly writePages: Int32Array;
  /** From `pagedMemory`, with the three arrays. */
  readonly fastPath?: FastPathParts;
  read(address: number): number;
  write(address: number, value: number): void;
}

/** `waiting` (WAI) ends on an interrupt; `stopped` (STP, or an NMOS jam) only on reset. */
export type Activity = 'running' | 'waiting' | 'stopped';

export interface CpuState {
  version: number;
  cycles: number;
  pc: number;
  a: number;
  x: number;
  y: number;
  s: number;
  p: number;
  activity: Activity;
  irqSources: number;
  irqSince: number;
  nmiPending: boolean;
  maskChangedAt: number;
}

const INSTRUCTIONS: Record<Variant, readonly Instruction[]> = {
  nmos: NMOS_INSTRUCTIONS,
  '65c02': CMOS_INSTRUCTIONS,
  wdc: WDC_INSTRUCTIONS,
};

const NMI_VECTOR = 0xfffa;
const RESET_VECTOR = 0xfffc;
const IRQ_VECTOR = 0xfffe;
const BREAK_FLAG = 0x10;
/** Keeps `budget` a small integer, which V8 stores unboxed. */
const LONGEST_SLICE = 1 << 28;

/** A 6502 in which every cycle is one bus access, in the order that the chip makes them. */
export class Cpu6502 implements Stateful<CpuState> {
  pc = 0;
  a = 0;
  x = 0;
  y = 0;
  s = 0;
  /** The last result. Z is set when its low byte is 0, and N when bit 7 or 15 is, so that both can be set at once. */
  nz = 1;
  /** The other flags are each 0 or 1. */
  carry = 0;
  overflow = 0;
  decimal = 0;
  irqMask = 1;
  activity: Activity = 'running';
  readonly cmos: boolean;

  /** The cycle count is `deadline - budget`, so that a cycle costs one decrement. */
  budget = 0;
  private deadline = 0;
  private stopAt = 0;
  private irqSources = 0;
  private irqSince = 0;
  private nmiPending = false;
  private maskChangedAt = -1;

  private readonly memory: Uint8Array;
  private readonly readPages: Int32Array;
  private readonly writePages: Int32Array;
  private readonly instructions: readonly Instruction[];
  private readonly fastPath: FastPath | undefined;

  constructor(
    private readonly bus: Bus,
    readonly variant: Variant,
  ) {
    this.memory = bus.memory;
    this.readPages = bus.readPages;
    this.writePages = bus.writePages;
    this.instructions = INSTRUCTIONS[variant];
    this.cmos = variant !== 'nmos';
    this.fastPath = this.cmos && bus.fastPath ? new FastPath(this, bus, bus.fastPath) : undefined;
  }

  /** Cycles begun so far. While the bus handles an access, this counts that access. */
  get cycles(): number {
    return this.deadline - this.budget;
  }

  /** The status register as PHP pushes it. */
  get p(): number {
    const negative = (this.nz | (this.nz >> 8)) & 0x80;
    const zero = (this.nz & 0xff) === 0 ? 2 : 0;
    return (
      negative | (this.overflow << 6) | 0x30 | (this.decimal << 3) | (this.irqMask << 2) | zero | this.carry
    );
  }

  set p(flags: number) {
    this.nz = ((flags & 0x80) << 8) | (~flags & 2);
    this.overflow = (flags >> 6) & 1;
    this.decimal = (flags >> 3) & 1;
    this.irqMask = (flags >> 2) & 1;
    this.carry = flags & 1;
  }

  /** Runs whole instructions until `cycles` reaches `cycle`. */
  runUntil(cycle: number): void {
    this.stopAt = cycle;
    while (this.cycles < this.stopAt) {
      if (this.activity === 'waiting' && (this.irqSources !== 0 || this.nmiPending))
        this.activity = 'running';
      if (this.activity !== 'running') this.stall(this.stopAt - this.cycles);
      else if (this.nmiPending) this.takeNmi();
      else if (this.irqIsDue()) this.takeInterrupt(IRQ_VECTOR);
      else if (this.irqSources !== 0 && this.irqMask === 0) this.execute(1);
      else this.execute(Math.min(this.stopAt - this.cycles, LONGEST_SLICE));
    }
  }

  /** One instruction, or the entry to an interrupt. */
  step(): void {
    this.runUntil(this.cycles + 1);
  }

  /** Brings the end of the current `runUntil` forward, for an event scheduled during it. */
  stopBy(cycle: number): void {
    if (cycle >= this.stopAt) return;
    this.stopAt = cycle;
    this.endSlice();
  }

  /** Lets cycles pass with the CPU off the bus, as during DMA. */
  stall(cycles: number): void {
    this.endSlice();
    this.deadline += cycles;
  }

  /** Each source has its own bit, and the line is low while any holds it. `since` is the cycle in which it fell. */
  setIrq(source: number, asserted: boolean, since: number = this.cycles): void {
    if (this.irqSources === 0) this.irqSince = since;
    this.irqSources = asserted ? this.irqSources | source : this.irqSources & ~source;
    this.endSlice();
  }

  nmi(): void {
    this.nmiPending = true;
    this.endSlice();
  }

  /** An interrupt sequence whose three pushes are reads. */
  reset(): void {
    this.activity = 'running';
    this.nmiPending = false;
    this.idle();
    this.idle();
    for (let pushes = 0; pushes < 3; pushes++) {
      this.peekStack();
      this.s = (this.s - 1) & 0xff;
    }
    this.jumpThrough(RESET_VECTOR);
  }

  save(): CpuState {
    const { cycles, pc, a, x, y, s, p, activity, irqSources, irqSince, nmiPending, maskChangedAt } = this;
    return {
      version: 1,
      cycles,
      pc,
      a,
      x,
      y,
      s,
      p,
      activity,
      irqSources,
      irqSince,
      nmiPending,
      maskChangedAt,
    };
  }

  restore(state: CpuState): void {
    checkVersion('6502', state, 1);
    const { pc, a, x, y, s, p, activity, irqSources, irqSince, nmiPending, maskChangedAt } = state;
    Object.assign(this, { pc, a, x, y, s, p, activity, irqSources, irqSince, nmiPending, maskChangedAt });
    this.deadline = state.cycles;
    this.budget = 0;
  }

  // The rest of the public methods are the steps that instructions are made of.

  read(address: number): number {
    this.budget--;
    const page = this.readPages[address >> 8];
    return page < 0 ? this.bus.read(address) : this.memory[page | (address & 0xff)];
  }

  write(address: number, value: number): void {
    this.budget--;
    const page = this.writePages[address >> 8];
    if (page < 0) this.bus.write(address, value);
    else this.memory[page | (address & 0xff)] = value;
  }

  /** A read whose result the chip throws away. Soft switches still see it. */
  touch(address: number): void {
    this.budget--;
    if (this.readPages[address >> 8] < 0) this.bus.read(address);
  }

  idle(): void {
    this.touch(this.pc);
  }

  fetch(): number {
    const address = this.pc;
    this.pc = (address + 1) & 0xffff;
    return this.read(address);
  }

  push(value: number): void {
    this.write(0x100 | this.s, value);
    this.s = (this.s - 1) & 0xff;
  }

  pull(): number {
    this.s = (this.s + 1) & 0xff;
    return this.read(0x100 | this.s);
  }

  peekStack(): void {
    this.touch(0x100 | this.s);
  }

  /** CLI, SEI and PLP change the mask after the chip has polled, so the old mask decides what follows them. */
  setMaskLate(mask: number): void {
    if (mask === this.irqMask) return;
    this.irqMask = mask;
    this.maskChangedAt = this.cycles;
    this.pollSoon();
  }

  /** Has `runUntil` look at a held IRQ line after this instruction. */
  pollSoon(): void {
    if (this.irqSources !== 0) this.endSlice();
  }

  halt(activity: Activity): void {
    this.activity = activity;
    this.endSlice();
  }

  /** The last five cycles of BRK. */
  takeBreak(): void {
    this.enterHandler(IRQ_VECTOR, this.p);
  }

  private execute(cycles: number): void {
    this.deadline = this.cycles + cycles;
    this.budget = cycles | 0;
    const { instructions, fastPath, readPages } = this;
    while (this.budget > 0) {
      if (fastPath && readPages[this.pc >> 8] >= 0) fastPath.run();
      if (this.budget > 0) instructions[this.fetch()](this);
    }
  }

  private endSlice(): void {
    this.deadline -= this.budget;
    this.budget = 0;
  }

  /** The chip polls the line before an instruction's last cycle. */
  private irqIsDue(): boolean {
    if (this.irqSources === 0 || this.irqSince >= this.cycles) return false;
    return (this.maskChangedAt === this.cycles ? this.irqMask ^ 1 : this.irqMask) === 0;
  }

  private takeNmi(): void {
    this.nmiPending = false;
    this.takeInterrupt(NMI_VECTOR);
  }

  private takeInterrupt(vector: number): void {
    this.idle();
    this.idle();
    this.enterHandler(vector, this.p & ~BREAK_FLAG);
  }

  private enterHandler(vector: number, flags: number): void {
    this.push(this.pc >> 8);
    this.push(this.pc & 0xff);
    this.push(flags);
    this.jumpThrough(vector);
  }

  private jumpThrough(vector: number): void {
    this.irqMask = 1;
    if (this.cmos) this.decimal = 0;
    this.pc = this.read(vector) | (this.read(vector + 1) << 8);
  }
}
