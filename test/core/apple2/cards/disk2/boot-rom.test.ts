import { expect, test } from 'vitest';
import { Disk2Card } from '../../../../../core/apple2/cards/disk2/disk2-card.ts';
import { CellWriter } from '../../../../../core/media/floppy/nibbles.ts';
import { formatTrack } from '../../../../../core/media/floppy/sectors.ts';
import { encodeSector, NIBBLE_OF_GROUP } from '../../../../../core/media/floppy/six-and-two.ts';
import { assembleText, bootableDisk, ourRoms, Rig } from '../../../../support/bench.ts';
import { noise, openFloppy, wozFile } from '../../../media/images/samples.ts';

const { disk2: firmware } = ourRoms();

const sectorData = (sector: number, count = 1) =>
  sector === 0 ? Uint8Array.of(count, ...noise(255)) : noise(256, sector);
const bootTrack = (count = 1, track = 0) => formatTrack(track, 254, (sector) => sectorData(sector, count));

function runTo(rig: Rig, address: number, seconds = 5) {
  const { cpu, clock } = rig.apple2;
  const limit = clock.now + seconds * 1e6;
  do clock.runUntil(clock.now + 1);
  while (cpu.pc !== address && clock.now < limit);
  return cpu.pc === address;
}

/** About to enter the ROM of a controller in this slot. */
function rigWith(cells: Uint8Array | undefined, { slot = 6, timing = 32 } = {}) {
  const rig = new Rig().powerOn();
  const card = rig.apple2.plug(slot, (pins) => new Disk2Card(pins, firmware));
  card.insert(0, cells && openFloppy('a', wozFile([{ stops: [0], cells }], { timing })));
  rig.apple2.bus.write(0xc00b, 0);
  rig.poke(0x26, Array(32).fill(0x55));
  Object.assign(rig.apple2.cpu, { pc: 0xc000 + slot * 0x100, s: 0xf0 });
  return Object.assign(rig, { card });
}

test('has the signature of a 16-sector controller', () => {
  const { rom } = rigWith(undefined).card;
  expect([rom.length, rom[1], rom[3], rom[5], rom[7], rom[0xff]]).toEqual([256, 0x20, 0, 3, 0x3c, 0]);
});

test.for([1, 3, 6, 7])('leaves what boot code relies on, in slot %i', (slot) => {
  const rig = rigWith(bootTrack(3), { slot });
  expect(runTo(rig, 0x801)).toBe(true);
  expect(rig.peek(0x800, 0x301)).toEqual([...[0, 1, 2].flatMap((sector) => [...sectorData(sector, 3)]), 0]);
  const { a, x, y, s, p } = rig.apple2.cpu;
  expect({ a, x, y, s, carry: p & 1 }).toEqual({ a: 3, x: slot * 16, y: 0, s: 0xf0, carry: 1 });
  expect([0x26, 0x27, 0x2b, 0x3d, 0x41].flatMap((at) => rig.peek(at))).toEqual([0, 0x0b, slot * 16, 3, 0]);
  expect(Array.from(NIBBLE_OF_GROUP, (nibble) => rig.peek(0x356 + nibble - 0x80)[0])).toEqual([
    ...Array(64).keys(),
  ]);
});

test('finds track 0 from the far end, after drive 2 was in use', () => {
  const rig = rigWith(bootTrack());
  const state = rig.card.save();
  state.drives[0].quarter = 159;
  rig.card.restore(state);
  rig.card.read(0xb);
  expect(runTo(rig, 0x801)).toBe(true);
});

test.for([28, 35])('reads a whole track at bit timing %i', (timing) => {
  const rig = rigWith(bootTrack(16), { timing });
  expect(runTo(rig, 0x801, 8)).toBe(true);
  expect(rig.peek(0x1700, 256)).toEqual([...sectorData(15)]);
});

test('reads another sector when entered at $Cn5C', () => {
  const rig = rigWith(bootTrack());
  runTo(rig, 0x801);
  rig.poke(0x27, [0x40]).poke(0x3d, [13]).apple2.cpu.pc = 0xc65c;
  expect(runTo(rig, 0x801)).toBe(true);
  expect(rig.peek(0x4000, 256)).toEqual([...sectorData(13)]);
  expect(rig.apple2.cpu).toMatchObject({ a: 14, s: 0xf0 });
});

test('never runs a sector from the wrong track or with a bad checksum', () => {
  const damaged = bootTrack();
  // One nibble of sector 0's data becomes the same as the next.
  damaged.copyWithin(1396, 1404, 1412);
  expect([bootTrack(1, 1), damaged].map((cells) => runTo(rigWith(cells), 0x801, 1.5))).toEqual([
    false,
    false,
  ]);
});

test.for([29, 32])('reads data that follows the sector number at once, at bit timing %i', (timing) => {
  const writer = new CellWriter(new Uint8Array(51_200));
  writer.syncs(40);
  writer.nibbles([0xd5, 0xaa, 0x96, 0xff, 0xfe, 0xaa, 0xaa, 0xaa, 0xaa, 0xd5, 0xaa, 0xad]);
  writer.nibbles(encodeSector(sectorData(0)));
  const rig = rigWith(writer.cells, { timing });
  runTo(rig, 0xc65c);
  expect(runTo(rig, 0x801, 0.22)).toBe(true);
});

test('heeds every bit of the track and the sector', () => {
  const rig = rigWith(bootTrack(1, 0xa5));
  const reads = (track: number, sector: number) => {
    rig.poke(0x3d, [sector]).poke(0x41, [track]).poke(0x26, [0, 0x40]).apple2.cpu.pc = 0xc65c;
    return runTo(rig, 0xc6eb, 0.22);
  };
  runTo(rig, 0xc65c);
  const bits = [1, 2, 4, 8, 16, 32, 64, 128];
  expect([reads(0xa5, 6), ...rig.peek(0x40)]).toEqual([true, 0xa5]);
  expect(bits.filter((bit) => reads(0xa5 ^ bit, 6))).toEqual([]);
  expect(bits.filter((bit) => reads(0xa5, 6 ^ bit))).toEqual([1, 2, 4, 8]);
});

test.for([0x63, 0x5e])('works as a patched copy from offset %i, whatever the patches', (from) => {
  const rig = rigWith(bootTrack());
  runTo(rig, 0x801);
  for (const [sector, patch] of [0x00, 0x7f, 0x80, 0xe9].entries()) {
    const copy = rig.card.rom.slice();
    for (const offset of [0x66, 0x7c, 0x82, 0x9d, 0xa3, 0xa5, 0xd4]) copy[offset] = patch;
    const start = 0x9f7 - 0x63 + from;
    rig.poke(start - 1, [0x08 /* PHP */, ...copy.subarray(from, 0xeb), 0x60 /* RTS */]);
    rig.poke(0x26, [0, 0x40]).poke(0x3d, [sector]);
    rig.call(start - 1, { x: 0x60 });
    expect(rig.peek(0x4000, 256)).toEqual([...sectorData(sector)]);
  }
});

test('with no disk, turns the motor off and goes on with the slot scan', () => {
  const rig = rigWith(undefined);
  expect(runTo(rig, 0xfaba, 0.001)).toBe(true);
  rig.card.insert(0, openFloppy('a.dsk', new Uint8Array(143_360)));
  expect(rig.runFor(1.1).card.spinning).toBe(false);
});

test('a floppy boots when asked, though slot 7 is loaded', () => {
  const marking = (value: number) => `lda #${value}\nsta $6000\njmp *`;
  const floppy = new Uint8Array(143_360);
  floppy.set(assembleText(`.byte 1\n${marking(6)}`, 0x800).bytes);
  const rig = new Rig();
  rig.boot(bootableDisk(marking(7)), 's7d1');
  expect(rig.runFor(2).peek(0x6000)).toEqual([7]);
  rig.boot(floppy, 's6d1');
  expect(rig.runFor(2).peek(0x6000)).toEqual([6]);
});
