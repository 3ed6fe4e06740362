import { utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blankImage } from '../../../../core/media/images/image.ts';
import { restoreSurface, saveSurface } from '../../../../core/states/surface.ts';
import { History, STEP_TICKS } from '../../../../main/host/states/history.ts';
import { bootableDisk } from '../../../support/bench.ts';
import { cardWriter, digest, floppyWriter, folderWith, stateOf } from './guests.ts';

function recording(files: Parameters<typeof folderWith>[0], mostBytes?: number) {
  const folder = folderWith(files);
  const { bench, media } = folder.boot();
  const history = new History(bench, media, mostBytes);
  const run = (steps: number, ticks = 100) => {
    for (let step = 0; step < steps; step++) {
      bench.run(ticks);
      media.look();
      history.record();
    }
  };
  return { ...folder, bench, media, history, run };
}

test.each([
  ['card.img', cardWriter, 1 << 20],
  ['work.dsk', floppyWriter, blankImage('dsk', 280)],
  ['work.woz', floppyWriter, blankImage('woz', 280)],
])('rewinding takes %s back with the machine, and the same future follows', (name, guest, content) => {
  const { bench, media, history, run, read } = recording({ 'guest.po': guest(), [name]: content });
  const observe = () => {
    while (bench.disk2.save().switches & 0x80) bench.run(1);
    history.record();
    for (const [, { file }] of media.all()) file.flush();
    return { state: stateOf(bench), file: digest(read(name)) };
  };
  run(4);
  const past = observe();
  const moment = bench.ticks;
  run(4);
  const future = observe();
  expect(future.file === past.file).toBe(false);
  for (let again = 0; again < 2; again++) {
    history.returnTo(moment);
    expect(history.times.at(-1)).toBe(moment);
    expect(observe()).toEqual(past);
    run(4);
    expect(observe()).toEqual(future);
  }
});

test('a track written where there was none is taken away again', () => {
  const { media } = recording({ 'work.woz': blankImage('woz', 280) });
  const { image } = media.at('s6d1')!.file;
  if (image.kind !== 'floppy') throw new Error('not a floppy');
  const [before, file] = [saveSurface(image.floppy), Buffer.from(image.floppy.encode())];
  image.floppy.trackToWrite(150).cells.fill(1);
  expect([restoreSurface(image.floppy, before), restoreSurface(image.floppy, before)]).toEqual([true, false]);
  expect(file.equals(image.floppy.encode())).toBe(true);
});

type Recording = ReturnType<typeof recording>;

test.each<[string, (recorded: Recording) => unknown]>([
  ['an eject', ({ media }) => media.eject('sd')],
  ['a reload', ({ media }) => media.reload('sd')],
  ['a lock', ({ media }) => media.lock('sd', true)],
  ['an edit', ({ media }) => media.edit('s7d1', (disk) => disk.writeBlock(99, new Uint8Array(512)))],
  ["another program's change", ({ path }) => utimesSync(path('card.img'), 1, 1)],
])('nothing before %s can be reached', (_, change) => {
  const recorded = recording({ 'guest.po': cardWriter(), 'card.img': 1 << 20 });
  const { history, run, read } = recorded;
  run(5);
  change(recorded);
  const card = read('card.img');
  expect(() => history.returnTo(400)).toThrow('can no longer be reached');
  expect(read('card.img').equals(card)).toBe(true);
  run(2);
  expect(history.times).toEqual([600, 700]);
});

test('a guest goes on writing after Save As, before the next moment is taken', () => {
  const { bench, media, run, path, read } = recording({ 'guest.po': cardWriter(), 'card.img': 1 << 20 });
  run(5);
  media.saveAs('sd', path('copy.img'));
  bench.run(100);
  expect(read('copy.img')[512]).toBeGreaterThan(read('card.img')[512]);
});

test('moments stay in order when something else takes the bench back', () => {
  const { bench, history, run, read } = recording({ 'guest.po': cardWriter(), 'card.img': 1 << 20 });
  run(4);
  const card = digest(read('card.img'));
  bench.run(50);
  const earlier = bench.save();
  run(2);
  bench.restore(earlier);
  history.record();
  expect(history.times).toEqual([100, 200, 300, 400, 450]);
  history.returnTo(400);
  expect(digest(read('card.img'))).toBe(card);
});

test('a minute is kept, and what does not change is kept once', () => {
  const { bench, history, run } = recording({ 'idle.po': bootableDisk('') });
  run(1, STEP_TICKS);
  const one = history.bytes;
  bench.power('apple2', false);
  run(130, STEP_TICKS);
  expect([history.times.length, bench.ticks - history.times[0]]).toEqual([121, 60_000]);
  expect(history.bytes).toBeLessThan(one * 1.1);
});

test('the earliest moments give way when memory is short, and the rest still undo their writes', () => {
  const files = { 'guest.po': cardWriter(), 'card.img': 1 << 20 };
  const measured = recording(files);
  measured.run(1);
  const most = measured.history.bytes + 60_000;
  const { bench, history, run, read } = recording(files, most);
  const bytes = new Map<number, number>();
  for (let step = 0; step < 30; step++) {
    run(1);
    bytes.set(bench.ticks, read('card.img')[512]);
    expect(history.bytes).toBeLessThanOrEqual(most);
  }
  const [earliest] = history.times;
  expect([earliest > 1000, earliest < bench.ticks]).toEqual([true, true]);
  history.returnTo(earliest);
  expect(read('card.img')[512]).toBe(bytes.get(earliest));
});
