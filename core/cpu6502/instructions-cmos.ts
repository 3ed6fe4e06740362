/** What the 65C02 adds to the common instructions, or does differently. */
import { abs, absIndexedReadFirst, absX, absXW, ind, zp, zpX } from './addressing.ts';
import type { Activity, Cpu6502 } from './cpu.ts';
import {
  adc,
  and,
  asl,
  bit,
  branch,
  branchOnBit,
  changeBit,
  compare,
  eor,
  implied,
  jumpIndexedIndirect,
  lda,
  ldx,
  ldy,
  lsr,
  ora,
  pullRegister,
  rol,
  ror,
  sbc,
  testBits,
  trb,
  tsb,
} from './operations.ts';
import { COMMON, instructionTable, sameFor, type InstructionSet } from './instructions.ts';

const ADDED: InstructionSet = {
  // Zero-page indirect
  0x12: (c) => ora(c, c.read(ind(c))),
  0x32: (c) => and(c, c.read(ind(c))),
  0x52: (c) => eor(c, c.read(ind(c))),
  0x72: (c) => adc(c, ind(c)),
  0x92: (c) => c.write(ind(c), c.a),
  0xb2: (c) => lda(c, c.read(ind(c))),
  0xd2: (c) => compare(c, c.a, c.read(ind(c))),
  0xf2: (c) => sbc(c, ind(c)),

  // Bit tests
  0x89: (c) => testBits(c, c.fetch()),
  0x34: (c) => bit(c, c.read(zpX(c))),
  0x3c: (c) => bit(c, c.read(absX(c))),
  0x04: (c) => tsb(c, zp(c)),
  0x0c: (c) => tsb(c, abs(c)),
  0x14: (c) => trb(c, zp(c)),
  0x1c: (c) => trb(c, abs(c)),

  // STZ
  0x64: (c) => c.write(zp(c), 0),
  0x74: (c) => c.write(zpX(c), 0),
  0x9c: (c) => c.write(abs(c), 0),
  0x9e: (c) => c.write(absXW(c), 0),

  // Registers and control
  0x1a: (c) => lda(c, implied(c, c.a + 1) & 0xff),
  0x3a: (c) => lda(c, implied(c, c.a - 1) & 0xff),
  0xda: (c) => c.push(implied(c, c.x)),
  0x5a: (c) => c.push(implied(c, c.y)),
  0xfa: (c) => ldx(c, pullRegister(c)),
  0x7a: (c) => ldy(c, pullRegister(c)),
  0x80: (c) => branch(c, true),
  0x7c: jumpIndexedIndirect,

  // Indexed shifts save a cycle when there is no carry
  0x1e: (c) => asl(c, absX(c)),
  0x3e: (c) => rol(c, absX(c)),
  0x5e: (c) => lsr(c, absX(c)),
  0x7e: (c) => ror(c, absX(c)),
};

function skipAbsolute(c: Cpu6502, idleCycles: number): void {
  abs(c);
  for (let cycle = 0; cycle < idleCycles; cycle++) c.touch((c.pc - 1) & 0xffff);
}

const COLUMNS_3_7_B_F = Array.from({ length: 64 }, (_, index) => index * 4 + 3);

/** Every other opcode does nothing, with a length and a time that the data sheet gives. */
const UNUSED: InstructionSet = {
  ...sameFor(COLUMNS_3_7_B_F, () => {}),
  ...sameFor([0x02, 0x22, 0x42, 0x62, 0x82, 0xc2, 0xe2], (c) => c.fetch()),
  ...sameFor([0x54, 0xd4, 0xf4], (c) => c.touch(zpX(c))),
  ...sameFor([0xdc, 0xfc], (c) => skipAbsolute(c, 1)),
  0x44: (c) => c.touch(zp(c)),
  0x5c: (c) => skipAbsolute(c, 5),
};

const APPLE_ONLY: InstructionSet = {
  0x9d: (c) => c.write(absIndexedReadFirst(c, c.x), c.a),
  0x99: (c) => c.write(absIndexedReadFirst(c, c.y), c.a),
  0x9e: (c) => c.write(absIndexedReadFirst(c, c.x), 0),
};

function haltAs(c: Cpu6502, activity: Activity): void {
  c.idle();
  c.idle();
  c.halt(activity);
}

const WDC_ONLY: InstructionSet = {
  0xcb: (c) => haltAs(c, 'waiting'),
  0xdb: (c) => haltAs(c, 'stopped'),
};
for (let row = 0; row < 16; row++) {
  const mask = 1 << (row & 7);
  WDC_ONLY[(row << 4) | 0x07] = (c) => changeBit(c, mask, row >= 8);
  WDC_ONLY[(row << 4) | 0x0f] = (c) => branchOnBit(c, mask, row >= 8);
}

export const CMOS_INSTRUCTIONS = instructionTable(COMMON, ADDED, UNUSED, APPLE_ONLY);
export const WDC_INSTRUCTIONS = instructionTable(COMMON, ADDED, UNUSED, WDC_ONLY);
