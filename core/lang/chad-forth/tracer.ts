import type { Cpu } from '../../chad/cpu.ts';
import { hex } from '../../hex.ts';
import type { Forth } from './forth.ts';
import { DEBUG } from './primitives.ts';
import { dataStackOf, returnStackOf, SHARED } from './target.ts';

/** The bits of `verbosity`. */
export const SHOW = { lines: 1, tokens: 2, instructions: 4, depths: 8, unread: 16, fields: 32 } as const;

const LOG_FILE = 'output.txt';

/** Shows what running code does. It takes the CPU each time, because `cold` runs on another. */
export class Tracer {
  /** Whether it must see every instruction, and not just the debugging ones. */
  active = false;
  private flags = 0;
  private stepsToLog = 0;
  private log: string[] = [];
  private notedData: Int32Array;

  constructor(private readonly forth: Forth) {
    this.notedData = new Int32Array(forth.target.cpu.data.length);
  }

  get verbosity(): number {
    return this.flags;
  }

  set verbosity(flags: number) {
    this.flags = flags;
    this.active = (flags & SHOW.instructions) !== 0 || this.stepsToLog > 0;
  }

  get logging(): boolean {
    return this.stepsToLog > 0;
  }

  shows(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  logSteps(count: number): void {
    this.saveLog();
    this.log = [];
    this.setStepsToLog(count);
  }

  /** Writes the steps logged so far. */
  saveLog(): void {
    const { log } = this;
    if (this.stepsToLog === 0) this.log = [];
    if (log.length > 0) this.forth.files.write(LOG_FILE, `${log.join('\n')}\n`);
  }

  /** Called as the CPU is about to run an instruction. */
  before(cpu: Cpu): void {
    const { terminal, disassembler } = this.forth;
    if (this.shows(SHOW.instructions)) {
      terminal.printLine(`${disassembler.line(cpu, cpu.pc, cpu.prefix).padEnd(36)} ${this.stacks(cpu)}`);
    }
    if (this.stepsToLog > 0) {
      this.log.push(registers(cpu));
      this.setStepsToLog(this.stepsToLog - 1);
      if (this.stepsToLog === 0) this.saveLog();
    }
    this.obey(cpu);
  }

  noteDepths(cpu: Cpu): void {
    const { stats, terminal, disassembler } = this.forth;
    if (cpu.sp <= stats.dataDepth && cpu.rp <= stats.returnDepth) return;
    stats.dataDepth = Math.max(stats.dataDepth, cpu.sp);
    stats.returnDepth = Math.max(stats.returnDepth, cpu.rp);
    if (!this.shows(SHOW.depths)) return;
    terminal.printLine(
      `data stack ${stats.dataDepth} deep, return stack ${stats.returnDepth} deep, at ${disassembler.locate(cpu.pc)}`,
    );
  }

  private setStepsToLog(count: number): void {
    this.stepsToLog = count;
    this.verbosity = this.flags;
  }

  // prettier-ignore
  private obey(cpu: Cpu): void {
    const { terminal } = this.forth;
    switch (cpu.code[cpu.pc]) {
      case DEBUG.traceOn: this.verbosity |= SHOW.instructions | SHOW.depths; break;
      case DEBUG.traceOff: this.verbosity &= ~(SHOW.instructions | SHOW.depths); break;
      case DEBUG.registers: terminal.printLine(registers(cpu)); break;
      case DEBUG.stacks: terminal.printLine(this.stacks(cpu)); break;
      case DEBUG.dataChanges: this.showDataChanges(cpu); break;
      case DEBUG.noteData: this.notedData = cpu.data.slice();
    }
  }

  private stacks(cpu: Cpu): string {
    const data = dataStackOf(cpu).map((cell) => `${this.forth.target.format(cell)} `);
    const returns = returnStackOf(cpu).map((cell) => `$${hex(cell, 4)} `);
    return `( ${data.join('')}) ( R: ${returns.join('')}) A=$${hex(cpu.a >>> 0, 1)} carry=${cpu.carry}`;
  }

  /** The first cells are left out, for they change with every token that is read. */
  private showDataChanges({ data }: Cpu): void {
    const { target, terminal } = this.forth;
    const end = Math.min(data.length, data[SHARED.dataPointer] / target.cellSize);
    for (let cell = SHARED.dataPointer; cell < end; cell++) {
      if (data[cell] === this.notedData[cell]) continue;
      const [was, now] = [this.notedData[cell], data[cell]].map((value) => target.format(value));
      terminal.printLine(`$${hex(cell * target.cellSize, 4)}: ${was} -> ${now}`);
    }
    this.notedData = data.slice();
  }
}

/** In the form that the Verilog model logs, so that the two can be compared. */
function registers({ pc, code, t, dataStack, returnStack, sp, rp }: Cpu): string {
  const field = (name: string, value: number, digits: number): string =>
    `${name}=${hex(value >>> 0, digits).toLowerCase()}`;
  return [
    field('PC', pc, 4),
    field('insn', code[pc], 4),
    field('T', t, 6),
    field('N', dataStack[sp], 6),
    field('R', returnStack[rp], 6),
    field('sp', sp, 2),
    field('rp', rp, 2),
  ].join();
}
