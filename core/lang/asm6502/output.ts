import { hex } from '../../hex.ts';
import { FatalFault, SourceFault, type Place, type Report } from './diagnostics.ts';
import { constant, finalValue, type Expression } from './expression.ts';

/** Room for many banks of 64K, yet small enough to stop a runaway at once. */
const MAX_OUTPUT = 0x100000;

/** How a value is stored: `dbyt` is a word with its high byte first, and `branch` a distance from the next byte. */
export type Field = 'byte' | 'word' | 'dbyt' | 'dword' | 'branch';

const FIELD_BYTES: Record<Field, number> = { byte: 1, word: 2, dbyt: 2, dword: 4, branch: 1 };

interface Fixup {
  field: Field;
  value: Expression;
  place: Place;
  offset: number;
  nextPc: number;
}

/** The first pass lays the bytes out, and the second fills in every value. */
export class Output {
  pc = 0;
  /** The address of the first byte. */
  origin?: number;
  length = 0;
  private placed = false;
  private readonly buffer = new Uint8Array(MAX_OUTPUT);
  private readonly fixups: Fixup[] = [];

  get here(): Expression {
    return constant(this.pc, !this.placed);
  }

  org(address: number): void {
    this.pc = address;
    this.placed = true;
  }

  bytes(bytes: ArrayLike<number>): void {
    this.buffer.set(bytes, this.reserve(bytes.length));
  }

  fill(count: number, byte: number): void {
    const offset = this.reserve(count);
    this.buffer.fill(byte, offset, offset + count);
  }

  value(field: Field, value: Expression, place: Place): void {
    const offset = this.reserve(FIELD_BYTES[field]);
    this.fixups.push({ field, value, place, offset, nextPc: this.pc });
  }

  resolve(report: Report): Uint8Array {
    for (const fixup of this.fixups) report.attempt(fixup.place, () => this.store(fixup));
    return this.buffer.slice(0, this.length);
  }

  private reserve(count: number): number {
    const offset = this.length;
    if (offset + count > MAX_OUTPUT) throw new FatalFault(`the output would exceed ${MAX_OUTPUT >> 10}K`);
    if (count > 0) this.origin ??= this.pc;
    this.length += count;
    this.pc += count;
    return offset;
  }

  private store({ field, value, offset, nextPc }: Fixup): void {
    const size = FIELD_BYTES[field];
    const result = Number(finalValue(value));
    const stored = field === 'branch' ? branchDistance(result - nextPc) : unsigned(result, size);
    for (let i = 0; i < size; i++)
      this.buffer[offset + (field === 'dbyt' ? size - 1 - i : i)] = stored >> (8 * i);
  }
}

function branchDistance(distance: number): number {
  const excess = Math.max(distance - 127, -128 - distance);
  if (excess > 0)
    throw new SourceFault(`the branch is ${excess} ${excess === 1 ? 'byte' : 'bytes'} out of range`);
  return distance;
}

function unsigned(value: number, size: number): number {
  const limit = 256 ** size;
  if (value >= limit) throw new SourceFault(`$${hex(value, 1)} does not fit in ${8 * size} bits`);
  if (value < 0)
    throw new SourceFault(`${value} is negative: for two's complement, mask it with & $${hex(limit - 1, 1)}`);
  return value;
}
