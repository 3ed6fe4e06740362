import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bootableDisk } from '../../support/bench.ts';
import { workspace } from '../../support/command.ts';
import { SERIAL_ECHO } from '../../support/serial-echo.ts';
import { dial } from '../../support/telnet.ts';

const PATIENCE = 30_000;
const WINDFALL = join(import.meta.dirname, '../../../dist/main/windfall.js');

async function listening(command: string, ...args: string[]) {
  const { path } = workspace({ 'echo.po': bootableDisk(SERIAL_ECHO) });
  const child = spawn(process.execPath, [WINDFALL, command, path('echo.po'), '--telnet', '0', ...args], {
    env: { ...process.env, WINDFALL_DATA_DIR: path('data') },
    timeout: 2 * PATIENCE,
  });
  const status = once(child, 'close').then(([code]) => code);
  onTestFinished(async () => void (child.kill('SIGKILL'), await status));
  const [line] = await once(child.stderr, 'data');
  const [, port] = /^windfall: telnet is listening on 127\.0\.0\.1:(\d+)\n$/.exec(String(line))!;
  return { child, status, port: Number(port) };
}

test.for([['run'], ['web', '--no-open']])(
  '%s --telnet answers until it is stopped',
  async ([command, ...args]) => {
    const { child, status, port } = await listening(command, ...args);
    const client = await dial(port);
    client.send('hello');
    await vi.waitUntil(() => client.heard() === 'hello', PATIENCE);
    const { stderr, status: refused } = workspace().windfall(command, '--telnet', String(port), ...args);
    expect([refused, stderr]).toEqual([
      1,
      expect.stringMatching(/^windfall: cannot listen .* has that port\n$/),
    ]);
    child.kill('SIGTERM');
    expect(await status).toBe(0);
    await vi.waitUntil(() => client.socket.closed, PATIENCE);
  },
);

test('with a telnet port, --for is no quicker than real time', async () => {
  const startedAt = performance.now();
  const { status } = await listening('run', '--for', '1.5');
  expect(await status).toBe(0);
  expect(performance.now() - startedAt).toBeGreaterThan(1500);
});

test.for(['SIGINT', 'SIGTERM'] as const)('%s saves what run has written', async (signal) => {
  const writer = `
          lda #2
          sta $42
          lda #100
          sta $46
          lda $C7FF
          sta call+1
    call: jsr $C700`;
  const { start, read } = workspace({ 'disk.po': bootableDisk(writer) });
  const { stop } = await start(['run', 'disk.po', '--for', '1', '--peek', '0:1', '--for', '1000000']);
  expect(await stop(signal)).toEqual({
    status: 1,
    stderr: `windfall: stopped by ${signal} before the job was done\n`,
  });
  expect(read('disk.po').subarray(100 * 512, 100 * 512 + 8)).toEqual(read('disk.po').subarray(512, 520));
});

test("--cable starts both machines, and the //e's PR#2 types at chad", () => {
  const typist = `
          ldx #0
    wait: lda #$FF
          jsr WAIT
          inx
          cpx #4
          bne wait
          lda #2
          jsr OUTPORT
          ldx #0
    next: lda line,x
          jsr COUT
          inx
          cpx #10
          bne next
          bra *
    line: .byte "111 9 * .", 13`;
  const { windfall } = workspace({ 'type.po': bootableDisk(typist) });
  expect(
    windfall('run', 'type.po', '--cable', '--machine', 'chad', '--timeout', '5', '--wait', '999').status,
  ).toBe(0);
});

test.for([
  ['--telnet', 'x'],
  ['--telnet', '0', '--cable'],
])('%s %s is bad usage', (args) => {
  expect(workspace().windfall('run', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--telnet'),
  });
});
