/** Runs the common instructions with the registers in locals, and hands the rest to `Cpu.step`. */
import type { Cpu } from './cpu.ts';
import { CLASS, CLASS_MASK, MOVE, NEGATIVE, OPERATION as OP, PREFIX, STROBE } from './instructions.ts';

// The engine makes a jump table only from literal cases, so each case below repeats its number, and the
// type checker holds it to this table.
// prettier-ignore
const KIND = {
  other: 0, literal: 1, negativeLiteral: 2, prefix: 3, jump: 4, jumpIfZero: 5, call: 6,
  toR: 7, dupToR: 8, fromR: 9, dropR: 10, next: 11, copyR: 12, copyRLessOne: 13,
  nop: 14, dup: 15, drop: 16, swap: 17, over: 18, nip: 19, add: 20, addWithCarry: 21, and: 22, xor: 23,
  invert: 24, isZero: 25, isNegative: 26, double: 27, halve: 28, swapBytes: 29, pushCarry: 30,
  read: 31, fetched: 32, pushFetched: 33, write: 34, toA: 35, pushA: 36,
} as const;
type Kind = typeof KIND;

const PUSH = STROBE.tToN | MOVE.push;

const USING_RETURN_STACK: [kind: number, instruction: number][] = [
  [KIND.toR, OP.n | STROBE.tToR | MOVE.pop | MOVE.pushR],
  [KIND.dupToR, STROBE.tToR | MOVE.pushR],
  [KIND.fromR, OP.r | PUSH | MOVE.popR],
  [KIND.dropR, MOVE.popR],
  [KIND.next, OP.isZero | STROBE.tToR],
];

const ABLE_TO_RETURN: [kind: number, instruction: number][] = [
  [KIND.copyR, OP.r | PUSH],
  [KIND.copyRLessOne, OP.rLessOne | PUSH],
  [KIND.nop, OP.t],
  [KIND.dup, PUSH],
  [KIND.drop, OP.n | MOVE.pop],
  [KIND.swap, OP.n | STROBE.tToN],
  [KIND.over, OP.n | PUSH],
  [KIND.nip, MOVE.pop],
  [KIND.add, OP.add | MOVE.pop],
  [KIND.addWithCarry, OP.add | STROBE.setCarry | MOVE.pop],
  [KIND.and, OP.and | MOVE.pop],
  [KIND.xor, OP.xor | MOVE.pop],
  [KIND.invert, OP.invert],
  [KIND.isZero, OP.isZero],
  [KIND.isNegative, OP.isNegative],
  [KIND.double, OP.double | STROBE.setCarry],
  [KIND.halve, OP.halve | STROBE.setCarry],
  [KIND.swapBytes, OP.swapBytes],
  [KIND.pushCarry, OP.carry | PUSH],
  [KIND.read, STROBE.read],
  [KIND.fetched, OP.memory],
  [KIND.pushFetched, OP.memory | PUSH],
  [KIND.write, STROBE.write | MOVE.pop],
  [KIND.toA, OP.n | STROBE.tToA | MOVE.pop],
  [KIND.pushA, OP.a | PUSH],
];

const KINDS = new Uint8Array(0x10000)
  .fill(KIND.literal, CLASS.literal)
  .fill(KIND.negativeLiteral, CLASS.literal | NEGATIVE)
  .fill(KIND.other, CLASS.trap)
  .fill(KIND.jumpIfZero, CLASS.jumpIfZero)
  .fill(KIND.prefix, PREFIX)
  .fill(KIND.other, PREFIX + 0x1000)
  .fill(KIND.jump, CLASS.jump)
  .fill(KIND.call, CLASS.call);
for (const [kind, instruction] of USING_RETURN_STACK) KINDS[instruction] = kind;
for (const [kind, instruction] of ABLE_TO_RETURN)
  KINDS[instruction] = KINDS[instruction | MOVE.return] = kind;

/** Keeps the count a small integer, and lets the engine swap in optimised code between bursts. */
const LONGEST_BURST = 1 << 16;

/** Runs until the cycle count reaches `limit`, or the bus asks for a stop. */
export function runFast(cpu: Cpu, limit: number): void {
  while (cpu.cycles < limit && !cpu.stopRequested) {
    const count = Math.min(limit - cpu.cycles, LONGEST_BURST) | 0;
    const left = cpu.prefix === 0 ? burst(cpu, count) : count;
    cpu.cycles += count - left;
    if (left > 0) cpu.step();
  }
}

/** Runs up to `left` instructions, stopping before an uncommon one. Returns how many were not run. */
// prettier-ignore
function burst(cpu: Cpu, left: number): number {
  const { code, data, dataStack: ds, returnStack: rs } = cpu;
  const mask = cpu.cellMask | 0, top = (cpu.cellBits - 1) | 0, shift = cpu.addressShift | 0;
  const codeMask = (code.length - 1) | 0, dataMask = (data.length - 1) | 0;
  let pc = cpu.pc | 0, t = cpu.t | 0, sp = cpu.sp | 0, rp = cpu.rp | 0;

  run: for (; left > 0; left = (left - 1) | 0) {
    const instruction = code[pc & codeMask];
    pc = (pc + 1) & 0x1fff;
    switch (KINDS[instruction]) {
      case 1 satisfies Kind['literal']: ds[sp = (sp + 1) & 31] = t; t = instruction & 0xfff; continue;
      case 2 satisfies Kind['negativeLiteral']: ds[sp = (sp + 1) & 31] = t; t = (instruction | ~0xfff) & mask; continue;
      case 3 satisfies Kind['prefix']: {
        const low = code[pc & codeMask];
        if (left < 2 || (low & (CLASS_MASK | NEGATIVE)) !== CLASS.literal) { pc = (pc - 1) & 0x1fff; break run; }
        ds[sp = (sp + 1) & 31] = t;
        t = (((instruction & 0xfff) << 12) | (low & 0xfff)) & mask;
        pc = (pc + 1) & 0x1fff;
        left = (left - 1) | 0;
        continue;
      }
      case 4 satisfies Kind['jump']: pc = instruction & 0x1fff; continue;
      case 5 satisfies Kind['jumpIfZero']: if (t === 0) pc = instruction & 0x1fff; t = ds[sp]; sp = (sp - 1) & 31; continue;
      case 6 satisfies Kind['call']: rs[rp = (rp + 1) & 31] = pc; pc = instruction & 0x1fff; continue;
      case 7 satisfies Kind['toR']: rs[rp = (rp + 1) & 31] = t; t = ds[sp]; sp = (sp - 1) & 31; continue;
      case 8 satisfies Kind['dupToR']: rs[rp = (rp + 1) & 31] = t; continue;
      case 9 satisfies Kind['fromR']: ds[sp = (sp + 1) & 31] = t; t = rs[rp]; rp = (rp - 1) & 31; continue;
      case 10 satisfies Kind['dropR']: rp = (rp - 1) & 31; continue;
      case 11 satisfies Kind['next']: rs[rp] = t; t = t === 0 ? mask : 0; continue;
      case 12 satisfies Kind['copyR']: ds[sp = (sp + 1) & 31] = t; t = rs[rp]; break;
      case 13 satisfies Kind['copyRLessOne']: ds[sp = (sp + 1) & 31] = t; t = (rs[rp] - 1) & mask; break;
      case 14 satisfies Kind['nop']: break;
      case 15 satisfies Kind['dup']: ds[sp = (sp + 1) & 31] = t; break;
      case 16 satisfies Kind['drop']: t = ds[sp]; sp = (sp - 1) & 31; break;
      case 17 satisfies Kind['swap']: { const n = ds[sp]; ds[sp] = t; t = n; break; }
      case 18 satisfies Kind['over']: { const n = ds[sp]; ds[sp = (sp + 1) & 31] = t; t = n; break; }
      case 19 satisfies Kind['nip']: sp = (sp - 1) & 31; break;
      case 20 satisfies Kind['add']: t = (t + ds[sp]) & mask; sp = (sp - 1) & 31; break;
      case 21 satisfies Kind['addWithCarry']: {
        const sum = (t + ds[sp]) & mask;
        cpu.carry = sum >>> 0 < t >>> 0 ? 1 : 0; t = sum; sp = (sp - 1) & 31; break;
      }
      case 22 satisfies Kind['and']: t &= ds[sp]; sp = (sp - 1) & 31; break;
      case 23 satisfies Kind['xor']: t ^= ds[sp]; sp = (sp - 1) & 31; break;
      case 24 satisfies Kind['invert']: t ^= mask; break;
      case 25 satisfies Kind['isZero']: t = t === 0 ? mask : 0; break;
      case 26 satisfies Kind['isNegative']: t = ((t << (31 - top)) >> 31) & mask; break;
      case 27 satisfies Kind['double']: cpu.carry = (t >> top) & 1; t = (t << 1) & mask; break;
      case 28 satisfies Kind['halve']: cpu.carry = t & 1; t = (t >>> 1) | (t & (1 << top)); break;
      case 29 satisfies Kind['swapBytes']: t = (((t >>> 8) & 0xff00ff) | ((t & 0xff00ff) << 8)) & mask; break;
      case 30 satisfies Kind['pushCarry']: ds[sp = (sp + 1) & 31] = t; t = cpu.carry | 0; break;
      case 31 satisfies Kind['read']: cpu.fetched = data[(t >> shift) & dataMask]; break;
      case 32 satisfies Kind['fetched']: t = cpu.fetched | 0; break;
      case 33 satisfies Kind['pushFetched']: ds[sp = (sp + 1) & 31] = t; t = cpu.fetched | 0; break;
      case 34 satisfies Kind['write']: data[(t >> shift) & dataMask] = ds[sp]; sp = (sp - 1) & 31; break;
      case 35 satisfies Kind['toA']: cpu.a = t; t = ds[sp]; sp = (sp - 1) & 31; break;
      case 36 satisfies Kind['pushA']: ds[sp = (sp + 1) & 31] = t; t = cpu.a | 0; break;
      default: pc = (pc - 1) & 0x1fff; break run;
    }
    // Only instructions that are able to return get here, and bit 3 says whether this one does.
    if ((instruction & 8) === 0) continue;
    const r = rs[rp];
    if ((r & ~0x1fff) | cpu.interrupts) pc = cpu.divertReturn(r) | 0;
    else { pc = r; rp = (rp - 1) & 31; }
  }

  cpu.pc = pc; cpu.t = t; cpu.sp = sp; cpu.rp = rp;
  return left;
}
