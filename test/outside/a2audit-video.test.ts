import { expect, test } from 'vitest';
import { decodeDots, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../core/view/composite.ts';
import { originalRom, Rig } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';

test("a2audit's pairs of video modes look alike, away from the edges", (context) => {
  const rig = new Rig({ firmware: originalRom(context) });
  rig.boot(needOutside(context, 'a2audit/audit/audit.dsk'));
  rig.waitFor("PRESS 'Y'").type('Y').waitFor('TO START').type(' ').runFor(2);
  const nextColour = () => {
    const rgba = new Uint8Array(SCREEN_WIDTH * SCREEN_HEIGHT * 4);
    decodeDots(rig.type(' ').runFor(1).apple2.video.frame, 'colour', rgba);
    return rgba
      .subarray(4 * (100 * SCREEN_WIDTH + 280))
      .slice(0, 16)
      .join();
  };
  let pairs = 0;
  for (; !rig.text().includes('END'); pairs++) {
    const name = rig.lines()[0];
    expect([name, nextColour()]).toEqual([name, nextColour()]);
    rig.type('Y').runFor(2);
    if (pairs > 60) throw new Error(rig.text());
  }
  expect(pairs).toBe(37);
});
