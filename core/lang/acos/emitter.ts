/** Collects 65C02 code, and makes each branch as short as its target allows. */
import { wordBytes } from './runtime.ts';

/** Opcodes with an immediate, a zero-page and an absolute operand. */
const OPCODES = {
  lda: [0xa9, 0xa5, 0xad],
  ldx: [0xa2, 0xa6, 0xae],
  ldy: [0xa0, 0xa4, 0xac],
  adc: [0x69, 0x65, 0x6d],
  sbc: [0xe9, 0xe5, 0xed],
  and: [0x29, 0x25, 0x2d],
  ora: [0x09, 0x05, 0x0d],
  eor: [0x49, 0x45, 0x4d],
  cmp: [0xc9, 0xc5, 0xcd],
  cpx: [0xe0, 0xe4, 0xec],
  sta: [NaN, 0x85, 0x8d],
  stx: [NaN, 0x86, 0x8e],
  sty: [NaN, 0x84, 0x8c],
  stz: [NaN, 0x64, 0x9c],
  inc: [NaN, 0xe6, 0xee],
};
const IMPLIED = { clc: 0x18, sec: 0x38, tax: 0xaa, txa: 0x8a, tay: 0xa8, tya: 0x98, dea: 0x3a };
const BRANCHES = { bpl: 0x10, bmi: 0x30, bvc: 0x50, bne: 0xd0, beq: 0xf0, bra: 0x80 };
const OPPOSITE = 0x20;
const JSR = 0x20;
const JMP = 0x4c;

export type Mnemonic = keyof typeof OPCODES;
export type Branch = keyof typeof BRANCHES;

/** A 16-bit value that instructions can reach directly. */
export type Operand = { value: number } | { address: number };

export class Label {
  /** From the start of the code. It is known once `layOut` has run. */
  offset = 0;
}

type Item = number[] | Label | { wordOf: Label } | { branch: Branch; target: Label; far: boolean };

export class Emitter {
  private readonly items: Item[] = [];

  bytes(bytes: number[]): void {
    this.items.push(bytes);
  }

  implied(...mnemonics: (keyof typeof IMPLIED)[]): void {
    this.bytes(mnemonics.map((mnemonic) => IMPLIED[mnemonic]));
  }

  /** On the operand's low byte, or with `half` 1 its high byte. */
  op(mnemonic: Mnemonic, operand: Operand, half: 0 | 1 = 0): void {
    const [immediate, zeroPage, absolute] = OPCODES[mnemonic];
    if ('value' in operand) return this.bytes([immediate, wordBytes(operand.value)[half]]);
    const address = operand.address + half;
    this.bytes(address < 0x100 ? [zeroPage, address] : [absolute, ...wordBytes(address)]);
  }

  jsr(address: number): void {
    this.bytes([JSR, ...wordBytes(address)]);
  }

  branch(branch: Branch, target: Label): void {
    this.items.push({ branch, target, far: false });
  }

  addressOf(label: Label): void {
    this.items.push({ wordOf: label });
  }

  mark(label = new Label()): Label {
    this.items.push(label);
    return label;
  }

  /** Fixes every label, and returns the size of the code. */
  layOut(): number {
    for (;;) {
      let size = 0;
      const ends = this.items.map((item) => {
        if (item instanceof Label) item.offset = size;
        return (size += sizeOf(item));
      });
      const tooFar = this.items.filter((item, index) => {
        if (!('branch' in item) || item.far) return false;
        const distance = item.target.offset - ends[index];
        return (item.far = distance < -128 || distance > 127);
      });
      if (tooFar.length === 0) return size;
    }
  }

  code(origin: number): number[] {
    let end = 0;
    return this.items.flatMap((item) => {
      end += sizeOf(item);
      if (item instanceof Label) return [];
      if (Array.isArray(item)) return item;
      if ('wordOf' in item) return wordBytes(origin + item.wordOf.offset);
      if (!item.far) return [BRANCHES[item.branch], (item.target.offset - end) & 0xff];
      const jump = [JMP, ...wordBytes(origin + item.target.offset)];
      return item.branch === 'bra' ? jump : [BRANCHES[item.branch] ^ OPPOSITE, jump.length, ...jump];
    });
  }
}

function sizeOf(item: Item): number {
  if (item instanceof Label) return 0;
  if (Array.isArray(item)) return item.length;
  if ('wordOf' in item || !item.far) return 2;
  return item.branch === 'bra' ? 3 : 5;
}
