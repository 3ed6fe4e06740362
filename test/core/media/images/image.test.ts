import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import type { ByteStore } from '../../../../core/media/byte-store.ts';
import { UNPACK_LIMIT } from '../../../../core/media/images/archive.ts';
import { blankImage, IMAGE_FORMATS, openImage } from '../../../../core/media/images/image.ts';
import { echoFlashImage } from '../../../support/chad.ts';
import {
  blockOf,
  cellsOf,
  dosDisk,
  noise,
  open,
  openDevice,
  openFloppy,
  otherOrder,
  prodosDisk,
  same,
  twoImg,
  wozFile,
} from './samples.ts';

const text = (characters: string, length = 2048) => {
  const bytes = new Uint8Array(length);
  bytes.set(Buffer.from(characters, 'latin1'));
  return bytes;
};

function partitionTable() {
  const block = new Uint8Array(512);
  block.set([0, 0, 0, 0, 0x0c, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1], 446);
  block.set([0x55, 0xaa], 510);
  return block;
}

describe('sector order', () => {
  const pascal = noise(143_360);
  pascal.set(Buffer.from('\0\0\x06\0\0\0\x05APPLE'), 1024);

  test.for([
    ['ProDOS', prodosDisk(), 'prodos', 'dos'],
    ['DOS 3.3', dosDisk(), 'dos', 'prodos'],
    ['Pascal', pascal, 'prodos', 'dos'],
  ] as const)('a %s disk decides it, whatever its name', ([, disk, order, other]) => {
    for (const name of ['a.dsk', 'A.PO', 'a.do', 'a']) {
      expect(openFloppy(name, disk).order).toBe(order);
      expect(openFloppy(name, otherOrder(disk)).order).toBe(other);
    }
  });

  test('with no file system the extension decides, and the user overrides both', () => {
    const orders = ['a.dsk', 'a.DO', 'a.Po', 'a'].map((name) => openFloppy(name, noise(143_360)).order);
    expect(orders).toEqual(['dos', 'dos', 'prodos', 'dos']);
    expect(openFloppy('a.po', prodosDisk(), { order: 'dos' }).order).toBe('dos');
  });

  test('a DOS-order floppy opens in place as blocks', () => {
    const [disk, file] = [prodosDisk(), otherOrder(prodosDisk())];
    const device = openDevice('a.dsk', file, { as: 'blocks' });
    expect(blockOf(device, 77)).toEqual(disk.subarray(77 * 512, 78 * 512));
    device.writeBlock(9, noise(512, 5));
    disk.set(noise(512, 5), 9 * 512);
    expect(same(file, otherOrder(disk))).toBe(true);
  });
});

describe('sizes', () => {
  test.for([143_195, 143_358, 143_360, 143_363, 143_488, 146_432, 147_456, 163_840])(
    'a sector image of %i bytes keeps its size and its tail',
    (size) => {
      const file = noise(size, 3);
      file.set(prodosDisk().subarray(0, size));
      const floppy = openFloppy('odd.dsk', file);
      expect(floppy.blocks.blockCount).toBe(size < 147_456 ? 280 : size / 512);
      expect(same(floppy.encode(), file)).toBe(true);
      floppy.blocks.writeBlock(272, noise(512, 9));
      const expected = file.slice();
      expected.set(noise(512, 9), 272 * 512);
      expect(same(floppy.encode(), expected)).toBe(true);
    },
  );

  test('a short file grows when its missing end is written', () => {
    const floppy = openFloppy('a.po', prodosDisk().subarray(0, 143_195));
    floppy.blocks.writeBlock(279, noise(512));
    expect(floppy.encode().subarray(279 * 512)).toEqual(noise(512));
  });

  test('a MacBinary header is skipped and kept', () => {
    const header = Buffer.from(text('\0\x04DISK', 128));
    header.writeUInt32BE(143_360, 83);
    const file = new Uint8Array(Buffer.concat([header, dosDisk()]));
    const floppy = openFloppy('a.dsk', file);
    expect(same(floppy.encodeAs('dsk'), dosDisk())).toBe(true);
    expect(same(floppy.encode(), file)).toBe(true);
  });

  test('a block image may stop short of its volume, unless blocks in use are missing', () => {
    expect(openDevice('a.po', prodosDisk(1600, 1600).subarray(0, 1599 * 512)).blockCount).toBe(1599);
    expect(openDevice('a.hdv', prodosDisk(1600, 500).subarray(0, 500 * 512)).blockCount).toBe(500);
    expect(() => open('a.po', prodosDisk(1600, 900).subarray(0, 500 * 512))).toThrow(/cut short.* 800K/);
    expect(() => open('a.po', prodosDisk(1600, 900).subarray(0, 300 * 512))).toThrow(/cut short.* 800K/);
  });

  test('a ProDOS volume that is not whole tracks is a block image', () => {
    expect(openDevice('a.po', prodosDisk(300)).blockCount).toBe(300);
  });
});

describe('kinds', () => {
  test('a 32 GB card is opened by reading a few blocks', () => {
    let read = 0;
    const store: ByteStore = {
      size: 2 ** 35,
      read(offset, into) {
        read += into.length;
        into.fill(0).set(offset === 0 ? partitionTable().subarray(0, into.length) : []);
      },
      write() {},
    };
    expect(openImage('card', store)).toMatchObject({ kind: 'sd', description: 'SD card, 32 GB' });
    expect(read).toBeLessThan(16_384);
  });

  test('the bay decides only for an image that does not say', () => {
    const blank = new Uint8Array(1 << 20);
    expect(open('a', blank, { as: 'sd' }).kind).toBe('sd');
    expect(open('a', blank, { as: 'blocks' }).kind).toBe('blocks');
    expect(open('a.hdv', blank).kind).toBe('blocks');
    expect(open('a.img', prodosDisk(1600), { as: 'sd' }).kind).toBe('blocks');
    expect(open('a.dsk', echoFlashImage(), { as: 'floppy' }).kind).toBe('flash');
  });

  test.for(IMAGE_FORMATS)('a blank %s reads as zeros', (format) => {
    const { blocks } = openFloppy(`a.${format}`, blankImage(format, 320));
    expect(blocks.blockCount).toBe(320);
    expect(blockOf(blocks, 319)).toEqual(new Uint8Array(512));
  });

  test('a blank of an impossible size is refused', () => {
    expect(() => blankImage('woz', 1600)).toThrow('35 to 40 tracks');
    expect(() => blankImage('hdv', 70_000)).toThrow('1 to 65536 blocks');
  });
});

describe('2MG', () => {
  test('blocks are written in place, between the header and the comment', () => {
    const disk = prodosDisk(1600);
    const file = twoImg(disk, { comment: 'kept' });
    expect(open('a.2mg', file)).toMatchObject({ description: '2MG, 800K', locked: false });
    openDevice('a.2mg', file).writeBlock(1599, noise(512, 4));
    disk.set(noise(512, 4), 1599 * 512);
    expect(same(file, twoImg(disk, { comment: 'kept' }))).toBe(true);
  });

  test('the header decides the lock', () => {
    expect(openDevice('a', twoImg(prodosDisk(1600), { flags: 0x8000_0000 })).writeProtected).toBe(true);
    expect(openFloppy('a', twoImg(prodosDisk(), { flags: 0x8000_0000 })).writeProtected).toBe(true);
  });

  test('the header decides the order and the volume', () => {
    const floppy = openFloppy('a.po', twoImg(prodosDisk(), { format: 0, flags: 0x100 | 17 }));
    expect(floppy.order).toBe('dos');
    expect([...floppy.encodeAs('2mg').subarray(16, 18)]).toEqual([17, 1]);
  });

  test('a length of zero means the block count', () => {
    expect(openDevice('a', twoImg(prodosDisk(1600)).fill(0, 28, 32)).blockCount).toBe(1600);
  });
});

describe('archives', () => {
  test('a .gz opens in memory, and its inner name breaks ties', () => {
    const image = open('folder/game.PO.gz', gzipSync(noise(143_360)));
    expect(image).toMatchObject({ floppy: { order: 'prodos' }, archive: { name: 'game.PO' } });
  });

  test.for([0, 6] as const)('a .zip at level %i gives its first image by name', (level) => {
    const files = {
      'ReadMe.txt': text('hello'),
      '__MACOSX/._a.po': text('notes'),
      'set/Side B.po': prodosDisk(),
      'set/Side A.po': prodosDisk(400),
    };
    const file = zipSync(files, { level });
    const before = file.slice();
    const image = open('set.zip', file);
    expect(image.archive?.name).toBe('Side A.po');
    if (image.kind === 'blocks') image.device.writeBlock(0, noise(512, 8));
    expect(image.archive?.bytes.subarray(0, 512)).toEqual(noise(512, 8));
    expect(same(file, before)).toBe(true);
  });

  test('unpacking stops at the limit', () => {
    const megabyte = gzipSync(new Uint8Array(2 ** 20));
    const bomb = Buffer.concat(Array.from({ length: (UNPACK_LIMIT / 2 ** 20) * 100 }, () => megabyte));
    expect(() => open('a.gz', bomb)).toThrow('a.gz: the archive holds more than the limit of 64 MB');
  });
});

describe('refusals', () => {
  const flipped = (file: Uint8Array, at: number) => file.map((byte, i) => (i === at ? byte ^ 1 : byte));
  const address13 = [0xd5, 0xaa, 0xb5, 0xff, 0xfe, 0xaa, 0xaa, 0xaa, 0xaa, 0xff, 0xfe, 0xde, 0xaa, 0xeb];
  const woz = wozFile([{ stops: [0], cells: cellsOf([0xd5]) }]);
  const diskCopy = Buffer.alloc(84 + 819_200);
  diskCopy.writeUInt32BE(819_200, 64);
  diskCopy[82] = 1;

  test.for<[string, Uint8Array, string]>([
    ['empty.dsk', new Uint8Array(), 'is empty'],
    ['old.d13', noise(116_480), '13-sector'],
    ['old.woz', wozFile([{ stops: [0], cells: cellsOf(address13) }]), '13-sector'],
    ['mac.dsk', diskCopy, 'DiskCopy'],
    ['gs.woz', wozFile([], { diskType: 2 }), '3.5-inch'],
    ['a.sdk', text('N\xf5F\xe9l\xe5'), 'ShrinkIt'],
    ['a.a2r', text('A2R3\xff'), 'A2R'],
    ['404.dsk', text('<!DOCTYPE html>'), 'web page'],
    ['short.dsk', dosDisk().subarray(0, 102_400), 'cut short'],
    ['short.po', noise(100_001), 'cut short'],
    ['short.nib', blankImage('nib', 280).subarray(0, 200_000), '35 to 40 tracks'],
    ['shorter.nib', blankImage('nib', 280).subarray(0, 150_000), '35 to 40 tracks'],
    ['short.woz', woz.subarray(0, 1600), 'cut short within its TRKS'],
    ['short.2mg', twoImg(prodosDisk()).subarray(0, 9000), 'cut short'],
    ['crc.woz', flipped(woz, 1540), 'CRC'],
    ['ftp.woz', flipped(woz, 4), 'transferred as text'],
    ['next.woz', flipped(woz, 3), 'version'],
    ['crc.gz', flipped(gzipSync(noise(143_360), { level: 0 }), 5000), 'damaged'],
    ['crc.zip', flipped(zipSync({ 'a.dsk': noise(143_360) }, { level: 0 }), 5000), 'damaged'],
    ['twice.gz', gzipSync(gzipSync(dosDisk())), 'twice: this is an archive within'],
    ['papers.zip', zipSync({ 'a.txt': text('a'), 'b.txt': text('b') }), 'no disk image'],
    ['letter.txt', text('Dear Sir', 1000), 'not a disk'],
  ])('%s', ([name, file, cause]) => {
    expect(() => open(name, file)).toThrow(new RegExp(`^${name}: .*${cause}.*$`));
  });
});
