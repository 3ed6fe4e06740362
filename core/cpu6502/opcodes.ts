/** The documented instruction of each opcode, for the assembler and the disassembler. */
import type { Variant } from './cpu.ts';

/** The operand bytes of each addressing mode. A mode is named as the data sheets write its operand. */
export const OPERAND_BYTES = {
  implied: 0,
  a: 0,
  '#imm': 1,
  zp: 1,
  'zp,x': 1,
  'zp,y': 1,
  '(zp)': 1,
  '(zp,x)': 1,
  '(zp),y': 1,
  rel: 1,
  abs: 2,
  'abs,x': 2,
  'abs,y': 2,
  '(abs)': 2,
  '(abs,x)': 2,
  'zp,rel': 2,
} as const;

export type Mode = keyof typeof OPERAND_BYTES;

export interface Instruction {
  readonly mnemonic: string;
  readonly mode: Mode;
}

type Encodings = Partial<Record<Mode, number>>;
type InstructionSet = Record<string, Encodings>;

/** Gives each mnemonic the modes of its family, at their offsets from its base opcode. */
function family(bases: Record<string, number>, offsets: Encodings): InstructionSet {
  const from = (base: number): Encodings =>
    Object.fromEntries(Object.entries(offsets).map(([mode, offset]) => [mode, base + offset]));
  return Object.fromEntries(Object.entries(bases).map(([mnemonic, base]) => [mnemonic, from(base)]));
}

/** The bit instructions carry their bit number in the mnemonic and in bits 6-4 of the opcode. */
function perBit(stem: string, base: number): Record<string, number> {
  return Object.fromEntries(Array.from({ length: 8 }, (_, bit) => [`${stem}${bit}`, base + bit * 0x10]));
}

const ARITHMETIC = { ora: 0x00, and: 0x20, eor: 0x40, adc: 0x60, lda: 0xa0, cmp: 0xc0, sbc: 0xe0 };
const MEMORY_MODES = {
  '(zp,x)': 1,
  zp: 5,
  abs: 0xd,
  '(zp),y': 0x11,
  'zp,x': 0x15,
  'abs,y': 0x19,
  'abs,x': 0x1d,
};
const MODIFY_MODES = { zp: 0x06, abs: 0x0e, 'zp,x': 0x16, 'abs,x': 0x1e };

const NMOS: InstructionSet = {
  ...family(ARITHMETIC, { ...MEMORY_MODES, '#imm': 0x09 }),
  ...family({ sta: 0x80 }, MEMORY_MODES),
  ...family({ asl: 0x00, rol: 0x20, lsr: 0x40, ror: 0x60 }, { ...MODIFY_MODES, a: 0x0a }),
  ...family({ dec: 0xc0, inc: 0xe0 }, MODIFY_MODES),
  ...family({ cpy: 0xc0, cpx: 0xe0 }, { '#imm': 0x00, zp: 0x04, abs: 0x0c }),
  ...family({ bpl: 0x10, bmi: 0x30, bvc: 0x50, bvs: 0x70 }, { rel: 0 }),
  ...family({ bcc: 0x90, bcs: 0xb0, bne: 0xd0, beq: 0xf0 }, { rel: 0 }),
  ...family({ brk: 0x00, rti: 0x40, rts: 0x60, nop: 0xea }, { implied: 0 }),
  ...family({ php: 0x08, plp: 0x28, pha: 0x48, pla: 0x68 }, { implied: 0 }),
  ...family({ clc: 0x18, sec: 0x38, cli: 0x58, sei: 0x78, clv: 0xb8, cld: 0xd8, sed: 0xf8 }, { implied: 0 }),
  ...family({ dey: 0x88, iny: 0xc8, dex: 0xca, inx: 0xe8 }, { implied: 0 }),
  ...family({ txa: 0x8a, tya: 0x98, txs: 0x9a, tay: 0xa8, tax: 0xaa, tsx: 0xba }, { implied: 0 }),
  bit: { zp: 0x24, abs: 0x2c },
  jmp: { abs: 0x4c, '(abs)': 0x6c },
  jsr: { abs: 0x20 },
  ldx: { '#imm': 0xa2, zp: 0xa6, abs: 0xae, 'zp,y': 0xb6, 'abs,y': 0xbe },
  ldy: { '#imm': 0xa0, zp: 0xa4, abs: 0xac, 'zp,x': 0xb4, 'abs,x': 0xbc },
  stx: { zp: 0x86, abs: 0x8e, 'zp,y': 0x96 },
  sty: { zp: 0x84, abs: 0x8c, 'zp,x': 0x94 },
};

const CMOS_ADDITIONS: InstructionSet = {
  ...family({ ...ARITHMETIC, sta: 0x80 }, { '(zp)': 0x12 }),
  ...family({ phy: 0x5a, ply: 0x7a, phx: 0xda, plx: 0xfa }, { implied: 0 }),
  ...family({ tsb: 0x00, trb: 0x10 }, { zp: 0x04, abs: 0x0c }),
  bit: { '#imm': 0x89, 'zp,x': 0x34, 'abs,x': 0x3c },
  bra: { rel: 0x80 },
  dec: { a: 0x3a },
  inc: { a: 0x1a },
  jmp: { '(abs,x)': 0x7c },
  stz: { zp: 0x64, 'zp,x': 0x74, abs: 0x9c, 'abs,x': 0x9e },
};

const WDC_ADDITIONS: InstructionSet = {
  ...family({ ...perBit('rmb', 0x07), ...perBit('smb', 0x87) }, { zp: 0 }),
  ...family({ ...perBit('bbr', 0x0f), ...perBit('bbs', 0x8f) }, { 'zp,rel': 0 }),
  ...family({ wai: 0xcb, stp: 0xdb }, { implied: 0 }),
};

function byOpcode(...sets: InstructionSet[]): (Instruction | undefined)[] {
  const table = new Array<Instruction | undefined>(256).fill(undefined);
  for (const [mnemonic, encodings] of sets.flatMap((set) => Object.entries(set))) {
    for (const [mode, opcode] of Object.entries(encodings)) table[opcode] = { mnemonic, mode: mode as Mode };
  }
  return table;
}

/** Indexed by opcode. Undocumented and reserved opcodes have no entry. */
export const OPCODES: Record<Variant, readonly (Instruction | undefined)[]> = {
  nmos: byOpcode(NMOS),
  '65c02': byOpcode(NMOS, CMOS_ADDITIONS),
  wdc: byOpcode(NMOS, CMOS_ADDITIONS, WDC_ADDITIONS),
};
