import { expect, test } from 'vitest';
import { USUAL_HARDWARE } from '../../../core/view/hardware.ts';
import { bootableDisk, Rig } from '../../support/bench.ts';
import { fitted, playing } from '../../support/hardware.ts';

/** Takes interrupts from a Mockingboard in slot 5 and a mouse in slot 4, while it writes all over a RamWorks. */
const BUSY = `
        ${playing({ 8: 16, 11: 9, 13: 10 }, 0xc500)}
        lda #<handler\nsta IRQLOC\nlda #>handler\nsta IRQLOC + 1
        lda $C412\nsta set + 1\nlda $C413\nsta serve + 1
        lda #9
set:    jsr $C400
        lda #$C0\nsta $C50B\nsta $C50E\nlda #20\nsta $C505\ncli
again:  inx\nstx $C073\nlda $06\nsta RAMWRTON\nsta $9000,x\nsta RAMWRTOFF\nbra again
handler: inc $06\nbit $C504
serve:  jsr $C400\nrti`;

const fingerprint = (rig: Rig) =>
  JSON.stringify(rig.bench.save().apple2, (_, value) =>
    ArrayBuffer.isView(value) ? Buffer.from(value.buffer).toString('base64') : value,
  );

test('a state brings its own cards, and goes on as the original does', () => {
  const first = fitted(new Rig(), {
    slot: [
      [4, 'mouse'],
      [5, 'mockingboard'],
      [2, 'empty'],
    ],
    ramworks: 1024,
    clockChip: false,
    accelerate: 3,
  });
  first.boot(bootableDisk(BUSY));
  first.runFor(0.4).poke(6, [0]);
  const second = new Rig().powerOn().runFor(0.05);
  second.bench.restore(structuredClone(first.bench.save()));
  expect(second.bench.fittings.hardware).toEqual(first.bench.fittings.hardware);
  expect(first.runFor(0.3).peek(6)[0]).toBeGreaterThan(60);
  expect(fingerprint(second.runFor(0.3)) === fingerprint(first)).toBe(true);
});

test('changing a card restarts the //e, and a card that is put back works', () => {
  const rig = new Rig();
  rig.boot(bootableDisk('inc $9000'));
  rig.runFor(0.4).poke(0x9001, [5]);
  expect(
    fitted(rig, { slot: [[7, 'empty']] })
      .runFor(0.4)
      .peek(0x9000, 2),
  ).toEqual([0, 0]);
  expect(fitted(rig, {}).runFor(0.4).peek(0x9000, 2)).toEqual([1, 0]);
});

test('a drive without its card takes no disk, and impossible hardware changes nothing', () => {
  const rig = fitted(new Rig(), { slot: [[6, 'mockingboard']] });
  expect(() => rig.insert(new Uint8Array(143_360), 's6d1', 'blank.dsk')).toThrow('needs the Disk II');
  expect(() => rig.bench.fit({ ...USUAL_HARDWARE, auxKilobytes: 100 })).toThrow('auxKilobytes');
  expect(rig.bench.fittings.hardware.slots[6]).toBe('mockingboard');
});
