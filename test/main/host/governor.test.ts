import { expect, test } from 'vitest';
import { Governor } from '../../../main/host/governor.ts';

test('unlimited acceleration settles below what the host can do, and follows it down', () => {
  const clock = { factor: 64, heldBack: false, accelerate: (factor: number) => void (clock.factor = factor) };
  const governor = new Governor();
  const settled = [200, 20].map((hostFactor) => {
    for (let turn = 0; turn < 200; turn++) governor.adjust(clock, 5, (5 * clock.factor) / hostFactor);
    return Math.round((10 * clock.factor) / hostFactor + 0.1) / 10;
  });
  expect(settled).toEqual([0.8, 0.8]);
});
