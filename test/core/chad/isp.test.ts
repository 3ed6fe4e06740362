/** In-system programming, driven over the terminal line. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  assemble,
  bootStream,
  chadProgram,
  chadRig,
  ECHO_GREETING,
  echoFlashImage,
  TERMINAL,
  VECTORS,
  withHeader,
} from '../../support/chad.ts';

const UNLOCK = [0x12, 0xa5, 0x5a, 0x11, 0x22, 0x33, 0x44];
const LOCK = [0x12, 0, 0, 0, 0, 0, 0];
const PING = 0x42;
const REBOOT = [0, 0, 0x45];

const escape = (bytes: number[]) =>
  bytes.flatMap((byte) => ((byte & 0xfc) === 0x10 ? [0x10, byte & 3] : byte));
const unescape = (bytes: number[]) =>
  bytes.flatMap((byte, i) => (byte === 0x10 ? [] : bytes[i - 1] === 0x10 ? 0x10 | byte : byte));
const count = (length: number) => [(length - 1) >> 6, (length - 1) & 63];
const saying = (letter: string, key = 1n) =>
  bootStream(assemble(`${VECTORS} ${TERMINAL} main: ${letter.charCodeAt(0)} io.uartData io! halt`), { key });

function programmer(rig = chadRig(echoFlashImage())) {
  rig.run();
  const raw = (bytes: number[]) => {
    rig.board.send(Uint8Array.from(bytes));
    return [...rig.run(2e6)];
  };
  const command = (...bytes: number[]) => unescape(raw(escape(bytes)));
  const spi = (bytes: number[], length = 0) =>
    command(...count(bytes.length), 0x82, ...bytes, ...(length ? [...count(length), 0xc2] : []), 0x80);
  const at = (address: number) => [address >> 16, (address >> 8) & 255, address & 255];
  return {
    ...rig,
    raw,
    command,
    spi,
    text: (bytes: number[]) => String.fromCharCode(...raw(bytes)),
    read: (address: number, length: number) => spi([0x0b, ...at(address), 0], length),
    erase: (address: number) => [spi([6]), spi([0xd8, ...at(address)])],
    program(address: number, bytes: Uint8Array) {
      for (let i = 0; i < bytes.length; i += 256) {
        spi([6]);
        spi([2, ...at(address + i), ...bytes.subarray(i, i + 256)]);
      }
    },
  };
}

test('a ping gives the four id bytes of the header, and the chip gives its own', () => {
  const isp = programmer(chadRig(withHeader(saying('a'), 3, 0x071311)));
  expect(isp.raw([...UNLOCK, PING])).toEqual([3, 0x10, 1, 0x10, 3, 7, 0, 0, 0xaa]);
  expect(isp.spi([0x9f], 3)).toEqual([0xaa, 0, 0x20]);
});

test('erases, programs, reads back and reboots', () => {
  const isp = programmer();
  const firmware = saying('!');
  isp.raw(UNLOCK);
  isp.command(0x41);
  expect([isp.board.fault, isp.board.flashWrites]).toEqual([expect.stringContaining('in reset'), 0]);
  isp.erase(0);
  const erased = isp.board.flashWrites;
  expect([isp.spi([5], 1), isp.read(0, 4), erased > 0]).toEqual([[0], [255, 255, 255, 255], true]);
  isp.program(0, firmware);
  expect(isp.read(0, firmware.length)).toEqual([...firmware]);
  expect(isp.board.flashWrites).toBeGreaterThan(erased);
  expect([isp.command(...REBOOT), isp.board.fault]).toEqual([[], undefined]);
  expect(isp.text(LOCK)).toBe('!');

  const saved = chadRig(isp.board.flashFile());
  expect([saved.run().toString(), saved.board.key]).toEqual(['!', 1n]);
});

test('an untouched flash is saved as the file that was loaded', () => {
  const file = withHeader(saying('a'), 3, 0x071311);
  expect(chadRig(file).board.flashFile()).toEqual(file);
});

test('any bytes go in and come back, XON and XOFF among them', () => {
  const isp = programmer();
  isp.raw(UNLOCK);
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x10, 0x11, 0x12, 0x13));
  const property = fc.property(fc.array(byte, { minLength: 1, maxLength: 600, size: 'max' }), (bytes) => {
    isp.erase(0x110000);
    isp.program(0x111300, Uint8Array.from(bytes));
    expect(isp.read(0x111300, bytes.length)).toEqual(bytes);
  });
  fc.assert(property, { seed: 12, numRuns: 15 });
  expect(isp.text([...LOCK, 65])).toBe('A');
});

test("the examples in upstream's description work", () => {
  const isp = programmer();
  isp.raw(UNLOCK);
  const read = isp.command(0x00, 0x04, 0x81, 0x0b, 0, 0, 0, 0, 0x31, 0xc1, 0x80);
  expect(read).toEqual([...echoFlashImage().subarray(16, 66)]);
  expect(isp.text([0x41, 0x40, 0x12, 0x00, 65])).toBe(`${ECHO_GREETING}A`);
});

test('a wrong password unlocks nothing, and a stray Ctrl-R loses no typing', () => {
  const isp = programmer();
  expect(isp.text([0x12, 0xa5, 0x5a, 0, 0x22, 0x33, 0x44, PING])).toBe('B');
  expect(isp.text([0x12, ...Buffer.from('typing')])).toBe('typing');
});

test('a bad image leaves the CPU stopped, and can be put right', () => {
  const isp = programmer();
  isp.raw(UNLOCK);
  isp.erase(0);
  isp.command(...REBOOT, 0x40);
  expect(isp.board.fault).toMatch(/no boot code/);
  isp.board.reset();
  isp.raw(UNLOCK);
  isp.program(0, saying('y'));
  expect(isp.text([...REBOOT, ...LOCK])).toBe('y');
});

test('a board that never had an image can be programmed', () => {
  const isp = programmer(chadRig());
  isp.raw(UNLOCK);
  isp.program(0, saying('z', 0n));
  isp.board.reset();
  expect(isp.run().toString()).toBe('z');
});

test.for(['nop', '0x13 call:emit'])(
  'a guest that has done %s and reads nothing cannot keep it out',
  (source) => {
    const isp = programmer(chadProgram(source));
    isp.raw([...Buffer.from('unread')]);
    expect(isp.raw([...UNLOCK, PING])).toEqual([0, 0, 0, 0, 0, 0, 0xaa]);
  },
);

test('a state saved at any point of a session carries on', () => {
  let rig = chadRig(echoFlashImage());
  rig.run();
  rig.board.send(Uint8Array.of(...UNLOCK, PING, 0x41, 0x40, ...LOCK, 65));
  const output: number[] = [];
  for (let i = 0; i < 40; i++) {
    output.push(...rig.run(450));
    const state = rig.board.save();
    rig = chadRig();
    rig.board.restore(state);
  }
  expect(output).toEqual([0, 0, 0, 0, 0, 0, 0xaa, ...Buffer.from(`${ECHO_GREETING}A`)]);
});
