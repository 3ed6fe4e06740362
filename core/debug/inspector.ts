import { UserError } from '../errors.ts';
import { hex } from '../hex.ts';
import type { CodeLine, DebugView, Register, Stack } from './protocol.ts';

export const CODE_LINES = 48;
/** How many of them come before the program counter. */
export const LINES_BEFORE = 4;

/** Memory as one bank shows it. Addresses run from `first` to below `end`, `stride` apart. */
export interface Bank {
  first: number;
  end: number;
  stride: number;
  bits: number;
  peek(address: number): number;
  /** Throws if that address cannot be changed. */
  checkWritable?(address: number): void;
  poke(address: number, value: number): void;
}

/** Reads and edits one machine. Reading has no effect on it. */
export interface Inspector {
  readonly cpu: { readonly pc: number; readonly cycles: number };
  readonly bankNames: string[];
  bank(name: string): Bank;
  registers(): Register[];
  setRegister(name: string, value: number): void;
  switches(): DebugView['switches'];
  stacks(): Stack[];
  /** Without an address, around the program counter. */
  code(from?: number): CodeLine[];
  addressOf(name: string): number | undefined;
}

/** Hexadecimal, with or without `$` or `0x`. */
export function parseHex(text: string, bits: number): number {
  const digits = /^(?:\$|0x)?([\da-f]+)$/i.exec(text.trim())?.[1];
  if (!digits) throw new UserError(`"${text.trim()}" is not a hexadecimal number.`);
  const value = parseInt(digits, 16);
  if (value >= 2 ** bits) throw new UserError(`$${digits} is more than $${hex(2 ** bits - 1, 1)}.`);
  return value;
}

/** A name comes before a number that is spelt alike, such as `add`. */
export function parseAddress(inspector: Inspector, typed: string): number {
  const text = typed.trim();
  const named = inspector.addressOf(text);
  if (named !== undefined) return named;
  if (/^(\$|0x)?[\da-f]+$/i.test(text)) return parseHex(text, 16);
  throw new UserError(`"${text}" is neither a hexadecimal address nor a known name.`);
}

/** Stores the values that `text` lists, or none of them. */
export function editMemory(bank: Bank, start: number, text: string): void {
  const values = text
    .trim()
    .split(/[\s,]+/)
    .map((part) => parseHex(part, bank.bits));
  const addresses = values.map((_, index) => start + index * bank.stride);
  for (const address of addresses) {
    if (address < bank.first || address >= bank.end)
      throw new UserError(`$${hex(address, 4)} is outside this memory.`);
    bank.checkWritable?.(address);
  }
  addresses.forEach((address, index) => bank.poke(address, values[index]));
}
