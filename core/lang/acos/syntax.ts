/** What the parser makes. Most words become calls of the runtime's routines. */
import type { Place } from './diagnostics.ts';

export type Relation = '=' | '<>' | '<' | '>' | '<=' | '>=';
export type Arithmetic = '+' | '-' | '*' | '/' | 'MOD' | 'AND' | 'OR' | 'EOR';

/** A function has at most one number and two strings. */
export interface Call {
  routine: string;
  numbers: NumberExpression[];
  strings: StringExpression[];
}

export type NumberExpression =
  | { kind: 'number'; value: number }
  | { kind: 'numberVariable'; name: string }
  | { kind: 'not'; operand: NumberExpression }
  | { kind: 'arithmetic'; operator: Arithmetic; left: NumberExpression; right: NumberExpression }
  | { kind: 'compareNumbers'; relation: Relation; left: NumberExpression; right: NumberExpression }
  | { kind: 'compareStrings'; relation: Relation; left: StringExpression; right: StringExpression }
  | ({ kind: 'numberFunction' } & Call);

export type StringExpression =
  | { kind: 'text'; text: string }
  | { kind: 'stringVariable'; name: string }
  | { kind: 'join'; parts: StringExpression[] }
  /** A `part` works on its string where it lies, and a `made` one needs a page for its result. */
  | ({ kind: 'part' | 'made' } & Call);

export type Expression = NumberExpression | StringExpression;

export interface LabelUse extends Place {
  name: string;
}

export type Statement =
  | ({ kind: 'call' } & Call)
  | { kind: 'print'; value: Expression }
  | { kind: 'setNumber'; name: string; value: NumberExpression }
  | { kind: 'setString'; name: string; value: StringExpression }
  /** A call that also takes a string variable's number. */
  | ({ kind: 'callOnString'; name: string } & Call)
  | { kind: 'if'; condition: NumberExpression }
  | { kind: 'else' }
  | { kind: 'goto' | 'public'; label: LabelUse }
  | { kind: 'callOnLabel'; routine: string; label: LabelUse }
  | { kind: 'for'; name: string; limit: NumberExpression; step: NumberExpression }
  | { kind: 'nextNamed'; name: string }
  | { kind: 'malformed' };

export type PlacedStatement = Statement & { place: Place };

export interface Line {
  number: number;
  label?: LabelUse;
  statements: PlacedStatement[];
}

export function isString(expression: Expression): expression is StringExpression {
  return ['text', 'stringVariable', 'join', 'part', 'made'].includes(expression.kind);
}

const toWord = (value: number): number => (value << 16) >> 16;
export const number = (value: number): NumberExpression => ({ kind: 'number', value: toWord(value) });
export const text = (value: string): StringExpression => ({ kind: 'text', text: value });

export function callOf(routine: string, ...values: Expression[]): Call {
  return {
    routine,
    numbers: values.filter((value) => !isString(value)),
    strings: values.filter(isString),
  } as Call;
}

export const call = (routine: string, ...values: Expression[]): Statement => ({
  kind: 'call',
  ...callOf(routine, ...values),
});

export const numberFunction = (routine: string, ...values: Expression[]): NumberExpression => ({
  kind: 'numberFunction',
  ...callOf(routine, ...values),
});

export const part = (routine: string, ...values: Expression[]): StringExpression => ({
  kind: 'part',
  ...callOf(routine, ...values),
});

export const made = (routine: string, ...values: Expression[]): StringExpression => ({
  kind: 'made',
  ...callOf(routine, ...values),
});

/** Visits a statement or an expression, and all the expressions within it. */
export function* walk(node: Statement | Expression): Generator<Statement | Expression> {
  yield node;
  for (const child of Object.values(node).flat() as unknown[]) {
    if (typeof child === 'object' && child !== null && 'kind' in child) yield* walk(child as Expression);
  }
}
