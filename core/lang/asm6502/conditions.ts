/** Conditional assembly. These directives are obeyed even among lines that are being skipped. */
import type { Context } from './context.ts';
import type { Cursor } from './cursor.ts';
import { SourceFault, type Place } from './diagnostics.ts';
import { parseDefined, parseExpression } from './expression-parser.ts';
import { knownValue, requiredValue } from './expression.ts';
import { expandTokenFunctions } from './token-functions.ts';

/** An open `.if`: it is `waiting` for a true branch, `active` within one, or `done` with all its branches. */
export interface Condition {
  state: 'waiting' | 'active' | 'done';
  hasElse: boolean;
  place: Place;
}

type Test = (context: Context, cursor: Cursor) => boolean;

const isTrue: Test = (context, cursor) => requiredValue(parseExpression(context, cursor)) !== 0n;
const isConstant: Test = (context, cursor) => knownValue(parseExpression(context, cursor)) !== undefined;

const TESTS = new Map<string, Test>([
  ['.if', isTrue],
  ['.ifdef', parseDefined],
  ['.ifndef', (context, cursor) => !parseDefined(context, cursor)],
  ['.ifblank', (_, cursor) => cursor.rest().length === 0],
  ['.ifnblank', (_, cursor) => cursor.rest().length > 0],
  ['.ifconst', isConstant],
  ['.ifnconst', (context, cursor) => !isConstant(context, cursor)],
]);

export function isSkipping({ conditions }: Context): boolean {
  return conditions.length > 0 && conditions[conditions.length - 1].state !== 'active';
}

/** Carries out the statement if it is a conditional directive, and says whether it was. */
export function assembleCondition(context: Context, cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  if (kind !== 'directive') return false;
  const test = TESTS.get(text);
  if (!test && text !== '.elseif' && text !== '.else' && text !== '.endif') return false;
  const { place } = cursor;
  cursor.next();

  if (test) {
    const condition: Condition = { state: isSkipping(context) ? 'done' : 'waiting', hasElse: false, place };
    context.conditions.push(condition);
    enterBranch(context, cursor, condition, test);
  } else {
    continueCondition(context, cursor, text);
  }
  return true;
}

function continueCondition(context: Context, cursor: Cursor, directive: string): void {
  const condition = context.conditions.at(-1);
  if (!condition) throw new SourceFault(`${directive} has no .if`);
  if (directive === '.endif') {
    context.conditions.pop();
    return cursor.expectEnd();
  }
  if (condition.hasElse) throw new SourceFault(`${directive} comes after .else`);
  condition.hasElse = directive === '.else';
  enterBranch(context, cursor, condition, condition.hasElse ? () => true : isTrue);
}

function enterBranch(context: Context, cursor: Cursor, condition: Condition, test: Test): void {
  const { state } = condition;
  // Set before the test, so that a faulty one skips every branch.
  condition.state = 'done';
  if (state !== 'waiting') return;
  expandTokenFunctions(context, cursor);
  condition.state = test(context, cursor) ? 'active' : 'waiting';
  cursor.expectEnd();
}
