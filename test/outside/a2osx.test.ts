import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { needOutside } from '../support/needs.ts';

const shell = (disk: string, ...steps: string[]) =>
  workspace().windfall('run', disk, '--wait', 'root/$', ...steps);
const STABLE = 'A2osX/_Media/STABLE.800.po';

test.for([STABLE, 'A2osX/_Media/A2OSX.TEST.po'])(
  '%s reaches its shell, which can multiply',
  (path, context) => {
    const { stdout } = shell(
      needOutside(context, path),
      '--type',
      'set A = 6 * 7\\necho $A\\n',
      '--for',
      '3',
      '--text',
    );
    expect(stdout.split('\n')).toContain('42');
  },
);

test('a file written in A2osX is there after a restart', (context) => {
  const disk = needOutside(context, STABLE);
  expect(shell(disk, '--type', 'echo windfall was here > note\\n', '--for', '3').status).toBe(0);
  expect(shell(disk, '--type', 'cat note\\n', '--wait', 'windfall was here').status).toBe(0);
});

test('long lines typed after slow commands arrive whole', (context) => {
  const words = 'the quick brown fox jumps over the lazy dog';
  const { stdout } = shell(
    needOutside(context, STABLE),
    '--type',
    `ls /FULL800\\nps\\necho ${words}\\n`,
    '--for',
    '2',
    '--text',
  );
  expect(stdout).toContain('/FULL800/sbin/initd');
  expect(stdout.split('\n')).toContain(words);
});

test('its Forth adds', (context) => {
  const steps = ['--type', 'forth\\n', '--for', '3', '--type', '2 3 + .\\n', '--for', '2', '--text'];
  expect(shell(needOutside(context, STABLE), ...steps).stdout).toMatch(/5\s+OK/);
});
