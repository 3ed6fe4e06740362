/** What the documented instructions do, apart from their addressing. */
import { abs, zp } from './addressing.ts';
import type { Cpu6502 } from './cpu.ts';

export function lda(c: Cpu6502, value: number): void {
  c.nz = c.a = value;
}

export function ldx(c: Cpu6502, value: number): void {
  c.nz = c.x = value;
}

export function ldy(c: Cpu6502, value: number): void {
  c.nz = c.y = value;
}

export const ora = (c: Cpu6502, value: number): void => lda(c, c.a | value);
export const and = (c: Cpu6502, value: number): void => lda(c, c.a & value);
export const eor = (c: Cpu6502, value: number): void => lda(c, c.a ^ value);

export function compare(c: Cpu6502, register: number, value: number): void {
  const difference = register - value;
  c.carry = ~difference >>> 31;
  c.nz = difference & 0xff;
}

/** Sets N from bit 7 of one value and Z from another. */
function setNAndZ(c: Cpu6502, sign: number, zero: number): void {
  c.nz = ((sign & 0x80) << 8) | ((zero & 0xff) === 0 ? 0 : 1);
}

export function bit(c: Cpu6502, value: number): void {
  c.overflow = (value >> 6) & 1;
  setNAndZ(c, value, c.a & value);
}

/** TSB, TRB and immediate BIT change only Z. */
export function testBits(c: Cpu6502, value: number): number {
  setNAndZ(c, c.nz | (c.nz >> 8), c.a & value);
  return value;
}

function addBinary(c: Cpu6502, value: number): void {
  const sum = c.a + value + c.carry;
  c.overflow = ((c.a ^ sum) & (value ^ sum) & 0x80) >> 7;
  c.carry = sum >> 8;
  lda(c, sum & 0xff);
}

function addDecimal(c: Cpu6502, value: number): void {
  const binary = c.a + value + c.carry;
  let low = (c.a & 0x0f) + (value & 0x0f) + c.carry;
  if (low > 9) low = ((low + 6) & 0x0f) + 0x10;
  const halfAdjusted = (c.a & 0xf0) + (value & 0xf0) + low;
  c.overflow = ((c.a ^ halfAdjusted) & (value ^ halfAdjusted) & 0x80) >> 7;
  c.carry = halfAdjusted >= 0xa0 ? 1 : 0;
  lda(c, (halfAdjusted + c.carry * 0x60) & 0xff);
  if (!c.cmos) setNAndZ(c, halfAdjusted, binary);
}

function subtractDecimal(c: Cpu6502, value: number): void {
  const a = c.a;
  const low = (a & 0x0f) - (value & 0x0f) + c.carry - 1;
  addBinary(c, value ^ 0xff);
  if (c.variant === '65c02') {
    // Adjusts the whole byte, which differs only for digits above 9.
    c.a = (c.a - (c.carry ? 0 : 0x60) - (low < 0 ? 6 : 0)) & 0xff;
  } else {
    const difference = (a & 0xf0) - (value & 0xf0) + (low < 0 ? ((low - 6) & 0x0f) - 0x10 : low);
    c.a = (difference < 0 ? difference - 0x60 : difference) & 0xff;
  }
  // The NMOS chip keeps the flags of the binary result.
  if (c.cmos) c.nz = c.a;
}

/** The CMOS chip spends a cycle on correcting the flags in decimal mode, and reads `idleAddress` during it. */
export function add(c: Cpu6502, value: number, idleAddress: number): void {
  if (c.decimal === 0) return addBinary(c, value);
  if (c.cmos) c.touch(idleAddress);
  addDecimal(c, value);
}

export function subtract(c: Cpu6502, value: number, idleAddress: number): void {
  if (c.decimal === 0) return addBinary(c, value ^ 0xff);
  if (c.cmos) c.touch(idleAddress);
  subtractDecimal(c, value);
}

export const adc = (c: Cpu6502, address: number): void => add(c, c.read(address), address);
export const sbc = (c: Cpu6502, address: number): void => subtract(c, c.read(address), address);

export function shiftLeft(c: Cpu6502, value: number, bitIn: number): number {
  c.carry = value >> 7;
  return (c.nz = ((value << 1) & 0xff) | bitIn);
}

export function shiftRight(c: Cpu6502, value: number, bitIn: number): number {
  c.carry = value & 1;
  return (c.nz = (value >> 1) | (bitIn << 7));
}

/** The read and the idle cycle of a read-modify-write. The NMOS chip writes the old value back in the latter. */
function readToModify(c: Cpu6502, address: number): number {
  const value = c.read(address);
  if (c.cmos) c.touch(address);
  else c.write(address, value);
  return value;
}

/** Gives back what it wrote, which the undocumented instructions go on to use. */
function store(c: Cpu6502, address: number, value: number): number {
  c.write(address, value);
  return value;
}

export const asl = (c: Cpu6502, at: number): number => store(c, at, shiftLeft(c, readToModify(c, at), 0));
export const rol = (c: Cpu6502, at: number): number =>
  store(c, at, shiftLeft(c, readToModify(c, at), c.carry));
export const lsr = (c: Cpu6502, at: number): number => store(c, at, shiftRight(c, readToModify(c, at), 0));
export const ror = (c: Cpu6502, at: number): number =>
  store(c, at, shiftRight(c, readToModify(c, at), c.carry));
export const inc = (c: Cpu6502, at: number): number =>
  store(c, at, (c.nz = (readToModify(c, at) + 1) & 0xff));
export const dec = (c: Cpu6502, at: number): number =>
  store(c, at, (c.nz = (readToModify(c, at) - 1) & 0xff));
export const tsb = (c: Cpu6502, at: number): void => c.write(at, testBits(c, readToModify(c, at)) | c.a);
export const trb = (c: Cpu6502, at: number): void => c.write(at, testBits(c, readToModify(c, at)) & ~c.a);

/** The second cycle of a one-byte instruction, which passes `value` on. */
export function implied(c: Cpu6502, value: number): number {
  c.idle();
  return value;
}

export function pullRegister(c: Cpu6502): number {
  c.idle();
  c.peekStack();
  return c.pull();
}

export function branch(c: Cpu6502, taken: boolean): void {
  const offset = c.fetch();
  if (!taken) return;
  c.idle();
  const target = (c.pc + ((offset << 24) >> 24)) & 0xffff;
  if ((target ^ c.pc) > 0xff) c.touch((c.pc & 0xff00) | (target & 0xff));
  c.pc = target;
}

export function jump(c: Cpu6502, target: number): void {
  c.pc = target;
}

export function jumpIndirect(c: Cpu6502): void {
  const pointer = abs(c);
  const low = c.read(pointer);
  // The NMOS chip does not carry into the pointer's page. The CMOS chip takes another cycle to do so.
  const high = c.read((pointer & 0xff00) | ((pointer + 1) & 0xff));
  c.pc = low | ((c.cmos ? c.read((pointer + 1) & 0xffff) : high) << 8);
}

export function jumpIndexedIndirect(c: Cpu6502): void {
  const operand = c.pc;
  const pointer = (abs(c) + c.x) & 0xffff;
  c.touch(operand);
  c.pc = c.read(pointer) | (c.read((pointer + 1) & 0xffff) << 8);
}

export function jsr(c: Cpu6502): void {
  const low = c.fetch();
  c.peekStack();
  c.push(c.pc >> 8);
  c.push(c.pc & 0xff);
  c.pc = low | (c.read(c.pc) << 8);
}

export function rts(c: Cpu6502): void {
  const lastByteOfCall = pullRegister(c) | (c.pull() << 8);
  c.touch(lastByteOfCall);
  c.pc = (lastByteOfCall + 1) & 0xffff;
}

export function rti(c: Cpu6502): void {
  c.p = pullRegister(c);
  c.pc = c.pull() | (c.pull() << 8);
  c.pollSoon();
}

export function plp(c: Cpu6502): void {
  const flags = pullRegister(c);
  c.setMaskLate((flags >> 2) & 1);
  c.p = flags;
}

export function brk(c: Cpu6502): void {
  c.fetch();
  c.takeBreak();
}

/** RMB and SMB. */
export function changeBit(c: Cpu6502, mask: number, set: boolean): void {
  const address = zp(c);
  const value = readToModify(c, address);
  c.write(address, set ? value | mask : value & ~mask);
}

/** BBR and BBS. */
export function branchOnBit(c: Cpu6502, mask: number, set: boolean): void {
  branch(c, ((readToModify(c, zp(c)) & mask) !== 0) === set);
}
