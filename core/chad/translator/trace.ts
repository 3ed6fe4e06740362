/** A trace is a straight run of instructions, followed through jumps, calls and the returns of those calls. */
import type { Cpu } from '../cpu.ts';
import {
  ADDRESS_MASK,
  CLASS,
  CLASS_MASK,
  COPROCESSOR,
  literalOf,
  MOVE,
  NEGATIVE,
  PREFIX,
  prefixOf,
  RETURN_MASK,
  VECTOR,
} from '../instructions.ts';
import { Alu } from './alu.ts';
import { constant, Frame, HOST, LOCAL, type Value } from './frame.ts';
import {
  and,
  below,
  branch,
  call,
  drop,
  get,
  int,
  isZero,
  loop,
  or,
  set,
  when,
  type Code,
} from '../../wasm.ts';

export const LONGEST_TRACE = 64;
/** Finds the trace for the address in `pc`. */
export const SEARCH = 'search';
/** Returns to the interpreter. */
export const EXIT = 'exit';

export class Trace {
  /** The address of each instruction that it was made from. */
  readonly addresses: number[] = [];
  /** Where it may go next. */
  readonly successors = new Set<number>();
  readonly frame = new Frame();
  private readonly alu: Alu;
  private interruptsChecked = false;

  /** It stops short of any address that is not marked in `visited`. */
  constructor(
    private readonly cpu: Cpu,
    readonly start: number,
    visited: Uint8Array,
  ) {
    this.alu = new Alu(cpu, this.frame);
    const callers = new Map<number, string>();
    let pc: number | undefined = start;
    while (pc !== undefined) {
      callers.set(pc, this.callers);
      pc = this.translate(pc);
      if (pc === undefined) return;
      const looped = pc === start || callers.get(pc) === this.callers;
      if (looped || !visited[pc] || this.frame.cycles === LONGEST_TRACE) {
        this.frame.code.push(this.goTo(constant(pc)));
        return;
      }
    }
  }

  /** It runs only if there are cycles left for all of it. */
  get code(): Code {
    const { frame, start } = this;
    const body = [
      when(below(get(LOCAL.left), int(frame.cycles)), set(LOCAL.pc, int(start)), branch(EXIT)),
      frame.code,
    ];
    return this.successors.has(start) ? loop(start, body) : body;
  }

  /** Tells a second call of a word from a loop within it. */
  private get callers(): string {
    return this.frame.returns.returnAddresses().join();
  }

  /** Adds one instruction, and gives the address of the next if that is known. */
  private translate(pc: number): number | undefined {
    const { cpu, frame } = this;
    const instruction = cpu.code[pc & (cpu.code.length - 1)];
    const next = (pc + 1) & ADDRESS_MASK;
    const target = instruction & ADDRESS_MASK;
    const { prefix } = frame;
    this.addresses.push(pc);
    if ((instruction & CLASS_MASK) === CLASS.alu) return this.translateAlu(instruction, pc);
    frame.prefix = 0;
    frame.cycles++;
    switch (instruction & CLASS_MASK) {
      case CLASS.literal:
        this.pushLiteral(instruction, prefix);
        return next;
      case CLASS.trap:
        this.pushLiteral(instruction, prefix);
        return this.call(instruction & NEGATIVE ? VECTOR.trap + 1 : VECTOR.trap, next);
      case CLASS.jumpIfZero:
        this.jumpIfZero(target);
        return next;
      case CLASS.extended:
        this.extended(instruction, prefix);
        return next;
      case CLASS.jump:
        return target;
      case CLASS.call:
        return this.call(target, next);
      default:
        return next;
    }
  }

  private translateAlu(instruction: number, pc: number): number | undefined {
    const { frame } = this;
    const returning = (instruction & RETURN_MASK) === MOVE.return;
    const next = returning ? this.returnAddress(pc) : constant((pc + 1) & ADDRESS_MASK);
    const stop = this.alu.translate(instruction);
    frame.prefix = 0;
    frame.cycles++;
    if (stop) frame.code.push(when(stop.code, this.exit(next)));
    if (next.known !== undefined && (next.known & ~ADDRESS_MASK) === 0) return next.known;
    frame.code.push(this.goTo({ code: next.code }));
    return undefined;
  }

  /** A return that an interrupt or an exception diverts is left to the interpreter. */
  private returnAddress(pc: number): Value {
    const { frame } = this;
    const address = frame.returns.top.value;
    if (!this.interruptsChecked || !address.isReturnAddress) {
      const diverted = or(and(address.code, int(~ADDRESS_MASK)), get(LOCAL.interrupts));
      frame.code.push(when(diverted, this.exit(constant(pc))));
    }
    this.interruptsChecked = true;
    return address;
  }

  private pushLiteral(instruction: number, prefix: number): void {
    this.frame.data.push(this.frame.t);
    this.frame.t = constant(literalOf(instruction, prefix) & this.cpu.cellMask);
  }

  private call(target: number, next: number): number {
    this.frame.returns.push({ ...constant(next), isReturnAddress: true });
    return target;
  }

  private jumpIfZero(target: number): void {
    const { frame } = this;
    const flag = frame.t;
    frame.t = frame.data.top.value;
    frame.data.moved--;
    frame.code.push(when(isZero(flag.code), this.goTo(constant(target))));
  }

  private extended(instruction: number, prefix: number): void {
    const { frame } = this;
    if ((instruction & 0xf000) === PREFIX) {
      frame.prefix = prefixOf(instruction, prefix) & (this.cpu.cellMask >>> 12);
    } else if ((instruction & 0xf800) === COPROCESSOR) {
      const operands = [frame.t, frame.data.top.value, frame.a.value].map(({ code }) => code);
      frame.code.push(drop(call(HOST.trigger, int(instruction & 0x7ff), ...operands)));
    }
  }

  private goTo(pc: Value): Code {
    const { frame } = this;
    // Every trace starts with no prefix.
    if (frame.prefix !== 0) return this.exit(pc);
    const direct = pc.known === undefined ? [] : [pc.known];
    for (const address of [...direct, ...frame.returns.returnAddresses()]) this.successors.add(address);
    return [frame.flush(pc), branch(...direct, SEARCH)];
  }

  private exit(pc: Value): Code {
    return [this.frame.flush(pc), branch(EXIT)];
  }
}
