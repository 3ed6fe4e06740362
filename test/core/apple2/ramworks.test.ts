import { expect, test } from 'vitest';
import { bareRig } from '../../support/bare-apple2.ts';
import { fitted } from '../../support/hardware.ts';

const BANK = 0xc073;
const PLACES = [0x0010, 0x0400, 0x9000, 0xe000];

function auxRig(ramworks: number) {
  const rig = fitted(bareRig(), { ramworks });
  for (const address of [0xc003, 0xc005, 0xc009]) rig.write(address);
  rig.read(0xc083);
  rig.read(0xc083);
  return rig;
}

test.for([64, 256, 3072, 8192])('%iK has its banks, each with a zero page and a language card', (size) => {
  const { read, write } = auxRig(size);
  for (let bank = 255; bank >= 0; bank--) {
    write(BANK, bank);
    for (const address of PLACES) write(address, bank);
  }
  const own = Array.from(
    { length: 256 },
    (_, bank) => (write(BANK, bank), PLACES.every((address) => read(address) === bank)),
  );
  expect([own.indexOf(false), own.lastIndexOf(true)]).toEqual([size / 64, size / 64 - 1]);
});

test('the picture comes from bank 0, whichever is selected', () => {
  const rig = auxRig(1024);
  for (const address of [0xc00d, 0xc001, 0xc055]) rig.write(address);
  rig.write(0x400, 0xc1);
  rig.write(BANK, 3);
  rig.write(0x400, 0xc2);
  expect([rig.lines()[0][0], rig.read(0x400)]).toEqual(['A', 0xc2]);
});

test('a state holds only the pages in use, and power clears them', () => {
  const rig = auxRig(8192);
  for (const bank of [5, 127]) rig.poke(BANK, [bank]).poke(0x9000, [bank]);
  const state = rig.bench.save();
  expect(state.apple2.memory.extraBanks.bytes).toHaveLength(512);
  const other = auxRig(512).poke(BANK, [6]).poke(0x9000, [1]);
  other.bench.restore(state);
  expect([other.peek(0x9000), other.poke(BANK, [6]).peek(0x9000)]).toEqual([[127], [0]]);
  expect(other.powerOn().bench.save().apple2.memory.extraBanks.bytes).toHaveLength(0);
});
