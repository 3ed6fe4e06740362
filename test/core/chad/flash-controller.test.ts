import { expect, test } from 'vitest';
import { assemble, bootStream, chadRig, encrypt, VECTORS, withHeader } from '../../support/chad.ts';

const EXTRA = 0x1000;
const commands = (...bytes: number[]) => bytes.map((byte) => `${byte} io.flashCommand io!`).join(' ');
/** One whole command to the chip. */
const chip = (...bytes: number[]) => commands(0, bytes.length - 1, 0x82, ...bytes, 0x80);
const WRITE_ENABLE = chip(0x06);
const PLAIN_TEXT = commands(0x48);
const read = (address: number, bytes: number) =>
  `${8 + bytes - 1} io.flashFormat io! ${address} io.flashRead io! io.flashWord io@`;
const NEXT = '0 io.flashNext io! io.flashWord io@';

/** Boots `source` with `extra` at EXTRA in its flash. */
function booted(source: string, extra: ArrayLike<number> = [], baseBlock = 0) {
  const contents = new Uint8Array(EXTRA + extra.length).fill(0xff);
  contents.set(bootStream(assemble(`${VECTORS} main: ${source} halt`), { key: 1n }));
  contents.set(extra, EXTRA);
  return chadRig(withHeader(contents, baseBlock, 0x1234));
}

function stackAfter(...settings: Parameters<typeof booted>) {
  const rig = booted(...settings);
  rig.run();
  return rig.stack();
}

test('reads words of one to four bytes, and reads on', () => {
  const source = `${PLAIN_TEXT} ${read(EXTRA, 1)} ${NEXT} ${read(EXTRA + 1, 4)} io.flashWordHigh io@ ${NEXT}`;
  expect(stackAfter(source, [1, 2, 3, 4, 5, 6], 9)).toEqual([1, 2, 0x030405, 2, 0xffffff]);
});

test('decrypts with a key shifted in a cell at a time, from the second byte of its stream', () => {
  const text = encrypt([0, 0xaa, 0xbb, 0xcc], 0x12_000034_000056n).subarray(1);
  const key = '0x12 io.flashKey io! 0x34 io.flashKey io! 0x56 io.flashKey io!';
  expect(stackAfter(`${key} ${commands(0x48)} ${read(EXTRA, 3)}`, text)).toEqual([0xaabbcc]);
});

test('passes commands to the chip, at its own addresses', () => {
  const byte = `${commands(0x60)} io.flashByte io@`;
  const id = `${commands(0, 0, 0x82, 0x9f)} ${byte} ${byte} ${byte} ${commands(0x80)}`;
  const status = `${commands(0, 0, 0x82, 0x05, 0xc2)} io.flashByte io@ ${commands(0x80)}`;
  const data = `${commands(0, 3, 0x82, 0x03, 9, 0x10, 0)} ${byte}`;
  const source = `${PLAIN_TEXT} ${id} ${status} ${WRITE_ENABLE} ${status} ${data}`;
  expect(stackAfter(source, [77], 9)).toEqual([0xaa, 0, 0x20, 0, 2, 77]);
});

test('programs only when enabled, only clears bits, wraps in its page, and erases a sector', () => {
  const program = chip(0x02, 0, 0x10, 0xff, 0x12, 0x0f);
  const look = `${read(EXTRA, 1)} ${read(EXTRA + 0xff, 2)} ${commands(0x80)}`;
  const erase = chip(0x20, 0, 0x18, 0);
  const source = [PLAIN_TEXT, program, look, WRITE_ENABLE, program, erase, look, WRITE_ENABLE, erase, look];
  expect(stackAfter(source.join(' '), [0x3c])).toEqual([0x3c, 0xffff, 0x0c, 0x12ff, 0xff, 0xffff]);
});

test('loads an applet while the program runs, and reports its CRC', () => {
  const applet = bootStream(assemble('42 0 @ ;'), { key: 1n, origin: 0x800, data: [43] });
  const source = `${commands(0, EXTRA >> 8, 0x44)} io.bootStatus io@ #E800`;
  expect(stackAfter(source, applet)).toEqual([2, 42, 43]);
  applet[applet.length - 1] ^= 1;
  expect(stackAfter(source, applet)).toEqual([0, 42, 43]);
});

test('interprets a stream at any address with the current key', () => {
  const stream = [0xff, ...bootStream(assemble('42 ;'), { origin: 0x800 })];
  expect(stackAfter(`${PLAIN_TEXT} ${EXTRA + 1} io.flashInterpret io! #E800`, stream)).toEqual([42]);
});

test('tells the product and the sizes', () => {
  expect(stackAfter('io.productId io@ io.sizes io@', [], 9)).toEqual([0x1234, 0xdd09]);
});

test('a program can reboot, or stop its own CPU until a reset', () => {
  const rig = booted(
    `100 @ 1 + dup 100 ! 3 xor if0:stop ${commands(0, 0, 0x45)} stop: ${commands(0x41)} 1 io.leds io!`,
  );
  rig.run(1000);
  expect([rig.board.cpu.data[50], rig.board.leds, rig.board.cycles]).toEqual([3, 0, 1000]);
  expect(rig.board.fault).toMatch(/own CPU in reset/);
  rig.board.reset();
  expect(rig.board.fault).toBeUndefined();
});

test.each([
  [chip(0x02, 0, 0, 20, 0, 0), /bad CRC/],
  [chip(0xc7), /no boot code|bad CRC/],
])('a program that spoils its boot code does not start again', (spoil, fault) => {
  const rig = booted(`${WRITE_ENABLE} ${spoil} 1 io.leds io!`);
  rig.run();
  expect([rig.board.leds, rig.board.fault]).toEqual([1, undefined]);
  rig.board.reset();
  rig.run();
  expect([rig.board.leds, rig.board.fault]).toEqual([0, expect.stringMatching(fault)]);
});

test('a state saved at any cycle of programming and decrypting carries on', () => {
  const program = `${WRITE_ENABLE} ${chip(0x02, 0, 0x10, 0, ...encrypt([0, 1, 2, 3], 5n).subarray(1))}`;
  const rig = booted(
    `${program} 5 io.flashKey io! ${commands(0x48)} ${read(EXTRA, 2)} ${NEXT} swapb 255 and`,
  );
  for (let cycle = 0; cycle < 130; cycle++) {
    rig.run(1);
    rig.board.restore(structuredClone(rig.board.save()));
  }
  expect(rig.stack()).toEqual([0x0102, 3]);
});
