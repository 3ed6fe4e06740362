/** Reads an instruction's operand, chooses its addressing mode and emits it. */
import type { Variant } from '../../cpu6502/cpu.ts';
import { OPCODES, OPERAND_BYTES, type Mode } from '../../cpu6502/opcodes.ts';
import type { Context } from './context.ts';
import type { Cursor } from './cursor.ts';
import { SourceFault, type Place } from './diagnostics.ts';
import { parseExpression } from './expression-parser.ts';
import { addressSize, type AddressSize, type Expression } from './expression.ts';

type Encodings = ReadonlyMap<Mode, number>;

interface Operand {
  /** The modes that its syntax allows, shortest first. */
  modes: Mode[];
  value?: Expression;
  /** From a `z:` or `a:` prefix. */
  forcedSize?: AddressSize;
}

/** ca65's name for each processor. */
export const CPU_NAMES: Record<Variant, string> = { nmos: '6502', '65c02': '65SC02', wdc: '65C02' };

const ACCUMULATOR_ALIASES: Record<string, string | undefined> = { inc: 'ina', dec: 'dea' };

function byMnemonic(variant: Variant): ReadonlyMap<string, Encodings> {
  const table = new Map<string, Map<Mode, number>>();
  OPCODES[variant].forEach((instruction, opcode) => {
    if (!instruction) return;
    const { mnemonic, mode } = instruction;
    table.set(mnemonic, (table.get(mnemonic) ?? new Map<Mode, number>()).set(mode, opcode));
    const alias = ACCUMULATOR_ALIASES[mnemonic];
    if (alias && mode === 'a') table.set(alias, new Map([['implied', opcode]]));
  });
  return table;
}

const INSTRUCTIONS = { nmos: byMnemonic('nmos'), '65c02': byMnemonic('65c02'), wdc: byMnemonic('wdc') };

export function isMnemonic(name: string, variant: Variant): boolean {
  return INSTRUCTIONS[variant].has(name.toLowerCase());
}

export function assembleInstruction(context: Context, cursor: Cursor): void {
  const mnemonic = cursor.name().toLowerCase();
  const encodings: Encodings = INSTRUCTIONS[context.cpu].get(mnemonic) ?? new Map();
  const { place } = cursor;
  const bitBranch = encodings.get('zp,rel');
  if (bitBranch !== undefined) return assembleBitBranch(context, cursor, bitBranch);

  const operand = parseOperand(context, cursor);
  const mode = chooseMode(encodings, operand);
  if (!mode) throw noSuchMode(mnemonic, context.cpu, operand, place);
  context.output.bytes([encodings.get(mode) ?? 0]);
  if (!operand.value) return;
  context.output.value(
    mode === 'rel' ? 'branch' : OPERAND_BYTES[mode] === 1 ? 'byte' : 'word',
    operand.value,
    place,
  );
}

function assembleBitBranch(context: Context, cursor: Cursor, opcode: number): void {
  const { output } = context;
  output.bytes([opcode]);
  const { place } = cursor;
  output.value('byte', parseExpression(context, cursor), place);
  cursor.expect(',');
  output.value('branch', parseExpression(context, cursor), place);
}

function parseOperand(context: Context, cursor: Cursor): Operand {
  if (cursor.atEnd) return { modes: ['implied', 'a'] };
  if (cursor.accept('a')) return { modes: ['a'] };
  if (cursor.accept('#')) return { modes: ['#imm'], value: parseExpression(context, cursor) };

  const forcedSize = cursor.accept('z:') ? 'zp' : cursor.accept('a:') ? 'abs' : undefined;
  const indirect = cursor.accept('(');
  const value = parseExpression(context, cursor);
  return { modes: indirect ? indirectModes(cursor) : directModes(cursor), value, forcedSize };
}

function directModes(cursor: Cursor): Mode[] {
  if (!cursor.accept(',')) return ['rel', 'zp', 'abs'];
  if (cursor.accept('x')) return ['zp,x', 'abs,x'];
  if (cursor.accept('y')) return ['zp,y', 'abs,y'];
  throw cursor.unexpected('X or Y');
}

function indirectModes(cursor: Cursor): Mode[] {
  if (cursor.accept(',')) {
    cursor.expect('x');
    cursor.expect(')');
    return ['(zp,x)', '(abs,x)'];
  }
  cursor.expect(')');
  if (cursor.atEnd) return ['(zp)', '(abs)'];
  if (cursor.accept(',') && cursor.accept('y')) return ['(zp),y'];
  throw new SourceFault(
    "an operand that starts with '(' is indirect: for arithmetic, start it with 0+",
    cursor.place,
  );
}

function chooseMode(encodings: Encodings, { modes, value, forcedSize }: Operand): Mode | undefined {
  const possible = modes.filter((mode) => encodings.has(mode));
  const [shortest, longest = shortest] = possible;
  if (!value || shortest === 'rel') return shortest;
  if (forcedSize) return possible.find((mode) => mode.includes(forcedSize));
  return shortest === longest || addressSize(value) === 'zp' ? shortest : longest;
}

function noSuchMode(
  mnemonic: string,
  cpu: Variant,
  { modes, forcedSize }: Operand,
  place: Place,
): SourceFault {
  const available = [...(INSTRUCTIONS[cpu].get(mnemonic)?.keys() ?? [])].join('  ');
  const wanted = modes.findLast((mode) => mode.includes(forcedSize ?? '')) ?? modes[0];
  const problem = modes[0] === 'implied' ? 'needs an operand' : `has no ${wanted} mode`;
  return new SourceFault(`${mnemonic} ${problem}; on the ${CPU_NAMES[cpu]} it takes: ${available}`, place);
}
