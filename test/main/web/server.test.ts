import { decode, encode } from '@msgpack/msgpack';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import type { HostEvent } from '../../../core/protocol.ts';
import { bootableDisk } from '../../support/bench.ts';
import { workspace } from '../../support/command.ts';
import { WRITE_KEYS } from '../../support/programs.ts';

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000 });

async function served(files: Record<string, Uint8Array> = {}, space = workspace(files)) {
  const { line, stop } = await space.start(['web', '--no-open', ...Object.keys(files)]);
  const { origin, host, port, search } = new URL(line);
  const open = (query = search, headers = {}) => new WebSocket(`ws://${host}/socket${query}`, { headers });

  async function page({ showsFrames = true } = {}) {
    const socket = open();
    const events: HostEvent[] = [];
    const send = (command: unknown) => socket.send(encode(command));
    socket.on('message', (data: Buffer) => {
      events.push(decode(data) as HostEvent);
      if (showsFrames && events.at(-1)!.type === 'frame') send({ type: 'frame-shown' });
    });
    await once(socket, 'open');
    send({ type: 'hello' });
    const all = <Type extends HostEvent['type']>(type: Type) =>
      events.filter((event): event is HostEvent & { type: Type } => event.type === type);
    return {
      socket,
      send,
      all,
      screen: () =>
        all('frame')
          .findLast(({ screen }) => screen)
          ?.screen?.text.join('\n'),
    };
  }
  return { ...space, line, origin, port, search, stop, open, page };
}

test('the page is served on loopback with a strict policy, and only under its own name', async () => {
  const { line, origin, port } = await served();
  expect(line).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  const response = await fetch(line);
  expect(response.headers.get('content-security-policy')).toMatch(/default-src 'none'; script-src 'self';/);
  expect(await response.text()).toContain('<title>Windfall');

  const statusOf = (path: string, headers = {}) =>
    new Promise((resolve) =>
      get(origin, { path, headers }, (reply: IncomingMessage) => resolve(reply.resume().statusCode)),
    );
  expect(await statusOf('/', { host: `rebound.test:${port}` })).toBe(403);
  expect(await statusOf('/', { origin: 'http://other.test' })).toBe(403);
  expect(await statusOf('/../main/windfall.js')).toBe(404);
  expect(await statusOf('/library?name=a.po')).toBe(403);
});

test('the socket needs the token and our origin', async () => {
  const { open, search } = await served();
  for (const socket of [
    () => open(''),
    () => open(`${search}x`),
    () => open(search, { origin: 'http://other.test' }),
  ]) {
    expect((await once(socket(), 'error'))[0].message).toContain('403');
  }
});

test('an upload lands in the library under a safe, unused name, and can be fetched back', async () => {
  const { origin, search, path } = await served();
  const address = (name: string) => `${origin}/library${search}&name=${encodeURIComponent(name)}`;
  const upload = (name: string, body: Uint8Array | string) => fetch(address(name), { method: 'POST', body });
  const disk = bootableDisk('');
  await upload('../../a.po', disk);
  expect(await (await upload('a.po', disk)).json()).toEqual({ path: path('data/library/a 2.po') });
  expect(await (await upload('note.txt', 'hello')).text()).toMatch(/^note.txt: this is not a disk/);
  expect(readdirSync(path('data/library')).sort()).toEqual(['Windfall card.img', 'a 2.po', 'a.po']);
  expect(Buffer.from(await (await fetch(address('a.po'))).arrayBuffer()).equals(disk)).toBe(true);
  expect((await fetch(address('../library/a.po'))).status).toBe(422);
});

test('a bad command gets a notice, and the bench goes on', async () => {
  const { send, all, screen } = await (await served({ 'a.po': bootableDisk(WRITE_KEYS) })).page();
  send({ type: 'paddle', paddle: 9, position: 0 });
  send({ type: 'mount', path: 'missing.po' });
  send({ type: 'type', text: 'A' });
  await eventually(() => expect(screen()).toContain('A=00'));
  expect(all('notice').map(({ text }) => text)).toEqual([
    expect.stringMatching(/not valid \(paddle/),
    expect.stringMatching(/cannot open missing.po/),
  ]);
});

test('a page that shows no frames is sent only one', async () => {
  const { send, all } = await (
    await served({ 'a.po': bootableDisk('more: inc $400\nbra more') })
  ).page({ showsFrames: false });
  await eventually(() => expect(all('frame')).toHaveLength(1));
  for (const speed of [2, 4, 1]) {
    send({ type: 'speed', speed });
    await eventually(() => expect(all('status').at(-1)?.status.speed).toBe(speed));
  }
  expect(all('frame')).toHaveLength(1);
  send({ type: 'frame-shown' });
  await eventually(() => expect(all('frame')).toHaveLength(2));
});

test('a new page takes the bench over', async () => {
  const { page } = await served();
  const closed = once((await page()).socket, 'close');
  const { all } = await page();
  expect((await closed)[0]).toBe(4000);
  await eventually(() => expect(all('frame')[0].screen?.dots).toHaveLength(15360));
});

test.skipIf(process.platform === 'win32')(
  'quitting saves what had nowhere to go, and says where',
  async () => {
    const { page, stop, read } = await served({ 'a.po.gz': gzipSync(bootableDisk(WRITE_KEYS)) });
    const { send, screen } = await page();
    send({ type: 'type', text: 'Q' });
    await eventually(() => expect(screen()).toContain('Q=00'));
    expect(await stop('SIGINT')).toEqual({ status: 0, stderr: expect.stringContaining('a (changed).po') });
    expect(read('data/library/a (changed).po')[100 * 512]).toBe(0xd1);
  },
);

test('a port in use or a bad image stops it with one line', async () => {
  const { windfall, port } = await served();
  expect(windfall('web', '--no-open', '--port', port)).toMatchObject({
    status: 1,
    stderr: `windfall: cannot listen on port ${port}: address already in use\n`,
  });
  expect(windfall('web', '--no-open', 'missing.po')).toMatchObject({ status: 1, stdout: '' });
});

test('/HOME is kept in the data folder from one run to the next', async () => {
  const space = workspace();
  for (const [command, reply] of [
    ['echo still here > note\nls\n', 'NOTE'],
    ['cat note\n', 'still here'],
  ]) {
    const { page, stop } = await served({}, space);
    const { send, screen } = await page();
    await eventually(() => expect(screen()).toContain('/HOME/$'));
    send({ type: 'type', text: command });
    await eventually(() => expect(screen()).toContain(reply));
    await stop('SIGINT');
  }
  expect(space.windfall('disk', 'get', 'data/home-1.hdv', 'note', '-', '--text').stdout).toBe('still here\n');
});
