/** What the debugger's run loop needs of a CPU. */
import type { Bench, MachineId } from '../bench.ts';
import { CLASS, CLASS_MASK, MOVE, RETURN_MASK, STROBE, STROBE_MASK } from '../chad/instructions.ts';
import { Cpu6502, HANDLED } from '../cpu6502/cpu.ts';

export type Flow = 'call' | 'return' | 'other';

export interface Access {
  address: number;
  /** How many addresses it covers. */
  size: number;
  write: boolean;
}

export interface Probe {
  readonly pc: number;
  /** The machine's clock, on which its turn ends. */
  readonly now: number;
  /** The CPU's own clock, which an accelerator makes faster. */
  readonly cycles: number;
  /** Changes when an instruction runs, and not while the CPU is held. */
  readonly progress: number;
  /** The pointer of the stack that holds return addresses. */
  readonly stack: number;
  /** What the next instruction is. */
  readonly flow: Flow;
  /** How much more that stack holds than when its pointer was `stack`. */
  growthSince(stack: number): number;
  /** Those that the next instruction will make. */
  accesses(): Access[];
  /** One instruction at most. */
  step(): void;
}

const [BRK, JSR, RTI, RTS] = [0x00, 0x20, 0x40, 0x60];

class Apple2Probe implements Probe {
  /** Rehearses an instruction on a bus with no effects, so that the real one needs no hooks. */
  private readonly understudy: Cpu6502;
  private rehearsed: Access[] = [];

  constructor(private readonly apple2: Bench['apple2']) {
    const pages = new Int32Array(256).fill(HANDLED);
    const read = (address: number): number => {
      this.rehearsed.push({ address, size: 1, write: false });
      return apple2.bus.peek(address);
    };
    const write = (address: number): void => void this.rehearsed.push({ address, size: 1, write: true });
    const bus = { memory: new Uint8Array(0), readPages: pages, writePages: pages, read, write };
    this.understudy = new Cpu6502(bus, apple2.cpu.variant);
  }

  get pc(): number {
    return this.apple2.cpu.pc;
  }

  get now(): number {
    return this.apple2.clock.now;
  }

  get cycles(): number {
    return this.apple2.cpu.cycles;
  }

  get progress(): number {
    return this.cycles;
  }

  get stack(): number {
    return this.apple2.cpu.s;
  }

  get flow(): Flow {
    const opcode = this.apple2.bus.peek(this.pc);
    if (opcode === JSR || opcode === BRK) return 'call';
    return opcode === RTS || opcode === RTI ? 'return' : 'other';
  }

  growthSince(stack: number): number {
    return ((stack - this.stack) << 24) >> 24;
  }

  accesses(): Access[] {
    this.rehearsed = [];
    this.understudy.restore(this.apple2.cpu.save());
    this.understudy.step();
    return this.rehearsed;
  }

  step(): void {
    this.apple2.clock.step();
  }
}

class ChadProbe implements Probe {
  constructor(private readonly chad: Bench['chad']) {}

  get pc(): number {
    return this.chad.cpu.pc;
  }

  get now(): number {
    return this.chad.cycles;
  }

  get cycles(): number {
    return this.chad.cycles;
  }

  get progress(): number {
    return this.chad.instructions;
  }

  get stack(): number {
    return this.chad.cpu.rp;
  }

  get flow(): Flow {
    const kind = this.instruction & CLASS_MASK;
    if (kind === CLASS.call || kind === CLASS.trap) return 'call';
    return kind === CLASS.alu && (this.instruction & RETURN_MASK) === MOVE.return ? 'return' : 'other';
  }

  /** The stack is a ring of 32 cells. */
  growthSince(stack: number): number {
    return ((this.stack - stack) << 27) >> 27;
  }

  accesses(): Access[] {
    const { cpu } = this.chad;
    const write = cpu.aboutToStore;
    if (!write && (this.instruction & (CLASS_MASK | STROBE_MASK)) !== STROBE.read) return [];
    return [{ address: cpu.addressedCell << cpu.addressShift, size: 1 << cpu.addressShift, write }];
  }

  step(): void {
    this.chad.runUntil(this.chad.cycles + 1);
  }

  private get instruction(): number {
    const { code, pc } = this.chad.cpu;
    return code[pc & (code.length - 1)];
  }
}

export type Probes = Record<MachineId, Probe>;

export function probesOf(bench: Bench): Probes {
  return { apple2: new Apple2Probe(bench.apple2), chad: new ChadProbe(bench.chad) };
}
