import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { expect, test, vi } from 'vitest';
import { blankImage } from '../../../../core/media/images/image.ts';
import type { Command } from '../../../../core/protocol.ts';
import { bootableDisk } from '../../../support/bench.ts';
import { WRITE_KEYS } from '../../../support/programs.ts';
import { dataSpace, eventually, startHost } from '../hosted.ts';

const FILE = 'data/settings.json';
const BLOCK_100 = 100 * 512;

function withSettings(content: string) {
  const space = dataSpace();
  mkdirSync(space.path('data'));
  writeFileSync(space.path(FILE), content);
  return space;
}

test('settings, choices, mounted and recent images survive a restart', async () => {
  const { path } = dataSpace({
    'a.po': bootableDisk(WRITE_KEYS),
    'b.dsk': blankImage('dsk', 280),
    'c.dsk': blankImage('dsk', 280),
  });
  const first = await startHost({ images: [path('a.po')], flashKey: 7n });
  first.send({ type: 'speed', speed: 2 }, { type: 'fast-disk', on: false });
  first.send(
    { type: 'mount', path: path('b.dsk'), bay: 's6d2' },
    { type: 'mount', path: path('c.dsk'), bay: 's6d2' },
  );
  first.send({ type: 'lock', bay: 's6d2', locked: true });
  first.send({ type: 'preference', name: 'keys', value: { open: ['KeyA'] } });
  first.send({ type: 'preference', name: 'theme', value: 'light' }, { type: 'preference', name: 'theme' });
  const bounds = { x: 1, y: 2, width: 1000, height: 700, maximized: false };
  first.host.settings.window = bounds;
  await first.host.stop();

  const second = await startHost();
  second.send({ type: 'type', text: 'A' });
  await second.shows('A=00');
  expect(second.last('status')?.status).toMatchObject({
    speed: 2,
    fastDisk: false,
    chad: { chosenKey: '' },
    bays: { s7d1: { name: 'a.po' }, s6d1: null, s6d2: { name: 'c.dsk', writeProtected: true } },
  });
  expect(second.last('preferences')?.values).toEqual({ keys: { open: ['KeyA'] } });
  const floppies = second.last('recent')?.images.filter(({ bays }) => bays.includes('s6d1'));
  expect(floppies?.map(({ name }) => name)).toEqual(['c.dsk', 'b.dsk']);
  expect([second.host.settings.window, second.notices()]).toEqual([bounds, []]);
  second.send({ type: 'flash-key', key: '0x10' });
  await second.host.stop();

  rmSync(path('c.dsk'));
  const third = await startHost();
  expect(third.notices()).toEqual([expect.stringMatching(/slot 6, drive 2 is left out: .*c\.dsk/)]);
  await eventually(() => expect(third.last('status')?.status.chad.chosenKey).toBe('0x10'));
});

test.each(['{"version": 1, "ben', '{"version": 1, "bench": {"speed": -1}}'])(
  '%s is set aside',
  async (text) => {
    const { read } = withSettings(text);
    const { host, notices } = await startHost();
    await host.stop();
    expect(notices()).toEqual([
      expect.stringMatching(/damaged .* set aside as .*settings \(damaged\)\.json$/),
    ]);
    expect(String(read('data/settings (damaged).json'))).toBe(text);
    expect(JSON.parse(String(read(FILE)))).toMatchObject({ version: 1, bench: { speed: 1 } });
  },
);

test('settings from a newer version are left untouched', async () => {
  const text = '{"version": 2, "bench": "new"}';
  const { read, path } = withSettings(text);
  const { host, send, notices } = await startHost();
  send({ type: 'preference', name: 'theme', value: 'light' });
  expect(await host.stop()).toEqual({ unseen: [] });
  expect(notices()).toEqual([expect.stringContaining('from a newer Windfall')]);
  expect([String(read(FILE)), readdirSync(path('data')).filter((name) => name.includes('damaged'))]).toEqual([
    text,
    [],
  ]);
});

test("another Windfall's choices are kept, and one that is not JSON is refused", async () => {
  const { read, path } = dataSpace();
  const { host, send, notices } = await startHost();
  host.settings.flush();
  writeFileSync(path(FILE), '\uFEFF{"version": 1, "page": {"theirs": 1}, "unknown": true}\r\n');
  send({ type: 'preference', name: 'ours', value: 2 }, { type: 'preference', name: 'bad', value: [NaN] });
  await host.stop();
  expect(JSON.parse(String(read(FILE)))).toMatchObject({ page: { theirs: 1, ours: 2 }, unknown: true });
  expect(notices()).toEqual([expect.stringContaining('at most 16K of JSON')]);
});

test('a bench that dies is restarted with its disks, but not for ever', async () => {
  const { path } = dataSpace({ 'a.po': bootableDisk(WRITE_KEYS) });
  const workers: Worker[] = [];
  const collect = (worker: Worker) => workers.push(worker);
  process.on('worker', collect);
  const logged = vi.spyOn(console, 'error').mockReturnValue();
  const { host, send, shows, notices, events, last } = await startHost({ images: [path('a.po')] });
  const type = async (text: string) => {
    send({ type: 'type', text });
    await shows(`${text}=00`);
  };
  await type('A');

  const dying = workers[0].terminate();
  send({ type: 'request', id: 9, request: { ask: 'list', bay: 'home', path: '/' } });
  await dying;
  await eventually(() => expect(last('reply')).toMatchObject({ id: 9, error: 'the bench was restarted' }));
  expect(notices()).toEqual([expect.stringMatching(/^The bench stopped .* has been restarted/)]);
  expect(readFileSync(path('a.po'))[BLOCK_100] & 0x7f).toBe(0x41);
  events.length = 0;
  await type('B');

  for (const life of [1, 2, 3]) {
    await eventually(() => expect([workers.length, last('frame')?.type]).toEqual([life + 1, 'frame']));
    await workers[life].terminate();
    events.length = 0;
  }
  expect(await host.ended).toMatchObject({ failure: 'its thread ended unexpectedly' });
  expect(logged).toHaveBeenCalledTimes(3);
  process.off('worker', collect);
  logged.mockRestore();
});

test("the page's choice of serial plug is kept, and the command line's is not", async () => {
  dataSpace();
  const run = async (cable: boolean, expected: string, ...commands: Command[]) => {
    const { host, send, last } = await startHost({ images: [], cable });
    send(...commands);
    await eventually(() => expect(last('status')?.status.serial.plug).toBe(expected));
    await host.stop();
  };
  await run(false, 'terminal', { type: 'plug', plug: 'terminal' });
  await run(true, 'cable');
  await run(false, 'terminal');
});
