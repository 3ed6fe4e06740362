import { REGISTER } from '../cpu-memory.ts';
import type { Cpu } from '../cpu.ts';
import { ADDRESS_MASK } from '../instructions.ts';
import { translateRegion } from './region.ts';
import { LONGEST_TRACE } from './trace.ts';
import { compile, type WasmFunction, type WasmMemory } from '../../wasm.ts';

/** When code is worth translating. */
export interface Thresholds {
  /** How often an address is interpreted within one cooling period. */
  heat: number;
  /** How many instructions are interpreted for each one translated, so that translating cannot take over. */
  payback: number;
}

const USUAL: Thresholds = { heat: 200, payback: 100 };
/** What a translation costs however small it is, in instructions translated. */
const OVERHEAD = 100;
/** In cycles. Without cooling, the few instructions at the edges of every run would in time count as hot. */
const COOLING_PERIOD = 1 << 22;
/** How many translations are kept for an address, at which applets may take turns. */
const VERSIONS_KEPT = 8;
/** Keeps the count a small integer, and lets the engine swap in optimised code between bursts. */
const LONGEST_BURST = 1 << 17;

interface Region {
  run: WasmFunction;
  /** The code that it was made from. */
  addresses: Uint16Array;
  words: Uint16Array;
  /** The CPU's code revision when they were last compared, and the outcome. */
  revision: number;
  valid: boolean;
}

/**
 * Runs a CPU, turning its hot code into WebAssembly. A write to code memory costs nothing at the time: a translation
 * is compared with the code when it is next wanted, and is used again if the same code has come back.
 */
export class Translator {
  /** How many regions have been made, and how many cycles were run in them. */
  translations = 0;
  translatedCycles = 0;
  /** Missing if the engine forbids new code. */
  private memory: WasmMemory | undefined;
  private readonly entries = new Array<Region[] | undefined>(ADDRESS_MASK + 1).fill(undefined);
  private readonly visited = new Uint8Array(ADDRESS_MASK + 1);
  private readonly heat = new Uint32Array(ADDRESS_MASK + 1);
  private cooledAt = 0;
  /** How many more instructions must be interpreted before the next translation. */
  private debt = 0;
  /** The cycle at which the present burst would run out, and what it takes to be constant. */
  private readonly burst = { end: 0, revision: 0, interrupts: 0 };
  private readonly host = this.hostFunctions();

  constructor(
    private readonly cpu: Cpu,
    private readonly thresholds = USUAL,
  ) {
    this.memory = cpu.memory.wasm;
  }

  /** False once the engine has refused a translation. */
  get available(): boolean {
    return this.memory !== undefined;
  }

  /** Runs until the cycle count reaches `limit`, or the bus asks for a stop. */
  run(limit: number): void {
    const { cpu } = this;
    if (Math.abs(cpu.cycles - this.cooledAt) > COOLING_PERIOD) {
      this.heat.fill(0);
      this.cooledAt = cpu.cycles;
    }
    while (cpu.cycles < limit && !cpu.stopRequested) {
      const { pc } = cpu;
      this.visited[pc] = 1;
      if (cpu.prefix === 0 && limit - cpu.cycles >= LONGEST_TRACE) {
        const region = this.find(pc) ?? this.warm(pc);
        if (region && this.enter(region, Math.min(limit - cpu.cycles, LONGEST_BURST)) > 0) continue;
      }
      cpu.step();
    }
  }

  private find(pc: number): Region | undefined {
    const regions = this.entries[pc];
    if (regions) for (const region of regions) if (this.isValid(region)) return region;
    return undefined;
  }

  private isValid(region: Region): boolean {
    const { code, codeRevision } = this.cpu;
    if (region.revision !== codeRevision) {
      const { addresses, words } = region;
      let same = 0;
      while (same < words.length && code[addresses[same]] === words[same]) same++;
      region.revision = codeRevision;
      region.valid = same === words.length;
    }
    return region.valid;
  }

  private warm(pc: number): Region | undefined {
    if (this.debt > 0) this.debt--;
    return ++this.heat[pc] >= this.thresholds.heat && this.debt === 0 ? this.translate(pc) : undefined;
  }

  private translate(pc: number): Region | undefined {
    const { cpu, memory, entries } = this;
    if (!memory) return undefined;
    const source = translateRegion(cpu, pc, this.visited);
    let run: WasmFunction;
    try {
      run = compile(source, memory, this.host);
    } catch {
      this.memory = undefined;
      return undefined;
    }
    const addresses = Uint16Array.from(
      new Set(source.addresses),
      (address) => address & (cpu.code.length - 1),
    );
    const words = addresses.map((address) => cpu.code[address]);
    const region = { run, addresses, words, revision: cpu.codeRevision, valid: true };
    for (const start of source.starts)
      entries[start] = [region, ...(entries[start] ?? [])].slice(0, VERSIONS_KEPT);
    for (const address of source.addresses) this.heat[address] = 0;
    this.debt = this.thresholds.payback * (OVERHEAD + source.addresses.length);
    this.translations++;
    return region;
  }

  /** Returns how many of `cycles` were run. */
  private enter(region: Region, cycles: number): number {
    const { cpu, burst } = this;
    const { registers } = cpu.memory;
    burst.end = cpu.cycles + cycles;
    burst.revision = cpu.codeRevision;
    burst.interrupts = cpu.interrupts;
    registers[REGISTER.pc] = cpu.pc;
    registers[REGISTER.t] = cpu.t;
    registers[REGISTER.sp] = cpu.sp;
    registers[REGISTER.rp] = cpu.rp;
    registers[REGISTER.a] = cpu.a;
    registers[REGISTER.carry] = cpu.carry;
    registers[REGISTER.fetched] = cpu.fetched;
    registers[REGISTER.prefix] = 0;
    const left = region.run(cycles, cpu.interrupts);
    cpu.pc = registers[REGISTER.pc];
    cpu.t = registers[REGISTER.t];
    cpu.sp = registers[REGISTER.sp];
    cpu.rp = registers[REGISTER.rp];
    cpu.a = registers[REGISTER.a];
    cpu.carry = registers[REGISTER.carry];
    cpu.fetched = registers[REGISTER.fetched];
    cpu.prefix = registers[REGISTER.prefix];
    cpu.cycles = burst.end - left;
    this.translatedCycles += cycles - left;
    return cycles - left;
  }

  /** In the order of `HOST`. Those that reach the bus first bring the cycle count up to date. */
  private hostFunctions(): WasmFunction[] {
    const strobe: WasmFunction = (left, register) => {
      this.cpu.cycles = this.burst.end - left;
      this.cpu.bus.strobe(register);
      return this.mustStop();
    };
    const read: WasmFunction = (left, register) => {
      this.cpu.cycles = this.burst.end - left;
      return this.cpu.bus.read(register);
    };
    const write: WasmFunction = (left, register, value) => {
      this.cpu.cycles = this.burst.end - left;
      this.cpu.bus.write(register, value);
      return this.mustStop();
    };
    const trigger: WasmFunction = (field, t, n, a) => {
      this.cpu.coprocessor.trigger(field, t, n, a);
      return 0;
    };
    return [strobe, read, write, trigger, () => this.cpu.coprocessor.result()];
  }

  private mustStop(): number {
    const { cpu, burst } = this;
    return cpu.stopRequested || cpu.codeRevision !== burst.revision || cpu.interrupts !== burst.interrupts
      ? 1
      : 0;
  }
}
