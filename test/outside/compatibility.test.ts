/** Every outside disk on both ROMs, with the same keys. docs/compatibility.md has the results. */
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { originalRom, Rig } from '../support/bench.ts';
import { fitted } from '../support/hardware.ts';
import { needOutside } from '../support/needs.ts';

const BOOT_SECONDS = 39;
const KEY_SECONDS = 7;
const KEYS = [0x0d, 0x20, 0x0d];
const FRAMES = 60;

const root = process.env.WINDFALL_OUTSIDE;
const disks = (root ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : [])
  .filter((path) => /\.(dsk|do|po|woz|2mg|hdv)$/i.test(path))
  .sort();

/** These agree for only so many looks, for reasons that the doc gives. */
const LOOKS_THAT_AGREE: Record<string, number> = {
  'audit.dsk': 0,
  'Glutton.woz': 0,
  'Nox Archaist Demo.hdv': 3,
};

/** A look is every picture shown in one second, so that a blinking cursor or a small lag does not count. */
function look(rig: Rig) {
  const picture = () =>
    createHash('md5')
      .update(rig.runFor(1 / FRAMES).apple2.video.frame)
      .digest('hex');
  return new Set(Array.from({ length: FRAMES }, picture));
}

function looks(path: string, firmware?: Uint8Array) {
  const rig = fitted(new Rig({ firmware }), { slot: [[5, 'mouse']] });
  rig.boot(path);
  const afterKey = (key: number) => {
    rig.apple2.keyboard.press(key);
    rig.runFor(0.1).apple2.keyboard.release(key);
    return look(rig.runFor(KEY_SECONDS));
  };
  return [look(rig.runFor(BOOT_SECONDS)), ...KEYS.map(afterKey)];
}

test('there are disks to try', (context) => {
  needOutside(context, 'AppleWin/bin/ProDOS_2_4_3.po');
  expect(disks).not.toEqual([]);
});

test.for(disks)('%s shows the same pictures on both ROMs', (disk, context) => {
  const path = needOutside(context, disk);
  const [original, ours] = [looks(path, originalRom(context)), looks(path)];
  const agree = original.map((pictures, index) => [...pictures].some((picture) => ours[index].has(picture)));
  expect([...agree, false].indexOf(false)).toBe(LOOKS_THAT_AGREE[basename(disk)] ?? agree.length);
});

test('A2osX.BOOT192.woz, which is still loading by then, reaches the same prompt on both', (context) => {
  const path = needOutside(context, 'A2osX/_Media/A2osX.BOOT192.woz');
  const [original, ours] = [originalRom(context), undefined].map((firmware) => {
    const rig = fitted(new Rig({ firmware }), { slot: [[5, 'mouse']] });
    rig.boot(path);
    return look(rig.waitFor('root/$').runFor(1));
  });
  expect([...original].some((picture) => ours.has(picture))).toBe(true);
});
