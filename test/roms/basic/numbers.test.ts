import { expect, test } from 'vitest';
import { seededRandom } from '../firmware/support.ts';
import { ninthDigits } from './expressions.ts';
import { BasicRig } from './support.ts';

const rig = new BasicRig();
const random = seededRandom(1);

/** Sixty-fourths, which both sides hold exactly. */
const between = (low: number, high: number) => low + random((high - low) * 64) / 64;
const literal = (value: number) => `(${value * 64}/64)`;

test.for([
  ['SQR', Math.sqrt, 1, 9000],
  ['LOG', Math.log, 1, 9000],
  ['EXP', Math.exp, -8, 8],
  ['SIN', Math.sin, 0.25, 2.75],
  ['COS', Math.cos, -1.25, 1.25],
  ['TAN', Math.tan, 0.25, 1.25],
  ['ATN', Math.atan, -9, 9],
] as const)('%s is within two in the ninth digit of the true value', ([name, exact, low, high]) => {
  for (let count = 0; count < 40; count++) {
    const x = between(low, high);
    const printed = rig.answer(`HOME:?${name}${literal(x)}`);
    expect(ninthDigits(printed, exact(x).toPrecision(9)), `${name}(${x})`).toBeLessThanOrEqual(2);
  }
});

test('the four operations are within one in the ninth digit', () => {
  for (let count = 0; count < 50; count++) {
    const [x, y] = [between(-9000, 9000), between(1, 900)];
    for (const [operator, exact] of Object.entries({ '+': x + y, '-': x - y, '*': x * y, '/': x / y })) {
      const printed = rig.answer(`HOME:?${literal(x)}${operator}${literal(y)}`);
      expect(ninthDigits(printed, exact.toPrecision(9)), `${x} ${operator} ${y}`).toBeLessThanOrEqual(1);
    }
  }
});

test('whole roots and powers are never just short, which INT would show', () => {
  const program = `10 FOR I=1 TO 100:N=N+(INT(SQR(I*I))<>I)+(INT(I^2)<>I*I):NEXT
    20 P=1:FOR I=0 TO 30:N=N+(2^I<>P):P=P*2:NEXT:?N`;
  expect(rig.program(program)).toBe('0');
});
