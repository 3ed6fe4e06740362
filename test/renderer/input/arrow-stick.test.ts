import { expect, test } from 'vitest';
import { ArrowStick } from '../../../renderer/input/arrow-stick.ts';

test('the later of two opposite arrows wins, and the stick centres itself', () => {
  const positions = [-1, -1];
  const stick = new ArrowStick({ turn: (paddle, position) => (positions[paddle] = position) });
  expect(['ArrowLeft', 'ArrowRight', 'ArrowLeft', 'ArrowUp', 'a'].map((key) => stick.press(key))).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
  expect(positions).toEqual([255, 0]);
  stick.release('ArrowRight');
  expect(positions).toEqual([0, 0]);
  stick.releaseAll();
  expect(positions).toEqual([127, 127]);
});
