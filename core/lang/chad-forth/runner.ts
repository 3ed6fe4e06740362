import type { Cpu, CpuState } from '../../chad/cpu.ts';
import { CLASS, CLASS_MASK, STACK_CELLS, STROBE, STROBE_MASK, VECTOR } from '../../chad/instructions.ts';
import { UserError } from '../../errors.ts';
import { hex } from '../../hex.ts';
import { isReturn } from './code-writer.ts';
import { UNRESOLVED } from './compiler.ts';
import type { Forth } from './forth.ts';
import { isDebugRequest } from './primitives.ts';
import { DEEPEST } from './target.ts';
import type { Definition } from './word.ts';

/** Between stretches of this many cycles, output is shown and the run is checked for an endless loop. */
const STRETCH = 1 << 18;
const LONGEST_LOOP_FOUND = 4096;
/** The return address that stands for the host. No call pushes it, and no interrupt goes there. */
const HOST_RETURN = 0;

const NEEDS = { nothing: 0, dataAddress: 1, returning: 2, attention: 4 } as const;

/** What must be looked at before each instruction runs. */
const NEEDS_OF = Uint8Array.from({ length: 0x10000 }, (_, instruction) => {
  if (instruction === UNRESOLVED || isDebugRequest(instruction)) return NEEDS.attention;
  const strobe = instruction & (CLASS_MASK | STROBE_MASK);
  const addressesData = strobe >= STROBE.read && strobe <= STROBE.writeHalf;
  return (addressesData ? NEEDS.dataAddress : 0) | (isReturn(instruction) ? NEEDS.returning : 0);
});

/** Runs compiled code on the CPU an instruction at a time, and stops it where the hardware would run wild. */
export class Runner {
  /** How long one word may run without reading a key. */
  cycleLimit = 250e6;
  /** The depth of the return stack from which a return ends the run. */
  private finalDepth = 0;
  private lastReturn = 0;
  private overflowWaits = false;
  private readonly cpu: Cpu;

  constructor(private readonly forth: Forth) {
    this.cpu = forth.target.cpu;
  }

  /** Runs the code at `address` until it returns. */
  call(address: number): void {
    const { cpu } = this;
    const { bus, terminal } = this.forth;
    let { keysRead } = bus;
    let start = cpu.cycles;
    this.enter(address);
    this.explaining(() => {
      while (!this.run(STRETCH) && !this.watchForLoop()) {
        terminal.flush();
        if (bus.keysRead !== keysRead) [keysRead, start] = [bus.keysRead, cpu.cycles];
        if (cpu.cycles - start >= this.cycleLimit) {
          throw new UserError(`the program passed its cycle-limit of ${this.cycleLimit / 1e6} million`);
        }
      }
    });
  }

  /** As `call`, but gives up after some steps. */
  step(address: number, steps: number): void {
    const { rp } = this.cpu;
    this.enter(address);
    this.explaining(() => this.run(steps));
    this.cpu.rp = rp;
    this.cpu.prefix = 0;
  }

  /** Runs an instruction that is nowhere in memory. */
  runInstruction(instruction: number): void {
    const { cpu } = this;
    const [displaced] = cpu.code;
    cpu.code[0] = instruction;
    cpu.pc = 0;
    try {
      this.run(1);
    } finally {
      cpu.code[0] = displaced;
    }
  }

  private enter(address: number): void {
    const { cpu } = this;
    if (cpu.rp >= DEEPEST) throw new UserError('the return stack is full');
    if (address >= this.forth.target.codeWords)
      throw new UserError(`$${hex(address, 4)} is outside code memory`);
    cpu.returnStack[++cpu.rp] = HOST_RETURN;
    cpu.pc = address;
    this.finalDepth = cpu.rp;
    this.lastReturn = cpu.cycles;
  }

  /** Says whether the code returned within `steps` instructions. */
  private run(steps: number): boolean {
    const { cpu } = this;
    const period = 2 ** cpu.cellBits;
    for (let left = steps; left > 0;) {
      const count = Math.min(left, period - (cpu.cycles % period));
      const returned = this.runChecked(count);
      if (cpu.cycles % period === 0) this.overflowWaits = this.countsOverflows;
      if (returned) return true;
      left -= count;
    }
    return false;
  }

  private runChecked(steps: number): boolean {
    const { cpu } = this;
    const { tracer, stats, target } = this.forth;
    for (let left = steps | 0; left > 0; left--) {
      const { pc, rp } = cpu;
      const needs = NEEDS_OF[cpu.code[pc]];
      if (tracer.active || needs === NEEDS.attention) this.attend();
      if (needs & NEEDS.dataAddress && cpu.t >>> cpu.addressShift >= target.dataCells) {
        throw new UserError(`$${hex(cpu.t >>> 0, 4)} is outside data memory`);
      }
      if (this.overflowWaits && needs & NEEDS.returning) this.offerOverflow();
      cpu.step();
      if (cpu.sp > stats.dataDepth || cpu.rp > stats.returnDepth || cpu.pc >= target.codeWords)
        this.checkBounds(pc);
      if (needs & NEEDS.returning) {
        stats.noteGap(cpu.cycles - this.lastReturn);
        this.lastReturn = cpu.cycles;
        if (rp === this.finalDepth && cpu.pc === HOST_RETURN) return true;
      }
    }
    return false;
  }

  /** The interrupt waits for room on the stacks, so that whether a deep word fits does not depend on when it runs. */
  private offerOverflow(): void {
    const { cpu } = this;
    if (Math.max(cpu.sp, cpu.rp) > STACK_CELLS / 2) return;
    cpu.requestInterrupt(VECTOR.counterOverflow);
    this.overflowWaits = false;
  }

  private attend(): void {
    const { cpu } = this;
    const isUnresolved = ({ address, forward }: Definition): boolean =>
      address === cpu.pc && forward === 'unresolved';
    if (cpu.code[cpu.pc] === UNRESOLVED && this.forth.dictionary.definitions.some(isUnresolved)) {
      throw new UserError('the program reached a word that has not been resolved');
    }
    this.forth.tracer.before(cpu);
  }

  private checkBounds(from: number): void {
    const { cpu } = this;
    const { pc } = cpu;
    let fault: string | undefined;
    if (cpu.sp > DEEPEST) fault = `the data stack is ${cpu.sp === STACK_CELLS - 1 ? 'empty' : 'full'}`;
    else if (cpu.rp > DEEPEST) fault = `the return stack is ${cpu.rp === STACK_CELLS - 1 ? 'empty' : 'full'}`;
    else if (pc >= this.forth.target.codeWords) fault = 'the program left code memory';
    if (!fault) return this.forth.tracer.noteDepths(cpu);
    cpu.pc = from;
    throw new UserError(fault);
  }

  /** The counter's interrupt would land in the middle of a program that does not start with a table of jumps. */
  private get countsOverflows(): boolean {
    const [reset, overflow] = this.cpu.code;
    const isJump = (instruction: number): boolean => (instruction & CLASS_MASK) === CLASS.jump;
    return isJump(reset) && isJump(overflow) && overflow !== UNRESOLVED;
  }

  /** Runs a little further, to see if the machine comes back to the same state. Says whether the code returned. */
  private watchForLoop(): boolean {
    const { cpu } = this;
    const { effects } = this.forth.bus;
    const before = cpu.save();
    const registers = String(before.registers);
    const { pc, t } = cpu;
    for (let step = 0; step < LONGEST_LOOP_FOUND && this.forth.bus.effects === effects; step++) {
      if (this.run(1)) return true;
      if (cpu.pc !== pc || cpu.t !== t || String(cpu.registers()) !== registers) continue;
      if (this.forth.bus.effects === effects && sameMemories(before, cpu))
        this.idle(cpu.cycles - before.cycles);
      break;
    }
    return false;
  }

  /** Only the counter's interrupt can end a loop that changes nothing, so its turns until then are just counted. */
  private idle(turn: number): void {
    const { cpu } = this;
    if (!this.countsOverflows || this.overflowWaits) throw new UserError('the program is in an endless loop');
    const period = 2 ** cpu.cellBits;
    const wait = period - 1 - (cpu.cycles % period);
    cpu.cycles += wait - (wait % turn);
    this.lastReturn = cpu.cycles;
  }

  /** Adds to a fault the place where the program was. */
  private explaining(action: () => void): void {
    try {
      this.forth.stats.timing(action);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${error.message}, at ${this.forth.disassembler.locate(this.cpu.pc)}`);
    }
  }
}

function sameMemories(state: CpuState, cpu: Cpu): boolean {
  const same = (one: Int32Array, other: Int32Array): boolean => one.every((cell, i) => cell === other[i]);
  return (
    same(state.dataStack, cpu.dataStack) &&
    same(state.returnStack, cpu.returnStack) &&
    same(state.coprocessor, cpu.coprocessor.registers) &&
    same(state.data, cpu.data)
  );
}
