import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BOARD_SOURCES } from '../../../scripts/acos.ts';
import { workspace } from '../../support/command.ts';
import { dial } from '../../support/telnet.ts';

const WINDFALL = join(import.meta.dirname, '../../../dist/main/windfall.js');
const PATIENTLY = { timeout: 60_000, interval: 20 };

/** `windfall acos run`, with this on its standard input. */
function acosRun(folder: string, args: string[], input = '') {
  const child = spawn(process.execPath, [WINDFALL, 'acos', 'run', ...args], {
    cwd: folder,
    timeout: 100_000,
  });
  const seen = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (seen.stdout += text));
  child.stderr.on('data', (text) => (seen.stderr += text));
  child.stdin.end(input);
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, seen, ended: once(child, 'close').then(([status]) => ({ status, ...seen })) };
}

describe('windfall acos run', () => {
  it('joins the console to standard input and output, and keeps files on the volume', async () => {
    const { path, read, windfall } = workspace({
      'log.acos':
        ' input @3 "? " a$\\b$\n create "log":open #1,"log":append #1:print #1,a$,b$:close\n link "show"',
      'show.s': ' copy "log":print #5,date$" "left$(time$,7)',
    });
    const args = [
      'log.acos',
      'show.s',
      '--volume',
      'data.po',
      '--printer',
      'paper',
      '--clock',
      '2026-06-30T14:05:30',
    ];
    await acosRun(path(''), args, 'a\r\nb\r\n').ended;
    expect(await acosRun(path(''), args, 'café\nd').ended).toEqual({
      status: 0,
      stdout: '? caf?\nd\na,b\ncaf?,d\n',
      stderr: '',
    });
    expect(read('paper').toString()).toBe('06/30/26 14:05:3\n'.repeat(2));
    expect(windfall('disk', 'ls', 'data.po').stdout).toContain('LOG');
  });

  it.for([
    [' print "a"\n a=1/0', 'a\n', 'windfall: P line 2: error 11: division by zero\n'],
    [' input a$', '', 'windfall: the program is waiting for input, and standard input has ended\n'],
    [' goto x', '', 'p.acos:1:7: error: there is no label X\n   goto x\n        ^\n'],
  ])('exits 1 for %j', async ([source, stdout, stderr]) => {
    const { path } = workspace({ 'p.acos': source });
    expect(await acosRun(path(''), ['p.acos']).ended).toEqual({ status: 1, stdout, stderr });
  });

  it('runs the board over telnet, through a dropped line and a restart', async () => {
    const { path } = workspace();
    async function startBoard() {
      const board = acosRun(path(''), [
        ...BOARD_SOURCES,
        '--volume',
        'board.po',
        '--telnet',
        '0',
        '--baud',
        '19200',
      ]);
      await vi.waitUntil(() => board.seen.stdout.includes('waiting for a call'), PATIENTLY);
      const line = await dial(Number(/:(\d+)\n/.exec(board.seen.stderr)?.[1]));
      const answer = async (prompt: string, reply: string) => {
        await vi.waitUntil(() => line.heard().endsWith(prompt), PATIENTLY);
        line.send(`${reply}\r`);
      };
      return { ...board, line, answer };
    }

    const first = await startBoard();
    await first.answer('NEW: ', 'new\rada\rsesame');
    await first.answer('Command: ', 'p\rKept\rHello from telnet.\r.s');
    await vi.waitUntil(() => first.line.heard().includes('Posted as #1'), PATIENTLY);
    await first.answer('Command: ', 'p\rLost\rHalf a thou');
    await vi.waitUntil(() => first.line.heard().includes('Half a thou'), PATIENTLY);
    first.line.socket.destroy();
    await vi.waitUntil(() => first.seen.stdout.split('waiting for a call').length === 3, PATIENTLY);
    first.child.kill('SIGTERM');
    await first.ended;

    const second = await startBoard();
    await second.answer('NEW: ', 'ada\rsesame\rr\r');
    await vi.waitUntil(() => second.line.heard().includes('no more bulletins'), PATIENTLY);
    expect(second.line.heard()).toMatch(
      /#1: Kept\r\nFrom ADA, .*\r\n\r\nHello from telnet\.\r\nThere are no more/,
    );
  });
});

describe('windfall acos build', () => {
  const files = { 'one.s': ' link "two"', 'two.s': ' print "second"', 'bad.s': ' print )' };

  it('writes the program and its segments onto a new image or an old one', () => {
    const { windfall } = workspace(files);
    for (const name of [[], ['--name', 'GAMES/one.system']]) {
      expect(windfall('acos', 'build', 'one.s', 'two.s', '-o', 'disk.po', ...name)).toMatchObject({
        status: 0,
        stderr: '',
      });
    }
    const listed = JSON.parse(windfall('disk', 'ls', 'disk.po', '-R', '--json').stdout);
    expect(listed.map(({ path, type }: Record<string, string>) => `${path} ${type}`).sort()).toEqual([
      '/GAMES DIR',
      '/GAMES/ONE.SEGS BIN',
      '/GAMES/ONE.SYSTEM SYS',
      '/ONE SYS',
      '/ONE.SEGS BIN',
    ]);
  });

  it('writes nothing after an error, or over a file of another type', () => {
    const { windfall, path, read } = workspace(files);
    expect(windfall('acos', 'build', 'bad.s', '-o', 'disk.po').status).toBe(1);
    expect(existsSync(path('disk.po'))).toBe(false);
    windfall('disk', 'new', 'disk.po');
    windfall('disk', 'put', 'disk.po', 'two.s', 'TWO', '--text');
    const before = read('disk.po');
    expect(windfall('acos', 'build', 'two.s', '-o', 'disk.po').stderr).toBe(
      'windfall: disk.po: /TWO is there already, and is not a SYS file\n',
    );
    expect(read('disk.po').equals(before)).toBe(true);
  });
});
