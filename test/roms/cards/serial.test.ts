import { expect, test } from 'vitest';
import { assembleText, originalRom, Rig } from '../../support/bench.ts';
import { fitted } from '../../support/hardware.ts';

const COUT = 0xfded;
const CARRY = 1;

/** The firmware waits for keys with the cards switched out. */
const leaveFirmware = (rig: Rig) => rig.poke(0xc006, [0]);

/** At the Monitor's prompt, with a terminal on the line. */
function monitor(firmware?: Uint8Array) {
  const rig = new Rig(firmware && { firmware }).powerOn().runFor(0.5);
  rig.bench.serial.plugInto('terminal');
  leaveFirmware(rig);
  rig.apple2.cpu.pc = 0xff59;
  rig.waitFor('*', 1).runFor(0.1);
  return { rig, terminal: rig.bench.serial.terminal };
}

/** After PR#2. `print` returns what reaches the line. */
function printing() {
  const { rig, terminal } = monitor();
  leaveFirmware(rig);
  rig.call(0xfe95, { a: 2 });
  const print = (text: string) => {
    for (const each of text) rig.call(COUT, { a: each.charCodeAt(0) | 0x80 });
    rig.run('lda #$FF\n jsr WAIT');
    return terminal.takeText();
  };
  return { rig, terminal, print };
}

test('the ROM has the signature of a Super Serial Card, and not of a disk', () => {
  const { rig } = monitor();
  leaveFirmware(rig);
  expect([5, 7, 11, 12].map((offset) => rig.peek(0xc200 + offset)[0])).toEqual([0x38, 0x18, 0x01, 0x31]);
  expect(rig.peek(0xc201)).not.toEqual([0x20]);
});

test.for(['our', "Apple's"])('PR#2 and IN#2 put %s Monitor on the line', (whose, context) => {
  const { rig, terminal } = monitor(whose === 'our' ? undefined : originalRom(context));
  rig.type('2\x10\n2\x0b\n');
  terminal.send('300:12 34\r\n300.301\r\n');
  rig.waitFor('0300- 12 34').runFor(0.1);
  expect(terminal.takeText()).toMatch(/\*300:12 34\r\n[^]*\r\n0300- 12 34\r\n\*$/);
  rig.type('301\n').waitFor('0301- 34');
});

test('the output hook keeps the registers, and works under the 80-column firmware', () => {
  const { rig, terminal } = monitor();
  rig.type('3\x10\n2\x10\n').runFor(0.1);
  leaveFirmware(rig);
  expect(rig.call(COUT, { a: 0xda, x: 3, y: 4 })).toMatchObject({ a: 0xda, x: 3, y: 4 });
  rig.call(COUT, { a: 0xd9 });
  rig.run('lda #$40\n jsr WAIT');
  expect(terminal.takeText()).toMatch(/ZY$/);
  expect(rig.text()).toContain('ZY');
});

test.for([
  ['\x01L D\ra\r\x01LE\rb\r', 'a\rb\r\n'],
  ['\x01Ka\r\x01L\rb\r', 'a\rb\r\n'],
  ['\x01ld\r\r', '\r'],
  ['\x01\x01a', '\x01a'],
  ['\x01\x17\x01a\x17K\rb\r', '\x01ab\r'],
  ['\x01Z\r\x01K\r', '\x01K\r\n'],
  ['\x012C\ra', 'a'],
])('printing %j sends %j', ([text, sent]) => {
  expect(printing().print(text)).toBe(sent);
});

test('B, D and P set the 6551, and R undoes them and PR#2', () => {
  const { rig, print } = printing();
  print('\x0110B\r\x015D\r\x013P\r');
  expect(rig.peek(0xc0aa, 2)).toEqual([0x6b, 0xba]);
  expect(print('\x01Rgone')).toBe('');
  expect(rig.peek(0xc0aa, 2)).toEqual([0x0b, 0x1f]);
  expect(rig.text()).toContain('gone');
});

test('E turns the echo on the screen off and on, and commands never show', () => {
  const { rig, print } = printing();
  expect(print('one\x01E D\rtwo\x01E E\rthree\x0180Nfour\x01Ifive')).toBe('onetwothreefourfive');
  expect(rig.text()).toContain('onethreefive');
});

test('after X E, output waits from XOFF to XON, and other input is kept', () => {
  const { rig, terminal, print } = printing();
  terminal.send('\x13');
  print('\x01X E\r');
  rig.apple2.clock.task(() => terminal.send('\x11k')).runAt(rig.apple2.clock.now + 50_000);
  expect(rig.call(COUT, { a: 0xc1 }).cycles).toBeGreaterThan(50_000);
  expect(print('') + print('B')).toBe('AB');
  expect(rig.call(0xc205).a).toBe(0xeb);
});

test('the Pascal calls pass every byte', () => {
  const { rig, terminal } = monitor();
  leaveFirmware(rig);
  const [init, read, write, status] = rig.peek(0xc20d, 4).map(
    (low) =>
      (a = 0) =>
        rig.call(0xc200 + low, { a, x: 0xc2, y: 0x20 }),
  );
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  expect(init().x).toBe(0);
  expect([status(0).p & CARRY, status(1).p & CARRY]).toEqual([1, 0]);
  for (const byte of [1, 0x5a, ...bytes]) expect(write(byte).x).toBe(0);
  terminal.send(Uint8Array.from(bytes));
  while (!(status(1).p & CARRY));
  expect(bytes.map(() => read().a)).toEqual(bytes);
  expect([...terminal.takeOutput()]).toEqual(bytes);
});

test.for([1, 8])('the line keeps its rate with the CPU at %ix', (accelerate) => {
  const { rig, terminal } = monitor();
  leaveFirmware(fitted(rig, { accelerate }));
  const at1200Baud = 'lda #$18\nsta $C0AB\nlda #$0B\nsta $C0AA';
  const sendForEver = ': lda $C0A9\nand #$10\nbeq :-\nsta $C0A8\nbra :-';
  rig.poke(0x6000, assembleText(`${at1200Baud}\n${sendForEver}`, 0x6000).bytes).apple2.cpu.pc = 0x6000;
  rig.runFor(0.1);
  terminal.takeOutput();
  rig.runFor(0.5);
  expect(terminal.takeOutput()).toHaveLength(60);
});
