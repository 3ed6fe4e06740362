/** Reads every line once: defines the symbols, expands the macros and fixes the size of everything. */
import { assembleCondition, isSkipping } from './conditions.ts';
import type { Context } from './context.ts';
import { Cursor } from './cursor.ts';
import { SourceFault } from './diagnostics.ts';
import { GENERAL_DIRECTIVES } from './directives.ts';
import { assembleInstruction, CPU_NAMES, isMnemonic } from './encoder.ts';
import { parseExpression } from './expression-parser.ts';
import { constant, requiredValue } from './expression.ts';
import { bySpelling, isMark, placeOf, type Line } from './lexer.ts';
import { callMacro, MACRO_DIRECTIVES } from './macros.ts';
import { assembleEnumMember, SCOPE_DIRECTIVES } from './scopes.ts';
import { expandTokenFunctions } from './token-functions.ts';

const DIRECTIVES = bySpelling({ ...GENERAL_DIRECTIVES, ...MACRO_DIRECTIVES, ...SCOPE_DIRECTIVES });

export function runFirstPass(context: Context): void {
  const { input, report } = context;
  for (let next = input.next(); next; next = input.next()) {
    const line = next;
    report.attempt(placeOf(line), () => assembleLine(context, line));
  }
  for (const { place } of context.conditions) report.add('error', '.if has no .endif', place);
  for (const { kind, place } of context.blocks) report.add('error', `.${kind} has no .end${kind}`, place);
}

function assembleLine(context: Context, line: Line): void {
  context.input.checkLimits(line);
  const cursor = new Cursor(line);
  if (assembleCondition(context, cursor)) return;
  if (isSkipping(context)) return skipLine(context, cursor);

  expandTokenFunctions(context, cursor);
  const block = context.blocks.at(-1);
  if (block?.kind === 'enum' && cursor.peek().kind === 'name') {
    assembleEnumMember(context, cursor, block);
  } else if (!assembleAssignment(context, cursor)) {
    assembleLabel(context, cursor);
    if (!cursor.atEnd && !assembleCondition(context, cursor)) assembleStatement(context, cursor);
  }
}

/** A conditional directive counts after a label too. */
function skipLine(context: Context, cursor: Cursor): void {
  if (cursor.peek().kind === 'name') cursor.next();
  if (cursor.accept(':')) assembleCondition(context, cursor);
}

function assembleAssignment(context: Context, cursor: Cursor): boolean {
  const sign = cursor.peek(1);
  const isVariable = isMark(sign, '.set');
  if (!isVariable && !isMark(sign, '=') && !isMark(sign, ':=')) return false;
  if (context.macros.has(cursor.peek().text)) return false;
  const { place } = cursor;
  const name = symbolName(context, cursor);
  cursor.next();
  const value = parseExpression(context, cursor);
  if (isVariable) context.symbols.set(name, constant(requiredValue(value)), place);
  else context.symbols.define(name, value, place);
  cursor.expectEnd();
  return true;
}

function assembleLabel(context: Context, cursor: Cursor): void {
  const { symbols, output, report } = context;
  if (cursor.accept(':')) return symbols.defineUnnamed(output.here);
  if (!isMark(cursor.peek(1), ':')) return;
  const { place } = cursor;
  const name = symbolName(context, cursor);
  cursor.next();
  report.attempt(place, () => symbols.define(name, output.here, place));
}

function symbolName(context: Context, cursor: Cursor): string {
  const name = cursor.name();
  if (isMnemonic(name, context.cpu))
    throw new SourceFault(`${name} is an instruction, so cannot name a symbol`);
  if (context.macros.has(name)) throw new SourceFault(`${name} is a macro, so cannot name a symbol`);
  return name;
}

function assembleStatement(context: Context, cursor: Cursor): void {
  const { kind, text } = cursor.peek();
  const { place } = cursor;
  const macro = context.macros.get(text);
  if (kind === 'directive') {
    const directive = DIRECTIVES.get(cursor.next().text);
    if (!directive) throw new SourceFault(`the directive ${text} is not supported`, place);
    directive(context, cursor, place);
  } else if (kind !== 'name') {
    throw cursor.unexpected('a label, instruction or directive');
  } else if (isMnemonic(text, context.cpu)) {
    assembleInstruction(context, cursor);
  } else if (macro) {
    callMacro(context, cursor, macro);
  } else {
    throw new SourceFault(explainUnknown(context, text), place);
  }
  cursor.expectEnd();
}

function explainUnknown(context: Context, name: string): string {
  const needed = (['65c02', 'wdc'] as const).find((cpu) => isMnemonic(name, cpu));
  if (!needed)
    return `${name} is not an instruction or a macro; a label needs a colon, and a line has one label`;
  return `the ${CPU_NAMES[context.cpu]} has no ${name}: it needs .setcpu "${CPU_NAMES[needed]}"`;
}
