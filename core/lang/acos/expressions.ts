/** Parses expressions, in either dialect's grammar, and checks their types. */
import type { Cursor } from './cursor.ts';
import { Fault, known } from './diagnostics.ts';
import {
  isString,
  number,
  numberFunction,
  text,
  type Arithmetic,
  type Expression,
  type NumberExpression,
  type Relation,
  type StringExpression,
} from './syntax.ts';
import { FUNCTIONS, type Forms } from './words.ts';

const RELATIONS: Relation[] = ['=', '<>', '<', '>', '<=', '>='];
const TAKE_CONDITIONS = ['IF', 'NOT', 'AND', 'OR'];
const DEEPEST = 40;
type Parser = (cursor: Cursor) => NumberExpression;

function startsString({ token }: Cursor): boolean {
  return (
    token.kind === 'text' || ((token.kind === 'name' || token.kind === 'word') && token.value.endsWith('$'))
  );
}

export function parseNumber(cursor: Cursor): NumberExpression {
  return nested(cursor, cursor.dialect === 'gbbs' ? leftToRight : disjunction);
}

export function parseString(cursor: Cursor): StringExpression {
  const parts = [nested(cursor, stringItem)];
  while (cursor.accept('+')) parts.push(nested(cursor, stringItem));
  return parts.length === 1 ? parts[0] : { kind: 'join', parts };
}

/** A string or a number. In GBBS Pro what starts with a string is never a comparison here. */
export function parseValue(cursor: Cursor): Expression {
  if (!startsString(cursor)) return parseNumber(cursor);
  const start = cursor.at;
  const value = parseString(cursor);
  if (cursor.dialect === 'gbbs' || !cursor.sees(...RELATIONS)) return value;
  cursor.at = start;
  return parseNumber(cursor);
}

/** After a `#`. The comma is optional. */
function parseChannel(cursor: Cursor): NumberExpression {
  const channel = parseNumber(cursor);
  cursor.accept(',');
  return channel;
}

/** Tries a word's forms. The fault that is reported is that of the form that got furthest. */
export function parseForms<Result>(
  cursor: Cursor,
  forms: Forms<Result>,
  callRoutine: (routine: string, ...values: Expression[]) => Result,
): Result {
  const start = cursor.at;
  const parsed = new Map<string, [Expression | Fault, number]>();
  let furthest = { at: -1, fault: cursor.expected('more') };
  for (const [pattern, meaning] of Object.entries(forms)) {
    cursor.at = start;
    try {
      const values = pattern.split(' ').flatMap((item) => parseItem(cursor, item, parsed));
      if (cursor.at < furthest.at) break;
      return typeof meaning === 'string' ? callRoutine(meaning, ...values) : meaning(...values);
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      if (cursor.at >= furthest.at) furthest = { at: cursor.at, fault };
    }
  }
  cursor.at = furthest.at;
  throw furthest.fault;
}

/** `parsed` keeps each form from parsing the same argument again, which nested calls would multiply. */
function parseItem(
  cursor: Cursor,
  item: string,
  parsed: Map<string, [Expression | Fault, number]>,
): Expression[] {
  if (item === '') return [];
  if (!'nsc'.includes(item)) return (cursor.expect(item), []);
  if (item === 'c') cursor.expect('#');
  const key = `${item}${cursor.at}`;
  if (!parsed.has(key)) {
    const parse = item === 's' ? parseString : item === 'c' ? parseChannel : parseNumber;
    try {
      parsed.set(key, [parse(cursor), cursor.at]);
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      parsed.set(key, [fault, cursor.at]);
    }
  }
  const [value, end] = known(parsed.get(key));
  cursor.at = end;
  if (value instanceof Fault) throw value;
  return [value];
}

function nested<Result>(cursor: Cursor, parse: (cursor: Cursor) => Result): Result {
  if (cursor.depth === DEEPEST) throw new Fault(cursor.token, 'this expression is nested too deeply');
  cursor.depth++;
  try {
    return parse(cursor);
  } finally {
    cursor.depth--;
  }
}

function combine(
  operator: Arithmetic | Relation,
  left: NumberExpression,
  right: NumberExpression,
): NumberExpression {
  const relation = RELATIONS.find((each) => each === operator);
  if (relation) return { kind: 'compareNumbers', relation, left, right };
  if (left.kind === 'number' && right.kind === 'number' && (operator === '+' || operator === '-')) {
    return number(operator === '+' ? left.value + right.value : left.value - right.value);
  }
  return { kind: 'arithmetic', operator: operator as Arithmetic, left, right };
}

const LONGEST_CHAIN = 250;

function level(operators: (Arithmetic | Relation)[], operand: Parser): Parser {
  return (cursor) => {
    let left = operand(cursor);
    for (let operator, count = 0; (operator = cursor.accept(...operators)); count++) {
      if (count === LONGEST_CHAIN) throw new Fault(cursor.token, 'this expression is too long');
      left = combine(operator, left, operand(cursor));
    }
    return left;
  };
}

const product = level(['*', '/', 'MOD'], primary);

const comparison = level(RELATIONS, level(['+', '-'], product));
const negation: Parser = (cursor) =>
  cursor.accept('NOT') ? { kind: 'not', operand: nested(cursor, negation) } : comparison(cursor);
const disjunction = level(['OR', 'EOR'], level(['AND'], negation));

/** GBBS Pro groups sums from the right, and gives all its other operators one rank. */
function sumFromRight(cursor: Cursor): NumberExpression {
  const left = product(cursor);
  const operator = cursor.accept('+', '-');
  return operator ? combine(operator, left, nested(cursor, sumFromRight)) : left;
}
const leftToRight = level([...RELATIONS, 'AND', 'OR', 'EOR'], sumFromRight);

function primary(cursor: Cursor): NumberExpression {
  const { token } = cursor;
  const isGbbs = cursor.dialect === 'gbbs';
  if (startsString(cursor)) return stringTest(cursor);
  if (token.kind === 'number') return literal(cursor);
  if (token.kind === 'name') return { kind: 'numberVariable', name: cursor.take().value };
  if (cursor.accept('-')) return combine('-', number(0), nested(cursor, isGbbs ? sumFromRight : primary));
  if (cursor.accept('NOT'))
    return { kind: 'not', operand: isGbbs ? parseNumber(cursor) : nested(cursor, negation) };
  if (cursor.accept('(')) {
    const inside = parseNumber(cursor);
    cursor.expect(')');
    return inside;
  }
  const result = isGbbs && cursor.sees('FREE') ? undefined : functionCall(cursor);
  if (!result || isString(result)) throw cursor.expected('a number');
  return result;
}

function literal(cursor: Cursor): NumberExpression {
  const token = cursor.take();
  const largest = cursor.dialect === 'gbbs' ? 32767 : 65535;
  if (Number(token.value) > largest) throw new Fault(token, `${token.value} is more than ${largest}`);
  return number(Number(token.value));
}

/** A comparison of strings, or a string alone, which is 1 unless it is empty. `a2osx` allows that only as a condition. */
function stringTest(cursor: Cursor): NumberExpression {
  const before = cursor.previous;
  const fault = cursor.expected('a number');
  const left = parseString(cursor);
  const relation = cursor.accept(...RELATIONS);
  if (relation) return { kind: 'compareStrings', relation, left, right: parseString(cursor) };
  if (cursor.dialect === 'a2osx' && !TAKE_CONDITIONS.includes(before.value)) throw fault;
  return { kind: 'compareStrings', relation: '<>', left, right: text('') };
}

function stringItem(cursor: Cursor): StringExpression {
  if (!startsString(cursor)) throw cursor.expected('a string');
  if (cursor.token.kind === 'text') return text(cursor.take().value);
  if (cursor.token.kind === 'name') return { kind: 'stringVariable', name: cursor.take().value };
  return functionCall(cursor) as StringExpression;
}

function functionCall(cursor: Cursor): Expression | undefined {
  const { kind, value } = cursor.token;
  if (kind !== 'word' || !(value in FUNCTIONS)) return undefined;
  cursor.take();
  return parseForms<Expression>(cursor, FUNCTIONS[value], numberFunction);
}
