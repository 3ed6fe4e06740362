/** The functions that make tokens instead of numbers, so that a macro can take its arguments apart. */
import type { Context } from './context.ts';
import type { Cursor } from './cursor.ts';
import { FatalFault, SourceFault } from './diagnostics.ts';
import { parseInteger } from './expression-parser.ts';
import { tokenise, type Token } from './lexer.ts';

type TokenFunction = (context: Context, cursor: Cursor) => Omit<Token, 'column'>[];

const LIMIT = 0x7fffffff;
const MAX_STRING = 0x10000;

const TOKEN_FUNCTIONS = new Map<string, TokenFunction>([
  ['.concat', concatenate],
  ['.string', (context, cursor) => [{ kind: 'string', text: spelling(context, cursor) }]],
  ['.ident', identifier],
  ['.left', (context, cursor) => middle(0, count(context, cursor), cursor)],
  ['.mid', (context, cursor) => middle(count(context, cursor), count(context, cursor), cursor)],
  ['.right', right],
]);

function isCall(token: Token): boolean {
  return token.kind === 'directive' && TOKEN_FUNCTIONS.has(token.text);
}

/** Replaces each call in the rest of the line by its result, from the right so that inner calls come first. */
export function expandTokenFunctions(context: Context, cursor: Cursor): void {
  if (!cursor.line.tokens.some(isCall)) return;
  for (const token of cursor.rest().reverse()) {
    const call = token.kind === 'directive' ? TOKEN_FUNCTIONS.get(token.text) : undefined;
    if (!call) {
      cursor.insert([token]);
      continue;
    }
    cursor.expect('(');
    const result = call(context, cursor);
    cursor.expect(')');
    cursor.insert(result.map((made) => ({ ...made, column: token.column })));
  }
}

function concatenate(_: Context, cursor: Cursor): Omit<Token, 'column'>[] {
  const text = cursor.list(() => cursor.string()).join('');
  if (text.length > MAX_STRING) throw new FatalFault(`the string has over ${MAX_STRING} characters`);
  return [{ kind: 'string', text }];
}

function spelling(context: Context, cursor: Cursor): string {
  if (cursor.peek().kind === 'name') return cursor.name();
  return String(parseInteger(context, cursor, 'the number', -LIMIT, LIMIT));
}

function identifier(_: Context, cursor: Cursor): Token[] {
  const { place } = cursor;
  const text = cursor.string();
  const tokens = tokenise(text);
  if (tokens[0]?.kind !== 'name' || tokens[0].text !== text) {
    throw new SourceFault(`"${text}" is not a valid name`, place);
  }
  return tokens;
}

function count(context: Context, cursor: Cursor): number {
  const value = parseInteger(context, cursor, 'the token count', -LIMIT, LIMIT);
  cursor.expect(',');
  return Math.max(value, 0);
}

function middle(start: number, length: number, cursor: Cursor): Token[] {
  return cursor.tokenList(')').slice(start, start + length);
}

function right(context: Context, cursor: Cursor): Token[] {
  const length = count(context, cursor);
  const tokens = cursor.tokenList(')');
  return tokens.slice(Math.max(tokens.length - length, 0));
}
