import { expect, test } from 'vitest';
import { bootableDisk, Rig } from '../support/bench.ts';

/** After each line it scribbles on both kinds of page for a while, and meanwhile takes keys too slowly to look ready. */
const SCRIBBLER = `
        sta TEXTOFF
        sta HIRESON
        sta MIXEDON
again:  lda #9
        jsr WAIT
        lda $06
        beq look
        inx
        bne :+
        dec $06
:       inc $2000,x
        inc $650
look:   inc $07
        lda KBD
        bpl again
        sta KBDSTRB
        sta $7D0
        adc $07
        sta $3000,y
        iny
        lda #4
        sta $06
        bra again`;

test('skipping frames changes nothing for the guest, and the picture is whole again two frames later', () => {
  const [skipped, drawn] = [true, false].map((skipsFrames) => {
    const rig = new Rig();
    rig.operator.skipsFrames = skipsFrames;
    rig.boot(bootableDisk(SCRIBBLER));
    rig.runFor(0.5).type('a\nb\n').runFor(0.01).type('c\n').runFor(0.1).type('Z').waitFor('Z').runFor(0.5);
    const { video, cpu, memory } = rig.apple2;
    const before = video.frame.slice();
    rig.operator.skipsFrames = false;
    rig.runFor(0.034);
    return { before, frame: video.frame, cpu: cpu.save(), memory: memory.save().main };
  });
  expect(skipped.cpu).toEqual(drawn.cpu);
  expect(Buffer.compare(skipped.memory, drawn.memory)).toBe(0);
  expect(Buffer.compare(skipped.before, drawn.before)).not.toBe(0);
  expect(Buffer.compare(skipped.frame, drawn.frame)).toBe(0);
});
