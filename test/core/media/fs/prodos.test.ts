import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openVolume } from '../../../../core/media/fs/open.ts';
import type { ProdosVolume } from '../../../../core/media/fs/prodos/volume.ts';
import { walk } from '../../../../core/media/fs/walk.ts';
import { asText, formatted, now, NOW, pattern } from './volumes.ts';

/** The first file's entry is in block 2 at this offset, and its first block is 7. */
const FIRST = 4 + 39;

function prodos(blockCount = 1600) {
  const { device, volume } = formatted('prodos', blockCount, { label: 'Test' });
  return { device, volume: volume as ProdosVolume };
}

const failure = (prodosCode: number) => expect.objectContaining({ prodosCode });

test.for([
  [280, 273],
  [1600, 1593],
  [65_536, 65_513],
])('a new volume of %i blocks has %i free', ([blocks, free]) => {
  const { volume } = prodos(blocks);
  expect([volume.label, volume.freeBytes / 512, volume.check()]).toEqual(['Test', free, []]);
});

test.for([
  [0, 1, 1],
  [512, 1, 1],
  [513, 2, 3],
  [131_072, 2, 257],
  [131_073, 3, 260],
])('%i bytes have storage type %i in %i blocks', ([eof, storage, blocksUsed]) => {
  const { volume } = prodos();
  volume.write('F', pattern(eof));
  expect(volume.getInfo('F')).toMatchObject({ eof, storage, blocksUsed });
});

test('zeros become holes, except in a system program', () => {
  const { volume } = prodos();
  const bytes = new Uint8Array(300_000).fill(1, 299_999);
  volume.write('SPARSE', bytes);
  volume.write('SYSTEM', new Uint8Array(2048), { type: 'SYS' });
  expect([volume.getInfo('SPARSE').blocksUsed, volume.getInfo('SYSTEM').blocksUsed]).toEqual([5, 5]);
  expect(asText(volume.read('SPARSE'))).toBe(asText(bytes));
});

test('stores the name, its case, the type and the date as ProDOS does', () => {
  const { device, volume } = prodos();
  volume.write('Read.me', pattern(3), { type: '$F1', auxType: 0x1234 });
  const date = [0x6e, 0x34, 9, 15];
  const name = [...Buffer.from('READ.ME'.padEnd(15, '\0'))];
  const expected = [
    0x17,
    ...name,
    0xf1,
    7,
    0,
    1,
    0,
    3,
    0,
    0,
    ...date,
    0,
    0xbb,
    0xe3,
    0x34,
    0x12,
    ...date,
    2,
    0,
  ];
  expect(device.peek(2, FIRST, 39)).toEqual(expected);
  volume.write('READ.ME', pattern(4));
  expect(volume.list('/')).toMatchObject([{ name: 'Read.me', type: '$F1', auxType: 0x1234, size: 4 }]);
  volume.rename('read.me', 'README');
  expect(device.peek(2, FIRST + 0x1c, 2)).toEqual([0, 0]);
});

test('years run from 1940 to 2039, and 100 to 127 are read as 2000 to 2027', () => {
  const { device, volume } = prodos();
  const stored = (year: number) => {
    volume.write('F', pattern(1), { modified: { ...NOW, year } });
    return volume.find('F')?.modified?.year;
  };
  expect([1940, 1999, 2000, 2040, 2039].map(stored)).toEqual([1940, 1999, 2000, undefined, 2039]);
  device.poke(2, FIRST + 0x22, [123 << 1]);
  expect(volume.find('F')?.modified?.year).toBe(2023);
});

test('a subdirectory grows, but the volume directory does not', () => {
  const { volume } = prodos();
  volume.makeDirectory('D');
  for (let i = 0; i < 50; i++) for (const path of [`F${i}`, `D/F${i}`]) volume.write(path, pattern(1));
  expect(() => volume.makeDirectory('MORE')).toThrow(failure(0x49));
  expect(volume.getInfo('D')).toMatchObject({ blocksUsed: 4, eof: 2048 });
  expect(volume.readAt('D', 0, 9999)).toHaveLength(2048);
  expect(volume.check()).toEqual([]);
});

test('errors carry their ProDOS codes', () => {
  const { device, volume } = prodos(280);
  volume.write('F', pattern(1));
  expect(() => volume.getInfo('G')).toThrow(failure(0x46));
  expect(() => volume.getInfo('G/H')).toThrow(failure(0x44));
  expect(() => volume.makeDirectory('F')).toThrow(failure(0x47));
  expect(() => volume.makeDirectory('1')).toThrow(failure(0x40));
  expect(() => volume.writeAt('F', 0, pattern(150_000))).toThrow(failure(0x48));
  expect(() => volume.writeAt('F', 0xffffff, pattern(1))).toThrow(failure(0x4d));
  volume.setInfo('F', { access: 1, fileType: 4, auxType: 64, modified: undefined });
  expect(volume.find('F')).toMatchObject({ locked: true, type: 'TXT', auxType: 64, modified: undefined });
  expect(() => volume.setEof('F', 0)).toThrow(failure(0x4e));
  volume.setLabel('OTHER');
  expect([volume.label, volume.getInfo('/')]).toMatchObject(['OTHER', { auxType: 280, blocksUsed: 8 }]);
  device.writeProtected = true;
  expect(() => volume.remove('F')).toThrow(failure(0x2b));
});

test('random access matches an array, and a crash part-way endangers no block', () => {
  const edge = fc.constantFrom(0, 512, 1024, 131_072, 262_144);
  const position = fc.tuple(edge, fc.integer({ min: -3, max: 3 })).map(([at, by]) => Math.max(0, at + by));
  const step = fc.tuple(position, fc.option(fc.integer({ min: 1, max: 1100 }), { freq: 2 }));
  const property = fc.property(fc.array(step, { minLength: 6 }), (steps) => {
    const { device, volume } = prodos(280);
    const model = new Uint8Array(270_000);
    let eof = 0;
    volume.write('F', new Uint8Array());
    for (const [at, length] of steps) {
      const crashed = device.copy();
      device.log = [];
      if (length) volume.writeAt('F', at, pattern(length, at));
      else volume.setEof('F', at);
      if (length) model.set(pattern(length, at), at);
      else model.fill(0, at);
      eof = length ? Math.max(eof, at + length) : at;
      expect(asText(volume.readAt('F', 500, 9999))).toBe(
        asText(model.subarray(0, eof).subarray(500, 10_499)),
      );
      for (const write of device.log) {
        crashed.writeBlock(...write);
        expect(openVolume(crashed, now).check().join()).not.toMatch(/free|share|points/);
      }
    }
    expect(asText(volume.read('F'))).toBe(asText(model.subarray(0, eof)));
    expect(volume.check()).toEqual([]);
    volume.setEof('F', 0);
    expect(volume.getInfo('F')).toMatchObject({ storage: 1, blocksUsed: 1 });
  });
  fc.assert(property, { seed: 7, numRuns: 25 });
});

test('a forked file can be read, rewritten and removed', () => {
  const { device, volume } = prodos(280);
  for (const [i, name] of ['FORKED', 'DATA', 'RESOURCE'].entries()) volume.write(name, pattern(i * 10, i));
  device.poke(7, 0, [1, 8, 0, 1, 0, 10, 0, 0]);
  device.poke(7, 256, [1, 9, 0, 1, 0, 20, 0, 0]);
  device.poke(2, FIRST, [0x56]);
  device.poke(2, FIRST + 0x13, [3]);
  for (const slot of [1, 2]) device.poke(2, FIRST + slot * 39, [0]);
  device.poke(2, 4 + 0x21, [1]);
  expect(volume.list('/')).toMatchObject([{ size: 10, resourceSize: 20 }]);
  expect(volume.read('FORKED')).toEqual(pattern(10, 1));
  volume.write('FORKED', pattern(900));
  expect([volume.read('FORKED'), volume.read('FORKED', 'resource')]).toEqual([pattern(900), pattern(20, 2)]);
  expect(volume.check()).toEqual([]);
  volume.remove('FORKED');
  expect(volume.freeBytes).toBe(273 * 512);
});

test('a volume that claims more blocks than its image uses only those that exist', () => {
  const { device, volume } = prodos();
  device.blockCount = 100;
  expect(volume.check()).toEqual(['the volume claims 1600 blocks, but the image holds 100']);
  expect(() => volume.write('F', pattern(93 * 512))).toThrow('the volume is full');
  volume.write('F', pattern(92 * 512));
  expect(volume.freeBytes).toBe(0);
});

test('a wrong bitmap does not lead to a file being overwritten', () => {
  const { device, volume } = prodos();
  volume.write('OLD', pattern(2000));
  device.poke(6, 0, [0xff, 0xff]);
  expect(volume.check()).toContain('/OLD uses block 7, which is marked as free');
  volume.write('NEW', pattern(2000, 2));
  expect(volume.read('OLD')).toEqual(pattern(2000));
});

test.for([
  [5, 2, [3, 0], 'the directory / loops back to block 3'],
  [2, FIRST + 0x11, [0, 0x70], '/A points to block 28672, past the end of the volume'],
  [2, FIRST + 0x11, [6, 0], '/A points to block 6, which is reserved'],
  [2, FIRST + 0x11, [8, 0], '/A and /B share block 8'],
  [2, FIRST, [0x71], '/A has the unknown storage type 7'],
] as const)('finds and refuses damage: %i %i %j', ([block, offset, bytes, finding]) => {
  const { device, volume } = prodos();
  for (const name of ['A', 'B']) volume.write(name, pattern(1));
  device.poke(block, offset, bytes);
  expect(volume.check()).toContain(finding);
  expect(() => volume.remove('A')).toThrow(`the volume is damaged: ${finding}`);
});

test('a directory that contains itself ends a walk', () => {
  const { device, volume } = prodos();
  for (const path of ['A', 'A/B']) volume.makeDirectory(path);
  device.poke(7, FIRST + 0x11, [7]);
  expect(() => [...walk(volume)]).toThrow('/A/B leads back to another directory');
  expect(() => volume.list('A/B')).toThrow('/A/B contains itself');
});
