import { expect, test } from 'vitest';
import { buildChadFirmware, buildDefaultCard } from '../../scripts/chad-firmware.ts';
import { assembleFile } from '../../scripts/roms.ts';
import { bootableDisk, Rig } from '../support/bench.ts';
import { litBox } from '../support/lcd.ts';

const disk = () => bootableDisk(assembleFile('roms/examples/paddle-dot.s').bytes);

test('the example prints the first sector of the SD card', () => {
  const card = new Uint8Array(1 << 20);
  card.set(Buffer.from('First bytes'));
  card.set(Buffer.from('Last bytes'), 502);
  const rig = new Rig();
  rig.insert(card, 'sd');
  rig.boot(disk());
  rig.waitFor('Last bytes', 5);
  expect(rig.lines().join('')).toBe(`First bytes${'.'.repeat(491)}Last bytes`);
});

test("the example draws its dot where the paddles point, and chad's menu keeps out of its way", () => {
  const rig = new Rig();
  rig.insert(buildChadFirmware(), 'flash', 'chad.bin');
  rig.insert(buildDefaultCard());
  rig.runFor(0.5).boot(disk());
  rig.runFor(2);
  rig.bench.paddles.setButton(0, true);
  for (const [across, down] of [
    [0, 0],
    [255, 255],
    [64, 200],
    [254, 1],
  ]) {
    rig.bench.paddles.positions.set([across, down]);
    rig.runFor(0.1);
    expect(litBox(rig.bench)).toEqual([(across * 232) >> 8, (down * 312) >> 8, 8, 8]);
  }
});
