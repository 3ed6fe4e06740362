import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { BayId } from '../../../core/bays.ts';
import { MemoryStore } from '../../../core/media/byte-store.ts';
import { blankImage, openImage } from '../../../core/media/images/image.ts';
import { ImageFile } from '../../../main/files/image-file.ts';
import { unusedPath } from '../../../main/files/paths.ts';
import { Media } from '../../../main/host/media.ts';
import { bootableDisk, Rig } from '../../support/bench.ts';
import { scratchFolder } from '../../support/needs.ts';
import { WRITE_KEYS } from '../../support/programs.ts';

function desk(files: Record<string, Uint8Array>) {
  const [folder, refuge] = [scratchFolder(), scratchFolder()];
  const path = (name: string) => join(folder, name);
  for (const [name, bytes] of Object.entries(files)) fs.writeFileSync(path(name), bytes);
  const rig = new Rig();
  const notices: string[] = [];
  const media = new Media(rig.bench, {
    refuges: [(name) => unusedPath(refuge, name)],
    notify: (_, text) => notices.push(text),
  });
  onTestFinished(() => media.ejectAll());
  /** The image as the drive has it. */
  const blocksIn = (bay: BayId) => {
    const image = media.at(bay)!.image();
    return 'device' in image ? image.device : media.blocks(bay);
  };
  return {
    rig,
    media,
    notices,
    path,
    blocksIn,
    rescued: () => fs.readdirSync(refuge).map((name) => join(refuge, name)),
    write: (bay: BayId, value: number) => blocksIn(bay).writeBlock(100, new Uint8Array(512).fill(value)),
    settle: () => [media.look(), media.look()],
  };
}

function block100(path: string) {
  const image = openImage(path, new MemoryStore(fs.readFileSync(path)));
  const block = new Uint8Array(512);
  if (image.kind !== 'flash')
    (image.kind === 'floppy' ? image.floppy.blocks : image.device).readBlock(100, block);
  return block[0];
}

/** Returns the function that makes room again. */
function fillHostDisk() {
  const full = () => {
    throw Object.assign(new Error('ENOSPC'), {
      code: 'ENOSPC',
      errno: process.platform === 'win32' ? -4055 : -28,
    });
  };
  const spies = [
    vi.spyOn(fs, 'writeSync').mockImplementation(full),
    vi.spyOn(fs, 'writeFileSync').mockImplementation(full),
  ];
  syncBuiltinESMExports();
  const makeRoom = () => {
    for (const spy of spies) spy.mockRestore();
    syncBuiltinESMExports();
  };
  onTestFinished(makeRoom);
  return makeRoom;
}

describe.each([
  { name: 'a.dsk', bytes: blankImage('dsk', 280) },
  { name: 'a.woz', bytes: blankImage('woz', 280) },
  { name: 'a.2mg', bytes: blankImage('2mg', 1600) },
])('$name', ({ name, bytes }) => {
  function mounted() {
    const here = desk({ [name]: bytes });
    return { ...here, file: here.path(name), bay: here.media.mount(here.path(name), 'any') };
  }

  test('a write reaches the file within two looks, and on eject', () => {
    const { media, write, settle, file, bay, notices, path } = mounted();
    write(bay, 1);
    settle();
    expect(block100(file)).toBe(1);
    write(bay, 2);
    media.eject(bay);
    expect([block100(file), notices, fs.readdirSync(path('.'))]).toEqual([2, [], [name]]);
  });

  test('writes that never pause still reach the file', () => {
    const { media, write, file, bay } = mounted();
    for (let value = 1; value <= 4; value++) {
      write(bay, value);
      media.look();
    }
    expect(block100(file)).toBe(4);
  });

  test('a link stays a link, the permissions stay, and it counts as the same file', () => {
    const { media, write, path } = desk({ [name]: bytes });
    fs.chmodSync(path(name), 0o640);
    const { mode } = fs.statSync(path(name));
    fs.symlinkSync(path(name), path(`link-${name}`));
    const bay = media.mount(path(`link-${name}`), 'any');
    expect(() => media.mount(path(name), 'any')).toThrow(/is already in slot [67], drive 1/);
    write(bay, 1);
    media.eject(bay);
    expect([block100(path(name)), fs.statSync(path(name)).mode]).toEqual([1, mode]);
    expect(fs.lstatSync(path(`link-${name}`)).isSymbolicLink()).toBe(true);
  });

  test('the lock switch protects it', () => {
    const { media, blocksIn, bay } = mounted();
    media.lock(bay, true);
    expect(blocksIn(bay).writeProtected).toBe(true);
    expect(() => media.edit(bay, () => 0)).toThrow(/it is locked/);
    media.lock(bay, false);
    expect(blocksIn(bay).writeProtected).toBe(false);
  });

  test.each([
    [name, 'the file is read-only'],
    ['.', 'its folder is read-only'],
  ])('it mounts locked when %s is read-only', (what, reason) => {
    const { media, blocksIn, notices, path } = desk({ [name]: bytes });
    fs.chmodSync(path(what), 0o555);
    const bay = media.mount(path(name), 'any');
    fs.chmodSync(path(what), 0o755);
    expect([blocksIn(bay).writeProtected, notices]).toEqual([true, [`${name} is locked: ${reason}.`]]);
    expect(() => media.lock(bay, false)).toThrow(reason);
  });

  test('with the host disk full, writes wait in memory, eject is refused, and room lets them through', () => {
    const { media, write, settle, file, bay, notices, blocksIn } = mounted();
    const makeRoom = fillHostDisk();
    write(bay, 1);
    settle();
    expect(notices).toEqual([`${name}: no space left on device. Changes are being kept in memory.`]);
    expect(() => media.eject(bay)).toThrow(/has changes that cannot be saved: no space/);
    const block = new Uint8Array(512);
    blocksIn(bay).readBlock(100, block);
    expect([block[511], block100(file)]).toEqual([1, 0]);
    makeRoom();
    settle();
    expect([block100(file), media.at(bay)!.trouble]).toEqual([1, undefined]);
  });

  test('when the file vanishes, Save As keeps the changes and goes on with the copy', () => {
    const { media, write, settle, file, bay, notices, path } = mounted();
    fs.rmSync(file);
    write(bay, 1);
    settle();
    expect([notices, fs.existsSync(file)]).toEqual([[expect.stringContaining('moved or deleted')], false]);
    media.saveAs(bay, path(`new-${name}`));
    expect(block100(path(`new-${name}`))).toBe(1);
    write(bay, 2);
    settle();
    expect([block100(path(`new-${name}`)), media.at(bay)!.trouble]).toEqual([2, undefined]);
  });

  function changeElsewhere(file: string) {
    const other = Uint8Array.from(bytes);
    const image = openImage(name, new MemoryStore(other));
    if (image.kind !== 'flash')
      (image.kind === 'floppy' ? image.floppy.blocks : image.device).writeBlock(
        100,
        new Uint8Array(512).fill(9),
      );
    fs.writeFileSync(file, image.kind === 'floppy' ? image.floppy.encode() : other);
    fs.utimesSync(file, 1, 1);
  }

  test("another program's change is never overwritten, and ours is rescued on eject", () => {
    const { media, write, settle, file, bay, notices, rescued } = mounted();
    changeElsewhere(file);
    write(bay, 1);
    settle();
    media.eject(bay);
    expect([block100(file), rescued().map(block100)]).toEqual([9, [1]]);
    expect(notices).toEqual([
      expect.stringContaining('another program'),
      expect.stringContaining(rescued()[0]),
    ]);
  });

  test("with nothing unsaved, a cold start picks up another program's change", () => {
    const { media, write, settle, file, bay } = mounted();
    changeElsewhere(file);
    settle();
    expect(media.at(bay)!.trouble).toContain('another program');
    media.boot(bay);
    write(bay, 1);
    settle();
    expect([block100(file), media.at(bay)!.trouble]).toEqual([1, undefined]);
  });

  test('a damaged image leaves the bay as it was', () => {
    const { media, bay, file, path } = mounted();
    fs.writeFileSync(path(`cut-${name}`), bytes.subarray(0, 1000));
    expect(() => media.mount(path(`cut-${name}`), bay)).toThrow(/^[^\n]*cut-a[^\n]*$/);
    expect(media.at(bay)!.file.path).toBe(fs.realpathSync(file));
  });
});

test('what a sector image cannot hold is kept, and offered as WOZ', () => {
  const { media, settle, path } = desk({ 'a.dsk': blankImage('dsk', 280) });
  const bay = media.mount(path('a.dsk'), 'any');
  const { image } = media.at(bay)!.file;
  if (image.kind === 'floppy') image.floppy.trackToWrite(8).cells.fill(1);
  settle();
  expect(media.at(bay)).toMatchObject({ trouble: expect.stringMatching(/track 2/i), copyName: 'a.woz' });
  media.saveAs(bay, path('a.woz'));
  const saved = media.at(bay)!.file.image;
  expect(saved.kind === 'floppy' && saved.floppy.trackAt(8)?.cells.every((cell) => cell === 1)).toBe(true);
  expect(fs.readFileSync(path('a.dsk')).equals(blankImage('dsk', 280))).toBe(true);
});

test('a floppy whose date alone has changed is still written', () => {
  const { media, write, settle, path } = desk({ 'a.dsk': blankImage('dsk', 280) });
  const bay = media.mount(path('a.dsk'), 'any');
  fs.utimesSync(path('a.dsk'), 1, 1);
  write(bay, 1);
  settle();
  expect(block100(path('a.dsk'))).toBe(1);
});

test('the sector order can be overridden', () => {
  const { media, path } = desk({ 'a.dsk': blankImage('dsk', 280) });
  media.reload(media.mount(path('a.dsk'), 'any'), 'prodos');
  expect(media.at('s6d1')!.file.image.description).toContain('ProDOS order');
});

test('a disk that is edited under a running guest is locked against it until it restarts', () => {
  const { media, rig, settle, path } = desk({ 'a.po': bootableDisk(WRITE_KEYS), 'b.po': bootableDisk('') });
  const [used, unused] = media.mountAll([path('a.po'), path('b.po')]);
  const edit = (bay: BayId) =>
    media.edit(bay, (device) => device.writeBlock(100, new Uint8Array(512).fill(5)));
  rig.type('A').waitFor('A=00');
  expect(() => edit(used)).toThrow(/is being written to/);
  settle();
  [used, unused].forEach(edit);
  rig.type('B').waitFor('B=2B');
  expect([block100(path('a.po')), media.at(unused)!.locked]).toEqual([5, false]);
  media.boot(used);
  rig.type('C').waitFor('C=00');
  expect(block100(path('a.po'))).toBe(0xc3);
});

test('booting a second drive swaps it with the first', () => {
  const { media, rig, path } = desk({ 'a.po': bootableDisk(''), 'b.po': bootableDisk(WRITE_KEYS) });
  media.mountAll([path('a.po'), path('b.po')]);
  media.boot('s7d2');
  rig.type('A').waitFor('A=00', 5);
  expect([media.at('s7d1')!.file.name, media.at('s7d2')!.file.name]).toEqual(['b.po', 'a.po']);
});

test('a 32 GB card is read and written in place', () => {
  const { path } = desk({ card: new Uint8Array(0) });
  fs.truncateSync(path('card'), 32 * 2 ** 30);
  const file = ImageFile.open(path('card'), { as: 'sd' });
  const [last, block] = [file.blocks.blockCount - 1, new Uint8Array(512)];
  file.blocks.writeBlock(last, new Uint8Array(512).fill(7));
  file.flush();
  file.blocks.readBlock(last, block);
  file.close();
  expect([last, block[511]]).toEqual([2 ** 26 - 1, 7]);
});

test('a half-written track is no trouble while the drive is still at work on it', () => {
  const { media, rig, path, notices } = desk({ 'a.dsk': blankImage('dsk', 280) });
  const { image } = media.at(media.mount(path('a.dsk'), 'any'))!.file;
  if (image.kind === 'floppy') image.floppy.trackToWrite(0).cells.fill(1);
  for (let look = 0; look < 6; look++) {
    rig.apple2.cpu.read(0xc0e9);
    media.look();
  }
  expect(notices).toEqual([]);
  media.look();
  expect(notices).toEqual([expect.stringContaining('track 0')]);
});

test('one edit of a floppy can follow another at once', () => {
  const { media, path } = desk({ 'a.dsk': blankImage('dsk', 280) });
  const bay = media.mount(path('a.dsk'), 'any');
  for (const value of [1, 2])
    media.edit(bay, (device) => device.writeBlock(100, new Uint8Array(512).fill(value)));
  expect(block100(path('a.dsk'))).toBe(2);
});
