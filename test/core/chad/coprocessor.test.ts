import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Coprocessor } from '../../../core/chad/coprocessor.ts';
import { evaluate } from '../../support/chad.ts';

describe.each([16, 18, 24, 32])('with %i-bit cells', (bits) => {
  const width = BigInt(bits);
  const ones = (1n << width) - 1n;
  const cell = fc.oneof(fc.bigInt(0n, ones), fc.constantFrom(0n, 1n, ones, ones / 2n + 1n));
  const holds = <T>(inputs: fc.Arbitrary<T>, check: (input: T) => void) =>
    fc.assert(fc.property(inputs, check), { seed: bits, numRuns: 300 });

  /** Triggers an operation, and joins the registers that it names, the first on top. */
  function operate(field: number, operands: bigint[], ...results: number[]) {
    const unit = new Coprocessor(bits);
    const [t, n, a] = operands.map((value) => Number(value) | 0);
    unit.trigger(field, t, n, a);
    return results.reduce((joined, register) => {
      unit.trigger(register, 0, 0, 0);
      return (joined << width) + BigInt(unit.result() >>> 0);
    }, 0n);
  }

  test('multiplies T, signed or not, by as many bits of N as it is asked to', () => {
    holds(fc.tuple(cell, cell, fc.boolean(), fc.nat(bits - 1)), ([t, n, signed, fewer]) => {
      const steps = bits - fewer;
      const product = (signed ? BigInt.asIntN(bits, t) : t) * BigInt.asUintN(steps, n);
      const field = 0x12 | ((steps - 1) << 5) | (signed ? 0x400 : 0);
      const expected = BigInt.asUintN(2 * bits, (product << BigInt(fewer)) + (n >> BigInt(steps)));
      expect(operate(field, [t, n, 0n], 2, 3)).toBe(expected);
    });
  });

  test('divides, and flags a quotient that does not fit', () => {
    holds(fc.tuple(cell, cell, cell), ([high, low, divisor]) => {
      const dividend = (high << width) | low;
      const expected = high >= divisor ? [ones, ones, 0x10fn] : [dividend / divisor, dividend % divisor, 15n];
      expect([4, 5, 1].map((register) => operate(0x14, [high, low, divisor], register))).toEqual(expected);
    });
  });

  test('shifts a pair of cells, and rotates 32 bits', () => {
    holds(fc.tuple(cell, cell, fc.bigInt(0n, 63n)), ([high, low, count]) => {
      const pair = (high << width) | low;
      const word = BigInt.asUintN(32, pair);
      const rotated = BigInt.asUintN(32, (word * 0x100000001n) >> (count % 32n));
      const expected = [pair >> count, pair << count, BigInt.asIntN(2 * bits, pair) >> count, rotated];
      const results = [0x16, 0x36, 0x56, 0x96].map((field) => operate(field, [high, low, count], 6, 7));
      expect(results).toEqual(expected.map((value) => BigInt.asUintN(2 * bits, value)));
    });
  });
});

test('a program triggers it with T, N and A, and never finds it busy', () => {
  expect(evaluate('7 a! 100 0 #B014 drop drop #B000 result #B004 result #B005 result')).toEqual([0, 14, 2]);
});

test('the colour unit expands a bit pattern and blends', () => {
  const colours = '0x3f 0x3f000 #B018 drop drop';
  expect(evaluate(`${colours} 2 #B038 drop #B058 result #B058 result`)).toEqual([0x3f, 0x3f000]);
  const blend = (grey: number) => evaluate(`${colours} ${grey} #B078 drop result`)[0];
  expect([0, 8, 15].map(blend)).toEqual([62, (33 << 12) | 28, 62 << 12]);
});
