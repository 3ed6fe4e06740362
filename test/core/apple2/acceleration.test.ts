import { expect, test } from 'vitest';
import { APPLE2_HZ } from '../../../core/apple2/scheduler.ts';
import { bootableDisk, Rig } from '../../support/bench.ts';
import { fitted } from '../../support/hardware.ts';

function running(source: string, accelerate: number) {
  const rig = fitted(new Rig(), { accelerate });
  rig.boot(bootableDisk(source));
  return rig.runFor(0.4);
}

/** The CPU's cycles in each of the board's. */
function speedOf(rig: Rig, seconds = 0.1) {
  const before = rig.apple2.cpu.cycles;
  rig.runFor(seconds);
  return (rig.apple2.cpu.cycles - before) / seconds / APPLE2_HZ;
}

const COUNT_BLANKS = 'again: bit RDVBLBAR\nbpl again\n: bit RDVBLBAR\nbmi :-\ninc $06\nbra again';
const COUNT_TIME_OUTS = `
        lda #$40\nsta $C40B\nlda #<10203\nsta $C404\nlda #>10203\nsta $C405
again:  bit $C40D\nbvc again\nbit $C404\ninc $06\nbra again`;

test('at 8x the guest still counts 60 blanks a second', () => {
  const rig = running(COUNT_BLANKS, 8).poke(6, [0]);
  expect(speedOf(rig, 1)).toBeCloseTo(8, 3);
  expect(rig.peek(6)).toEqual([60]);
});

test('a 6522 keeps its rate, and is found by counting cycles', () => {
  const rig = running(COUNT_TIME_OUTS, 8).poke(6, [0]);
  expect(rig.runFor(0.5).peek(6)).toEqual([50]);
  expect(rig.run('lda $C488\nsec\nsbc $C488').a).toBe(6);
});

test('a paddle reads true', () => {
  const rig = running('', 16);
  rig.bench.paddles.positions[0] = 201;
  expect(rig.run('ldx #0\njsr PREAD').y).toBe(201);
});

test.for([
  ['the speaker', 0xc030],
  ['the Disk II', 0xc0ec],
] as const)('%s holds the CPU back for a twentieth of a second', ([, address]) => {
  const rig = running('', 4);
  rig.apple2.cpu.read(address);
  expect(speedOf(rig, 0.049)).toBeCloseTo(1, 2);
  rig.runFor(0.002);
  expect(speedOf(rig)).toBeCloseTo(4, 2);
});

test('the speed changes without a restart or a jump in time', () => {
  const rig = running(COUNT_BLANKS, 1).poke(6, [0]);
  const speeds = [3, 20, 1, 2].map((accelerate) => Math.round(speedOf(fitted(rig, { accelerate }), 0.125)));
  expect([speeds, rig.peek(6)]).toEqual([[3, 20, 1, 2], [30]]);
});
