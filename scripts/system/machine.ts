/** The Forth machine on a bare processor, with just the memory that it needs to compile its own sources. */
import { Cpu6502, HANDLED, type Bus } from '../../core/cpu6502/cpu.ts';
import type { Assembly } from '../../core/lang/asm6502/assembler.ts';

export const AUX = 0x10000;
const IO_PAGE = 0xc0;
const STP = 0xdb;
const JSR = 0x20;
/** Two pieces of Forth that stop the processor: one after running a word, and one for an uncaught THROW. */
const RUN_WORD = 0x300;
const THROWN = 0x310;
const CYCLE_LIMIT = 5_000_000;

/** Both 64K banks, switched by RAMRD and RAMWRT. The language card is always in. */
class Banks implements Bus {
  readonly memory = new Uint8Array(2 * AUX);
  readonly readPages = Int32Array.from({ length: 256 }, (_, page) =>
    page === IO_PAGE ? HANDLED : page << 8,
  );
  readonly writePages = this.readPages.slice();

  read(): number {
    return 0;
  }

  write(address: number): void {
    if (address < 0xc002 || address > 0xc005) return;
    const pages = address < 0xc004 ? this.readPages : this.writePages;
    const bank = address & 1 ? AUX : 0;
    for (let page = 2; page < IO_PAGE; page++) pages[page] = bank + (page << 8);
  }
}

class ForthThrow extends Error {
  constructor(readonly code: number) {
    super(`THROW ${code}`);
  }
}

export class Machine {
  private readonly banks = new Banks();
  readonly memory = this.banks.memory;
  /** WDC's variant, for its instruction that stops. */
  private readonly cpu = new Cpu6502(this.banks, 'wdc');

  constructor(private readonly code: Assembly) {
    this.memory.set(code.bytes, code.origin);
    const prepare = this.symbol('Prepare');
    this.memory.set([JSR, prepare & 0xff, prepare >> 8, STP], RUN_WORD);
    this.runFrom(RUN_WORD);
    const stop = [this.symbol('RunCodeXt'), STP];
    this.memory.set([this.symbol('ExecuteXt'), ...stop], RUN_WORD);
    this.memory.set(stop, THROWN);
    this.set('Program', THROWN);
  }

  symbol(name: string): number {
    const value = this.code.symbols.get(name);
    if (value === undefined) throw new Error(`the machine code has no symbol ${name}`);
    return value;
  }

  /** Enters a word of the machine code in the inner interpreter's table. */
  addToken(label: string): void {
    this.setCell(this.symbol('Tokens') + 2 * this.symbol(`${label}Xt`), this.symbol(label));
  }

  cell(address: number): number {
    return this.memory[address] | (this.memory[address + 1] << 8);
  }

  setCell(address: number, value: number): void {
    this.memory[address] = value;
    this.memory[address + 1] = value >> 8;
  }

  get(variable: string): number {
    return this.cell(this.symbol(variable));
  }

  set(variable: string, value: number): void {
    this.setCell(this.symbol(variable), value);
  }

  get depth(): number {
    return this.symbol('EMPTY') - this.cpu.x;
  }

  push(...values: number[]): void {
    for (const value of values) {
      const index = --this.cpu.x;
      this.memory[this.symbol('LO') + index] = value;
      this.memory[this.symbol('HI') + index] = value >> 8;
    }
  }

  pop(): number {
    const index = this.cpu.x++;
    return this.memory[this.symbol('LO') + index] | (this.memory[this.symbol('HI') + index] << 8);
  }

  execute(xt: number): void {
    this.push(xt);
    this.set('Ip', RUN_WORD);
    this.runFrom(this.symbol('Fetch'));
    if (this.cpu.pc > THROWN) throw new ForthThrow((this.pop() << 16) >> 16);
  }

  /** Runs a word of the machine code, by its label. */
  call(label: string, ...inputs: number[]): void {
    this.push(...inputs);
    this.execute(this.symbol(`${label}Xt`));
  }

  private runFrom(address: number): void {
    const { cpu } = this;
    Object.assign(cpu, { pc: address, s: 0xff, activity: 'running' });
    cpu.runUntil(cpu.cycles + CYCLE_LIMIT);
    if (cpu.activity === 'running') throw new Error('it never finishes');
  }
}
