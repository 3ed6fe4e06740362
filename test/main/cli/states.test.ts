import { existsSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bootableDisk, ourRoms } from '../../support/bench.ts';
import { workspace } from '../../support/command.ts';
import { WRITE_KEYS } from '../../support/programs.ts';

test('a fresh process brings back the disks, and spares one that has changed since', () => {
  const { windfall, read, path } = workspace({ 'a.po': bootableDisk(WRITE_KEYS) });
  const first = windfall('run', 'a.po', '--type', 'A', '--wait', 'A=00', '--save', 's');
  expect(first).toEqual({ status: 0, stdout: '', stderr: '' });
  const second = windfall('run', '--load', 's', '--type', 'B', '--wait', 'B=00', '--text');
  expect(second).toMatchObject({ stdout: expect.stringMatching(/^A=00.*\nB=00/), stderr: '' });
  const third = windfall('run', '--load', 's', '--type', 'C', '--wait', 'C=00');
  expect(third.stderr).toMatch(/^windfall: a\.po: its file has changed .*\n.* is in .*a \(changed\)\.po\n$/);
  expect([read('a.po')[51_200], read('a (changed).po')[51_200]]).toEqual([0xc2, 0xc3]);
  expect(existsSync(path('data'))).toBe(false);

  writeFileSync(path('other.rom'), ourRoms().firmware.with(0x3000, ourRoms().firmware[0x3000] ^ 1));
  expect(windfall('run', '--rom', 'other.rom', '--load', 's').stderr).toContain('another ROM');
  expect(windfall('run', '--load', 'a.po')).toMatchObject({
    status: 1,
    stderr: 'windfall: a.po: this is not a saved state\n',
  });
  expect(windfall('run', '--load', 'none').stderr).toBe(
    'windfall: cannot open none: no such file or directory\n',
  );
});

test('chad goes on with its built-in Forth and card, in the middle of reading a file', () => {
  const { windfall, read } = workspace();
  const rest = (lcd: string) => [
    '--for',
    '.3',
    '--lcd',
    lcd,
    '--type',
    ' ',
    '--type',
    '\\n7 twice . cr\\n',
    '--wait',
    '14 ',
  ];
  const start = ['--machine', 'chad', '--type', ': twice 2* ;\\ninclude pong.f\\n', '--for', '.002'];
  expect(windfall('run', ...start, '--save', 's', ...rest('1.png'))).toMatchObject({ status: 0, stderr: '' });
  expect(windfall('run', '--load', 's', ...rest('2.png'))).toMatchObject({ status: 0, stderr: '' });
  expect(read('2.png').equals(read('1.png'))).toBe(true);
});
