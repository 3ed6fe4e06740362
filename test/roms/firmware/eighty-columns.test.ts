import { describe, expect, test } from 'vitest';
import { at, codes, FirmwareRig, word } from './support.ts';

const started = () => new FirmwareRig().start80();

test('PR#3 takes both hooks, and prints across both banks', () => {
  const rig = started().print(`${'0123456789'.repeat(8)}ab`);
  expect(rig.lines().slice(0, 2)).toEqual(['0123456789'.repeat(8), 'ab']);
  expect(rig.peek(at.CSWL, 4)).toEqual([...word(at.C3COUT1), ...word(at.C3KEYIN)]);
  expect([...rig.peek(at.OURCH), ...rig.peek(at.CH)]).toEqual([2, 0]);
  expect(rig.call(at.COUT, { a: 0xc1, x: 2, y: 3 })).toMatchObject({ a: 0xc1, x: 2, y: 3 });
});

test.for([
  ['H backs up', '\b', ['one', '*wo', 'three']],
  ['J moves down', '\n', ['one', 'two', 't*ree']],
  ['K clears down', '\x0b', ['one', 't*', '']],
  ['L clears all', '\x0c', ['*', '', '']],
  ['V scrolls down', '\x16', ['', 'o*e', 'two']],
  ['W scrolls up', '\x17', ['two', 't*ree', '']],
  ['Y goes home', '\x19', ['*ne', 'two', 'three']],
  ['Z clears the row', '\x1a', ['one', ' *', 'three']],
  ['\\ moves right', '\x1c', ['one', 'tw*', 'three']],
  ['] clears right', '\x1d', ['one', 't*', 'three']],
  ['_ moves up', '\x1f', ['o*e', 'two', 'three']],
] as const)('Control-%s', ([, control, lines]) => {
  const rig = started().print(`one\rtwo\rthree\x19\n\x1c${control}*`);
  expect(rig.lines().slice(0, 3)).toEqual(lines);
});

test('inverse capitals become MouseText between Escape and Control-X', () => {
  const rig = started().print('\x0fAa\x1bAa\x18A\x0eA');
  expect(rig.row(0).slice(0, 6)).toEqual([0x01, 0x61, 0x41, 0x61, 0x01, 0xc1]);
});

test('a program moves the cursor through CH or OURCH', () => {
  const rig = started().poke(at.CH, [3]).print('a').poke(at.OURCH, [60]).print('b');
  expect(rig.lines()[0]).toBe(`${'   a'.padEnd(60)}b`);
});

test.for([2, 3])('a window with its left edge at %i scrolls alone', (left) => {
  const rig = started().print('abcdefgh\rabcdefgh\rabcdefgh');
  rig.poke(at.WNDLFT, [left, 3, 0, 2]).call(at.HOME);
  const around = (text) => 'abcdefgh'.slice(0, left) + text + 'abcdefgh'.slice(left + 3);
  expect(rig.print('1234567').lines().slice(0, 3)).toEqual([around('456'), around('7  '), 'abcdefgh']);
});

test('the text survives changes of width', () => {
  const rig = started().print('Hello\x11,');
  expect([rig.switchIsOn('COL80'), rig.lines()[0], ...rig.peek(at.WNDWDTH)]).toEqual([false, 'Hello,', 40]);
  rig.print('\x12 you');
  expect([rig.switchIsOn('COL80'), rig.lines()[0], ...rig.peek(at.WNDWDTH)]).toEqual([
    true,
    'Hello, you',
    80,
  ]);
});

test.for([
  ['Control-U', (rig) => rig.print('\x15')],
  ['PR#0', (rig) => rig.call(at.SETVID)],
  ['Escape Control-Q', (rig) => rig.press('\x1b\x11x').call(at.RDCHAR)],
] as const)('%s stops the firmware', ([, stop]) => {
  const rig = started().print('ab');
  stop(rig);
  expect(['COL80', 'STORE80', 'ALTCHARSET'].filter((name) => rig.switchIsOn(name))).toEqual([]);
  expect([rig.print('c').lines()[0], ...rig.peek(at.CSWL, 2)]).toEqual(['abc', ...word(at.COUT1)]);
});

test('the cursor is an inverse block, or a plus after Escape', () => {
  const rig = started().print('A\b').jump(at.GETLN1);
  expect(rig.runFor(0.01).row(0)[0]).toBe(0x01);
  expect(rig.press('\x1b').runFor(0.01).row(0)[0]).toBe(0x2b);
});

test('Escape Control-D turns the extra control characters off, and Control-E on', () => {
  const rig = started();
  rig.press('\x1b\x04x').call(at.RDCHAR);
  expect(rig.print('a\x0cb').lines()[0]).toBe('ab');
  rig.press('\x1b\x05x').call(at.RDCHAR);
  expect(rig.print('\x0cc').lines()[0]).toBe('c');
});

describe('the Pascal protocol', () => {
  /** Pascal has RAM in place of the Monitor, and its own use for the zero page. */
  function write(text) {
    const rig = new FirmwareRig();
    rig.run('bit LCBANK2_RAM');
    expect(rig.pascal('init').x).toBe(0);
    for (const code of codes(text)) {
      rig.poke(0x20, Array(0x16).fill(0x55));
      expect(rig.pascal('write', code & 0x7f).x).toBe(0);
    }
    return rig;
  }

  test('Return does not feed a line', () => {
    expect(write('abc\rd\ne').lines().slice(0, 2)).toEqual(['dbc', ' e']);
  });

  test('GOTOXY takes a column and a row, each plus 32', () => {
    expect(write('\x1e\x66\x22a').lines()[2]).toBe('a'.padStart(71));
  });

  test('GOTOXY takes a row without its 32, and ignores a place off the screen', () => {
    expect(write('\x1e\x21\x02a\x1e\x7f\x39b').lines()[2]).toBe(' ab');
  });

  test('the cursor shows until Control-F', () => {
    expect(write('\x0fA\x0e').row(0).slice(0, 3)).toEqual([0x01, 0x20, 0xa0]);
    expect(write('A\x06').row(0).slice(0, 2)).toEqual([0xc1, 0xa0]);
  });

  test('STATUS reports a waiting key, which READ takes', () => {
    const rig = write('');
    const ready = (request) => rig.pascal('status', request).p & 1;
    expect([ready(0), ready(1)]).toEqual([1, 0]);
    rig.press('q');
    expect([ready(1), rig.pascal('read').a, ready(1)]).toEqual([1, 0x71, 0]);
    expect(rig.pascal('status', 2).x).toBe(3);
  });
});
