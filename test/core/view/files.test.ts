import { expect, test } from 'vitest';
import { roundSize } from '../../../core/view/files.ts';

test('sizes are rounded as people say them', () => {
  const sizes = [0, 1, 1023, 1024, 10_000, 143_360, 65_535 * 512, 2 ** 35];
  expect(sizes.map(roundSize)).toEqual([
    '0 bytes',
    '1 byte',
    '1023 bytes',
    '1K',
    '9.8K',
    '140K',
    '32 MB',
    '32 GB',
  ]);
});
