import {
  closeSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MemoryStore } from '../../../../core/media/byte-store.ts';
import { blankImage } from '../../../../core/media/images/image.ts';
import { packState, summaryOf, unpackState } from '../../../../main/host/states/state-file.ts';
import { cardWriter, digest, floppyWriter, folderWith, stateOf } from './guests.ts';

const SMALL_CARD = 1 << 20;
const HUGE_CARD = 32 * 2 ** 30;
/** Where `cardWriter` writes on a card that is addressed by block. */
const HUGE_CARD_OFFSET = 512 * 512;

const withFloppy = (format: 'dsk' | 'nib' | 'woz' = 'dsk') =>
  folderWith({ 'guest.po': floppyWriter(), [`work.${format}`]: blankImage(format, 280) });
const withCard = (size: number) => folderWith({ 'guest.po': cardWriter(), 'card.img': size });

function byteAt(path: string, offset: number) {
  const [descriptor, byte] = [openSync(path, 'r'), new Uint8Array(1)];
  readSync(descriptor, byte, 0, 1, offset);
  closeSync(descriptor);
  return byte[0];
}

describe('a restored run continues cycle for cycle', () => {
  test.each([
    ['dsk', 'write'],
    ['dsk', 'read'],
    ['nib', 'write'],
    ['woz', 'write'],
  ] as const)('in the middle of a %s floppy %s', (format, when) => {
    const folder = withFloppy(format);
    const name = `work.${format}`;
    const original = folder.boot();
    original.bench.run(600);
    const writing = () => (original.bench.disk2.save().switches & 0x80) !== 0;
    while (writing()) original.bench.run(1);
    original.media.at('s6d1')!.file.flush();
    while (!writing()) original.bench.run(1);
    original.bench.run(when === 'write' ? 4 : 30);
    expect(writing()).toBe(when === 'write');
    original.save();
    const atSaving = folder.read(name);
    expect(atSaving.equals(blankImage(format, 280))).toBe(false);

    const finish = ({ bench, media }: typeof original) => {
      bench.run(400);
      while (bench.disk2.save().switches & 0x80) bench.run(1);
      const state = stateOf(bench);
      media.ejectAll();
      return { state, file: digest(folder.read(name)) };
    };
    const expected = finish(original);

    const onCopy = folder.start();
    expect(onCopy.load()).toEqual([expect.stringMatching(/has changed since .* own copy/)]);
    expect(finish(onCopy)).toEqual(expected);
    expect(digest(folder.read(`work (changed).${format}`))).toBe(expected.file);

    writeFileSync(folder.path(name), atSaving);
    const onFile = folder.start();
    expect(onFile.load()).toEqual([]);
    expect(finish(onFile)).toEqual(expected);
  });

  test.each([SMALL_CARD, HUGE_CARD])('at any point of a transfer to a card of %d bytes', (size) => {
    const folder = withCard(size);
    const original = folder.boot(true);
    original.bench.run(500);
    for (const ticks of [7, 9, 11]) {
      original.save();
      const restored = folder.start(true);
      const before = original.bench.apple2.memory.peekMain(0x300);
      restored.load();
      for (const { bench } of [original, restored]) bench.run(100 + ticks);
      expect(restored.bench.apple2.memory.peekMain(0x300)).toBeGreaterThan(before);
      expect(stateOf(restored.bench)).toEqual(stateOf(original.bench));
    }
    expect(statSync(folder.path('state')).size).toBeLessThan(50_000);
  });
});

describe('a state knows its disks', () => {
  function savedThenRun(size: number, ticks: number) {
    const folder = withCard(size);
    const { bench, media, save } = folder.boot();
    bench.run(500);
    save();
    bench.run(ticks);
    media.ejectAll();
    return { ...folder, ...folder.start() };
  }

  test('one that has only been touched is written to again', () => {
    const { path, load, bench } = savedThenRun(SMALL_CARD, 0);
    const before = byteAt(path('card.img'), 512);
    utimesSync(path('card.img'), 1, 1);
    expect(load()).toEqual([]);
    bench.run(200);
    expect(byteAt(path('card.img'), 512)).toBeGreaterThan(before);
  });

  test("one that has changed gives way to the state's copy, which Save As keeps", () => {
    const { path, read, load, bench, media } = savedThenRun(SMALL_CARD, 400);
    const newer = read('card.img');
    expect(load()).toEqual([expect.stringMatching(/^card\.img: its file has changed since/)]);
    bench.run(100);
    media.look();
    expect(media.at('sd')).toMatchObject({ trouble: expect.stringContaining('has changed'), locked: false });
    media.saveAs('sd', path('older.img'));
    expect(read('older.img')[512]).toBeLessThan(newer[512]);
    bench.run(1000);
    expect(read('older.img')[512]).toBeGreaterThan(newer[512]);
    expect(read('card.img').equals(newer)).toBe(true);
  });

  test('a card too large to copy is locked if it has changed, until it is reloaded', () => {
    const { path, load, bench, media } = savedThenRun(HUGE_CARD, 200);
    const newer = byteAt(path('card.img'), HUGE_CARD_OFFSET);
    expect(load()).toEqual([expect.stringMatching(/has changed since .* locked/)]);
    bench.run(200);
    expect(() => media.lock('sd', false)).toThrow('stays locked');
    expect(byteAt(path('card.img'), HUGE_CARD_OFFSET)).toBe(newer);
    media.reload('sd');
    expect(media.at('sd')?.locked).toBe(false);
  });

  test('one that has moved is never made again, and is recognised once it is mounted', () => {
    const { path, load, media, names } = savedThenRun(HUGE_CARD, 0);
    renameSync(path('card.img'), path('moved.img'));
    rmSync(path('guest.po'));
    expect(load()).toEqual([
      expect.stringMatching(/^guest\.po: .* moved or deleted .* own copy/),
      expect.stringMatching(/^card\.img: .* nothing in the SD socket/),
    ]);
    media.mount(path('moved.img'), 'sd');
    expect(load()[1]).toMatch(/has moved .* is now .*moved\.img$/);
    expect(media.at('sd')).toMatchObject({ locked: false, trouble: undefined });
    media.ejectAll();
    expect(names()).toEqual(['moved.img', 'state']);
  });

  test('what was written under --read-only never reaches the file', () => {
    const folder = withFloppy();
    const original = folder.boot(true);
    original.bench.run(600);
    original.save();
    const { load, bench, media } = folder.start();
    expect(load()).toEqual([expect.stringContaining('never in its file')]);
    bench.run(200);
    media.ejectAll();
    expect(folder.read('work.dsk').equals(blankImage('dsk', 280))).toBe(true);
  });

  test('a state is not saved over a mounted image', () => {
    expect(() => withFloppy().boot().save('work.dsk')).toThrow('is already in slot 6');
  });
});

test('a state that is damaged or newer changes nothing', () => {
  const folder = withCard(SMALL_CARD);
  const { bench, media, save, load } = folder.boot();
  bench.run(400);
  save();
  bench.run(100);
  const sound = folder.read('state');
  const patched = (at: number, byte: number) => Buffer.from(sound).fill(byte, at, at + 1);
  const repacked = (change: (body: { bench: Record<string, unknown>; images: unknown[] }) => unknown) => {
    const body = unpackState(new MemoryStore(sound));
    change(body as Parameters<typeof change>[0]);
    return packState(summaryOf(new MemoryStore(sound)), body);
  };
  const cases: [Uint8Array, string][] = [
    [new Uint8Array(0), 'not a saved state'],
    [sound.subarray(0, 30), 'cut short'],
    [sound.subarray(0, -1), 'checksum is wrong'],
    [patched(sound.length - 99, ~sound.at(-99)!), 'checksum is wrong'],
    [patched(16, 2), 'from a newer Windfall'],
    [patched(59, 0x7f), 'larger than any state'],
    [repacked((body) => (body.bench.paddles = { version: 99 })), 'paddles has version 99'],
    [repacked((body) => delete body.bench.sd), 'part of the bench is missing'],
    [repacked((body) => body.images.push(body.images[0])), 'images is not valid'],
  ];
  const before = { state: stateOf(bench), mounts: media.all() };
  for (const [bytes, message] of cases) {
    writeFileSync(folder.path('bad'), bytes);
    expect(() => load('bad')).toThrow(new RegExp(`bad: .*${message}`));
    expect(stateOf(bench)).toEqual(before.state);
    expect(media.all().every(([, mount], index) => mount === before.mounts[index][1])).toBe(true);
  }
});
