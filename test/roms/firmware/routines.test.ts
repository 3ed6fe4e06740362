import { describe, expect, test } from 'vitest';
import { AUX } from '../../../core/apple2/memory.ts';
import { at, codes, FirmwareRig, rowAddress, word } from './support.ts';

const JSR_CYCLES = 6;

describe('timing', () => {
  test('WAIT takes its documented time', () => {
    const rig = new FirmwareRig();
    for (const a of [1, 2, 3, 86, 255]) {
      const result = rig.call(at.WAIT, { a });
      expect(result.cycles + JSR_CYCLES).toBe((26 + 27 * a + 5 * a * a) / 2);
      expect([result.a, result.p & 1]).toEqual([0, 1]);
    }
    expect(rig.call(at.WAIT, { a: 0 }).cycles).toBe(167293);
  });

  test('PREAD counts once every 11 cycles', () => {
    const rig = new FirmwareRig();
    for (const [x, position] of [0, 1, 200, 254].entries()) {
      rig.bench.paddles.positions[x] = position;
      expect(rig.runFor(0.01).call(at.PREAD, { x })).toMatchObject({
        y: position,
        cycles: 23 + 11 * position,
      });
    }
    rig.bench.paddles.positions[0] = 255;
    expect(rig.runFor(0.01).call(at.PREAD, { x: 0 }).y).toBe(255);
  });
});

describe('40-column text', () => {
  test('BASCALC and GBASCALC find every row', () => {
    const rig = new FirmwareRig();
    for (let a = 0; a < 24; a++) {
      rig.call(at.BASCALC, { a });
      rig.call(at.GBASCALC, { a });
      expect(rig.peek(at.GBASL, 4)).toEqual([...word(rowAddress(a)), ...word(rowAddress(a))]);
    }
  });

  test('COUT keeps the registers, and follows INVFLG', () => {
    const rig = new FirmwareRig();
    expect(rig.call(at.COUT, { a: 0xc1, x: 2, y: 3 })).toMatchObject({ a: 0xc1, x: 2, y: 3 });
    rig.call(at.SETINV);
    rig.print('A').poke(at.INVFLG, [0x7f]).print('A');
    expect(rig.row(0).slice(0, 4)).toEqual([0xc1, 0x01, 0x41, 0xa0]);
  });

  test('text wraps and scrolls inside the window only', () => {
    const rig = new FirmwareRig().print('abcdefgh\rabcdefgh\rabcdefgh\rabcdefgh');
    rig.poke(at.WNDLFT, [2, 3, 1, 3]).call(at.HOME);
    rig.print('1234567\b8');
    expect(rig.lines().slice(0, 4)).toEqual(['abcdefgh', 'ab456fgh', 'ab8  fgh', 'abcdefgh']);
  });

  test('a text page full of spaces is not mistaken for running 80-column firmware', () => {
    const rig = new FirmwareRig().poke(0x400, Array(0x400).fill(0xa0)).print('ab');
    rig.run('sta COL80ON\njsr HOME\njsr SETKBD');
    expect([rig.main(0x400), rig.peek(at.KSWL, 2)]).toEqual([[0xa0], word(at.KEYIN)]);
    expect(rig.switchIsOn('STORE80')).toBe(false);
  });

  test('Control-S holds output at the next Return until another key', () => {
    const rig = new FirmwareRig();
    rig.poke(0x1000, [0xa9, 0x8d, 0x20, ...word(at.COUT), 0x80, 0xfe]);
    expect(rig.press('\x13').jump(0x1000).runFor(0.1).peek(at.CV)).toEqual([0]);
    expect(rig.press(' ').runFor(0.1).peek(at.CV)).toEqual([1]);
  });

  test('the internal ROM is left as it was found', () => {
    const rig = new FirmwareRig();
    expect(rig.switchIsOn('INTCXROM')).toBe(false);
    rig.run('sta INTCXROMON\njsr HOME');
    expect(rig.switchIsOn('INTCXROM')).toBe(true);
  });
});

describe.for([40, 80])('GETLN in %i columns', (columns) => {
  function readLine(keys) {
    const rig = columns === 80 ? new FirmwareRig().start80() : new FirmwareRig();
    const { x } = rig.print('Hello\r').press(keys).call(at.GETLN1);
    return String.fromCharCode(...rig.peek(at.IN, x).map((code) => code & 0x7f));
  }

  test.for([
    ['takes letters of both cases', 'aB\r', 'aB'],
    ['backs up', 'abc\b\bd\r', 'ad'],
    ['cannot back up past the start', 'a\b\b\bb\r', 'b'],
    ['retypes with the right arrow', 'ab\b\b\x15\x15\r', 'ab'],
    ['starts again after Control-X', 'ab\x18c\r', 'c'],
    ['moves once with Escape D', '\x1bD\x15\x15\r', 'He'],
    ['keeps moving with Escape I, J, K and M', '\x1bikkkj \x15\x15\x15\r', 'llo'],
    ['keeps moving with Escape and the arrows', '\x1b\x0b\x15 \x15\r', 'e'],
    ['does not obey a typed Control-L', '\x0c\x1bD\x15\r', '\x0cH'],
  ])('%s', ([, keys, line]) => expect(readLine(keys)).toBe(line));

  test('keeps a line that just fills the buffer', () => {
    expect(readLine(`${'x'.repeat(255)}\r`)).toBe('x'.repeat(255));
  });

  test('abandons a line that outgrows the buffer', () => {
    expect(readLine(`${'x'.repeat(256)}y\r`)).toBe('y');
  });
});

test('lo-res routines draw and read blocks', () => {
  const rig = new FirmwareRig();
  rig.call(at.SETGR);
  rig.call(at.SETCOL, { a: 9 });
  rig.poke(at.H2, [5, 4]).call(at.HLINE, { a: 1, y: 3 });
  rig.call(at.NXTCOL);
  rig.call(at.VLINE, { a: 2, y: 4 });
  const block = (a, y) => rig.call(at.SCRN, { a, y }).a.toString(16);
  const picture = [0, 1, 2, 3, 4, 5].map((row) => [2, 3, 4, 5, 6].map((y) => block(row, y)).join(''));
  expect(picture).toEqual(['00000', '09990', '00c00', '00c00', '00c00', '00000']);
  expect([rig.switchIsOn('MIXED'), rig.switchIsOn('TEXT'), ...rig.peek(at.WNDTOP)]).toEqual([
    true,
    false,
    20,
  ]);
});

test('PCADJ3 adds a signed number and the carry to the program counter', () => {
  const rig = new FirmwareRig();
  for (const pc of [0, 0x1080, 0x10ff, 0xffff]) {
    for (const [offset, p] of [-128, -1, 0, 1, 127].flatMap((offset) => [0, 1].map((p) => [offset, p]))) {
      const { a, y } = rig.poke(at.PCL, word(pc)).call(at.PCADJ3, { a: offset & 0xff, p });
      expect([a, y]).toEqual(word((pc + offset + p) & 0xffff));
    }
  }
});

test('SAVE and RESTORE carry the registers through the zero page', () => {
  const rig = new FirmwareRig();
  rig.call(at.SAVE, { a: 1, x: 2, y: 3, p: 0xf9 });
  expect(rig.call(at.RESTORE, { a: 0, p: 0 })).toMatchObject({ a: 1, x: 2, y: 3, p: 0xf9 });
});

test('$F800-$FFFF works alone in the language card', () => {
  const rig = new FirmwareRig();
  const monitor = rig.peek(0xf800, 0x800);
  rig.run('bit LCBANK2_RAM_WR\nbit LCBANK2_RAM_WR');
  rig.poke(0xf800, monitor);
  expect(rig.peek(at.BASIC)).toEqual([0]);
  expect(rig.monitor("!\n1000:lda #5\n\n1002:'A\n1000.1002\n")).toContain('1000- A9 05 C1');
  expect(rig.switchIsOn('LCRAM')).toBe(true);
});

describe('auxiliary memory', () => {
  test('AUXMOVE copies either way, and keeps the registers and the switches', () => {
    const rig = new FirmwareRig().poke(0x10ff, codes('abc'));
    rig.poke(at.A1L, [...word(0x10ff), ...word(0x1101), 0, 0, ...word(0x20fe)]);
    expect(rig.call(at.AUXMOVE, { a: 1, x: 2, y: 3, p: 1 })).toMatchObject({ a: 1, x: 2, y: 3 });
    expect(rig.auxiliary(0x20fe, 4)).toEqual([...codes('abc'), 0]);
    rig.poke(at.A1L, [...word(0x20fe), ...word(0x20ff), 0, 0, ...word(0x3000)]);
    rig.run('sta RAMWRTON\nclc\njsr AUXMOVE');
    expect(rig.main(0x3000, 3)).toEqual([...codes('ab'), 0]);
    expect([rig.switchIsOn('RAMRD'), rig.switchIsOn('RAMWRT')]).toEqual([false, true]);
  });

  test('XFER within the auxiliary stack never shows the main one', () => {
    const rig = new FirmwareRig().poke(at.XFERADR, word(0x1000));
    const { cpu, clock, memory } = rig.apple2;
    memory.bytes.set([0x8d, ...word(at.ALTZPON), 0x4c, ...word(at.XFER)], 0x1100);
    cpu.p = 0x44;
    rig.jump(0x1100);
    for (let steps = 0; cpu.pc !== 0x1000 && steps < 50; steps++) {
      clock.runUntil(clock.now + 1);
      expect(rig.switchIsOn('ALTZP')).toBe(true);
    }
    expect(cpu.pc).toBe(0x1000);
  });

  test.for([0x00, 0x01, 0x40, 0x41])('XFER with flags %i picks the banks', (p) => {
    const rig = new FirmwareRig().poke(at.XFERADR, word(0x1000));
    const { cpu, memory } = rig.apple2;
    const stayHere = [0x80, 0xfe];
    for (const bank of [0, AUX]) memory.bytes.set(stayHere, bank + 0x1000);
    Object.assign(cpu, { a: 1, x: 2, y: 3, p });
    rig.jump(at.XFER).runFor(0.01);
    expect([cpu.pc, cpu.a, cpu.x, cpu.y]).toEqual([0x1000, 1, 2, 3]);
    const on = ['RAMRD', 'RAMWRT', 'ALTZP'].map((name) => rig.switchIsOn(name));
    expect(on).toEqual([(p & 1) !== 0, (p & 1) !== 0, (p & 0x40) !== 0]);
  });
});

test('HIGHHALF gives a slot’s number from $n0, whatever the carry', () => {
  const rig = new FirmwareRig();
  expect([0, 1].map((p) => rig.call(at.HIGHHALF, { a: 0x70, p }).a)).toEqual([7, 7]);
});
