import type { ChadBoard } from '../chad/board.ts';
import { ADDRESS_MASK, PREFIX, prefixOf } from '../chad/instructions.ts';
import { hex } from '../hex.ts';
import { assemblyOf, inForth } from '../lang/chad-forth/disassembler.ts';
import { CODE_LINES, LINES_BEFORE, type Bank, type Inspector } from './inspector.ts';
import type { CodeLine, DebugView, Register, Stack } from './protocol.ts';
import type { ChadSymbols, ChadWord } from './symbols.ts';

const FIELDS = { PC: 'pc', T: 't', A: 'a', SP: 'sp', RP: 'rp', C: 'carry' } as const;
const LARGEST_DECIMAL = 9;

export class ChadInspector implements Inspector {
  readonly bankNames = ['Data', 'Code'];

  /** `symbols` gives those of the firmware that is running, if they are known. */
  constructor(
    private readonly chad: ChadBoard,
    private readonly symbols: () => ChadSymbols | undefined,
  ) {}

  get cpu(): ChadBoard['cpu'] {
    return this.chad.cpu;
  }

  bank(name: string): Bank {
    const { cpu } = this;
    const { code, data, addressShift, cellBits } = cpu;
    if (name === 'Code') {
      const poke = (address: number, word: number): void => cpu.writeCode(address, word);
      return { first: 0, end: code.length, stride: 1, bits: 16, peek: (address) => code[address], poke };
    }
    return {
      first: 0,
      end: data.length << addressShift,
      stride: 1 << addressShift,
      bits: cellBits,
      peek: (address) => data[address >> addressShift] >>> 0,
      poke: (address, value) => void (data[address >> addressShift] = value),
    };
  }

  registers(): Register[] {
    const { pc, t, a, sp, rp, carry, dataStack, returnStack, cellBits } = this.cpu;
    const cells = Object.entries({ T: t, N: dataStack[sp], R: returnStack[rp], A: a });
    return [
      { name: 'PC', value: pc, bits: 13 },
      ...cells.map(([name, value]) => ({ name, value: value >>> 0, bits: cellBits })),
      { name: 'SP', value: sp, bits: 5 },
      { name: 'RP', value: rp, bits: 5 },
      { name: 'C', value: carry, bits: 1 },
    ];
  }

  setRegister(name: string, value: number): void {
    const { cpu } = this;
    if (name === 'N') cpu.dataStack[cpu.sp] = value;
    else if (name === 'R') cpu.returnStack[cpu.rp] = value;
    else cpu[FIELDS[name as keyof typeof FIELDS]] = value | 0;
  }

  /** The interrupts that wait for a return. */
  switches(): DebugView['switches'] {
    const names = ['COUNTER IRQ', 'SEND IRQ', 'RECEIVE IRQ'];
    return names.map((name, index) => ({ name, on: (this.cpu.interrupts & (2 << index)) !== 0 }));
  }

  stacks(): Stack[] {
    const stacks = this.chad.stacks();
    const words = this.loadedWords();
    const holding = (cell: number): string | undefined =>
      words.findLast(({ address, length }) => cell > address && cell <= address + length)?.name;
    const entries = (cells: number[], note: (cell: number) => string | undefined): Stack['entries'] =>
      cells.toReversed().map((cell) => ({ value: hex(cell, 4), note: note(cell) }));
    return [
      { name: 'Data stack', entries: entries(stacks.data, (cell) => String(this.signed(cell))) },
      { name: 'Return stack', entries: entries(stacks.return, holding) },
    ];
  }

  code(from = Math.max(0, this.cpu.pc - LINES_BEFORE)): CodeLine[] {
    const { code } = this.cpu;
    const names = new Map(this.loadedWords().map(({ address, name }) => [address, name]));
    const format = (value: number): string =>
      this.signed(value) <= LARGEST_DECIMAL ? String(this.signed(value)) : `$${hex(this.signed(value), 1)}`;
    return Array.from(code.subarray(from & ADDRESS_MASK).subarray(0, CODE_LINES), (instruction, index) => {
      const address = (from & ADDRESS_MASK) + index;
      const text = inForth(instruction, this.prefixAt(address), format, (at) => names.get(at));
      return {
        address,
        label: names.get(address),
        bytes: hex(instruction, 4),
        text: text ?? assemblyOf(instruction),
      };
    });
  }

  addressOf(name: string): number | undefined {
    return this.symbols()?.words.findLast((word) => word.name === name.toLowerCase())?.address;
  }

  private loadedWords(): ChadWord[] {
    const { words = [], appletAt = 0 } = this.symbols() ?? {};
    const loaded = this.bank('Data').peek(appletAt);
    return words.filter(({ page }) => page === 0 || page === loaded);
  }

  private prefixAt(address: number): number {
    const before = this.cpu.code[address - 1];
    return (before & 0xf000) === PREFIX ? prefixOf(before, this.prefixAt(address - 1)) : 0;
  }

  private signed(cell: number): number {
    const spare = 32 - this.cpu.cellBits;
    return (cell << spare) >> spare;
  }
}
