/** Parses the statements that move text and bytes through channels. */
import type { Cursor } from './cursor.ts';
import { Fault } from './diagnostics.ts';
import { parseNumber, parseString, parseValue } from './expressions.ts';
import { call, callOf, isString, number, numberFunction, part, text, type Statement } from './syntax.ts';
import { DEFAULT_INPUT_MODE } from './words.ts';

const NEW_LINE: Statement = { kind: 'print', value: text('\r') };

/** Parses `#n` or `#MSG(n)` if it is there. A statement that has none uses channel 0. */
function select(cursor: Cursor, direction: 'Input' | 'Output'): Statement[] {
  if (!cursor.accept('#')) return [];
  if (!cursor.accept('MSG')) return [call(`select${direction}`, parseNumber(cursor))];
  cursor.expect('(');
  const message = parseNumber(cursor);
  cursor.expect(')');
  return [call(`${direction.toLowerCase()}Message`, message)];
}

function selectWithComma(cursor: Cursor, direction: 'Input' | 'Output'): Statement[] {
  const selection = select(cursor, direction);
  if (selection.length > 0) cursor.accept(',');
  return selection;
}

export function parsePrint(cursor: Cursor): Statement[] {
  const selection = selectWithComma(cursor, 'Output');
  const items: Statement[] = [];
  let endsLine = true;
  while (!cursor.atStatementEnd) {
    endsLine = !cursor.accept(';');
    if (endsLine) items.push(printItem(cursor, selection.length === 0));
  }
  return [...selection, ...items, ...(endsLine ? [NEW_LINE] : []), ...selection.map(() => call('endOutput'))];
}

function printItem(cursor: Cursor, toConsole: boolean): Statement {
  if (cursor.accept('\\')) return NEW_LINE;
  if (cursor.accept(',')) return toConsole ? { kind: 'print', value: text(',') } : call('printComma');
  if (cursor.accept('^')) return call('drawStatus');
  if (!cursor.accept('@')) return { kind: 'print', value: parseValue(cursor) };
  const column = parseNumber(cursor);
  return cursor.accept(',') ? call('moveCursor', column, parseNumber(cursor)) : call('moveColumn', column);
}

export function parseInput(cursor: Cursor): Statement[] {
  const statements = selectWithComma(cursor, 'Input');
  const hasMode = cursor.accept('@');
  statements.push(call('startInput', hasMode ? parseNumber(cursor) : DEFAULT_INPUT_MODE));
  if (hasMode && cursor.dialect === 'a2osx') cursor.accept(',');
  statements.push(...prompt(cursor), call('readLine'));
  for (;;) {
    if (cursor.token.kind !== 'name') throw cursor.expected('a variable');
    const name = cursor.take().value;
    const hasComma = cursor.accept(',');
    const endsLine = cursor.accept('\\');
    const field = part(hasComma && !endsLine ? 'nextField' : 'lastField');
    statements.push(
      name.endsWith('$')
        ? { kind: 'callOnString', name, ...callOf('storeInput', field) }
        : { kind: 'setNumber', name, value: numberFunction('value', field) },
    );
    if (endsLine) statements.push(call('readLine'));
    else if (!hasComma) return [...statements, call('endInput')];
  }
}

function prompt(cursor: Cursor): Statement[] {
  const items: Statement[] = [];
  while (cursor.accept('\\')) items.push(NEW_LINE);
  if (cursor.token.kind !== 'text') return items;
  items.push({ kind: 'print', value: text(cursor.take().value) });
  while (cursor.dialect === 'a2osx' && cursor.accept('\\')) items.push(NEW_LINE);
  cursor.accept(';');
  return items;
}

export function parseCopy(cursor: Cursor): Statement[] {
  const statements = [];
  if (cursor.accept('(')) {
    statements.push(call('limitCopy', parseNumber(cursor)));
    cursor.expect(')');
  }
  const source = select(cursor, 'Input');
  const copy = source.length > 0 ? call('copyChannel') : call('copyFile', parseString(cursor));
  if (cursor.accept(',') && !cursor.sees('#')) throw cursor.expected('# and a channel');
  return [...statements, ...source, ...select(cursor, 'Output'), copy];
}

export function parseTransfer(cursor: Cursor, direction: 'Input' | 'Output'): Statement[] {
  if (!cursor.sees('#')) throw cursor.expected('# and a channel');
  const selection = selectWithComma(cursor, direction);
  const address = parseNumber(cursor);
  cursor.expect(',');
  return [
    ...selection,
    call(direction === 'Input' ? 'readBytes' : 'writeBytes', address, parseNumber(cursor)),
  ];
}

/** The keys of SETINT or ADDINT. */
export function parseInterruptKeys(cursor: Cursor): Statement[] {
  const statements = [];
  cursor.expect('(');
  do {
    const key = parseValue(cursor);
    const adding = isString(key) ? 'addInterruptKey' : 'addStandardKeys';
    if (key.kind !== 'text' || key.text !== '') statements.push(call(adding, key));
  } while (cursor.accept(','));
  cursor.expect(')');
  return statements;
}

export function parseSet(cursor: Cursor, name: string): Statement[] {
  cursor.expect('=');
  const { token } = cursor;
  if (token.kind === 'text') {
    if (cursor.take().value !== '') throw new Fault(token, 'SET takes an address and a length, or ""');
    return [{ kind: 'callOnString', name, ...callOf('bindString', number(0), number(0)) }];
  }
  const address = parseNumber(cursor);
  cursor.expect(',');
  return [{ kind: 'callOnString', name, ...callOf('bindString', address, parseNumber(cursor)) }];
}
