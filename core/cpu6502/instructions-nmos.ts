/** The 105 opcodes that the NMOS 6502 leaves undocumented. */
import { abs, absXW, absY, absYW, ind, indX, indY, indYW, indexedW, zp, zpX, zpY } from './addressing.ts';
import type { Cpu6502 } from './cpu.ts';
import {
  add,
  and,
  asl,
  compare,
  dec,
  eor,
  inc,
  lda,
  lsr,
  ora,
  rol,
  ror,
  shiftRight,
  subtract,
} from './operations.ts';
import { COMMON, instructionTable, sameFor, type InstructionSet } from './instructions.ts';

/** ANE and LXA mix A with a value that varies from chip to chip. This is the commonest. */
const UNSTABLE_BITS = 0xee;

type Mode = (c: Cpu6502) => number;
const MODIFY_MODES: [column: number, mode: Mode][] = [
  [0x03, indX],
  [0x07, zp],
  [0x0f, abs],
  [0x13, indYW],
  [0x17, zpX],
  [0x1b, absYW],
  [0x1f, absXW],
];

/** A read-modify-write and an ALU operation at once, in each of seven modes. */
const combined = (row: number, operation: (c: Cpu6502, address: number) => void): InstructionSet =>
  Object.fromEntries(
    MODIFY_MODES.map(([column, mode]) => [row | column, (c: Cpu6502) => operation(c, mode(c))]),
  );

function lax(c: Cpu6502, value: number): void {
  lda(c, (c.x = value));
}

function anc(c: Cpu6502): void {
  and(c, c.fetch());
  c.carry = c.a >> 7;
}

function arr(c: Cpu6502): void {
  const masked = c.a & c.fetch();
  lda(c, (masked >> 1) | (c.carry << 7));
  c.overflow = ((masked ^ c.a) >> 6) & 1;
  c.carry = masked >> 7;
  if (c.decimal === 0) return;
  if ((masked & 0x0f) >= 0x05) c.a = (c.a & 0xf0) | ((c.a + 6) & 0x0f);
  c.carry = masked >= 0x50 ? 1 : 0;
  c.a = (c.a + c.carry * 0x60) & 0xff;
}

function sbx(c: Cpu6502): void {
  compare(c, c.a & c.x, c.fetch());
  c.x = c.nz;
}

/** The value is ANDed with the address's high byte plus one. What a page crossing does varies among chips. */
function storeMasked(c: Cpu6502, base: number, index: number, value: number): void {
  const address = indexedW(c, base, index);
  c.write(address, value & ((address >> 8) + 1));
}

/** Reads the indexed address before its carry, and stops there. */
function skipIndexed(c: Cpu6502): void {
  const base = abs(c);
  c.touch((base & 0xff00) | ((base + c.x) & 0xff));
}

function jam(c: Cpu6502): void {
  c.idle();
  c.idle();
  c.pc = (c.pc - 1) & 0xffff;
  c.halt('stopped');
}

const UNDOCUMENTED: InstructionSet = {
  // SLO, RLA, SRE, RRA, DCP and ISC
  ...combined(0x00, (c, at) => ora(c, asl(c, at))),
  ...combined(0x20, (c, at) => and(c, rol(c, at))),
  ...combined(0x40, (c, at) => eor(c, lsr(c, at))),
  ...combined(0x60, (c, at) => add(c, ror(c, at), at)),
  ...combined(0xc0, (c, at) => compare(c, c.a, dec(c, at))),
  ...combined(0xe0, (c, at) => subtract(c, inc(c, at), at)),

  // SAX, LAX and LAS
  0x83: (c) => c.write(indX(c), c.a & c.x),
  0x87: (c) => c.write(zp(c), c.a & c.x),
  0x8f: (c) => c.write(abs(c), c.a & c.x),
  0x97: (c) => c.write(zpY(c), c.a & c.x),
  0xa3: (c) => lax(c, c.read(indX(c))),
  0xa7: (c) => lax(c, c.read(zp(c))),
  0xaf: (c) => lax(c, c.read(abs(c))),
  0xb3: (c) => lax(c, c.read(indY(c))),
  0xb7: (c) => lax(c, c.read(zpY(c))),
  0xbf: (c) => lax(c, c.read(absY(c))),
  0xbb: (c) => lax(c, (c.s &= c.read(absY(c)))),

  // Immediate: ANC, ALR, ARR, ANE, LXA, SBX and a second SBC
  0x0b: anc,
  0x2b: anc,
  0x4b: (c) => lda(c, shiftRight(c, c.a & c.fetch(), 0)),
  0x6b: arr,
  0x8b: (c) => lda(c, (c.a | UNSTABLE_BITS) & c.x & c.fetch()),
  0xab: (c) => lax(c, (c.a | UNSTABLE_BITS) & c.fetch()),
  0xcb: sbx,
  0xeb: COMMON[0xe9],

  // SHA, TAS, SHY and SHX
  0x93: (c) => storeMasked(c, ind(c), c.y, c.a & c.x),
  0x9f: (c) => storeMasked(c, abs(c), c.y, c.a & c.x),
  0x9b: (c) => storeMasked(c, abs(c), c.y, (c.s = c.a & c.x)),
  0x9c: (c) => storeMasked(c, abs(c), c.x, c.y),
  0x9e: (c) => storeMasked(c, abs(c), c.y, c.x),

  // No operation
  ...sameFor([0x1a, 0x3a, 0x5a, 0x7a, 0xda, 0xfa], (c) => c.idle()),
  ...sameFor([0x80, 0x82, 0x89, 0xc2, 0xe2], (c) => c.fetch()),
  ...sameFor([0x04, 0x44, 0x64], (c) => c.touch(zp(c))),
  ...sameFor([0x14, 0x34, 0x54, 0x74, 0xd4, 0xf4], (c) => c.touch(zpX(c))),
  // These follow Thomas Harte's 2022 vectors, which leave out the last read that other sources give them.
  ...sameFor([0x1c, 0x3c, 0x5c, 0x7c, 0xdc, 0xfc], skipIndexed),
  0x0c: abs,

  ...sameFor([0x02, 0x12, 0x22, 0x32, 0x42, 0x52, 0x62, 0x72, 0x92, 0xb2, 0xd2, 0xf2], jam),
};

export const NMOS_INSTRUCTIONS = instructionTable(COMMON, UNDOCUMENTED);
