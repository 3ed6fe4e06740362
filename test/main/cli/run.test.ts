import { decode } from 'fast-png';
import { existsSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { assembleFile } from '../../../scripts/roms.ts';
import { assembleText, bootableDisk } from '../../support/bench.ts';
import { echoFlashImage } from '../../support/chad.ts';
import { workspace } from '../../support/command.ts';
import { ECHO_LINES, WRITE_KEYS } from '../../support/programs.ts';

const BLOCK_100 = 100 * 512;

test('steps run in order: wait, type, type a file, print', () => {
  const { windfall, path } = workspace({
    'echo.po': bootableDisk(ECHO_LINES),
    'in.txt': '\uFEFFtwo\r\n“three”\r\n',
  });
  const { status, stdout } = windfall(
    ...['run', 'echo.po', '--wait', 'READY', '--text', '--type', 'a\\\\n\\x41\\n', '--type-file', 'in.txt'],
    ...['--wait', '<"three">', '--text'],
  );
  const lines = stdout.split('\n');
  expect([status, lines.length, lines[0]]).toEqual([0, 49, 'READY']);
  expect(lines.slice(0, 24).join()).not.toContain('<');
  expect(lines.filter((line) => line.startsWith('<'))).toEqual(['<a\\nA>', '<two>', '<"three">']);
  expect(existsSync(path('data'))).toBe(false);
});

test('a wait that times out prints the screen and fails', () => {
  const result = workspace({ 'a.po': bootableDisk(ECHO_LINES) }).windfall(
    'run',
    'a.po',
    '--timeout',
    '2',
    '--wait',
    'NO',
  );
  expect(result).toMatchObject({ status: 1, stderr: 'windfall: timed out after 2 s waiting for "NO"\n' });
  expect(result.stdout).toContain('READY');
});

test('paddles and buttons reach the guest, and --peek shows its memory', () => {
  const program =
    'again: ldx #2\njsr PREAD\nsty $300\nlda BUTTON1\nand #$80\nsta $301\nlda #50\njsr WAIT\nbra again';
  const { windfall } = workspace({ 'a.po': bootableDisk(program) });
  const steps = [
    '--for',
    '1',
    '--peek',
    '300:2',
    '--paddle',
    '2=171',
    '--button',
    '1=1',
    '--for',
    '.1',
    '--peek',
    '300:2',
  ];
  expect(windfall('run', 'a.po', ...steps).stdout).toBe('7F 00\nAB 80\n');
});

test('--png and --lcd save the pictures, and --sd fills the socket', () => {
  const disk = bootableDisk(assembleFile('roms/examples/paddle-dot.s').bytes);
  const { windfall, read } = workspace({ 'dot.po': disk, card: Buffer.alloc(1 << 20, 'card ') });
  const steps = [
    '--paddle',
    '0=0',
    '--paddle',
    '1=0',
    '--wait',
    'card card',
    '--for',
    '2',
    '--png',
    'a.png',
    '--lcd',
    'b.png',
  ];
  expect(windfall('run', 'dot.po', '--sd', 'card', ...steps).status).toBe(0);
  const [screen, lcd] = [decode(read('a.png')), decode(read('b.png'))];
  expect([screen.width, screen.height, lcd.width, lcd.height]).toEqual([560, 384, 240, 320]);
  expect(screen.data.some((value, at) => at % 4 === 0 && value === 255)).toBe(true);
  expect([...lcd.data.slice(7 * 4, 9 * 4)]).toEqual([255, 255, 255, 255, 0, 0, 0, 255]);
});

test('writes reach the file, unless --read-only keeps them in memory', () => {
  const { windfall, read } = workspace({ 'a.po': bootableDisk(WRITE_KEYS) });
  expect(windfall('run', 'a.po', '--type', 'A', '--wait', 'A=00').status).toBe(0);
  expect(windfall('run', 'a.po', '--read-only', '--type', 'B', '--wait', 'B=00')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(read('a.po')[BLOCK_100]).toBe(0xc1);
});

test('a write is in the file even if the process is killed straight after it', async () => {
  const { start, read } = workspace({ 'a.po': bootableDisk(WRITE_KEYS) });
  const running = await start([
    'run',
    'a.po',
    '--type',
    'K',
    '--wait',
    'K=00',
    '--peek',
    '0:1',
    '--for',
    '1000000',
  ]);
  await running.stop('SIGKILL');
  expect(read('a.po')[BLOCK_100]).toBe(0xcb);
});

test('a disk that another Windfall is using mounts locked', async () => {
  const { start, windfall } = workspace({ 'a.po': bootableDisk(WRITE_KEYS) });
  const first = await start(['web', 'a.po', '--no-open']);
  const second = windfall('run', 'a.po', '--type', 'A', '--wait', 'A=2B');
  expect([second.status, second.stderr]).toEqual([
    0,
    expect.stringMatching(/a.po is locked: another Windfall/),
  ]);
  await first.stop('SIGKILL');
  expect(windfall('run', 'a.po', '--type', 'A', '--wait', 'A=00')).toMatchObject({ status: 0, stderr: '' });
});

test('writes to a disk in an archive end up in a new file beside it', () => {
  const archive = gzipSync(bootableDisk(WRITE_KEYS));
  const { windfall, read } = workspace({ 'a.po.gz': archive });
  expect(windfall('run', 'a.po.gz', '--type', 'A', '--wait', 'A=00').stderr).toContain('a (changed).po');
  expect([read('a (changed).po')[BLOCK_100], read('a.po.gz').equals(archive)]).toEqual([0xc1, true]);
});

test('a flash image selects chad, whose waits look only at what came since the last typing', () => {
  const { windfall } = workspace({ 'echo.bin': echoFlashImage() });
  expect(
    windfall('run', 'echo.bin', '--wait', 'Hello', '--for', '0.1', '--type', 'é世', '--wait', '世', '--text'),
  ).toMatchObject({
    status: 0,
    stdout: 'Hello from chad\r\né世\n',
  });
  expect(
    windfall('run', 'echo.bin', '--timeout', '1', '--for', '0.1', '--type', 'x', '--wait', 'Hello').status,
  ).toBe(1);
  expect(windfall('run', 'echo.bin', '--flash-key', '7').stderr).toMatch(/^windfall: echo.bin: .*key.*\n$/);
});

test.each([0x4000, 0x8000])('--rom takes a file of %i bytes', (size) => {
  const rom = new Uint8Array(size);
  rom.set(assembleText('lda #$42\nsta $10\njmp *', 0xff00).bytes, size - 0x100);
  rom[size - 3] = 0xff;
  expect(workspace({ rom }).windfall('run', '--rom', 'rom', '--for', '0.01', '--peek', '10:1').stdout).toBe(
    '42\n',
  );
});

test.each([
  [['missing.po'], 1, /cannot open missing.po: no such file/],
  [['.'], 1, /it is a folder/],
  [['note.txt'], 1, /note.txt: this is not a disk/],
  [['a.po', './a.po'], 1, /already in slot 7, drive 1/],
  [['a.po', 'b.po', 'c.po'], 1, /c.po: there is no empty place/],
  [['--rom', 'note.txt'], 1, /note.txt: a \/\/e ROM has 16,384 or 32,768 bytes/],
  [['a.po', '--png', 'a.po'], 1, /a.po is already in/],
  [['--png', 'no/a.png'], 1, /cannot write no\/a.png: no such file/],
  [['--type-file', 'a.po'], 1, /a.po is not a text file/],
  [['--type', 'é'], 1, /no key for "é"/],
  [['--paddle', '4=0'], 2, /N from 0 to 3/],
  [['--button', '0=2'], 2, /VALUE from 0 to 1/],
  [['--peek', 'FFFF:2'], 2, /ADDR:LEN/],
  [['--for', 'soon'], 2, /number of seconds/],
  [['--clock', '2026-02-30'], 2, /a date such as/],
  [['--machine', 'c64'], 2, /apple2, chad/],
  [['--wiat', 'x'], 2, /unknown option.*--wait/],
])('run %j exits with %i and one line', (args, status, message) => {
  const disk = bootableDisk('');
  const { windfall, path, read } = workspace({
    'a.po': disk,
    'b.po': disk,
    'c.po': disk,
    'note.txt': 'hello',
  });
  const result = windfall('run', ...args);
  expect([result.status, result.stdout, result.stderr]).toEqual([
    status,
    '',
    expect.stringMatching(/^windfall: .*\n$/),
  ]);
  expect(result.stderr).toMatch(message);
  expect([readdirSync(path('.')).length, read('a.po').equals(disk)]).toEqual([4, true]);
});
