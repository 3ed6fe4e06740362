import { expect, test } from 'vitest';
import { GamepadReader } from '../../../renderer/input/gamepad.ts';

function gamepad() {
  const events: string[] = [];
  const reader = new GamepadReader({
    turn: (paddle, position) => events.push(`P${paddle}=${position}`),
    press: (button, down) => events.push(`B${button}=${down}`),
  });
  return (axes?: number[], ...buttons: boolean[]) => {
    reader.read(axes && { axes, buttons: buttons.map((pressed) => ({ pressed })) });
    return events.splice(0);
  };
}

test('a stick that wanders about its centre leaves the dials alone', () => {
  expect(gamepad()([0.05, -0.07, 0, 0])).toEqual([]);
});

test('the sticks reach both ends, and only changes are passed on', () => {
  const read = gamepad();
  expect(read([-1, 1, 0.515], false, true)).toEqual(['P0=0', 'P1=255', 'P2=191', 'B1=true']);
  expect(read([-1, 1, 0.515], false, true)).toEqual([]);
});

test('a round stick reaches every corner, even a little off the diagonal', () => {
  const read = gamepad();
  expect(read([-0.68, -0.68])).toEqual(['P0=0', 'P1=0']);
  expect(read([0.64, 0.76])).toEqual(['P0=255', 'P1=255']);
  expect(read([-0.76, 0.64])).toEqual(['P0=0']);
  expect(read([0.03, 1])).toEqual(['P0=127']);
});

test('unplugging lets go of everything', () => {
  const read = gamepad();
  read([1], true);
  expect(read()).toEqual(['P0=127', 'B0=false']);
});
