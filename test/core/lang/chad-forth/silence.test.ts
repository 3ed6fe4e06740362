import { expect, test } from 'vitest';
import { Silence } from '../../../../core/lang/chad-forth/silence.ts';

/** The verdict on a program that behaves so in each tenth of a second, and the second at which it is reached. */
function verdict(pollsEvery: number, idle: boolean, cycleLimit = 0) {
  const silence = new Silence();
  for (let tenths = 1; tenths <= 1000; tenths++) {
    silence.add(1e7, { polled: (tenths - 1) % pollsEvery === 0, idle });
    if (silence.isWaiting) return `waiting at ${tenths / 10}`;
    if (silence.isRunaway(cycleLimit)) return `runaway at ${tenths / 10}`;
  }
  return 'running';
}

test('tells a program that waits from one that works', () => {
  expect(verdict(1, true)).toBe('waiting at 1');
  expect(verdict(2, false)).toBe('waiting at 10');
  expect(verdict(Infinity, true)).toBe('waiting at 60');
  expect(verdict(20, false)).toBe('runaway at 60');
  expect(verdict(Infinity, false, Infinity)).toBe('running');
});
