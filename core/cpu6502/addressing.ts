/** Each mode makes its cycles up to the operand's own access, and gives the operand's address. */
import type { Cpu6502 } from './cpu.ts';

export const abs = (c: Cpu6502): number => c.fetch() | (c.fetch() << 8);

export const zp = (c: Cpu6502): number => c.fetch();

function zpIndexed(c: Cpu6502, index: number): number {
  const base = c.fetch();
  c.touch(base);
  return (base + index) & 0xff;
}

export const zpX = (c: Cpu6502): number => zpIndexed(c, c.x);
export const zpY = (c: Cpu6502): number => zpIndexed(c, c.y);

const pointer = (c: Cpu6502, at: number): number => c.read(at) | (c.read((at + 1) & 0xff) << 8);

export const ind = (c: Cpu6502): number => pointer(c, c.fetch());
export const indX = (c: Cpu6502): number => pointer(c, zpX(c));

/** While it adds the carry, the NMOS chip reads the wrong page; the CMOS chip reads its last operand byte again. */
function carryCycle(c: Cpu6502, base: number, address: number): void {
  c.touch(c.cmos ? (c.pc - 1) & 0xffff : (base & 0xff00) | (address & 0xff));
}

function indexed(c: Cpu6502, base: number, index: number): number {
  const address = (base + index) & 0xffff;
  if ((base ^ address) > 0xff) carryCycle(c, base, address);
  return address;
}

export const absX = (c: Cpu6502): number => indexed(c, abs(c), c.x);
export const absY = (c: Cpu6502): number => indexed(c, abs(c), c.y);
export const indY = (c: Cpu6502): number => indexed(c, ind(c), c.y);

/** A write cannot be taken back, so it spends the carry cycle whether or not there is a carry. */
export function indexedW(c: Cpu6502, base: number, index: number): number {
  const address = (base + index) & 0xffff;
  carryCycle(c, base, address);
  return address;
}

export const absXW = (c: Cpu6502): number => indexedW(c, abs(c), c.x);
export const absYW = (c: Cpu6502): number => indexedW(c, abs(c), c.y);
export const indYW = (c: Cpu6502): number => indexedW(c, ind(c), c.y);

/**
 * With no carry, the //e's 65C02 reads the address before it writes there, as the NMOS chip does.
 * Disk II code depends on that read.
 */
export function absIndexedReadFirst(c: Cpu6502, index: number): number {
  const base = abs(c);
  const address = (base + index) & 0xffff;
  if ((base ^ address) > 0xff) carryCycle(c, base, address);
  else c.touch(address);
  return address;
}
