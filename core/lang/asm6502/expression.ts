/** Expression trees, which wait for the symbols that were not yet defined when their line was read. */
import { SourceFault, type Place } from './diagnostics.ts';
import type { Operator } from './operators.ts';
import type { AsmSymbol } from './symbols.ts';

/** An address before the first `.org` is `unplaced`: ca65 leaves it to the linker, so never takes it for zero page. */
export type Expression =
  | { kind: 'constant'; value: bigint; unplaced: boolean }
  | { kind: 'symbol'; symbol: AsmSymbol; place: Place }
  | { kind: 'operation'; operator: Operator; left: Expression; right: Expression };

type Reference = Extract<Expression, { kind: 'symbol' }>;

/** Far deeper than any real chain of definitions, and well within the host's stack. */
const MAX_DEPTH = 1000;
const ZERO = constant(0);

export function constant(value: number | bigint, unplaced = false): Expression {
  return { kind: 'constant', value: BigInt(value), unplaced };
}

export function operation(operator: Operator, left: Expression, right = ZERO): Expression {
  if (left.kind !== 'constant' || right.kind !== 'constant')
    return { kind: 'operation', operator, left, right };
  const unplaced = !operator.size && (left.unplaced || right.unplaced);
  return constant(BigInt.asIntN(64, operator.apply(left.value, right.value)), unplaced);
}

/** The value, or else the first reference that has none. `lookUp` says which symbol a reference stands for. */
function evaluate(root: Expression, lookUp: (symbol: AsmSymbol) => AsmSymbol): bigint | Reference {
  const open = new Set<AsmSymbol>();

  function visit(expression: Expression, depth: number): bigint | Reference {
    if (expression.kind === 'constant') return expression.value;
    if (depth > MAX_DEPTH) throw new SourceFault('the expression is nested too deeply');
    if (expression.kind === 'symbol') return follow(expression, depth);
    const left = visit(expression.left, depth + 1);
    if (typeof left !== 'bigint') return left;
    const right = visit(expression.right, depth + 1);
    return typeof right === 'bigint' ? BigInt.asIntN(64, expression.operator.apply(left, right)) : right;
  }

  function follow(reference: Reference, depth: number): bigint | Reference {
    const symbol = lookUp(reference.symbol);
    if (!symbol.value) return reference;
    if (open.has(symbol)) throw new SourceFault(`${symbol.name} is defined in terms of itself`, symbol.place);
    open.add(symbol);
    const result = visit(symbol.value, depth + 1);
    open.delete(symbol);
    if (typeof result === 'bigint' && symbol.value.kind !== 'constant') symbol.value = constant(result);
    return result;
  }

  return visit(root, 0);
}

/** The value, if the lines read so far settle it. */
export function knownValue(expression: Expression): bigint | undefined {
  if (expression.kind === 'constant') return expression.value;
  const result = evaluate(expression, (symbol) => symbol);
  return typeof result === 'bigint' ? result : undefined;
}

/** The value of an expression that decides what is assembled, and so cannot wait. */
export function requiredValue(expression: Expression): bigint {
  const result = evaluate(expression, (symbol) => symbol);
  if (typeof result === 'bigint') return result;
  const { name } = result.symbol;
  const outer = result.symbol.meaning();
  const advice = outer.value
    ? `write ::${outer.qualifiedName}, since this scope could still define its own ${name}`
    : `${name} is not defined above this line`;
  throw new SourceFault(`the value is needed here and now: ${advice}`, result.place);
}

/** The value once the whole source has been read. */
export function finalValue(expression: Expression): bigint {
  if (expression.kind === 'constant') return expression.value;
  const result = evaluate(expression, (symbol) => symbol.meaning());
  if (typeof result === 'bigint') return result;
  throw new SourceFault(`${result.symbol.name} is not defined`, result.place);
}

/** Undefined where it hangs on a forward reference. */
export type AddressSize = 'zp' | 'abs' | undefined;

/** Whether an operand gets one byte or two. As in ca65, this is decided for good when its line is read. */
export function addressSize(expression: Expression, depth = 0): AddressSize {
  if (depth > MAX_DEPTH) throw new SourceFault('the expression is nested too deeply');
  if (expression.kind === 'constant' && expression.unplaced) return 'abs';
  const value = knownValue(expression);
  if (value !== undefined) return value >= 0n && value <= 0xffn ? 'zp' : 'abs';
  if (expression.kind === 'symbol') return expression.symbol.meaning().size;
  if (expression.kind === 'constant') return undefined;
  if (expression.operator.size) return expression.operator.size;
  const left = addressSize(expression.left, depth + 1);
  const right = addressSize(expression.right, depth + 1);
  return left && right && (left === 'zp' ? right : 'abs');
}
