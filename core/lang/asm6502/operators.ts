/** ca65's operators. Values are signed and 64 bits wide, as they are there. */
import { SourceFault } from './diagnostics.ts';
import { bySpelling } from './lexer.ts';

export interface Operator {
  /** A unary operator ignores `right`. */
  apply(left: bigint, right: bigint): bigint;
  /** The size of the result, where it does not depend on the operands. */
  size?: 'zp' | 'abs';
}

const truth = (test: (left: bigint, right: bigint) => boolean): Operator => ({
  apply: (left, right) => (test(left, right) ? 1n : 0n),
  size: 'zp',
});
const byteAt = (bit: bigint): Operator => ({ apply: (value) => (value >> bit) & 0xffn, size: 'zp' });
const wordAt = (bit: bigint): Operator => ({ apply: (value) => (value >> bit) & 0xffffn, size: 'abs' });

function divisor(value: bigint): bigint {
  if (value === 0n) throw new SourceFault('division by zero');
  return value;
}

/** Both directions are logical shifts, and a negative count reverses the direction. */
function shiftLeft(value: bigint, count: bigint): bigint {
  return count >= 64n || count <= -64n ? 0n : BigInt.asUintN(64, value) << count;
}

const spelled = bySpelling<Operator>;

export const LOW_BYTE = byteAt(0n);
export const HIGH_BYTE = byteAt(8n);
export const NOT = truth((value) => value === 0n);
export const ADD: Operator = { apply: (left, right) => left + right };

export const PREFIX_OPERATORS = spelled({
  '+': { apply: (value) => value },
  '-': { apply: (value) => -value },
  '~ .bitnot': { apply: (value) => ~value },
  '<': LOW_BYTE,
  '>': HIGH_BYTE,
  '^': byteAt(16n),
});

export const UNARY_FUNCTIONS = spelled({
  '.lobyte': LOW_BYTE,
  '.hibyte': HIGH_BYTE,
  '.bankbyte': byteAt(16n),
  '.loword': wordAt(0n),
  '.hiword': wordAt(16n),
});

export const BINARY_FUNCTIONS = spelled({
  '.min': { apply: (left, right) => (left < right ? left : right) },
  '.max': { apply: (left, right) => (left > right ? left : right) },
});

/** From the loosest binding to the tightest. */
const PRECEDENCE = [
  spelled({ '|| .or': truth((left, right) => left !== 0n || right !== 0n) }),
  spelled({
    '&& .and': truth((left, right) => left !== 0n && right !== 0n),
    '.xor': truth((left, right) => (left !== 0n) !== (right !== 0n)),
  }),
  spelled({
    '=': truth((left, right) => left === right),
    '<>': truth((left, right) => left !== right),
    '<': truth((left, right) => left < right),
    '>': truth((left, right) => left > right),
    '<=': truth((left, right) => left <= right),
    '>=': truth((left, right) => left >= right),
  }),
  spelled({
    '+': ADD,
    '-': { apply: (left, right) => left - right },
    '| .bitor': { apply: (left, right) => left | right },
  }),
  spelled({
    '*': { apply: (left, right) => left * right },
    '/': { apply: (left, right) => left / divisor(right) },
    '.mod': { apply: (left, right) => left % divisor(right) },
    '& .bitand': { apply: (left, right) => left & right },
    '^ .bitxor': { apply: (left, right) => left ^ right },
    '<< .shl': { apply: shiftLeft },
    '>> .shr': { apply: (left, right) => shiftLeft(left, -right) },
  }),
];

export const INFIX_OPERATORS = new Map(
  PRECEDENCE.flatMap((operators, level) =>
    [...operators].map(([name, operator]) => [name, { operator, level }]),
  ),
);
