import { expect, test } from 'vitest';
import { Pacer } from '../../../main/host/pacer.ts';

function ticksRun(pacer: Pacer, times: number[], speed: number) {
  return times.reduce((total, now) => {
    const due = pacer.due(now, speed);
    pacer.ran(due);
    return total + due;
  }, 0);
}

test.each([0.1, 1, 4])('at speed %d, uneven turns add up to the time that has passed', (speed) => {
  const times = Array.from({ length: 10_000 }, (_, turn) => (turn + 1) * 6 - (turn % 7) * 0.77);
  expect(Math.abs(ticksRun(new Pacer(0), times, speed) - times.at(-1)! * speed)).toBeLessThan(1);
});

test('a long stall is given up, and a pause owes nothing', () => {
  const pacer = new Pacer(0);
  expect(ticksRun(pacer, [60_000], 1)).toBe(250);
  pacer.restart(90_000);
  expect(ticksRun(pacer, [90_004], 1)).toBe(4);
});
