import type { Apple2 } from '../apple2/apple2.ts';
import { MAIN, ROM_BASE } from '../apple2/memory.ts';
import * as SWITCH from '../apple2/switches.ts';
import { disassemble } from '../cpu6502/disassembler.ts';
import { OPCODES } from '../cpu6502/opcodes.ts';
import { UserError } from '../errors.ts';
import { hex } from '../hex.ts';
import { CODE_LINES, LINES_BEFORE, type Bank, type Inspector } from './inspector.ts';
import type { CodeLine, DebugView, Register, Stack } from './protocol.ts';
import type { Names } from './symbols.ts';

const JSR = 0x20;
const IO = 0xc000;
const SLOT_ROMS = 0xc100;
const FLAGS = { N: 7, V: 6, D: 3, I: 2, Z: 1, C: 0 };
// prettier-ignore
const SHOWN_SWITCHES = [
  'STORE80', 'RAMRD', 'RAMWRT', 'ALTZP', 'LC_READ', 'LC_WRITE', 'LC_BANK2', 'INTCXROM', 'SLOTC3ROM', 'INTC8ROM',
  'TEXT', 'MIXED', 'PAGE2', 'HIRES', 'COL80', 'ALTCHARSET', 'AN3',
] as const;
const BYTES = { first: 0, end: 0x10000, stride: 1, bits: 8 };

export class Apple2Inspector implements Inspector {
  private readonly namesAt = new Map<number, string[]>();
  private readonly peek = (address: number): number => this.apple2.bus.peek(address & 0xffff);

  /** Of several names for an address, the first is shown. */
  constructor(
    private readonly apple2: Apple2,
    private readonly names: Names,
  ) {
    for (const [name, address] of names)
      this.namesAt.set(address, [...(this.namesAt.get(address) ?? []), name]);
  }

  get cpu(): Apple2['cpu'] {
    return this.apple2.cpu;
  }

  get bankNames(): string[] {
    const length = this.apple2.memory.auxBanks.count;
    return ['CPU', 'Main', ...Array.from({ length }, (_, bank) => (bank ? `Aux ${bank}` : 'Aux')), 'ROM'];
  }

  bank(name: string): Bank {
    const { memory } = this.apple2;
    if (name === 'Main') return this.ram(memory.bytes.subarray(MAIN));
    if (name.startsWith('Aux')) return this.ram(memory.auxBytes(Number(name.slice(3))));
    if (name === 'CPU') return this.asCpuSees();
    const peek = (address: number): number => memory.bytes[ROM_BASE + address];
    return { ...BYTES, first: IO, peek, checkWritable: refuseRom, poke: refuseRom };
  }

  registers(): Register[] {
    const { pc, a, x, y, s, p } = this.cpu;
    return [
      { name: 'PC', value: pc, bits: 16 },
      ...Object.entries({ A: a, X: x, Y: y, S: s, P: p }).map(([name, value]) => ({ name, value, bits: 8 })),
      ...Object.entries(FLAGS).map(([name, bit]) => ({ name, value: (p >> bit) & 1, bits: 1 })),
    ];
  }

  setRegister(name: string, value: number): void {
    const { cpu } = this;
    const bit = FLAGS[name as keyof typeof FLAGS] as number | undefined;
    if (bit === undefined) Object.assign(cpu, { [name.toLowerCase()]: value });
    else cpu.p = (cpu.p & ~(1 << bit)) | (value << bit);
  }

  switches(): DebugView['switches'] {
    const { switches, auxBanks } = this.apple2.memory;
    const bank = auxBanks.count > 1 ? [{ name: `AUX ${auxBanks.selected}`, on: true }] : [];
    return [...SHOWN_SWITCHES.map((name) => ({ name, on: (switches & SWITCH[name]) !== 0 })), ...bank];
  }

  /** Two bytes that point at the end of a JSR are taken for a return address. */
  stacks(): Stack[] {
    const entries: Stack['entries'] = [];
    for (let at = 0x101 + this.cpu.s; at < 0x200; at++) {
      const pushed = this.word(at);
      if (at < 0x1ff && this.peek(pushed - 2) === JSR) {
        const callee = this.word(pushed - 1);
        entries.push({ value: hex(pushed, 4), note: `JSR ${this.nameOf(callee) ?? `$${hex(callee, 4)}`}` });
        at++;
      } else entries.push({ value: hex(this.peek(at), 2) });
    }
    return [{ name: 'Stack', entries }];
  }

  code(from = this.leadIn()): CodeLine[] {
    const lines: CodeLine[] = [];
    for (let address = from; address <= 0xffff && lines.length < CODE_LINES;) {
      const { bytes, text } = disassemble(this.peek, address, this.cpu.variant);
      const inHex = bytes.map((byte) => hex(byte, 2)).join(' ');
      lines.push({ address, label: this.nameOf(address), bytes: inHex, text: this.withNames(text, address) });
      address += bytes.length;
    }
    return lines;
  }

  addressOf(name: string): number | undefined {
    const found =
      this.names.find(([other]) => other === name) ??
      this.names.find(([other]) => other.toLowerCase() === name.toLowerCase());
    return found?.[1];
  }

  /** Code cannot be read backwards, so this looks for a run of instructions that ends at the program counter. */
  private leadIn(): number {
    const { pc, variant } = this.cpu;
    for (let start = Math.max(0, pc - 4 * LINES_BEFORE); start < pc; start++) {
      const starts = [];
      let at = start;
      for (
        ;
        at < pc && OPCODES[variant][this.peek(at)];
        at += disassemble(this.peek, at, variant).bytes.length
      )
        starts.push(at);
      if (at === pc) return starts.at(-LINES_BEFORE) ?? start;
    }
    return pc;
  }

  /** Other programs have their own uses for the zero page, so only the ROM's code gets its names. */
  private withNames(text: string, at: number): string {
    return text.replace(/(?<!#)\$([\dA-F]+)/, (number, digits: string) => {
      const address = parseInt(digits, 16);
      const names = address < IO && this.isRom(at) ? this.namesAt.get(address) : this.namesOf(address);
      // $C000 is the keyboard to a read, and a switch to a write.
      return names?.at(address === IO && text.startsWith('ST') ? -1 : 0) ?? number;
    });
  }

  private namesOf(address: number): string[] | undefined {
    return (address >= IO && address < SLOT_ROMS) || this.isRom(address)
      ? this.namesAt.get(address)
      : undefined;
  }

  private nameOf(address: number): string | undefined {
    return this.namesOf(address)?.[0];
  }

  private isRom(address: number): boolean {
    const { memory, bus } = this.apple2;
    if (address < SLOT_ROMS) return false;
    return address < 0xd000 ? bus.showsBuiltInRom(address) : !memory.isRam(address);
  }

  private word(address: number): number {
    return this.peek(address) | (this.peek(address + 1) << 8);
  }

  private ram(bytes: Uint8Array): Bank {
    const { video, clock } = this.apple2;
    const poke = (address: number, value: number): void => {
      video.willChange(clock.now);
      bytes[address] = value;
    };
    return { ...BYTES, peek: (address) => bytes[address], poke };
  }

  /** An edit changes the byte that is shown, even where the CPU's own writes go to another bank. */
  private asCpuSees(): Bank {
    const { memory, bus } = this.apple2;
    return {
      ...BYTES,
      peek: this.peek,
      checkWritable: (address) => address >= SLOT_ROMS && !memory.isRam(address) && refuseRom(address),
      poke: (address, value) => {
        if (!memory.isRam(address)) bus.poke(address, value);
        else this.ram(memory.bytes).poke(memory.readPages[address >> 8] | (address & 0xff), value);
      },
    };
  }
}

function refuseRom(address: number): never {
  throw new UserError(`$${hex(address, 4)} is in ROM, which cannot be changed.`);
}
