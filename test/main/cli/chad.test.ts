import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../support/needs.ts';

const require = createRequire(import.meta.url);
const COMMAND = [
  '--import',
  pathToFileURL(require.resolve('tsx')).href,
  require.resolve('../../../main/cli/windfall.ts'),
  'chad',
];
const TIMEOUT = 100_000;

const ECHO = `later start  :noname exit exit exit ; drop
:noname begin  begin 2 _io@ _io@_ until  0 _io@ _io@_ 1 +  0 _io! drop  again ; resolves start`;

function project() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'echo.f'), ECHO);
  writeFileSync(join(cwd, 'b d.f'), '\nnope');
  function chad(args: string[], input = '') {
    const run = spawnSync(process.execPath, [...COMMAND, ...args], {
      cwd,
      input,
      encoding: 'utf8',
      timeout: TIMEOUT,
    });
    return [run.status, run.stdout, run.stderr];
  }
  return { cwd, chad };
}

test('arguments that look like options are Forth', () => {
  const args = ['-1', '.', ':', '--', '2', ';', '--', '.', ': --version 3 ;', '--version', '.', 'char', '-h'];
  expect(project().chad(args, '.\n')).toEqual([0, '-1 2 3 \\ 45 ok>45 ok>\n', '']);
});

test('an error in the arguments stops it, and one in piped input fails it at the end', () => {
  const { chad } = project();
  expect(chad(['include', 'b d.f'], '1 .')).toEqual([1, '', 'b d.f:2: nope: no such word\n']);
  expect(chad([], 'include gone.f\n1 .')).toEqual([
    1,
    'ok>ok>1 ok>\n',
    'input:1: include: cannot read gone.f: no such file or directory\n',
  ]);
});

test('saves an image, and boots it until piped input ends', () => {
  const { cwd, chad } = project();
  expect(chad(['include echo.f make-boot 1 0. 0 save-flash out/e.bin boot out/e.bin'], 'HAL')).toEqual([
    0,
    'IBM',
    '',
  ]);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['e.bin']);
  expect(readFileSync(join(cwd, 'out/e.bin'), 'latin1')).toMatch(/^chad/);
});

test('cold answers while its input is still open', async () => {
  const child = spawn(process.execPath, [...COMMAND, 'include echo.f cold'], {
    cwd: project().cwd,
    timeout: TIMEOUT,
  });
  onTestFinished(() => void child.kill());
  child.stdin.write('a');
  expect(String(await once(child.stdout, 'data'))).toBe('b');
  child.stdin.end();
  expect(await once(child, 'close')).toEqual([0, null]);
});
