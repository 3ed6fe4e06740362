import { expect, test } from 'vitest';
import { assembleFile, ROM_SOURCES } from '../../../scripts/roms.ts';
import { needCa65 } from '../../core/lang/asm6502/support.ts';

const { origin, bytes, warnings } = assembleFile(ROM_SOURCES.firmware);
const byteAt = (address) => bytes[address - origin];

test('fills $C000-$FFFF exactly', () => {
  expect([origin, bytes.length, warnings]).toEqual([0xc000, 0x4000, []]);
});

test('ca65 gives the same bytes', (context) => {
  expect(needCa65(context).file(ROM_SOURCES.firmware)).toEqual(bytes);
});

test('identifies itself as an Enhanced //e with Applesoft and an 80-column card', () => {
  const machine = [0xfbb3, 0xfbc0, 0xfbbf, 0xfb1e, 0xfe1f, 0xff58, 0xe000];
  expect(machine.map(byteAt)).toEqual([0x06, 0xe0, 0x00, 0xad, 0x60, 0x60, 0x4c]);
  const card = [0xc300, 0xc305, 0xc307, 0xc30b, 0xc30c, 0xc3fa, 0xfffe, 0xffff];
  expect(card.map(byteAt)).toEqual([0x2c, 0x38, 0x18, 0x01, 0x88, 0x2c, 0xfa, 0xc3]);
});
