/** The colours that display memory gives, against the names that Apple's manuals give them. */
import { expect, test } from 'vitest';
import { AUX, MAIN } from '../../../core/apple2/memory.ts';
import { AN3, COL80, HIRES } from '../../../core/apple2/switches.ts';
import { FONT_SIZE } from '../../../core/apple2/video/characters.ts';
import { Painter } from '../../../core/apple2/video/painter.ts';
import {
  CELL_COLOUR,
  decodeDots,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  type Monitor,
} from '../../../core/view/composite.ts';

/** The top line, away from its edges, with these bytes repeated across it: auxiliary then main in 80 columns. */
function topLine(switches: number, pattern: number[], monitor: Monitor = 'colour', flags = CELL_COLOUR) {
  const memory = new Uint8Array(2 * AUX);
  const banks = switches & COL80 ? [AUX, MAIN] : [MAIN];
  for (let index = 0; index < 40 * banks.length; index++) {
    const address = (switches & HIRES ? 0x2000 : 0x400) + Math.floor(index / banks.length);
    memory[banks[index % banks.length] + address] = pattern[index % pattern.length];
  }
  const painter = new Painter(memory, new Uint8Array(FONT_SIZE));
  painter.paint(switches, 0, 0, 40, flags);
  const rgba = new Uint8Array(SCREEN_WIDTH * SCREEN_HEIGHT * 4);
  decodeDots(new Uint8Array(painter.cells.buffer), monitor, rgba);
  return Array.from({ length: SCREEN_WIDTH - 16 }, (_, x) => [
    ...rgba.subarray((x + 8) * 4, (x + 8) * 4 + 3),
  ]);
}

function flatColour(switches: number, pattern: number[]) {
  const line = topLine(switches, pattern);
  expect(new Set(line.map(String)).size).toBe(1);
  return line[0];
}

const lores = (colour: number) => flatColour(AN3, [colour]);

function hueOf([red, green, blue]: number[]) {
  const radians = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  return ((radians * 180) / Math.PI + 360) % 360;
}

// Hues are in degrees round the colour wheel: red 0, yellow 60, green 120, blue 240.
test.each([
  [1, 'magenta', 315, 'dark'],
  [2, 'dark blue', 235, 'dark'],
  [3, 'purple', 280, 'medium'],
  [4, 'dark green', 130, 'dark'],
  [6, 'medium blue', 205, 'medium'],
  [7, 'light blue', 235, 'light'],
  [8, 'brown', 45, 'dark'],
  [9, 'orange', 25, 'medium'],
  [11, 'pink', 320, 'light'],
  [12, 'green', 105, 'medium'],
  [13, 'yellow', 55, 'light'],
  [14, 'aquamarine', 145, 'light'],
])('lo-res colour %i is %s', (colour, _, hue, shade) => {
  const rgb = lores(colour);
  const luma = 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2];
  expect(Math.abs(hueOf(rgb) - hue)).toBeLessThan(15);
  expect(Math.max(...rgb) - Math.min(...rgb)).toBeGreaterThan(70);
  expect(luma < 96 ? 'dark' : luma < 160 ? 'medium' : 'light').toBe(shade);
});

test('black, the two greys and white have no colour', () => {
  expect([0, 5, 10, 15].map(lores)).toEqual([0, 128, 128, 255].map((level) => [level, level, level]));
});

test.each([
  ['green', [0x2a, 0x55], 12],
  ['violet', [0x55, 0x2a], 3],
  ['orange', [0xaa, 0xd5], 9],
  ['blue', [0xd5, 0xaa], 6],
  ['white', [0xff], 15],
])('hi-res %s', (_, pattern, colour) => {
  expect(flatColour(HIRES | AN3, pattern)).toEqual(lores(colour));
});

test.each([
  ['magenta', [0x08, 0x11, 0x22, 0x44], 1],
  ['dark blue', [0x11, 0x22, 0x44, 0x08], 2],
  ['dark green', [0x22, 0x44, 0x08, 0x11], 4],
  ['brown', [0x44, 0x08, 0x11, 0x22], 8],
  ['orange', [0x4c, 0x19, 0x33, 0x66], 9],
  ['yellow', [0x6e, 0x5d, 0x3b, 0x77], 13],
])('double hi-res %s', (_, pattern, colour) => {
  expect(flatColour(HIRES | COL80, pattern)).toEqual(lores(colour));
});

test("double lo-res takes an auxiliary column's colour turned by one bit", () => {
  expect(flatColour(COL80, [0b1100, 0b1001])).toEqual(lores(9));
});

test('without the colour burst, or on a monochrome monitor, each dot is only on or off', () => {
  const firstDots = (monitor: Monitor, flags: number) =>
    topLine(HIRES | AN3, [0x55, 0x2a], monitor, flags).slice(1, 3);
  const black = [0, 0, 0];
  expect(firstDots('colour', 0)).toEqual([[255, 255, 255], black]);
  expect(firstDots('green', CELL_COLOUR)).toEqual([[64, 255, 112], black]);
});
