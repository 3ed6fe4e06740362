import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test, vi, type TestContext } from 'vitest';
import { MemoryStore } from '../../../../core/media/byte-store.ts';
import { formatVolume, openVolume } from '../../../../core/media/fs/open.ts';
import { StoredBlocks } from '../../../../core/media/images/stored-blocks.ts';
import { needProgram, scratchFolder } from '../../../support/needs.ts';
import { asText, contents, DIRECTORY, formatted, now, NOW, pattern, SparseDevice } from './volumes.ts';

vi.stubEnv('PATH', [process.env.PATH, '/usr/sbin', '/sbin'].join(delimiter));

const NAMES = [
  'UPPER.TXT',
  'lower.txt',
  'Mixed.Txt',
  'thirteen.char',
  '.profile',
  'a b+c.tar.gz',
  'Grüße 日本.text',
];
const LOOKALIKES = Array.from({ length: 24 }, (_, i) => `A long file name ${i}.html`);

function tool(context: TestContext, name: string) {
  const program = needProgram(context, name);
  const env = { ...process.env, LC_ALL: 'C.UTF-8', TZ: 'UTC' };
  return (...args: string[]) => execFileSync(program, args, { env, timeout: 30_000, stdio: 'pipe' });
}

const deviceOn = (bytes: Uint8Array) => new StoredBlocks(new MemoryStore(bytes), 'prodos');

test.for([
  ['fat12', 2880, 0],
  ['fat12', 5000, 0],
  ['fat16', 9001, 64],
  ['fat32', 70_000, 2048],
] as const)('fsck.fat and mtools accept our %s of %i blocks', ([kind, blocks, start], context) => {
  const [fsck, mtype, mdir] = ['fsck.fat', 'mtype', 'mdir'].map((name) => tool(context, name));
  const bytes = new Uint8Array(blocks * 512);
  const volume = formatVolume(deviceOn(bytes), { kind, label: 'My card' }, now);
  for (const path of ['Old folder', 'Parent']) volume.makeDirectory(path);
  [...NAMES, ...LOOKALIKES].forEach((name, i) => volume.write(`Old folder/${name}`, pattern(i * 900, i)));
  volume.write('x'.repeat(255), pattern(400_000));
  volume.remove(`Old folder/${LOOKALIKES[2]}`);
  volume.rename(`Old folder/${LOOKALIKES[3]}`, 'Old folder/short');
  volume.rename('Old folder', 'Parent/New');

  const [image, partition] = ['card.img', 'partition.img'].map((name) => join(scratchFolder(), name));
  writeFileSync(image, bytes);
  writeFileSync(partition, bytes.subarray(start * 512));
  expect(String(fsck('-n', partition)).trim().split('\n').slice(1)).toEqual([
    expect.stringContaining('34 files'),
  ]);
  const drive = ['-i', `${image}@@${start * 512}`];
  expect(String(mdir(...drive, '::'))).toMatch(/is MY CARD[^]*2026-03-14 +15:09 +Parent/);
  const listed = String(mdir(...drive, '-b', '::Parent/New')).replaceAll('::/Parent/New/', '');
  expect(listed.trim().split('\n')).toEqual(volume.list('Parent/New').map(({ name }) => name));
  expect(asText(mtype(...drive, `::Parent/New/${NAMES[6]}`))).toBe(asText(pattern(5400, 6)));
  expect(asText(mtype(...drive, `::${'x'.repeat(255)}`))).toBe(asText(pattern(400_000)));
});

test.for([
  ['fat12', '-F 12', 1440],
  ['fat12', '-F 12 -S 2048 -f 1', 4000],
  ['fat16', '-F 16 -s 2', 8000],
  ['fat32', '-F 32 -s 1', 34_000],
] as const)('we read and extend the %s of mkfs.fat %s', ([kind, flags, kilobytes], context) => {
  const [mkfs, fsck, mcopy, mmd] = ['mkfs.fat', 'fsck.fat', 'mcopy', 'mmd'].map((name) =>
    tool(context, name),
  );
  const folder = scratchFolder();
  const image = join(folder, 'card.img');
  const names = [...NAMES, ...LOOKALIKES];
  mkfs('-C', ...flags.split(' '), '-n', 'THEIRS', image, String(kilobytes));
  names.forEach((name, i) => writeFileSync(join(folder, name), pattern(i * 700, i)));
  mmd('-i', image, '::Folder');
  mcopy('-i', image, ...names.map((name) => join(folder, name)), '::Folder');

  const bytes = new Uint8Array(readFileSync(image));
  const volume = openVolume(deviceOn(bytes), now);
  const files = names.map((name, i) => [`/Folder/${name}`, asText(pattern(i * 700, i))] as const);
  expect([volume.kind, volume.label, volume.check()]).toEqual([kind, 'THEIRS', []]);
  expect(contents(volume)).toEqual(new Map([['/Folder', DIRECTORY], ...files]));
  volume.write('Folder/A long file name of ours.html', pattern(9000));
  volume.remove('folder/ALONGF~1.HTM');
  writeFileSync(image, bytes);
  expect(String(fsck('-n', image)).trim().split('\n')).toHaveLength(2);
});

test('a 32 GB card is formatted with a few writes, and listed with a few reads', () => {
  const device = new SparseDevice(2 ** 26);
  formatVolume(device, { kind: 'fat' }, now).write('Hello.txt', pattern(5));
  expect(device.blocks.size).toBeLessThan(12);
  device.reads = 0;
  const volume = openVolume(device, now);
  expect(volume.list('/')).toMatchObject([{ name: 'Hello.txt', size: 5, modified: NOW }]);
  expect(device.reads).toBeLessThan(10);
  expect(volume.kind).toBe('fat32');
});

test('every size gets a volume of a fitting kind', () => {
  const kinds = [64, 2880, 6207, 6208, 8400, 33_000, 2 ** 22, 2 ** 22 + 2048, 2 ** 22 + 4096].map(
    (blocks) => {
      const volume = formatVolume(new SparseDevice(blocks), { kind: 'fat' }, now);
      expect(volume.check()).toEqual([]);
      return volume.kind.slice(3);
    },
  );
  expect(kinds.join(' ')).toBe('12 12 12 16 16 16 16 16 32');
  expect(() => formatted('fat32', 2880)).toThrow('a FAT32 volume can be 34M');
  expect(() => formatted('fat12', 2880, { label: 'much too long' })).toThrow('not a FAT label');
});

test('space can be left after the partition', () => {
  const { device } = formatted('fat16', 65_536, { spareBlocks: 4096 });
  expect(device.peek(0, 0x1be + 8, 8)).toEqual([0, 8, 0, 0, 0, 0xe8, 0, 0]);
});

test('the root of FAT12 fills up, and rubbish after its end mark stays hidden', () => {
  const { device, volume } = formatted('fat12', 720);
  device.poke(5, 32, Buffer.from('RUBBISH TXT'));
  volume.write('F0', pattern(0));
  expect(volume.list('/')).toHaveLength(1);
  for (let i = 1; i < 111; i++) volume.write(`F${i}`, pattern(0));
  expect(() => volume.write('Two entries', pattern(1))).toThrow('the directory / is full');
  volume.write('one', pattern(1));
});

test('a long name whose checksum is wrong gives way to the short one', () => {
  const { device, volume } = formatted('fat12', 720);
  volume.write('Long name.text', pattern(1));
  device.poke(5, 64, Buffer.from('OTHER\x8e  '.slice(0, 8), 'latin1'));
  expect(volume.list('/')[0].name).toBe('OTHERÄ.TEX');
});

test.for([
  [3, 2, '/A loops back to cluster 3'],
  [3, 0x7000, '/A points to cluster 28672, which is outside the volume'],
  [3, 0, '/A uses cluster 3, which is marked as free'],
  [3, 4, '/A has 4 clusters, but its 1000 bytes need 2'],
  [2, 0xffff, '/A has 1 cluster, but its 1000 bytes need 2'],
] as const)('a chain with %i linked to %i is not read', ([cluster, next, finding]) => {
  const { device, volume } = formatted('fat16');
  for (const name of ['A', 'B']) volume.write(name, pattern(1000));
  device.poke(1, cluster * 2, [next, next >> 8]);
  expect(() => volume.read('A')).toThrow(`the volume is damaged: ${finding}`);
  expect(volume.check().join()).toMatch(/^\/A .*the two allocation tables differ/);
  if (next === 4) expect(() => volume.remove('B')).toThrow('/A and /B share cluster 4');
});

test('names match in either case, a letter at a time', () => {
  const { volume } = formatted('fat12');
  for (const name of ['strasse', 'straße', 'été', 'ÉTÉ']) volume.write(name, pattern(1));
  expect(volume.list('/').map(({ name }) => name)).toEqual(['strasse', 'straße', 'été']);
  expect(volume.check()).toEqual([]);
});
