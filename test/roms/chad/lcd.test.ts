import { describe, expect, it } from 'vitest';
import { buildChadFont } from '../../../scripts/chad-firmware.ts';
import { ChadRig, HEIGHT, onGlass, WIDTH } from './rig.ts';

const RED = 0xff0000;
const font = buildChadFont();
const rig = new ChadRig();

function drawn(line: string) {
  expect(rig.ask(`black paper page red ink 1 text-size ${line}`)).toBe('');
  return rig.dots(RED);
}

function where(inside: (x: number, y: number) => unknown) {
  return Array.from({ length: WIDTH * HEIGHT }, (_, i) => ({
    x: i % WIDTH,
    y: Math.floor(i / WIDTH),
  })).filter(({ x, y }) => inside(x, y));
}

/** Whether a dot of these lines of text is lit. */
function lit(lines: string[], x: number, y: number) {
  const code = lines[Math.floor(y / 10)]?.charCodeAt(Math.floor(x / 7));
  const row = (y % 10) - 1;
  return code && row >= 0 && row < 8 && (font[(code - 32) * 8 + row] >> (x % 7)) & 1;
}

describe('drawing', () => {
  it('clears the menu away first', () => {
    rig.restart();
    rig.ask('255 128 0 rgb ink 3 4 pixel');
    expect(rig.dots(0xff8000)).toEqual([{ x: 3, y: 4 }]);
    expect(rig.dots(0)).toHaveLength(WIDTH * HEIGHT - 1);
    expect(rig.ask('hex 3 4 pixel@ . -1 0 pixel@ . decimal')).toBe('FC8000 0');
  });

  it('clips pixels and boxes', () => {
    expect(
      drawn('-1 0 pixel 240 0 pixel 0 320 pixel 0 -1 pixel 9 9 0 5 box 9 9 5 -5 box 300 9 5 5 box'),
    ).toEqual([]);
    expect(drawn('-5 -5 8 7 box 230 310 99 99 box')).toEqual(
      where((x, y) => (x < 3 && y < 2) || (x >= 230 && y >= 310)),
    );
  });

  it('outlines', () => {
    const within = (x: number, y: number, edge: number) =>
      x >= 10 + edge && x < 40 - edge && y >= 20 + edge && y < 60 - edge;
    expect(drawn('10 20 30 40 outline')).toEqual(where((x, y) => within(x, y, 0) && !within(x, y, 1)));
  });

  it('draws lines with both ends', () => {
    expect(drawn('5 5 5 5 line')).toEqual([{ x: 5, y: 5 }]);
    expect(drawn('100 -50 0 250 line')).toEqual(where((x, y) => y <= 250 && x === Math.round((250 - y) / 3)));
    expect(drawn('0 0 90 30 line')).toEqual(where((x, y) => x <= 90 && y === Math.round(x / 3)));
  });

  it('draws discs and circles', () => {
    expect(drawn('20 100 40 disc')).toEqual(where((x, y) => Math.hypot(x - 20, y - 100) < 40.5));
    const ring = drawn('120 160 50 circle');
    expect(ring.length).toBeGreaterThan(280);
    expect(ring.filter(({ x, y }) => Math.abs(Math.hypot(x - 120, y - 160) - 50) > 0.75)).toEqual([]);
  });

  it('mixes colours', () => {
    rig.ask('$204080 $A00080 64 mix paper page');
    expect(rig.pixel(0, 0)).toBe(onGlass(0x403080));
  });
});

describe('text', () => {
  it('is in our font, at any size, and clipped', () => {
    expect(drawn('s" Ag_é~" 0 0 text')).toEqual(where((x, y) => lit(['Ag_?~'], x, y)));
    expect(drawn('3 text-size s" Wide enough to clip" -6 0 text')).toEqual(
      where((x, y) => lit(['Wide enough to clip'], Math.floor(x / 3) + 2, Math.floor(y / 3))),
    );
  });

  it('wraps and scrolls, and drawing follows', () => {
    const lines = [...Array.from({ length: 45 }, (_, i) => `${i}`), 'x'.repeat(34), 'xx'].slice(-32);
    const dots = drawn(`>lcd 45 0 do i . cr loop 36 0 do 'x' emit loop >uart 200 0 2 300 box`);
    expect(dots).toEqual(where((x, y) => lit(lines, x, y) || (x >> 1 === 100 && y < 300)));
  });

  it('leaves the prompt and errors on the terminal', () => {
    expect(drawn('>lcd')).toEqual([]);
    expect(rig.ask('7 . nope')).toBe('nope: unknown word');
    expect(rig.dots(RED)).toEqual(where((x, y) => lit(['7'], x, y)));
    expect(rig.ask('>uart 8 .')).toBe('8');
  });

  it('prints with the data stack full', () => {
    const numbers = Array.from({ length: 20 }, (_, i) => i + 1);
    expect(rig.ask(`page 0 31 at-xy ${numbers.join(' ')} >lcd .s .s >uart .s`)).toBe(
      `<20> ${numbers.join(' ')}`,
    );
    rig.ask('abort');
  });
});

describe('controls', () => {
  it('reads paddles, buttons and switches, and lights LEDs', () => {
    rig.turn(2, 200);
    rig.bench.paddles.setButton(1, true);
    rig.chad.switches = 77;
    expect(
      rig.ask('2 paddle . buttons . 1 button? . 2 button? . 1 pressed? . 1 pressed? . switches . 9 leds'),
    ).toBe('200 2 -1 0 -1 0 77');
    expect(rig.chad.leds).toBe(9);
  });
});
