/** The host's side of the Files panel and of chad's flash, without a browser. */
import { chmodSync, readdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { NewImage, Replies, Request, RequestOf } from '../../core/protocol.ts';
import { Shelf } from '../../main/host/shelf.ts';
import { Rig } from '../support/bench.ts';
import { assemble, bootStream, VECTORS, withHeader } from '../support/chad.ts';
import { workspace } from '../support/command.ts';

const PRODOS: NewImage = { system: 'prodos', format: 'woz', blocks: 280, label: 'WORK' };
const DOS: NewImage = { system: 'dos33', format: 'dsk', blocks: 280, label: '' };
const bay = 's6d2';

function shelved(files = {}) {
  const space = workspace(files);
  vi.stubEnv('WINDFALL_DATA_DIR', space.path('data'));
  const { bench } = new Rig();
  const shelf = new Shelf(bench, { notify: () => undefined });
  onTestFinished(() => (shelf.close(), void vi.unstubAllEnvs()));
  const ask = <Ask extends Request['ask']>(request: RequestOf<Ask>) => shelf.answer(request) as Replies[Ask];
  return { ...space, bench, shelf, ask };
}

function withDisk(image: NewImage) {
  const { ask, ...rest } = shelved();
  ask({ ask: 'new-image', bay, path: 'disk', image });
  return {
    ...rest,
    ask,
    add: (name: string, content: string | Uint8Array, within: string[] = [], convertText = true) =>
      ask<'add'>({
        ask: 'add',
        bay,
        path: '/',
        within,
        name,
        bytes: Buffer.from(content),
        convertText,
        replace: false,
      }),
    get: (path: string, convertText = true) => ask<'read'>({ ask: 'read', bay, path, convertText }),
    names: (path = '/') => ask<'list'>({ ask: 'list', bay, path }).entries.map(({ name }) => name),
  };
}

test.each([PRODOS, DOS])(
  "on $system, a file's type and address go out in its name and come back",
  (image) => {
    const { add, get, ask } = withDisk(image);
    const { path } = add('game#060803', Uint8Array.of(0, 0xc1, 2));
    expect(ask<'list'>({ ask: 'list', bay, path: '/' }).entries).toMatchObject([
      { name: 'GAME', auxType: 0x803 },
    ]);
    expect(get(path)).toMatchObject({
      hostName: 'GAME#060803',
      preview: { kind: 'bytes', text: expect.stringMatching(/^0000 {2}00 C1 02 +\.A\.$/) },
    });
  },
);

test('DOS 3.3 takes text with high bits, no folders, and a slash in a name', () => {
  const { add, get, ask, names } = withDisk(DOS);
  const { path } = add('a.txt', 'HI\n', ['folder']);
  expect([...get(path, false).bytes]).toEqual([0xc8, 0xc9, 0x8d]);
  ask({ ask: 'rename', bay, path, name: 'I/O' });
  ask({ ask: 'rename', bay, path: '/I/O', name: 'IN/OUT' });
  expect(names()).toEqual(['IN/OUT']);
  expect(get('/IN/OUT')).toMatchObject({ hostName: 'IN_OUT', preview: { text: 'HI\n' } });
});

test('a file is replaced only on request, and text that cannot be converted is refused', () => {
  const { add, get, names } = withDisk(PRODOS);
  add('a.txt', 'first');
  expect(add('A.TXT', 'second')).toEqual({ path: '/A.TXT', written: false });
  expect(get('/A.TXT').preview).toMatchObject({ text: 'first\n' });
  expect(() => add('b.txt', 'naïve', ['new'])).toThrow(/line 1.*"ï"/);
  expect(names()).toEqual(['A.TXT']);
});

test('a folder that holds a locked file loses nothing', () => {
  const { add, ask, names } = withDisk(PRODOS);
  for (const name of ['a', 'b', 'c']) add(name, name, ['keep']);
  ask({ ask: 'lock-file', bay, path: '/KEEP/B', locked: true });
  expect(() => ask({ ask: 'remove', bay, path: '/KEEP' })).toThrow('/KEEP/B is locked');
  expect(() => ask({ ask: 'remove', bay, path: '/' })).toThrow('a volume cannot be deleted');
  expect(() => ask({ ask: 'rename', bay, path: '/KEEP/A', name: '../A' })).toThrow('cannot hold "/"');
  expect(names('/KEEP')).toEqual(['A', 'B', 'C']);
});

test.each([
  ['short.hgr', 8184, 'screen'],
  ['double.dhgr', 16_384, 'screen'],
  ['code', 8192, 'bytes'],
  ['empty.hgr', 0, 'text'],
  ['photo.bmp', 100, 'picture'],
])('%s of %i bytes is shown as %s', (name, size, kind) => {
  const { add, get } = withDisk(PRODOS);
  expect(get(add(name, new Uint8Array(size)).path).preview.kind).toBe(kind);
});

test('a new image never replaces a mounted or read-only file, and a failure leaves nothing behind', () => {
  const { ask, shelf, path, read } = shelved({ 'old.img': 'old' });
  const card = (name: string, label = '') =>
    ask({ ask: 'new-image', bay: 'sd', path: path(name), image: { system: 'fat', blocks: 2 ** 17, label } });
  expect(() => card('old.img', 'a*b')).toThrow('is not a FAT label');
  chmodSync(path('old.img'), 0o444);
  expect(() => card('old.img')).toThrow('the file is read-only');
  card('new.img');
  expect(() => card('new.img')).toThrow('is already in the SD socket');
  expect([String(read('old.img')), readdirSync(path('.'))]).toEqual(['old', ['new.img', 'old.img']]);
  expect(shelf.media.at('sd')?.file.name).toBe('new.img');
});

test.each([
  ['quitting', undefined, ['a (changed).bin']],
  ['reloading', { type: 'reload', bay: 'flash' }, ['a (changed).bin']],
  ['discarding', { type: 'eject', bay: 'flash', discard: true }, []],
] as const)('%s with programmed flash', (_, command, kept) => {
  const program = [0, 0, 0x82, 6, 0x80, 0, 4, 0x82, 2, 0, 0x10, 0, 0x42, 0x80].map(
    (byte) => `${byte} io.flashCommand io!`,
  );
  const { shelf, bench, path } = shelved({
    'a.bin': withHeader(bootStream(assemble(`${VECTORS} main: ${program.join(' ')} halt`))),
  });
  shelf.obey({ type: 'mount', path: path('a.bin') });
  bench.run(5);
  expect(shelf.flash.unsaved).toBe(true);
  if (command) shelf.obey(command);
  else shelf.close();
  expect([shelf.flash.unsaved, shelf.library.list().map(({ name }) => name)]).toEqual([false, kept]);
});
