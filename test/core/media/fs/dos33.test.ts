import { expect, test } from 'vitest';
import { UserError } from '../../../../core/errors.ts';
import { openVolume } from '../../../../core/media/fs/open.ts';
import { asText, formatted, now, pattern } from './volumes.ts';

/** Track 17, sector 15 is the second half of block 143, and the first file's list that of block 151. */
const CATALOG = 143;
const FIRST = 256 + 0x0b;
const FIRST_LIST = 151;

test.for([
  [35, 528],
  [40, 608],
])('a new disk of %i tracks has %i free sectors', ([tracks, free]) => {
  const { volume } = formatted('dos33', tracks * 8, { label: '7' });
  expect([volume.label, volume.freeBytes / 256, volume.check()]).toEqual(['7', free, []]);
});

test.for([
  ['B', 'B', [0x00, 0x20, 3, 0], 3],
  ['SYS', 'B', [0x00, 0x20, 3, 0], 3],
  ['BAS', 'A', [3, 0], 3],
  ['I', 'I', [3, 0], 3],
  ['txt', 'T', [], 3],
  ['S', 'S', [], 256],
  ['R', 'R', [], 256],
] as const)('type %s is stored as %s after the header %j', ([given, type, header, size]) => {
  const { volume } = formatted('dos33');
  volume.write('file', Uint8Array.of(7, 8, 9), { type: given, auxType: 0x2000 });
  expect([...volume.read('FILE', 'raw').subarray(0, header.length + 4)]).toEqual([...header, 7, 8, 9, 0]);
  expect(volume.list('/')).toMatchObject([{ name: 'FILE', type, size }]);
  expect(volume.read('FILE')).toHaveLength(size);
});

test('replacing a file keeps its type and address', () => {
  const { volume } = formatted('dos33');
  volume.write('F', pattern(5), { auxType: 0x300 });
  volume.write('F', pattern(6));
  expect(volume.find('F')).toMatchObject({ type: 'B', auxType: 0x300, size: 6 });
  expect(() => volume.write('F', pattern(0x10000))).toThrow('must be under 64K');
});

test('a random-access text file keeps its holes', () => {
  const { volume } = formatted('dos33');
  const records = new Uint8Array(200_000).fill(0xc1, 1000, 1010).fill(0xc2, 199_990);
  volume.write('RECORDS', records, { type: 'T' });
  expect(volume.freeBytes / 256).toBe(528 - 7 - 2);
  expect(asText(volume.read('RECORDS'))).toBe(asText(records));
});

test('names may hold slashes, and control characters are shown and matched as pictures', () => {
  const { device, volume } = formatted('dos33');
  volume.write('/I/O TEST/', pattern(1));
  expect(volume.list('/')).toMatchObject([{ name: 'I/O TEST/', path: '/I/O TEST/' }]);
  device.poke(CATALOG, FIRST + 3, [0xaf, 0x87]);
  expect(volume.read(volume.list('/')[0].path)).toEqual(pattern(1));
  expect(volume.list('/')[0].path).toBe('//␇O TEST/');
});

test('the catalog holds 105 files, and a deleted entry is used again', () => {
  const { volume } = formatted('dos33');
  for (let i = 0; i < 105; i++) volume.write(`F${i}`, pattern(1));
  expect(() => volume.write('MORE', pattern(1))).toThrow('the catalog is full');
  volume.remove('F1');
  volume.write('MORE', pattern(1));
  expect(volume.list('/')[1].name).toBe('MORE');
});

test.for([
  [FIRST_LIST, 256 + 1, [18, 15], '/A loops back to track 18, sector 15'],
  [FIRST_LIST, 256 + 12, [99, 1], '/A points to track 99, sector 1, which is not on the disk'],
  [FIRST_LIST, 256 + 12, [17, 0], 'the catalog and /A share track 17, sector 0'],
] as const)('finds and refuses damage, and still lists the file: %i %i %j', ([block, at, bytes, finding]) => {
  const { device, volume } = formatted('dos33');
  volume.write('A', pattern(1));
  device.poke(block, at, bytes);
  expect(volume.check()).toContain(finding);
  expect(() => volume.remove('A')).toThrow(finding);
  expect(volume.list('/')).toHaveLength(1);
});

test('unreadable sectors spoil only the files that are on them', () => {
  const { device, volume } = formatted('dos33');
  volume.write('BAD', pattern(3000));
  volume.write('GOOD', pattern(9000));
  const readBlock = device.readBlock.bind(device);
  device.readBlock = (block, into) => {
    if (block < 8 || block === FIRST_LIST - 2) throw new UserError('it cannot be read');
    readBlock(block, into);
  };
  const scratched = openVolume(device, now);
  expect(scratched.list('/')).toHaveLength(2);
  expect(scratched.read('GOOD')).toEqual(pattern(9000));
  expect(() => scratched.read('BAD')).toThrow('it cannot be read');
});
