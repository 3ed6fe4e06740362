import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CannotHoldError, type Floppy } from '../../../../core/media/floppy/floppy.ts';
import { formatTrack } from '../../../../core/media/floppy/sectors.ts';
import { decodeSector, encodeSector, NIBBLE_OF_GROUP } from '../../../../core/media/floppy/six-and-two.ts';
import { blankImage, IMAGE_FORMATS } from '../../../../core/media/images/image.ts';
import {
  blockOf,
  cellsOf,
  fluxOf,
  noise,
  numberedTrack,
  open,
  openFloppy,
  otherOrder,
  prodosDisk,
  same,
  twoImg,
  wozFile,
} from '../images/samples.ts';

const disk = prodosDisk();
const asFormat = (format: (typeof IMAGE_FORMATS)[number]) => openFloppy('a.po', disk).encodeAs(format);
const overwrite = (floppy: Floppy, quarter: number, cells: Uint8Array) =>
  floppy.trackToWrite(quarter).cells.set(cells);
const holds = (file: Uint8Array, text: string) => Buffer.from(file).includes(text);
const standardTracks = Array.from({ length: 35 }, (_, track) => ({
  stops: [track * 4],
  cells: numberedTrack(track),
}));

describe('the 6-and-2 code', () => {
  test('has 64 nibbles, and neither of the two kept for marks', () => {
    expect([...NIBBLE_OF_GROUP.subarray(0, 8)]).toEqual([0x96, 0x97, 0x9a, 0x9b, 0x9d, 0x9e, 0x9f, 0xa6]);
    expect(NIBBLE_OF_GROUP.filter((nibble) => nibble !== 0xd5 && nibble !== 0xaa)).toHaveLength(64);
  });

  test('carries any sector, and notices any one changed nibble', () => {
    const sector = fc.uint8Array({ minLength: 256, maxLength: 256 });
    const property = fc.property(
      sector,
      fc.nat(342),
      fc.integer({ min: 1, max: 255 }),
      (data, at, change) => {
        const nibbles = encodeSector(data);
        expect(same(decodeSector(nibbles)!, data)).toBe(true);
        nibbles[at] ^= change;
        expect(decodeSector(nibbles)).toBeUndefined();
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe('writing back', () => {
  test.for<[string, () => Uint8Array]>([
    ['DOS order', () => otherOrder(disk)],
    ['ProDOS order', () => disk],
    ['NIB', () => asFormat('nib')],
    ['WOZ 1', () => wozFile(standardTracks, { version: 1 })],
    ['WOZ 2', () => wozFile(standardTracks)],
    ['2MG', () => twoImg(otherOrder(disk), { format: 0, flags: 0x105, comment: 'note' })],
    ['2MG of nibbles', () => twoImg(asFormat('nib'), { format: 2, comment: 'note' })],
  ])('%s keeps any blocks written, and its own form', ([, make]) => {
    const file = make();
    const before = openFloppy('a', file).encodeAs('po');
    const writes = fc.array(fc.tuple(fc.integer({ min: 3, max: 279 }), fc.nat()), { minLength: 1 });
    const property = fc.property(writes, (blocks) => {
      const floppy = openFloppy('a', file);
      const expected = before.slice();
      for (const [block, seed] of blocks) {
        floppy.blocks.writeBlock(block, noise(512, seed));
        expected.set(noise(512, seed), block * 512);
      }
      const written = floppy.encode();
      expect(floppy.revision).toBe(blocks.length);
      expect(written.length).toBe(file.length);
      expect(open('a', written).description).toBe(open('a', file).description);
      expect(same(openFloppy('a', written).encodeAs('po'), expected)).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 3 });
  });

  test.for([1, 2])('WOZ %i keeps its other chunks and its lock, also in WOZ 2', (version) => {
    const floppy = openFloppy('a', wozFile(standardTracks.slice(0, 1), { version, locked: 1 }));
    floppy.blocks.writeBlock(0, noise(512));
    overwrite(floppy, 6, numberedTrack(1));
    for (const file of [floppy.encode(), floppy.toWoz()]) {
      expect([holds(file, 'title\tSample'), holds(file, 'from the future')]).toEqual([true, true]);
      expect(openFloppy('a', file).writeProtected).toBe(true);
      expect(same(openFloppy('a', file).trackAt(7)!.cells, numberedTrack(1))).toBe(true);
    }
    expect(open('a', floppy.toWoz()).description).toBe('WOZ 2');
  });

  test('a flux track is read, kept as it was, and becomes cells once written', () => {
    const tracks = [0, 1].map((track) => ({ stops: [track * 4], flux: fluxOf(numberedTrack(track), 30) }));
    const floppy = openFloppy('a', wozFile(tracks));
    floppy.blocks.writeBlock(8, noise(512));
    const again = openFloppy('a', floppy.encode());
    expect(same(again.trackAt(0)!.flux!.stream, tracks[0].flux)).toBe(true);
    expect(again.trackAt(4)!.flux).toBeUndefined();
    expect([blockOf(again.blocks, 1)[0], blockOf(again.blocks, 9)[256]]).toEqual([4, 6]);
    expect(blockOf(again.blocks, 8)).toEqual(noise(512));
  });

  test('a sector that straddles the end of its track is read and written', () => {
    const cells = numberedTrack(0).map((_, at, all) => all[(at + 1503) % all.length]);
    const { blocks } = openFloppy('a', wozFile([{ stops: [0], cells }]));
    blocks.writeBlock(0, noise(512));
    expect(blockOf(blocks, 0)).toEqual(noise(512));
  });

  test('a track that a file shows at many stops is split by a write', () => {
    const floppy = openFloppy('a', wozFile([{ stops: [0, 1, 2, 3, 4, 5], cells: numberedTrack(0) }]));
    overwrite(floppy, 4, numberedTrack(1));
    expect([blockOf(floppy.blocks, 1)[0], blockOf(floppy.blocks, 9)[0]]).toEqual([4, 4]);
  });

  test('a 2MG follows a new volume number and a 36th track, and keeps its comment', () => {
    const floppy = openFloppy('a', twoImg(disk, { comment: 'note' }));
    for (const track of [0, 35])
      overwrite(
        floppy,
        track * 4,
        formatTrack(track, 9, () => new Uint8Array(256)),
      );
    const longer = new Uint8Array(36 * 4096);
    longer.set(disk.subarray(4096), 4096);
    expect(same(floppy.encode(), twoImg(longer, { flags: 0x109, comment: 'note' }))).toBe(true);
  });
});

test('the padding of a NIB track is left out, so that it turns at the right speed', () => {
  expect(openFloppy('a', asFormat('nib')).trackAt(0)!.cells.length / 51_024).toBeCloseTo(1, 3);
});

describe('what a format cannot hold', () => {
  test('a track of odd nibbles is refused by DSK, and kept by NIB and WOZ', () => {
    const floppy = openFloppy('a.dsk', blankImage('dsk', 280));
    overwrite(floppy, 12, cellsOf([0xd4, 0xb7, 0xe7, 0x9d], 400));
    expect(() => floppy.encode()).toThrow(CannotHoldError);
    expect(() => blockOf(floppy.blocks, 24)).toThrow('track 3, sector 0 cannot be read');
    expect(Buffer.from(floppy.encodeAs('nib')).includes('d4b7e79d', 0, 'hex')).toBe(true);
    expect(same(openFloppy('a', floppy.toWoz()).trackAt(12)!.cells, floppy.trackAt(12)!.cells)).toBe(true);
  });

  test.for(['dsk', 'nib'] as const)('a half track is refused by %s', (format) => {
    const floppy = openFloppy('a', blankImage(format, 280));
    overwrite(floppy, 10, numberedTrack(2));
    expect(() => floppy.encode()).toThrow('cannot hold track 2.5');
    expect(() => openFloppy('a', floppy.toWoz()).encodeAs(format)).toThrow(CannotHoldError);
  });

  test('a half track of nibbles that are not sectors is refused by NIB', () => {
    const floppy = openFloppy('a', wozFile([{ stops: [10], cells: cellsOf([0xd4, 0xb7], 400) }]));
    expect(() => floppy.encodeAs('nib')).toThrow('cannot hold track 2.5');
  });

  test('a NIB shrinks the gaps of a long track, but not its data', () => {
    const nibOf = (count: number, syncs: number) =>
      openFloppy('a', wozFile([{ stops: [0], cells: cellsOf(Array(count).fill(0xd5), syncs) }])).encodeAs(
        'nib',
      );
    expect(nibOf(6600, 200).filter((nibble) => nibble === 0xd5)).toHaveLength(6600);
    expect(() => nibOf(6700, 20)).toThrow('more than 6656 nibbles');
  });
});

test.for(IMAGE_FORMATS)('a disk converted to %s and back is the same', (format) => {
  expect(same(openFloppy(`a.${format}`, asFormat(format)).encodeAs('po'), disk)).toBe(true);
});
