import { describe, expect, it } from 'vitest';
import { buildDefaultCard } from '../../../scripts/chad-firmware.ts';
import { cardWith, ChadRig, onGlass, volumeOf, WIDTH } from './rig.ts';

const [AMBER, SLATE, HEADING, WHITE] = [0xffb428, 0x1a2848, 0x2850c8, 0xffffff].map(onGlass);
const defaultCard = buildDefaultCard();
const rig = new ChadRig();

/** The menu's five places, with `*` for the choice and `-` for another program. */
function plates() {
  const screen = rig.screen();
  if (screen[0] !== HEADING) return 'no menu';
  const marks = { [AMBER]: '*', [SLATE]: '-' };
  return [0, 1, 2, 3, 4].map((n) => marks[screen[(78 + 44 * n) * WIDTH + 9]] ?? '').join('');
}

function start(example: 'Mandelbrot' | 'Pictures' | 'Pong' | 'Sketch', seconds = 0.3) {
  rig.restart(defaultCard);
  rig.turn(0, { Mandelbrot: 0, Pictures: 70, Pong: 150, Sketch: 255 }[example]);
  rig.press(0, seconds);
}

function leave() {
  rig.press(0, 0.3);
  expect(plates()).toContain('*');
  expect(rig.operator.text()).toMatch(/begin\.\r\nok>$/);
}

describe('the default card', () => {
  it('is a sound FAT16 volume, the same at every build', () => {
    expect(volumeOf(defaultCard).kind).toBe('fat16');
    expect(volumeOf(defaultCard).check()).toEqual([]);
    expect(Buffer.compare(buildDefaultCard(), defaultCard)).toBe(0);
    expect(rig.restart(defaultCard).ask('sd-unallocated . .')).toBe('1024 7168');
  });

  it('has examples that a key leaves, and that give back their memory', () => {
    rig.restart(defaultCard);
    const room = rig.ask('unused . unused-code . depth .');
    const readme = rig.ask('cat readme.txt');
    for (const name of readme.match(/^ {2}\w+\.f/gm)!) {
      rig.operator.type(`include ${name}\n`);
      rig.operator.runFor(0.12);
      expect(rig.send('q')).toBe('ok>');
      expect(rig.ask('unused . unused-code . depth .')).toBe(room);
    }
    rig.operator.type(`${readme.match(/^ {2}(: .*|rain)$/gm)!.join('\n')}\n`);
    rig.operator.runFor(0.2);
    expect(new Set(rig.screen()).size).toBeGreaterThan(10);
    expect(rig.send('1 2 + .\r')).toBe('ok>1 2 + .\n3 \nok>');
  });
});

describe('the menu', () => {
  it('follows paddle 0, and only polls meanwhile', () => {
    rig.restart(defaultCard);
    expect(plates()).toBe('-*--');
    rig.turn(0, 255);
    expect(plates()).toBe('---*');
    expect(rig.idleShare(1)).toBeGreaterThan(0.99);
  });

  it("runs a program in the middle of a line, and keeps the user's words, stack and settings", () => {
    rig.restart(cardWith({ 'a.f': ': t 10 . ; t 1 2 3 0 paper 5 5 pixel' }));
    rig.ask(': . 1+ . ; : t 7 ; hex 11 22 red ink');
    rig.operator.type('t .');
    rig.press(0);
    expect(rig.dots(WHITE)).toEqual([{ x: 5, y: 5 }]);
    expect(rig.operator.text()).toMatch(/10 \r\nok>t \.$/);
    expect(rig.send(' . . 6 6 pixel\r')).toBe(' . . 6 6 pixel\n8 23 12 \nok>');
    expect(rig.dots(0xff0000)).toEqual([{ x: 6, y: 6 }]);
    rig.press(0);
    expect(plates()).toBe('*');
  });

  it("shows a program's error, and recovers from Ctrl-C", () => {
    rig.restart(cardWith({ 'a.f': '\nnope', 'b.f': ': t begin again ; t' }));
    rig.ask(': mine 5 ;');
    rig.press(0);
    expect(rig.operator.text()).toMatch(/\r\na\.f:2: nope: unknown word\r\nok>$/);
    expect(rig.dots(WHITE).length).toBeGreaterThan(100);
    rig.press(0);
    rig.turn(0, 255);
    rig.press(0);
    expect(rig.send('\x03')).toBe('\nstopped\nok>');
    expect(rig.ask('mine . [defined] t .')).toBe('5 0');
  });

  it('follows the card, a page at a time', () => {
    rig.restart();
    const advice = rig.screen();
    expect(plates()).toBe('');
    const names = ['1.f', '2.FS', '3.fth', '4.4th', '5.f', '6.f', '7.f', '._7.f', 'notes.txt', 'folder.f/'];
    rig.insert(cardWith(Object.fromEntries(names.map((name) => [name, `.( ran ${name})`]))));
    rig.turn(0, 0);
    expect(plates()).toBe('*----');
    rig.turn(0, 255);
    expect(plates()).toBe('-*');
    rig.press(0);
    expect(rig.operator.text()).toContain('ran 7.f');
    rig.press(0);
    rig.insert(cardWith({ 'other.f': '.( other)' }));
    rig.press(0);
    expect(plates()).toBe('*');
    expect(rig.operator.text()).not.toContain('other');
    rig.bench.sd.eject();
    rig.operator.runFor(0.1);
    expect(rig.screen()).toEqual(advice);
  });
});

describe('the examples', () => {
  it('Pong moves the bats, returns the ball, keeps score and mostly waits', () => {
    start('Pong');
    const [GOLD, BLUE] = [0xffb428, 0x50c8ff];
    const score = () => rig.screen().slice(100 * WIDTH, 150 * WIDTH);
    rig.turn(0, 0);
    rig.turn(1, 255);
    expect([rig.dots(GOLD)[0], rig.dots(BLUE).at(-1)]).toEqual([
      { x: 0, y: 300 },
      { x: 239, y: 19 },
    ]);
    const nil = score();
    const heights = [];
    for (let look = 0; look < 16; look++) {
      const [ball] = rig.dots(WHITE);
      heights.push(ball?.y ?? 160);
      rig.turn(0, Math.min(255, Math.max(0, (((ball?.x ?? 120) - 19) * 255) / 196)), 0.15);
    }
    expect(Math.max(...heights)).toBeGreaterThan(270);
    expect(heights.at(-1)).toBeLessThan(250);
    expect(rig.idleShare(0.5)).toBeGreaterThan(0.8);
    rig.turn(0, 0, 0);
    rig.operator.until(() => score().some((dot, i) => dot !== nil[i] && dot !== WHITE), 'a point', 500);
    leave();
  });

  it('Sketch draws, changes pen and clears', () => {
    start('Sketch');
    rig.turn(0, 0);
    expect(rig.pixel(120, 142)).toBe(onGlass(0x202028));
    rig.press(1);
    rig.turn(1, 255);
    expect(rig.pixel(0, 200)).toBe(onGlass(0xe03030));
    rig.press(2);
    expect(rig.pixel(120, 142)).toBe(onGlass(0xf8f4e8));
    leave();
  });

  it('Mandelbrot is black where the set is, and zooms', () => {
    start('Mandelbrot', 0.25);
    const agreement = (step: number, re0: number, im0: number) => {
      const screen = rig.screen();
      const agrees = Array.from({ length: 1200 }, (_, i) => {
        const [x, y] = [8 * (i % 30), 8 * Math.floor(i / 30)];
        const [cr, ci] = [re0 + (y - 160) * step, im0 + (x - 120) * step];
        let [re, im] = [cr, ci];
        for (let n = 0; n < 60 && re * re + im * im <= 4; n++)
          [re, im] = [re * re - im * im + cr, 2 * re * im + ci];
        return re * re + im * im <= 4 === (screen[y * WIDTH + x] === 0);
      });
      return agrees.filter(Boolean).length / agrees.length;
    };
    expect(agreement(1 / 110, -0.7, 0)).toBeGreaterThan(0.985);
    rig.turn(0, 150, 0);
    rig.press(1, 0.25);
    expect(agreement(1 / 440, -0.7 - 2 / 110, 20 / 110)).toBeGreaterThan(0.985);
    leave();
  });

  it('Pictures shows the one that paddle 0 points at', () => {
    start('Pictures');
    volumeOf(defaultCard)
      .list('Pictures')
      .slice(1)
      .forEach(({ path }, i) => {
        rig.turn(0, 128 + 127 * i, 0.5);
        const file = Buffer.from(volumeOf(defaultCard).read(path));
        expect(rig.pixel(130, 140)).toBe(onGlass(file.readUIntLE(54 + 3 * (179 * WIDTH + 130), 3)));
      });
    leave();
  });
});
