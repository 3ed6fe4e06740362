import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CELL_COLOUR, CELL_EARLY } from '../../../core/view/composite.ts';
import { bareRig } from '../../support/bare-apple2.ts';
import { ourRoms } from '../../support/bench.ts';

const FRAME = 17030;
const [GRAPHICS, TEXT, MIXED, PAGE2, HIRES, COL80, ALTCHARSET, DOUBLE, SINGLE] = [
  0xc050, 0xc051, 0xc053, 0xc055, 0xc057, 0xc00d, 0xc00f, 0xc05e, 0xc05f,
];

function screen(switches: number[], main: Record<number, number[]> = {}, aux: Record<number, number[]> = {}) {
  const rig = bareRig();
  for (const [bank, contents] of [
    [0xc005, aux],
    [0xc004, main],
  ] as const) {
    rig.write(bank);
    for (const [address, bytes] of Object.entries(contents)) rig.poke(Number(address), bytes);
  }
  for (const address of [SINGLE, ...switches]) rig.write(address);
  rig.pass(2 * FRAME);
  const cell = (line: number, column: number) =>
    new Uint16Array(rig.apple2.video.frame.buffer)[line * 40 + column];
  /** Leftmost first. */
  const dots = (line: number, column: number) =>
    [...Array(14).keys()].map((dot) => (cell(line, column) >> dot) & 1).join('');
  return Object.assign(rig, { cell, dots });
}

const glyphRow = (code: number, row: number) =>
  [...Array(7).keys()].map((dot) => (ourRoms().font[code * 8 + row] >> dot) & 1).join('');
const wide = (dots: string) => dots.replace(/./g, '$&$&');
const inverse = (dots: string) => dots.replace(/./g, (dot) => String(1 - Number(dot)));

test('40-column text is normal, inverse or flashing, with no colour burst', () => {
  const rig = screen([], { 0x400: [0xc1, 0x01, 0x41], 0x7d0: [0xe1] });
  const a = wide(glyphRow(0x41, 3));
  expect([0, 1, 2].map((column) => rig.dots(3, column))).toEqual([a, inverse(a), a]);
  expect(rig.dots(187, 0)).toBe(wide(glyphRow(0x61, 3)));
  expect(rig.cell(3, 0) & CELL_COLOUR).toBe(0);
  rig.pass(16 * FRAME);
  expect([0, 1, 2].map((column) => rig.dots(3, column))).toEqual([a, inverse(a), inverse(a)]);
});

test('80-column text interleaves the banks, and the alternate set has MouseText and inverse lower case', () => {
  const rig = screen([COL80, ALTCHARSET], { 0x400: [0xc2, 0x61] }, { 0x400: [0xc1, 0x55] });
  expect(rig.dots(3, 0)).toBe(glyphRow(0x41, 3) + glyphRow(0x42, 3));
  expect(rig.dots(3, 1)).toBe(glyphRow(0x15, 3) + inverse(glyphRow(0x61, 3)));
  expect(rig.lines()[0]).toMatch(/^AB→a@{76}$/);
});

test('lo-res keeps a colour in phase from cell to cell', () => {
  const { dots } = screen([GRAPHICS], { 0x400: [0xc1, 0xc1] });
  expect(dots(0, 0) + dots(0, 1)).toBe('1000'.repeat(7));
  expect(dots(4, 0) + dots(4, 1)).toBe('0011'.repeat(7));
});

test('hi-res delays a byte with bit 7 by one dot, holding the dot before, unless AN3 is off', () => {
  const bytes = { 0x2000: [0x41, 0xc0, 0x00], 0x3fd0: [0x01] };
  const { dots } = screen([GRAPHICS, HIRES], bytes);
  expect([dots(0, 0), dots(0, 1), dots(0, 2)]).toEqual([
    '11000000000011',
    '10000000000001',
    '00000000000000',
  ]);
  expect(dots(191, 0)).toBe('11000000000000');
  expect(screen([GRAPHICS, HIRES, DOUBLE], bytes).dots(0, 1)).toBe('00000000000011');
});

test('the double modes show seven dots from each bank, auxiliary first', () => {
  const hires = screen([GRAPHICS, HIRES, COL80, DOUBLE], { 0x2000: [0xc0] }, { 0x2000: [0x83] });
  expect(hires.dots(0, 0)).toBe('11000000000001');
  expect(hires.cell(0, 0) & CELL_EARLY).toBe(CELL_EARLY);
  expect(screen([GRAPHICS, COL80, DOUBLE], { 0x400: [0x01] }, { 0x400: [0x0c] }).dots(0, 0)).toBe(
    '00110011000100',
  );
});

test('mixed mode has four rows of text, in colour, and only those can be read', () => {
  const rig = screen([GRAPHICS, HIRES, MIXED], { 0x400: [0xc1], 0x650: [0xc1], 0x3dd0: [0x7f] });
  expect([rig.dots(159, 0), rig.dots(163, 0)]).toEqual(['1'.repeat(14), wide(glyphRow(0x41, 3))]);
  expect(rig.cell(163, 0) & CELL_COLOUR).toBe(CELL_COLOUR);
  expect([rig.lines()[0], rig.lines()[20][0]]).toEqual(['', 'A']);
});

test('PAGE2 shows the second page, except with 80STORE', () => {
  const pages = { 0x2000: [0x01], 0x4000: [0x02] };
  expect(screen([GRAPHICS, HIRES, PAGE2], pages).dots(0, 0)).toMatch(/^0011/);
  expect(screen([GRAPHICS, HIRES, PAGE2, 0xc001], pages).dots(0, 0)).toMatch(/^1100/);
});

test('a mode change lands where the beam is', () => {
  const rig = screen([GRAPHICS], { 0x400: Array(0x400).fill(0xff) });
  rig.beamTo(100, 25 + 9);
  rig.write(HIRES);
  rig.beamTo(192, 0);
  const lit = (line: number, column: number) => rig.dots(line, column).includes('1');
  expect([lit(99, 39), lit(100, 9), lit(100, 10), lit(101, 0)]).toEqual([true, true, false, false]);
  rig.pass(FRAME);
  expect(lit(0, 0)).toBe(false);
});

test('a write shows in this frame only if the beam has yet to pass it', () => {
  const rig = screen([GRAPHICS]);
  rig.beamTo(2, 25 + 5);
  rig.write(0x405, 0xff);
  rig.write(0x407, 0xff);
  rig.beamTo(192, 0);
  expect([rig.dots(2, 5), rig.dots(3, 5), rig.dots(1, 7), rig.dots(2, 7)].map((dots) => dots[0])).toEqual([
    '0',
    '1',
    '0',
    '1',
  ]);
});

test('the colour burst changes only between lines', () => {
  const rig = screen([GRAPHICS]);
  rig.beamTo(50, 30);
  rig.write(TEXT);
  rig.beamTo(192, 0);
  expect([rig.cell(50, 39) & CELL_COLOUR, rig.cell(51, 0) & CELL_COLOUR]).toEqual([CELL_COLOUR, 0]);
  rig.pass(2 * FRAME);
  expect(rig.cell(50, 39) & CELL_COLOUR).toBe(0);
});

test('a picture that stays the same is not published again', () => {
  const rig = screen([GRAPHICS], { 0x400: [1] });
  const { revision } = rig.apple2.video;
  rig.write(0x478, 5);
  rig.pass(100 * FRAME);
  expect(rig.apple2.video.revision).toBe(revision);
  rig.write(0x400, 2);
  rig.pass(2 * FRAME);
  expect(rig.apple2.video.revision).toBeGreaterThan(revision);
});

test('vertical blank lasts 4,550 cycles of each 17,030', () => {
  const rig = bareRig();
  rig.beamTo(0, 0);
  const drawing = Array.from({ length: FRAME + 1 }, () => rig.read(0xc019) >= 0x80);
  expect([drawing.indexOf(false), drawing.lastIndexOf(false), drawing[FRAME]]).toEqual([
    12480,
    FRAME - 1,
    true,
  ]);
});

test.each([
  ['text', [], 0, 25, 0x400],
  ['text', [], 0, 0, 0x468],
  ['text', [], 0, 1, 0x468],
  ['text', [], 0, 24, 0x47f],
  ['text', [], 64, 1, 0x410],
  ['text', [], 191, 64, 0x7f7],
  ['text', [], 192, 25, 0x478],
  ['text', [], 192, 33, 0x400],
  ['hi-res', [GRAPHICS, HIRES], 1, 25, 0x2400],
  ['hi-res', [GRAPHICS, HIRES], 256, 25, 0x2bf8],
  ['mixed', [GRAPHICS, HIRES, MIXED], 160, 25, 0x650],
  ['mixed', [GRAPHICS, HIRES, MIXED], 192, 25, 0x2078],
])(
  'the floating bus in %s (%j) at line %i, cycle %i has the byte at %i',
  (_, switches, line, cycle, address) => {
    const rig = screen(switches, { [address]: [0x5a] });
    rig.beamTo(line, cycle);
    expect(rig.read(0xc0a0)).toBe(0x5a);
  },
);

test('putting off drawing, and leaving unchanged lines alone, changes no picture', () => {
  const [lazy, eager] = [screen([GRAPHICS]), screen([GRAPHICS])];
  const address = fc.oneof(
    { weight: 10, arbitrary: fc.integer({ min: 0x400, max: 0x7ff }) },
    { weight: 30, arbitrary: fc.integer({ min: 0x2000, max: 0x3fff }) },
    fc.constantFrom(GRAPHICS, GRAPHICS, TEXT, MIXED, HIRES, HIRES, HIRES - 1),
  );
  const frames = fc.array(fc.tuple(address, fc.nat(255), fc.nat(80)), { minLength: 500, maxLength: 500 });
  for (const writes of fc.sample(frames, { seed: 1, numRuns: 30, unbiased: true })) {
    for (const [target, value, gap] of writes) {
      // This one draws in every cycle, and takes every line for changed.
      const { video, clock } = eager.apple2;
      for (let cycle = 1; cycle <= gap + 1; cycle++) video.willChange(clock.now + cycle);
      for (const rig of [lazy, eager]) rig.apple2.cpu.stall(gap);
      for (const rig of [lazy, eager]) rig.write(target, value);
    }
    lazy.pass(0);
    expect(Buffer.compare(lazy.apple2.video.frame, eager.apple2.video.frame)).toBe(0);
  }
});
