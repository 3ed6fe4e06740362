import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CRC32_START, crc32Step } from '../../../core/chad/crc32.ts';
import { isFlashImage } from '../../../core/chad/flash-image.ts';
import { UserError } from '../../../core/errors.ts';
import {
  assemble,
  bootStream,
  chadRig,
  ECHO_GREETING,
  echoFlashImage,
  encrypt,
  withHeader,
} from '../../support/chad.ts';

const CODE = assemble('0 @ io.uartData io! halt');
const raw = (key = 0n) => bootStream(CODE, { key, data: [65] });
const hexLines = (bytes: Uint8Array) =>
  [...bytes].map((byte) => `${byte.toString(16).padStart(2, '0')}\n`).join('');
const HEX = `@030000\n${hexLines(raw(1n))}`;
const flipped = (bytes: Uint8Array, at: number) => bytes.map((byte, i) => (i === at ? byte ^ 1 : byte));

test.each([
  [0n, '0000000000000000'],
  [1n, '129a82e84c78fb41'],
  [2n, '89cf5fff9c8eef1b'],
  [0xfedcba98765432n, '5e90e458fde8980c'],
])('the keystream of key %i', (key, expected) => {
  expect(Buffer.from(encrypt(Array(8).fill(0), key)).toString('hex')).toBe(expected);
});

test('CRC-32 has its standard check value', () => {
  expect(~Buffer.from('123456789').reduce(crc32Step, CRC32_START) >>> 0).toBe(0xcbf43926);
});

test.each([
  ['raw', raw()],
  ['raw, key 1', raw(1n)],
  ['header', withHeader(raw(1n), 5)],
  ['hex', Buffer.from(HEX)],
  ['hex with no address', Buffer.from(hexLines(raw()))],
  ['hex with a BOM, CRLF and comments', Buffer.from(`\ufeff// demo\n${HEX}// end`.replaceAll('\n', ' \r\n'))],
  ['hex in UTF-16', Buffer.from(`\ufeff${HEX}`, 'utf16le')],
  ['header and hex', Buffer.concat([withHeader(raw(1n), 3).subarray(0, 16), Buffer.from(HEX)])],
])('recognises and boots the form: %s', (_form, file) => {
  expect(isFlashImage(file.subarray(0, 512))).toBe(true);
  expect(chadRig(file).run().toString()).toBe('A');
});

test('does not take blank blocks, text or noise for a flash image', () => {
  const others = [
    new Uint8Array(0),
    new Uint8Array(512),
    new Uint8Array(512).fill(0xff),
    Buffer.from('10 PRINT 42\n'),
  ];
  expect(others.filter(isFlashImage)).toEqual([]);
  const noise = fc.uint8Array({ minLength: 512, maxLength: 512 });
  fc.assert(
    fc.property(noise, (head) => !isFlashImage(head)),
    { seed: 4 },
  );
});

test('boots with any 56-bit key that it is given', () => {
  const key = 0xfedcba98765432n;
  expect(chadRig(raw(key), key).run().toString()).toBe('A');
  expect(() => chadRig(raw(key), key ^ (1n << 55n))).toThrow(/wrong key/);
});

describe('a bad image is named, and leaves the board as it was', () => {
  test.each([
    ['an unusual key', withHeader(raw(7n)), undefined, /wrong key.*key 0 or 1/],
    ['the wrong key', raw(1n), 0n, /wrong key.*key 0$/],
    ['too long a key', raw(), 1n << 56n, /a flash key is a number from 0/],
    ['damaged code', flipped(raw(1n), 10), undefined, /boot code.*CRC is bad/],
    [
      'a damaged file',
      flipped(withHeader(raw()), 30),
      undefined,
      /its CRC is \w{8}, and its header says \w{8}/,
    ],
    ['a short file', withHeader(raw()).subarray(0, 20), undefined, /cut short.*and 4 follow/],
    ['a short header', Buffer.from('chad'), undefined, /cut short within its header/],
    ['a short stream', raw().subarray(0, -2), undefined, /ends before its CRC/],
    ['nothing', new Uint8Array(0), undefined, /empty/],
    ['too much', new Uint8Array(0x200001), undefined, /holds 2097153 bytes/],
    ['bad hex', Buffer.from('@000000\n80\nC1\nzz\n'), undefined, /line 4 .*"zz"/],
    ['far hex', Buffer.from('@000000\n80\n@300000\n00\n'), undefined, /line 4 .*outside/],
  ])('%s', (_name, file, key, message) => {
    const rig = chadRig(echoFlashImage());
    expect(() => rig.board.loadFlash(file, key)).toThrow(message);
    expect(rig.run().toString()).toBe(ECHO_GREETING);
  });

  test('no damaged byte gets past the boot loader', () => {
    const image = raw(1n);
    // The low bit of the closing command is spare, and lies outside the CRC.
    for (let at = 0; at < image.length; at++) {
      if (at !== image.length - 5) expect(() => chadRig(flipped(image, at))).toThrow(UserError);
    }
  });
});

describe('the cell size', () => {
  const multiply = (steps: number) => 0xb012 | ((steps - 1) << 5);
  const sizeOf = (cellBits: number, code: number[], data = [0]) =>
    chadRig(bootStream(code, { cellBits, data })).board.cpu.cellBits;

  test('comes from the width of the data', () => {
    expect([16, 24, 32].map((bits) => sizeOf(bits, CODE))).toEqual([16, 24, 32]);
  });

  test('is narrowed by the longest multiply, if the data fit', () => {
    expect(sizeOf(18, [multiply(8), multiply(18)])).toBe(18);
    expect(sizeOf(24, [multiply(24), multiply(18)])).toBe(24);
    expect(sizeOf(24, [multiply(16)])).toBe(24);
    expect(sizeOf(24, [multiply(18)], [0x800000])).toBe(24);
  });

  test('can be given', () => {
    expect(chadRig(raw(), 0n, 20).board.cpu.cellBits).toBe(20);
    expect(() => chadRig(raw(), 0n, 33)).toThrow(/16 to 32 bits, not 33/);
  });
});
