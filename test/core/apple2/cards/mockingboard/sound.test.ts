import { expect, test } from 'vitest';
import type { Mockingboard } from '../../../../../core/apple2/cards/mockingboard/mockingboard.ts';
import { APPLE2_HZ } from '../../../../../core/apple2/scheduler.ts';
import { Sound } from '../../../../../core/apple2/sound.ts';
import { bareRig } from '../../../../support/bare-apple2.ts';
import { playing } from '../../../../support/hardware.ts';
import { ear, strength } from '../../../../support/sound.ts';

type Registers = Record<number, number>;
const TONE = { 0: 64, 7: 0x3e, 8: 15 };

function play(registers: Registers, base?: number) {
  const rig = bareRig();
  rig.run(playing(registers, base));
  rig.apple2.cpu.pc = 0xfff0;
  return rig;
}

function listen(registers: Registers, base?: number, pieces = 50) {
  const rig = play(registers, base);
  const sound = new Sound(rig.apple2, 1);
  const takes = Array.from({ length: pieces }, () => (rig.pass(1_000_000 / pieces), sound.take()));
  return [0, 1].map((side) => takes.flatMap((samples) => ear(samples, side)));
}

test.for([0, 1])('chip %i plays its pitch in its own ear', (side) => {
  const ears = listen(TONE, 0xc400 + side * 0x80);
  expect(strength(ears[side], APPLE2_HZ / 16 / 64)).toBeGreaterThan(0.03);
  expect(ears[1 - side].every((sample) => sample === 0)).toBe(true);
});

test('the harmonics of a high note do not fold back, and a level is 3 dB', () => {
  const pitch = APPLE2_HZ / 16 / 12;
  const [loud, softer] = [15, 13].map((level) => listen({ ...TONE, 0: 12, 8: level })[0]);
  for (const harmonic of [7, 9])
    expect(strength(loud, Math.abs(48000 - harmonic * pitch))).toBeLessThan(1e-5);
  expect(strength(loud, pitch) / strength(softer, pitch)).toBeCloseTo(2);
});

test('the sound has no seams where it is cut into pieces', () => {
  const chord = { 0: 200, 2: 77, 6: 9, 7: 0x1c, 8: 16, 9: 12, 10: 9, 12: 1, 13: 14 };
  const [one, other] = [2, 400].map((pieces) => listen(chord, 0xc400, pieces)[0]);
  expect(one.length).toBeGreaterThan(47000);
  expect(Math.max(...one.map((sample, at) => Math.abs(sample - other[at])))).toBeLessThan(1e-6);
});

test('noise has no pitch', () => {
  const [noise] = listen({ 6: 1, 7: 0x37, 8: 15 });
  const strengths = [500, 2000, 5000].map((hertz) => strength(noise, hertz));
  expect(Math.min(...strengths)).toBeGreaterThan(1e-6);
  expect(Math.max(...strengths)).toBeLessThan(1e-3);
});

test.for([
  [0, 'v__'],
  [4, '^__'],
  [8, 'vvv'],
  [9, 'v__'],
  [10, 'v^v'],
  [11, 'v--'],
  [12, '^^^'],
  [13, '^--'],
  [14, '^v^'],
  [15, '^__'],
] as const)('envelope shape %i is %s', ([shape, picture]) => {
  const rig = play({ 8: 16, 11: 100, 13: shape });
  const [chip] = (rig.apple2.slots.cards[4] as Mockingboard).chips;
  const level = (step: number) => chip.level(0, rig.apple2.clock.now + step * 1600);
  const marks: Record<string, string> = { '15,0': 'v', '0,15': '^', '0,0': '_', '15,15': '-' };
  expect([0, 16, 32].map((step) => marks[`${level(step)},${level(step + 15)}`]).join('')).toBe(picture);
});

test('a register reads back without its unused bits', () => {
  const rig = play({ 1: 0xff });
  expect(rig.run('stz $C403\nlda #5\nsta $C400\nlda $C401').a).toBe(0x0f);
});

test('a reset pin that is left as an input floats high, and the reset line silences the chip', () => {
  const rig = bareRig();
  const [chip] = (rig.apple2.slots.cards[4] as Mockingboard).chips;
  rig.run(playing(TONE).replace(`sta ${0xc402}`, 'ldx #3\nstx $C402'));
  expect(chip.level(0, rig.apple2.clock.now)).toBe(15);
  rig.bench.reset('apple2');
  expect(chip.level(0, rig.apple2.clock.now)).toBe(0);
});

test('listening changes no state, and a restore ends it', () => {
  const [heard, unheard] = [0, 1].map(() => play({ ...TONE, 9: 16, 11: 50, 13: 10 }));
  const sound = new Sound(heard.apple2, 1);
  for (const rig of [heard, unheard]) rig.runFor(0.05).run(playing({ 11: 7, 0: 30 }));
  expect(sound.take().length).toBeGreaterThan(4000);
  expect(heard.apple2.slots.save()).toEqual(unheard.apple2.slots.save());
  heard.bench.restore(unheard.bench.save());
  expect(sound.stale).toBe(true);
});

test('a floppy is not hurried while a note is held', () => {
  const rig = play(TONE);
  rig.insert(new Uint8Array(143_360), 's6d1', 'blank.dsk');
  rig.read(0xc0e9);
  rig.pass(APPLE2_HZ);
  expect(rig.bench.waitsForDisk).toBe(false);
  rig.run(playing({ 8: 0 }));
  rig.pass(APPLE2_HZ);
  expect(rig.bench.waitsForDisk).toBe(true);
});
