import { expect, test } from 'vitest';
import { workspace } from '../../support/command.ts';

test.for<[string, number, RegExp]>([
  ['rnu', 2, /rnu is neither a file nor a command \(web, run, /],
  ['gone.po', 1, /cannot open gone.po: no such file/],
  ['--rom mine.rom run --for 1', 2, /--rom is before run/],
  ['chad --cell-bits', 2, /a number from 16 to 32/],
  ['chad --cell-bits 40', 2, /a number from 16 to 32/],
  ['run', 0, /no step was given/],
])('windfall %s exits with %i and one line', ([line, status, message]) => {
  const result = workspace().windfall(...line.split(' '));
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(/^windfall: .*\n$/) });
  expect(result.stderr).toMatch(message);
});

test.for([
  ['help run', 'Usage: windfall run'],
  ['chad --cell-bits=18 cellbits . bye', '18'],
])('windfall %s prints %s', ([line, text]) => {
  const result = workspace().windfall(...line.split(' '));
  expect(result).toEqual({ status: 0, stdout: expect.stringContaining(text), stderr: '' });
});
