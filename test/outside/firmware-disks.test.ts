import { expect, test } from 'vitest';
import { originalRom, Rig } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';

test.for([
  ['A2osX/_Media/STABLE.800.po', 'root/$'],
  ['A2osX/_Media/A2OSX.TEST.po', 'root/$'],
  ['AppleWin/bin/ProDOS_2_4_3.po', 'BITSY.BOOT'],
])('%s starts on our firmware', ([path, text], context) => {
  const rig = new Rig();
  rig.boot(needOutside(context, path), 's7d1');
  expect(rig.waitFor(text, 40).text()).toContain(text);
});

/** Each has a still picture at this many seconds after Return, which is pressed at the first figure. */
test.for([
  ['Apple IIe Diagnostic 2.1.po', 10, 2],
  ['Print Shop Color.po', 12, 4],
  ['ProDOS 2.4.3.po', 4, 2],
] as const)('%s shows the same picture as on the original ROM', ([name, before, after], context) => {
  const path = needOutside(context, `apple2ts/public/disks/${name}`);
  const [original, ours] = [originalRom(context), undefined].map((firmware) => {
    const rig = new Rig({ firmware });
    rig.boot(path, 's7d1');
    rig.runFor(before).apple2.keyboard.press(13);
    return Buffer.from(rig.runFor(after).apple2.video.frame);
  });
  expect(new Set(ours).size).toBeGreaterThan(4);
  expect(ours.equals(original)).toBe(true);
});
