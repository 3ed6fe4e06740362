import { expect, test } from 'vitest';
import { bootableDisk } from '../../support/bench.ts';
import { workspace } from '../../support/command.ts';
import { SHOW_MOUSE } from '../../support/mouse.ts';

test('--slot fits the mouse, and a state that is loaded brings it along', () => {
  const { windfall } = workspace({ 'mouse.po': bootableDisk(SHOW_MOUSE) });
  const options = ['--slot', '4=mouse', '--ramworks', '1M', '--accelerate', '4'];
  expect(windfall('run', 'mouse.po', ...options, '--wait', 'SLOT 04', '--save', 'state').stderr).toBe('');
  expect(windfall('run', 'mouse.po', '--load', 'state', '--for', '0.1', '--text').stdout).toContain(
    'SLOT 04 X 00',
  );
});

test.for([
  ['--slot', '3=mouse', 'N is 1, 2, 4, 5, 6 or 7'],
  ['--slot', '4=disk2', 'mockingboard, mouse or empty in slot 4'],
  ['--ramworks', '100', 'in steps of 64'],
  ['--accelerate', '0', 'from 1 to 1000, or max'],
])('%s %s is bad usage', ([option, value, expected]) => {
  const { status, stderr } = workspace().windfall('run', option, value);
  expect([status, stderr]).toEqual([2, expect.stringContaining(expected)]);
});
