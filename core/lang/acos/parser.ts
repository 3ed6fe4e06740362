/** Turns lines of tokens into lines of statements. */
import {
  parseCopy,
  parseInput,
  parseInterruptKeys,
  parsePrint,
  parseSet,
  parseTransfer,
} from './channel-statements.ts';
import { Cursor } from './cursor.ts';
import { Fault, type Report } from './diagnostics.ts';
import type { Dialect } from './dialect.ts';
import { parseForms, parseNumber, parseString, parseValue } from './expressions.ts';
import type { TokenLine } from './lexer.ts';
import {
  call,
  callOf,
  isString,
  number,
  type LabelUse,
  type Line,
  type PlacedStatement,
  type Statement,
} from './syntax.ts';
import { STATEMENTS } from './words.ts';

const IRREGULAR: Record<string, (cursor: Cursor) => Statement[]> = {
  ADDINT: (cursor) => [call('unmute'), ...parseInterruptKeys(cursor)],
  COPY: parseCopy,
  ELSE: () => [{ kind: 'else' }],
  FOR: parseFor,
  GET: (cursor) => [{ kind: 'callOnString', name: variable(cursor, 'string'), ...callOf('getKey') }],
  GOSUB: (cursor) => [{ kind: 'callOnLabel', routine: 'gosub', label: label(cursor) }],
  GOTO: (cursor) => [{ kind: 'goto', label: label(cursor) }],
  IF: (cursor) => [{ kind: 'if', condition: parseNumber(cursor) }],
  INPUT: parseInput,
  NEXT: (cursor) => [
    cursor.token.kind === 'name' ? { kind: 'nextNamed', name: variable(cursor, 'number') } : call('next'),
  ],
  'ON ERROR': (cursor) => parseTrap(cursor, 'ErrorTrap'),
  'ON NOCAR': (cursor) => parseTrap(cursor, 'CarrierTrap'),
  PRINT: parsePrint,
  PUBLIC: (cursor) => [{ kind: 'public', label: label(cursor) }],
  PUSH: (cursor) => [
    cursor.dialect === 'a2osx' && cursor.atStatementEnd
      ? call('pushHere')
      : { kind: 'callOnLabel', routine: 'pushLabel', label: label(cursor) },
  ],
  READ: (cursor) => parseTransfer(cursor, 'Input'),
  SET: (cursor) => parseSet(cursor, variable(cursor, 'string')),
  SETINT: (cursor) => [call('clearInterrupts'), ...parseInterruptKeys(cursor)],
  WRITE: (cursor) => parseTransfer(cursor, 'Output'),
};

export function parse(lines: TokenLine[], dialect: Dialect, report: Report): Line[] {
  return lines.map(({ number, label, tokens }) => {
    const cursor = new Cursor(tokens, dialect);
    const statements: PlacedStatement[] = [];
    while (!cursor.atLineEnd) {
      if (cursor.accept(':')) continue;
      const place = { line: cursor.token.line, column: cursor.token.column };
      for (const statement of statementOrFault(cursor, report)) statements.push({ ...statement, place });
    }
    for (const [place, slip] of cursor.slips) report.add('warning', place, slip);
    return { number, label, statements };
  });
}

/** GBBS Pro finds a fault only when the line runs, and boards have some in lines that never do. */
function statementOrFault(cursor: Cursor, report: Report): Statement[] {
  const start = cursor.at;
  try {
    return statement(cursor);
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    if (cursor.dialect === 'a2osx') report.add('error', fault.place, fault.message);
    else report.add('warning', fault.place, `${fault.message}; the statement will raise error 5`);
    cursor.at = start;
    do cursor.take();
    while (!cursor.atStatementEnd);
    return [{ kind: 'malformed' }];
  }
}

function statement(cursor: Cursor): Statement[] {
  const { kind, value } = cursor.token;
  if (kind === 'name') return [assignment(cursor)];
  if (kind !== 'word' || !(value in IRREGULAR || value in STATEMENTS)) throw cursor.expected('a statement');
  cursor.take();
  if (value in IRREGULAR) return IRREGULAR[value](cursor);
  return parseForms(cursor, STATEMENTS[value], (routine, ...values) => [call(routine, ...values)]);
}

function assignment(cursor: Cursor): Statement {
  const target = cursor.take();
  const name = target.value;
  if (!cursor.accept('=')) throw new Fault(target, `${name} is not a statement, and no = follows it`);
  if (name.endsWith('$')) return { kind: 'setString', name, value: parseString(cursor) };
  if (cursor.dialect === 'gbbs') return { kind: 'setNumber', name, value: parseNumber(cursor) };
  const { token } = cursor;
  const value = parseValue(cursor);
  if (isString(value)) throw new Fault(token, `${name} holds a number; a string's name ends in $`);
  return { kind: 'setNumber', name, value };
}

function variable(cursor: Cursor, type: 'number' | 'string'): string {
  const { kind, value } = cursor.token;
  if (kind !== 'name' || value.endsWith('$') !== (type === 'string'))
    throw cursor.expected(`a ${type} variable`);
  return cursor.take().value;
}

function label(cursor: Cursor): LabelUse {
  if (cursor.token.kind !== 'label') throw cursor.expected('a label');
  const { line, column, value } = cursor.take();
  return { line, column, name: value };
}

function parseFor(cursor: Cursor): Statement[] {
  const name = variable(cursor, 'number');
  cursor.expect('=');
  const value = parseNumber(cursor);
  cursor.expect('TO');
  const limit = parseNumber(cursor);
  const step = cursor.accept('STEP') ? parseNumber(cursor) : number(1);
  return [
    { kind: 'setNumber', name, value },
    { kind: 'for', name, limit, step },
  ];
}

/** GBBS Pro takes any one token in place of CLEAR. */
function parseTrap(cursor: Cursor, trap: string): Statement[] {
  if (cursor.accept('GOTO')) return [{ kind: 'callOnLabel', routine: `arm${trap}`, label: label(cursor) }];
  if (cursor.dialect === 'a2osx' && !cursor.sees('CLEAR')) throw cursor.expected('GOTO or CLEAR');
  cursor.take();
  return [call(`disarm${trap}`)];
}
