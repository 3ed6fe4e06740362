import { hex } from '../hex.ts';
import type { Variant } from './cpu.ts';
import { OPCODES, OPERAND_BYTES, type Mode } from './opcodes.ts';

export interface Disassembled {
  bytes: number[];
  /** Source that assembles to the same bytes at the same address, such as `LDA ($3C),Y`. */
  text: string;
}

/** The instruction at `address`. An opcode that the variant does not document comes out as one `.byte`. */
export function disassemble(
  peek: (address: number) => number,
  address: number,
  variant: Variant,
): Disassembled {
  const opcode = peek(address);
  const instruction = OPCODES[variant][opcode];
  if (!instruction) return { bytes: [opcode], text: `.byte $${hex(opcode, 2)}` };

  const { mnemonic, mode } = instruction;
  const operand = Array.from({ length: OPERAND_BYTES[mode] }, (_, i) => peek((address + 1 + i) & 0xffff));
  const text = `${mnemonic.toUpperCase()} ${operandText(mnemonic, mode, operand, address)}`.trimEnd();
  return { bytes: [opcode, ...operand], text };
}

function operandText(mnemonic: string, mode: Mode, operand: number[], address: number): string {
  if (mode === 'implied') return '';
  const [low, high] = operand;
  const needsPrefix = high === 0 && mode.startsWith('abs') && mnemonic !== 'jmp' && mnemonic !== 'jsr';
  return mode.replace(/[a-z]+/g, (part) => {
    if (part === 'imm' || part === 'zp') return `$${hex(low, 2)}`;
    if (part === 'abs') return `${needsPrefix ? 'a:' : ''}$${hex((high << 8) | low, 4)}`;
    if (part === 'rel') return branchTarget(address, operand);
    return part.toUpperCase();
  });
}

/** A branch that wraps round the end of memory is written relative to itself, as assemblers do not wrap. */
function branchTarget(address: number, operand: number[]): string {
  const distance = 1 + operand.length + ((operand[operand.length - 1] << 24) >> 24);
  const target = address + distance;
  if (target >= 0 && target <= 0xffff) return `$${hex(target, 4)}`;
  // In the last operand of BBR and BBS, ca65's * has already passed the opcode and the address.
  const offset = operand.length === 2 ? distance - 2 : distance;
  return offset < 0 ? `*${offset}` : `*+${offset}`;
}
