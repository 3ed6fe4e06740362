import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitPicture } from '../../../renderer/picture/fit.ts';

test.each([
  [600, 560],
  [1200, 1120],
  [800, 800],
  [400, 400],
])('in %i pixels the screen takes %i', (room, width) => {
  expect(fitPicture({ width: room, height: 5000 }, 560, 4 / 3)).toEqual({ width, height: width * 0.75 });
});

test('a picture fits its room, nearly fills it, and keeps its shape', () => {
  const length = fc.double({ min: 100, max: 8000, noNaN: true });
  const property = fc.property(length, length, (width, height) => {
    const size = fitPicture({ width, height }, 240, 3 / 4);
    expect([size.width <= width, size.height <= height]).toEqual([true, true]);
    expect(Math.max(size.width / width, size.height / height)).toBeGreaterThan(0.86);
    expect(Math.abs(size.height - size.width / 0.75)).toBeLessThan(1);
  });
  fc.assert(property, { seed: 1 });
});

test('a hidden picture still has a size that a canvas accepts', () => {
  expect(fitPicture({ width: 0, height: 0 }, 560, 4 / 3)).toEqual({ width: 1, height: 1 });
});
