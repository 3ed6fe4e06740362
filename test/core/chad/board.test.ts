import { describe, expect, test } from 'vitest';
import { CYCLES_PER_BYTE } from '../../../core/chad/uart.ts';
import { LCD_HEIGHT, LCD_WIDTH } from '../../../core/view/lcd.ts';
import { blockPattern, patternedCard } from '../../support/chad-card.ts';
import {
  assemble,
  bootStream,
  chadProgram,
  chadRig,
  ECHO_GREETING,
  echoFlashImage,
  evaluate,
} from '../../support/chad.ts';

describe('the board', () => {
  test('lies still without an image, and counts cycles through everything', () => {
    const rig = chadRig();
    rig.board.reset();
    expect([rig.run(500).length, rig.board.fault]).toEqual([0, undefined]);
    rig.board.loadFlash(echoFlashImage());
    expect(rig.run(10_000).toString()).toBe(ECHO_GREETING);
    rig.board.send(Buffer.from('unread'));
    rig.board.reset();
    expect([rig.run(10_000).toString(), rig.board.cycles]).toEqual([ECHO_GREETING, 20_500]);
  });

  test('keeps RAM over a reset, but not over a power cut', () => {
    const rig = chadProgram('100 @ 1 + dup 100 ! call:emit');
    const runs = [() => {}, () => rig.board.reset(), () => rig.board.powerOn()].map(
      (act) => (act(), rig.run()[0]),
    );
    expect(runs).toEqual([1, 2, 1]);
  });

  test('has switches, LEDs, paddles and buttons', () => {
    const rig = chadProgram('io.switches io@ io.ledStrip io! 0x60 io@ 0x66 io@ io.buttons io@ 0x200 io@');
    rig.board.switches = 0xa005;
    rig.paddles.positions.set([1, 2, 3, 255]);
    rig.paddles.setButton(2, true);
    rig.run();
    expect([rig.board.leds, ...rig.stack()]).toEqual([0xa005, 1, 255, 4, 0]);
  });

  test('shows both stacks, top last', () => {
    const rig = chadProgram('1 -1 7 >r 8 >r 3');
    expect(rig.board.stacks()).toEqual({ data: [], return: [] });
    rig.run();
    expect(rig.board.stacks()).toEqual({ data: [1, 0xffffff, 3], return: [7, 8] });
  });

  test('counts the instructions that it runs, through a change of image', () => {
    const rig = chadRig();
    rig.run();
    expect(rig.board.instructions).toBe(0);
    for (const total of [1000, 2000]) {
      rig.board.loadFlash(bootStream(assemble('again: 0 io.lcdData io! jump:again')));
      rig.run(1000);
      expect(rig.board.instructions).toBe(total);
    }
  });

  test('lets a program write code', () => {
    expect(evaluate('0x1800 io.codeAddress io! 0x402a io.codeData io! 8 io.codeData io! #F800')).toEqual([
      42,
    ]);
  });
});

describe('the UART', () => {
  test('loses nothing of a long paste, and keeps to its rate', () => {
    const rig = chadRig(echoFlashImage());
    rig.run();
    const paste = Buffer.from('The quick brown fox. '.repeat(500));
    rig.board.send(paste);
    const first = rig.run(100 * CYCLES_PER_BYTE);
    expect(first.length).toBeGreaterThan(80);
    expect(first.length).toBeLessThanOrEqual(100);
    expect(Buffer.concat([first, rig.run(5e6)]).toString()).toBe(paste.toString());
    expect(rig.board.inputPending).toBe(0);
  });

  test('holds input that the guest does not read', () => {
    const rig = chadProgram('call:key');
    rig.board.send(Buffer.from('abc'));
    rig.run();
    expect([rig.stack(), rig.board.inputPending]).toEqual([[97], 2]);
  });

  test('takes $10 to $13 as escapes, drops them when they come bare, and escapes what it sends', () => {
    const rig = chadProgram('call:key call:key call:key 0x12 call:emit 0x10 call:emit 0x14 call:emit');
    rig.board.send(Uint8Array.of(0x11, 0x10, 2, 0x13, 0x12, 0x10, 0, 0x0f));
    expect([...rig.run()]).toEqual([0x10, 2, 0x10, 0, 0x14]);
    expect(rig.stack()).toEqual([0x12, 0x10, 0x0f]);
  });

  test('holds input from XOFF to XON, and shows neither', () => {
    const rig = chadProgram(`call:key 0x13 call:emit call:emit
      wait: io.uartFull io@ io.leds io! io.switches io@ if0:wait
      0x11 call:emit again: call:key call:emit jump:again`);
    rig.board.send(Buffer.from('abc'));
    expect([rig.run(5e6).toString(), rig.board.leds, rig.board.inputPending]).toEqual(['a', 0, 2]);
    const copy = chadRig();
    copy.board.restore(rig.board.save());
    expect([copy.run().length, copy.board.leds]).toEqual([0, 0]);
    copy.board.switches = 1;
    expect(copy.run().toString()).toBe('bc');
  });

  test('forgets XOFF at a reset', () => {
    const rig = chadProgram('call:key 0x13 call:emit call:emit');
    for (const letter of 'ab') {
      rig.board.send(Buffer.from(letter));
      expect(rig.run().toString()).toBe(letter);
      rig.board.reset();
    }
  });

  test('passes a 50 KB paste to a guest that stops it after every word', { timeout: 30_000 }, () => {
    const rig = chadProgram(`word: 0x11 call:emit
      letter: call:key dup call:emit 32 xor 0= if0:letter 0x13 call:emit jump:word`);
    const paste = 'one word at a time '.repeat(2700);
    rig.board.send(Buffer.from(paste));
    expect(rig.run(5e7).toString()).toBe(paste);
  });

  test('makes a writer wait who does not look', () => {
    const rig = chadProgram('again: 65 io.uartData io! jump:again');
    expect(rig.run(100 * CYCLES_PER_BYTE)).toHaveLength(101);
  });
});

describe('interrupts', () => {
  const count = (address: number) => `${address} @ 1 + ${address} !`;
  const SOURCE = `jump:main jump:tick jump:sent jump:received
    tick: ${count(2)} ; sent: ${count(4)} ; received: io.uartData io@ io.uartData io! ${count(6)} ;
    pause: ; main: call:pause jump:main`;
  const counting = (cellBits: number) => chadRig(bootStream(assemble(SOURCE), { cellBits }));

  test('come from the UART', () => {
    const rig = counting(24);
    rig.board.send(Buffer.from('abc'));
    expect([rig.run().toString(), ...rig.board.cpu.data.subarray(1, 4)]).toEqual(['abc', 0, 3, 3]);
  });

  test.each([16, 24])('come each time a %i-bit cycle counter overflows', (bits) => {
    const rig = counting(bits);
    rig.run(3 * 2 ** bits);
    expect(rig.board.cpu.data[1]).toBe(2);
    rig.run(20);
    expect(rig.board.cpu.data[1]).toBe(3);
  });

  test('the counter starts at each reset and counts instructions', () => {
    const rig = chadProgram('io.cycles io@ io.cycles io@');
    rig.run();
    rig.board.reset();
    rig.run();
    expect(rig.stack()).toEqual([4, 8]);
  });
});

describe('the LCD port', () => {
  const lcd = (command: number, ...data: number[]) =>
    [`${command} io.lcdCommand io!`, ...data.map((byte) => `${byte} io.lcdData io!`)].join(' ');
  const AWAKE = `${lcd(0x11)} ${lcd(0x29)} ${lcd(0x36, 0x48)}`;

  function firstDot(source: string) {
    const rig = chadProgram(source);
    const rgba = new Uint8Array(LCD_WIDTH * LCD_HEIGHT * 4);
    rig.run();
    rig.lcd.render(rgba);
    return [...rgba.subarray(0, 3)];
  }

  test('sends a cell as a pixel of three bytes, or packed into two', () => {
    const pixel = `${lcd(0x2c)} ${(63 << 12) | (21 << 6) | 8} io.lcdPixel io!`;
    expect(firstDot(`${AWAKE} ${pixel}`)).toEqual([255, 85, 32]);
    expect(firstDot(`${AWAKE} ${lcd(0x3a, 0x55)} 0x1186 io.lcdWriteTiming io! ${pixel}`)).toEqual([
      255, 85, 32,
    ]);
  });

  test('reads, and drives the reset pin', () => {
    const reply = (command: number) => `${lcd(command)} io.lcdData io@ drop io.lcdData io@`;
    const pulse = `0 io.lcdReset io! ${AWAKE} 1 io.lcdReset io!`;
    expect(evaluate(`${AWAKE} ${reply(0x0a)} ${pulse} ${reply(0x0a)}`)).toEqual([0x9c, 0x08]);
  });
});

describe.each([16, 24, 32])('the SD port with %i-bit cells', (bits) => {
  const byte = (value: number) => `${value} io.sdData io!`;
  const word = (value: number) =>
    `7 io.sdControl io! ${Math.floor(value / 2 ** bits)} io.upperBits io! ${value} io.sdData io! 1 io.sdControl io!`;
  const command = (index: number, argument = 0) =>
    `${byte(0x40 | index)} ${word(argument)} ${[0x95, 255, 255].map(byte).join(' ')}`;
  const BLOCK = 0x8123;
  const READ = `1 io.sdControl io! ${command(0)} ${`${command(55)} ${command(41)} `.repeat(2)}
    ${command(17, BLOCK * 512)} ${byte(255)} ${byte(255)}
    ${word(0xffffffff)} io.sdData io@ io.upperBits io@ io.sdControl io@`;
  const first = Buffer.from(blockPattern(BLOCK)).readUInt32BE();
  const EXPECTED = [first % 2 ** bits, Math.floor(first / 2 ** bits), 2];

  test('reads a sector four bytes at a time', () => {
    const rig = chadProgram(READ, bits);
    rig.sd.insert(patternedCard(0x10000));
    rig.run();
    expect(rig.stack()).toEqual(EXPECTED);
  });

  test('carries on from a state saved in the middle', () => {
    let rig = chadProgram(READ, bits);
    rig.sd.insert(patternedCard(0x10000));
    for (let i = 0; i < 15; i++) {
      rig.run(29);
      const next = chadRig();
      next.sd.insert(patternedCard(0x10000));
      next.sd.restore(rig.sd.save());
      next.board.restore(rig.board.save());
      rig = next;
    }
    expect(rig.stack()).toEqual(EXPECTED);
  });

  test('finds an empty socket', () => {
    expect(evaluate(`1 io.sdControl io! ${command(0)} io.sdData io@ io.sdControl io@`, bits)).toEqual([
      255, 0,
    ]);
  });
});

test('a state saved with bytes on the line carries on, and shares nothing with its board', () => {
  const rig = chadRig(echoFlashImage());
  rig.board.send(Buffer.from('in flight'));
  rig.board.switches = 9;
  rig.board.runUntil(1234);
  const state = rig.board.save();
  const untouched = structuredClone(state);
  const copy = chadRig();
  copy.board.restore(state);
  for (const each of [rig, copy])
    expect([each.run().toString(), each.board.leds]).toEqual([`${ECHO_GREETING}in flight`, 9]);
  expect(copy.board.save()).toEqual(rig.board.save());
  expect(state).toEqual(untouched);
  expect(() => copy.board.restore({ ...state, version: 2 })).toThrow(/chad board has version 2/);
});
