import type { Context } from './context.ts';
import type { Cursor } from './cursor.ts';
import { SourceFault } from './diagnostics.ts';
import { constant, knownValue, operation, requiredValue, type Expression } from './expression.ts';
import { isMark, type Token } from './lexer.ts';
import { BINARY_FUNCTIONS, INFIX_OPERATORS, NOT, PREFIX_OPERATORS, UNARY_FUNCTIONS } from './operators.ts';
import type { AsmSymbol, Scope } from './symbols.ts';

/** Far deeper than any real expression, and well within the host's stack. */
const MAX_NESTING = 200;

type Builtin = (context: Context, cursor: Cursor) => number | boolean;

/** The functions whose result is known at once. Each reads what stands between its parentheses. */
const BUILTINS = new Map<string, Builtin>([
  ['.strlen', (_, cursor) => cursor.string().length],
  ['.strat', characterAt],
  ['.defined', parseDefined],
  ['.def', parseDefined],
  ['.const', (context, cursor) => knownValue(parseExpression(context, cursor)) !== undefined],
  ['.blank', (_, cursor) => cursor.tokenList(')').length === 0],
  ['.tcount', (_, cursor) => cursor.tokenList(')').length],
  ['.match', (_, cursor) => listsMatch(cursor, false)],
  ['.xmatch', (_, cursor) => listsMatch(cursor, true)],
]);

export function parseExpression(context: Context, cursor: Cursor): Expression {
  if (cursor.accept('!') || cursor.accept('.not')) return operation(NOT, parseExpression(context, cursor));
  return parseInfix(context, cursor, 0);
}

/** An expression whose value is needed at once, and must lie from `min` to `max`. */
export function parseInteger(
  context: Context,
  cursor: Cursor,
  what: string,
  min: number,
  max: number,
): number {
  const { place } = cursor;
  const value = requiredValue(parseExpression(context, cursor));
  if (value < min || value > max) {
    throw new SourceFault(`${what} must be from ${min} to ${max}, but is ${value}`, place);
  }
  return Number(value);
}

/** Reads a name, and says whether it has been defined so far. */
export function parseDefined(context: Context, cursor: Cursor): boolean {
  const { scope, name } = parsePath(context, cursor);
  return scope ? scope.symbols.get(name)?.value !== undefined : context.symbols.isDefined(name);
}

function markOf(token: Token): string {
  return token.kind === 'punctuation' || token.kind === 'directive' ? token.text : '';
}

function parseInfix(context: Context, cursor: Cursor, lowestLevel: number): Expression {
  let left = parseOperand(context, cursor);
  for (;;) {
    const infix = INFIX_OPERATORS.get(markOf(cursor.peek()));
    if (!infix || infix.level < lowestLevel) return left;
    cursor.next();
    left = operation(infix.operator, left, parseInfix(context, cursor, infix.level + 1));
  }
}

function parseOperand(context: Context, cursor: Cursor): Expression {
  const token = cursor.peek();
  const mark = markOf(token);
  if (token.kind === 'number') return constant(BigInt(cursor.next().text));
  if (token.kind === 'character') return constant(context.encodeText(cursor.next().text)[0]);
  if (token.kind === 'name' || mark === '::' || /^:[+-]/.test(mark)) return parseReference(context, cursor);
  if (cursor.accept('*')) return context.output.here;
  if (mark === '(') return parenthesised(cursor, () => parseExpression(context, cursor));
  const prefix = PREFIX_OPERATORS.get(mark);
  if (!prefix) return parseFunction(context, cursor, mark);
  cursor.next();
  return operation(prefix, parseOperand(context, cursor));
}

function parseFunction(context: Context, cursor: Cursor, name: string): Expression {
  const builtin = BUILTINS.get(name);
  const operator = UNARY_FUNCTIONS.get(name) ?? BINARY_FUNCTIONS.get(name);
  if (!builtin && !operator) throw cursor.unexpected('a value');
  cursor.next();
  return parenthesised(cursor, () => {
    if (!operator) return constant(Number(builtin?.(context, cursor)));
    const left = parseExpression(context, cursor);
    if (UNARY_FUNCTIONS.has(name)) return operation(operator, left);
    cursor.expect(',');
    return operation(operator, left, parseExpression(context, cursor));
  });
}

function parenthesised(cursor: Cursor, read: () => Expression): Expression {
  cursor.expect('(');
  if (++cursor.nesting > MAX_NESTING) throw new SourceFault('the expression is nested too deeply');
  const expression = read();
  cursor.nesting--;
  cursor.expect(')');
  return expression;
}

function parseReference(context: Context, cursor: Cursor): Expression {
  const { place } = cursor;
  const symbol = parseSymbol(context, cursor);
  return symbol.value?.kind === 'constant' ? symbol.value : { kind: 'symbol', symbol, place };
}

function parseSymbol(context: Context, cursor: Cursor): AsmSymbol {
  if (/^:[+-]/.test(cursor.peek().text)) return context.symbols.unnamedLabel(cursor.next().text);
  const { scope, name } = parsePath(context, cursor);
  return scope ? scope.symbol(name) : context.symbols.named(name);
}

/** Reads `name`, `::name` or `outer::inner::name`. A plain name has no scope. */
function parsePath({ symbols }: Context, cursor: Cursor): { scope?: Scope; name: string } {
  let scope = cursor.accept('::') ? symbols.root : undefined;
  while (isMark(cursor.peek(1), '::')) {
    const { place } = cursor;
    const name = cursor.name();
    scope = scope ? scope.children.get(name) : symbols.visibleScope(name);
    if (!scope) throw new SourceFault(`no scope named ${name} has been opened above this line`, place);
    cursor.next();
  }
  return { scope, name: cursor.name() };
}

function characterAt(context: Context, cursor: Cursor): number {
  const text = cursor.string();
  cursor.expect(',');
  return context.encodeText(text)[parseInteger(context, cursor, 'the index', 0, text.length - 1)];
}

/** Without `exactly`, any two names match, as do any two numbers, characters or strings. */
function listsMatch(cursor: Cursor, exactly: boolean): boolean {
  const left = cursor.tokenList(',');
  cursor.expect(',');
  const right = cursor.tokenList(')');
  const same = (one: Token, other: Token): boolean =>
    one.kind === other.kind && (exactly ? one.text === other.text : markOf(one) === markOf(other));
  return left.length === right.length && left.every((token, i) => same(token, right[i]));
}
