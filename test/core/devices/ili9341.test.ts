import { describe, expect, test } from 'vitest';
import { COMMAND as C } from '../../../core/devices/ili9341/commands.ts';
import { Ili9341 } from '../../../core/devices/ili9341/ili9341.ts';
import { LCD_HEIGHT, LCD_WIDTH } from '../../../core/view/lcd.ts';

const [RED, GREEN, BLUE, WHITE] = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff];
const words = (...values: number[]) => values.flatMap((value) => [value >> 8, value & 0xff]);
const rgb = (...colours: number[]) => colours.flatMap((c) => [c >> 16, (c >> 8) & 0xff, c & 0xff]);

function driver(lcd = new Ili9341()) {
  const send = (command: number, ...data: number[]) => {
    lcd.command(command);
    for (const byte of data) lcd.writeData(byte);
  };
  const window = (x0: number, y0: number, x1: number, y1: number) => {
    send(C.CASET, ...words(x0, x1));
    send(C.PASET, ...words(y0, y1));
  };
  return {
    lcd,
    send,
    window,
    plot(x: number, y: number, colour: number) {
      window(x, y, x, y);
      send(C.RAMWR, ...rgb(colour));
    },
    /** The reply, without its dummy byte. */
    read(command: number, count = 1) {
      lcd.command(command);
      return Array.from({ length: count + 1 }, () => lcd.readData()).slice(1);
    },
    /** The dots that differ from `background`, as { "x,y": colour }. */
    lit(background = 0) {
      const rgba = Buffer.alloc(LCD_WIDTH * LCD_HEIGHT * 4);
      lcd.render(rgba);
      const dots: Record<string, number> = {};
      for (let i = 0; i < LCD_WIDTH * LCD_HEIGHT; i++) {
        const colour = rgba[4 * i + 3] === 0xff ? rgba.readUIntBE(4 * i, 3) : NaN;
        if (colour !== background) dots[`${i % LCD_WIDTH},${Math.floor(i / LCD_WIDTH)}`] = colour;
      }
      return dots;
    },
  };
}

function awake(madctl = 0x48) {
  const d = driver();
  d.send(C.SLPOUT);
  d.send(C.DISPON);
  d.send(C.MADCTL, madctl);
  return d;
}

describe('writing', () => {
  test('fills a window row by row, and starts it again when it is full', () => {
    const d = awake();
    d.window(10, 300, 11, 301);
    d.send(C.RAMWR, ...rgb(WHITE, GREEN, BLUE, WHITE, RED));
    expect(d.lit()).toEqual({ '10,300': RED, '11,300': GREEN, '10,301': BLUE, '11,301': WHITE });
  });

  test('drops surplus pixels when WEMODE is clear', () => {
    const d = awake();
    d.send(C.IFCTL, 0, 0, 0);
    d.window(1, 1, 1, 1);
    d.send(C.RAMWR, ...rgb(GREEN, RED, RED));
    expect(d.lit()).toEqual({ '1,1': GREEN });
  });

  test('continues after other commands, where a plain write starts again', () => {
    const d = awake();
    d.send(C.RAMWR, ...rgb(RED));
    d.send(C.NOP, ...rgb(WHITE));
    d.send(C.RAMWRC, ...rgb(GREEN));
    d.send(C.RAMWR, ...rgb(BLUE));
    expect(d.lit()).toEqual({ '0,0': BLUE, '1,0': GREEN });
  });

  test('pauses when deselected, but a command drops half a pixel', () => {
    const d = awake();
    d.send(C.RAMWR, 0xff);
    d.lcd.deselect();
    for (const byte of [0, 0, 0xff]) d.lcd.writeData(byte);
    d.send(C.RAMWRC, ...rgb(GREEN));
    expect(d.lit()).toEqual({ '0,0': RED, '1,0': GREEN });
  });

  test('ignores the part of a window that is off the memory', () => {
    const d = awake();
    d.window(239, 319, 240, 320);
    d.send(C.RAMWR, ...rgb(RED, GREEN, GREEN, GREEN));
    expect(d.lit()).toEqual({ '239,319': RED });
  });

  test('takes 16-bit and 18-bit pixels', () => {
    const d = awake();
    d.send(C.RAMWR, 0x83, 0x43, 0x07);
    d.send(C.PIXSET, 0x55);
    d.send(C.RAMWRC, ...words(0xf800, 0x07e0, 0x001f, 0x8410));
    expect(Object.values(d.lit())).toEqual([0x824104, RED, GREEN, BLUE, 0x868286]);
  });

  test.each([
    [0x48, '1,2'],
    [0x08, '238,2'],
    [0xc8, '1,317'],
    [0x88, '238,317'],
    [0x68, '2,1'],
    [0x28, '237,1'],
    [0xe8, '2,318'],
    [0xa8, '237,318'],
  ])('MADCTL %i puts column 1, page 2 at %s', (madctl, place) => {
    const d = awake(madctl);
    d.plot(1, 2, RED);
    d.send(C.MADCTL, 0x48);
    expect(d.lit()).toEqual({ [place]: RED });
  });

  test('has 320 columns when turned on its side', () => {
    const d = awake(0x28);
    d.plot(319, 239, RED);
    expect(d.lit()).toEqual({ '0,319': RED });
  });
});

describe('the glass', () => {
  test('is dark until it is both awake and on, and keeps what is written meanwhile', () => {
    const d = driver();
    d.send(C.MADCTL, 0x48);
    d.plot(0, 0, RED);
    const shown = [C.NOP, C.DISPON, C.SLPOUT, C.DISPOFF, C.DISPON, C.SLPIN].map((command) => {
      d.send(command);
      return d.lit()['0,0'];
    });
    expect(shown).toEqual([undefined, undefined, RED, undefined, RED, undefined]);
  });

  test('exchanges red and blue without BGR', () => {
    const d = awake(0x40);
    d.plot(0, 0, RED);
    expect(d.lit()).toEqual({ '0,0': BLUE });
  });

  test('inverts, and shows eight colours when idle', () => {
    const d = awake();
    d.plot(0, 0, 0x807cc0);
    d.send(C.IDMON);
    expect(d.lit()).toEqual({ '0,0': 0xff00ff });
    d.send(C.DINVON);
    expect(d.lit(WHITE)).toEqual({ '0,0': GREEN });
    d.send(C.IDMOFF);
    d.send(C.DINVOFF);
    expect(d.lit()).toEqual({ '0,0': 0x827dc3 });
  });

  test('follows the scan directions of DISCTRL', () => {
    const d = awake();
    d.plot(1, 2, RED);
    d.send(C.DISCTRL, 0x08, 0xe2, 0x27);
    expect(d.lit()).toEqual({ '238,317': RED });
  });

  test('scrolls between two fixed areas until normal mode', () => {
    const d = awake();
    [9, 10, 15, 300].forEach((y, x) => d.plot(x, y, RED));
    d.send(C.VSCRDEF, ...words(10, 290, 20));
    d.send(C.VSCRSADD, ...words(15));
    expect(Object.keys(d.lit())).toEqual(['0,9', '2,10', '1,295', '3,300']);
    d.send(C.NORON);
    expect(Object.keys(d.lit())).toEqual(['0,9', '1,10', '2,15', '3,300']);
  });

  test('scrolls from the bottom with ML', () => {
    const d = awake(0x58);
    [310, 304].forEach((y, x) => d.plot(x, y, RED));
    d.send(C.VSCRDEF, ...words(10, 310, 0));
    d.send(C.VSCRSADD, ...words(15));
    expect(Object.keys(d.lit())).toEqual(['1,309', '0,310']);
  });

  test('lights only the partial area, which may wrap', () => {
    const d = awake();
    for (const y of [4, 5, 6, 7]) d.plot(0, y, RED);
    d.send(C.PLTAR, ...words(5, 6));
    d.send(C.PTLON);
    expect(Object.keys(d.lit())).toEqual(['0,5', '0,6']);
    d.send(C.PLTAR, ...words(7, 4));
    expect(Object.keys(d.lit())).toEqual(['0,4', '0,7']);
  });

  test('has a revision that moves with the picture, and not with reads', () => {
    const d = awake();
    const moved = (action: () => unknown) => {
      const before = d.lcd.revision;
      action();
      return d.lcd.revision !== before;
    };
    expect(moved(() => d.plot(0, 0, RED))).toBe(true);
    expect(moved(() => d.send(C.DINVON))).toBe(true);
    expect(moved(() => d.send(C.VSCRSADD, 0, 1))).toBe(true);
    expect(moved(() => d.lcd.restore(d.lcd.save()))).toBe(true);
    expect(moved(() => d.window(0, 0, 5, 5))).toBe(false);
    expect(moved(() => d.read(C.RAMRD, 6))).toBe(false);
  });
});

describe('reading', () => {
  test('gives pixels back as three bytes, and continues', () => {
    const d = awake(0x28);
    d.send(C.PIXSET, 0x55);
    d.window(300, 3, 300, 5);
    d.send(C.RAMWR, ...words(0xf800, 0x07e0, 0x001f));
    expect(d.read(C.RAMRD, 6)).toEqual([0xfc, 0, 0, 0, 0xfc, 0]);
    expect(d.read(C.RAMRDC, 2)).toEqual([0, 0]);
    expect([d.lcd.peekData(), d.lcd.peekData()]).toEqual([0xfc, 0xfc]);
    d.lcd.deselect();
    expect(d.lcd.readData()).toBe(0);
  });

  test('gives the ID and the status', () => {
    const d = driver();
    expect(d.read(C.RDID4, 3)).toEqual([0, 0x93, 0x41]);
    expect(d.read(C.RDDST, 4)).toEqual([0, 0x61, 0, 0]);
    expect(d.read(C.RDDPM)).toEqual([0x08]);
    for (const command of [C.SLPOUT, C.DISPON]) d.send(command);
    d.send(C.MADCTL, 0x48);
    d.send(C.PIXSET, 0x55);
    expect(d.read(C.RDDST, 4)).toEqual([0xa4, 0x53, 0x04, 0]);
    const single = [C.RDDPM, C.RDDMADCTL, C.RDDCOLMOD, C.RDDSDR];
    expect(single.flatMap((command) => d.read(command))).toEqual([0x9c, 0x48, 0x55, 0xc0]);
    for (const command of [C.PTLON, C.IDMON, C.DINVON]) d.send(command);
    expect([...d.read(C.RDDPM), ...d.read(C.RDDIM)]).toEqual([0xf4, 0x20]);
  });
});

test('both resets keep the memory, and only the pin forgets the orientation and format', () => {
  const d = awake();
  d.plot(0, 0, RED);
  d.send(C.PIXSET, 0x55);
  const settings = () => [C.RDDPM, C.RDDMADCTL, C.RDDCOLMOD].flatMap((command) => d.read(command));
  d.send(C.SWRESET);
  expect(settings()).toEqual([0x08, 0x48, 0x55]);
  expect(d.read(C.RAMRD, 3)).toEqual([0xfc, 0, 0]);
  d.lcd.reset();
  expect(settings()).toEqual([0x08, 0, 0x66]);
  expect(d.lit()).toEqual({});
});

test('a state saved in the middle of a pixel carries on', () => {
  const d = awake();
  d.window(5, 6, 5, 7);
  d.send(C.RAMWR, ...rgb(GREEN), 0xff);
  const state = d.lcd.save();
  d.plot(0, 0, WHITE);
  const copy = driver();
  copy.lcd.restore(state);
  for (const byte of [0, 0xff]) copy.lcd.writeData(byte);
  expect(copy.lit()).toEqual({ '5,6': GREEN, '5,7': 0xff00ff });
  expect(() => copy.lcd.restore({ ...state, version: 9 })).toThrow(/LCD has version 9/);
});
