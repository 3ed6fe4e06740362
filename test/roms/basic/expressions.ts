/** Seeded expressions, and how far apart two printed numbers are. */
import { seededRandom } from '../firmware/support.ts';

export function expressionMaker(seed: number) {
  const random = seededRandom(seed);
  const pick = <Item>(items: Item[]) => items[random(items.length)];
  const digits = (count: number) => Array.from({ length: count }, () => random(10)).join('');
  const number = () =>
    pick([
      () => digits(1 + random(3)),
      () => digits(1 + random(9)),
      () => `${digits(random(4))}.${digits(1 + random(6))}`,
      () => `${1 + random(9)}.${digits(random(9))}E${random(25) - 12}`,
    ])();
  const arithmetic = (depth = 1 + random(3)): string => {
    if (depth === 0) return pick(['', '', '', '-']) + number();
    const text = arithmetic(random(depth)) + pick([...'+-*/']) + arithmetic(depth - 1);
    return random(3) === 0 ? `(${text})` : text;
  };
  /** Half of these compare values that differ by no more than rounding. */
  const comparison = () => {
    const [one, other, relation] = [number(), number(), pick(['<', '>', '=', '<>', '<=', '>='])];
    return random(2) ? arithmetic() + relation + arithmetic() : `${one}${relation}${one}/${other}*${other}`;
  };
  const between = (low: number, high: number) =>
    (low + ((high - low) * random(1e9)) / 1e9).toFixed(1 + random(6));
  const functions: Record<string, () => string> = {
    SQR: () => `SQR(${number()})`,
    LOG: () => `LOG(${number()})`,
    EXP: () => `EXP(${between(-30, 30)})`,
    SIN: () => `SIN(${between(-20, 20)})`,
    COS: () => `COS(${between(-20, 20)})`,
    TAN: () => `TAN(${between(-20, 20)})`,
    ATN: () => `ATN(${pick([number, () => between(-2, 2)])()})`,
    INT: () => `INT(${arithmetic()})`,
    '^': () => `${between(0.1, 50)}^${between(-4, 4)}`,
  };
  return { arithmetic, comparison, functions };
}

/** The difference in units of the ninth significant digit of the larger. Equal errors count as equal. */
export function ninthDigits(one: string, other: string) {
  if (one === other) return 0;
  const size = Math.max(Math.abs(Number(one)), Math.abs(Number(other)));
  return Math.round(Math.abs(Number(one) - Number(other)) / 10 ** (Math.floor(Math.log10(size)) - 8));
}
