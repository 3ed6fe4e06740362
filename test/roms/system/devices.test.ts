import { describe, expect, test } from 'vitest';
import { APPLE2_HZ } from '../../../core/apple2/scheduler.ts';
import { blockPattern, patternedCard } from '../../support/chad-card.ts';
import { litBox } from '../../support/lcd.ts';
import { forthRig, shellRig } from '../../support/system.ts';

type Rig = ReturnType<typeof shellRig>;

/** The lit dots of hi-res page 1, as "x,y", in rows from `top`. */
function dots(rig: Rig, top = 0, bottom = 192) {
  return Array.from({ length: bottom - top }, (_, row) => top + row).flatMap((y) => {
    const bytes = rig.peek(0x2000 + (y & 7) * 0x400 + ((y >> 3) & 7) * 0x80 + (y >> 6) * 40, 40);
    return [...Array(280).keys()]
      .filter((x) => (bytes[Math.floor(x / 7)] >> (x % 7)) & 1)
      .map((x) => `${x},${y}`);
  });
}

describe('hi-res', () => {
  test.each([
    ['0 0 hplot 279 191 hplot 280 0 hplot 0 192 hplot -1 5 hplot', '0,0 279,191'],
    ['6 63 3 2 hbox', '6,63 7,63 8,63 6,64 7,64 8,64'],
    ['-5 -5 6 7 hbox 278 191 50 50 hbox 9 9 0 4 hbox', '0,0 0,1 278,191 279,191'],
    ['2 hcolor 4 0 7 1 hbox 1 hcolor 4 1 7 1 hbox', '4,0 6,0 8,0 10,0 5,1 7,1 9,1'],
    ['0 0 4 2 hline', '0,0 1,0 2,1 3,1 4,2'],
    ['3 130 2 127 hline', '2,127 2,128 3,129 3,130'],
    ['0 0 3 1 hbox 0 hcolor 1 0 hplot', '0,0 2,0'],
  ])('%s', (line, expected) => {
    const rig = forthRig();
    rig.enter(`hgr ${line}`);
    expect(dots(rig).join(' ')).toBe(expected);
  });

  test('a dot can be read back', () => {
    expect(forthRig().enter('hgr 260 9 hplot 260 9 hdot? . 261 9 hdot? . text')).toBe('-1 0  ok');
  });
});

test('paddles and buttons', () => {
  const rig = forthRig();
  rig.bench.paddles.positions.set([255, 0, 100, 201]);
  rig.bench.paddles.setButton(1, true);
  expect(rig.enter(': p 0 pdl 1 pdl 2 pdl 3 pdl ; p . . . .')).toBe('201 100 0 255  ok');
  expect(rig.enter('0 button . 1 button .')).toBe('0 -1  ok');
});

test.each([55, 440, 2000])('TONE sounds %d Hz for as long as it is asked', (hertz) => {
  const rig = forthRig();
  const moves: number[] = [];
  rig.apple2.speaker.onMove = (cycle) => moves.push(cycle);
  rig.enter(`${hertz} 400 tone`);
  const seconds = (moves[moves.length - 1] - moves[0]) / APPLE2_HZ;
  expect((moves.length - 1) / seconds / 2 / hertz).toBeCloseTo(1, 1.7);
  expect(seconds).toBeCloseTo(0.4, 1.5);
});

test.each([20, 500])('%d MS waits that long, and not much more', (ms) => {
  const rig = forthRig();
  const moves: number[] = [];
  rig.apple2.speaker.onMove = (cycle) => moves.push(cycle);
  rig.enter(`: w $C030 c@ ${ms} ms $C030 c@ ; w`);
  const waited = ((moves[1] - moves[0]) * 1000) / APPLE2_HZ;
  expect(waited).toBeGreaterThanOrEqual(ms);
  expect(waited).toBeLessThan(ms * 1.15);
});

test('the LCD takes boxes and lines, cut to its edges', () => {
  const rig = forthRig();
  expect(rig.enter('255 0 0 rgb u. 0 255 0 rgb . 0 0 255 rgb .')).toBe('63488 2016 31  ok');
  rig.enter('lcd-init 230 300 50 50 lcd-box');
  expect(litBox(rig.bench)).toEqual([230, 300, 10, 20]);
  rig.enter('lcd-init 10 290 40 270 lcd-line');
  expect(litBox(rig.bench)).toEqual([10, 270, 31, 21]);
});

describe('SD blocks', () => {
  test.each([
    ['SDSC', 200_000, 100_001],
    ['SDHC', 9_000_000, 8_000_001],
  ])('are read and written on %s', (_, blockCount, block) => {
    const rig = forthRig();
    const card = patternedCard(blockCount);
    rig.bench.sd.insert(card);
    expect(rig.enter(`$2000 ${block}. sd-read  $2000 3. sd-write`)).toBe('ok');
    expect([...card.written]).toEqual([[3, blockPattern(block)]]);
    expect(rig.enter(`$2000 ${blockCount}. sd-read`)).toBe('sd-read: the SD card has no such block');
  });

  test('a missing or protected card is reported', () => {
    const rig = forthRig();
    expect(rig.enter('pad 0. sd-read')).toBe('sd-read: there is no SD card');
    rig.bench.sd.insert(patternedCard(2048, true));
    expect(rig.enter('pad 0. sd-write')).toBe('sd-write: the SD card refused the write');
  });
});

describe('the examples', () => {
  test('paddles: the bat follows the paddle, the ball breaks bricks, and Q leaves', () => {
    const rig = shellRig();
    rig.bench.paddles.positions[0] = 0;
    rig.type('paddles\n').waitFor('Score 0', 10).runFor(0.3);
    expect(dots(rig, 153, 154)[0]).toBe('0,153');
    rig.bench.paddles.positions[0] = 255;
    expect(dots(rig.runFor(0.2), 153, 154).at(-1)).toBe('279,153');
    const follow = () => {
      const ball = dots(rig, 100, 148)[0];
      if (ball) rig.bench.paddles.positions[0] = Math.max(0, Math.min(255, parseInt(ball) - 10));
      return rig.text().includes('Score 1');
    };
    rig.operator.until(follow, 'a brick to break', 100);
    rig.type('q').waitFor('You scored', 2);
    expect(rig.enter('pwd')).toBe('/HOME/');
  });

  test('lcd fills the LCD', () => {
    const rig = shellRig();
    expect(rig.enter('lcd')).toContain('Done.');
    expect(litBox(rig.bench)).toEqual([0, 0, 240, 320]);
  });

  test('hello greets, and clock runs as a task', () => {
    const rig = shellRig();
    expect(rig.enter('hello Ada')).toBe('Hello, Ada!');
    rig.enter('clock &');
    expect(rig.runFor(2).lines()[0].slice(75)).toBe('00:00');
  });
});
