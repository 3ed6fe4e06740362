import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keysFor } from '../../../core/apple2/typed-text.ts';
import { bareRig } from '../../support/bare-apple2.ts';
import { assembleText } from '../../support/bench.ts';

describe('the keyboard', () => {
  test('latches a key until the strobe is cleared, and says whether any is down', () => {
    const { read, write, apple2 } = bareRig();
    apple2.keyboard.press(0x41);
    expect([read(0xc000), read(0xc011) & 0x7f, read(0xc000), read(0xc010), read(0xc000)]).toEqual([
      0xc1, 0x41, 0xc1, 0xc1, 0x41,
    ]);
    apple2.keyboard.repeat();
    expect(read(0xc000)).toBe(0xc1);
    apple2.keyboard.release(0x41);
    write(0xc01f);
    apple2.keyboard.repeat();
    expect([read(0xc000), read(0xc010)]).toEqual([0x41, 0x41]);
  });

  test('a second key waits a moment for the first to be taken, then replaces it', () => {
    const rig = bareRig();
    for (const code of [0x41, 0x42, 0x43]) rig.apple2.keyboard.press(code);
    expect(rig.runFor(0.1).read(0xc000)).toBe(0xc1);
    rig.read(0xc010);
    expect(rig.runFor(0.01).read(0xc000)).toBe(0xc2);
    expect(rig.runFor(0.3).read(0xc000)).toBe(0xc3);
  });

  function running(source: string) {
    const rig = bareRig().poke(0x300, assembleText(source, 0x300).bytes);
    rig.apple2.cpu.pc = 0x300;
    return rig;
  }

  test('typed text reaches a guest that flushes the keyboard before each key and reads it after the strobe', () => {
    const rig = running(`
      next: sta KBDSTRB
      :     lda KBD
            bpl :-
            sta KBDSTRB
            lda KBD
            sta $1000,x
            inx
      :     dey
            bne :-
            bra next`);
    rig.type('one\r\ntwo\n\x1b').runFor(0.01);
    expect(Buffer.from(rig.peek(0x1000, 10)).toString()).toBe('one\rtwo\r\x1b\0');
  });

  test('after Return, typing waits for a guest that is still busy on the screen', () => {
    const rig = running(`
      poll: lda KBD
            bpl :+
            sta KBDSTRB
            sta $10
      :     lda $11
            bne :+
            inc $400
      :     dey
            bne :-
            bra poll`);
    rig.apple2.keyboard.typist.add(keysFor('\nx'));
    expect(rig.runFor(3).peek(0x10)).toEqual([0x8d]);
    expect(rig.poke(0x11, [1]).runFor(0.2).peek(0x10)).toEqual([0xf8]);
  });

  test('typing at a guest that never reads times out and says how much is left', () => {
    const rig = bareRig();
    rig.operator.timeout = 1;
    expect(() => rig.operator.type('abc')).toThrow(/timed out after 1 s.*3 characters/);
  });
});

describe('text to be typed', () => {
  test('has its line endings and punctuation made plain', () => {
    expect(Buffer.from(keysFor('\uFEFF“a”\u00A0– it’s…\r\n\n\r')).toString()).toBe('"a" - it\'s...\r\r\r');
  });

  test('is refused whole if the //e lacks a key for any of it', () => {
    expect(() => keysFor('a\r\nb€')).toThrow('the //e has no key for "€" (line 2)');
  });

  test('is otherwise unchanged', () => {
    const plain = fc.uint8Array({ max: 127 }).filter((codes) => !codes.includes(10));
    fc.assert(
      fc.property(plain, (codes) => void expect(keysFor(String.fromCharCode(...codes))).toEqual(codes)),
      { seed: 1 },
    );
  });
});

describe('the game port', () => {
  /** Counts as PREAD does, but on past 255. */
  function count(rig: ReturnType<typeof bareRig>, paddle: number) {
    rig.read(0xc070);
    rig.pass(9);
    let counted = 0;
    for (; rig.read(0xc064 + paddle) >= 0x80; counted++) rig.pass(10);
    return counted;
  }

  test('times each position of each paddle, and full deflection outlasts 255', () => {
    const rig = bareRig();
    for (let position = 0; position < 256; position++) {
      rig.bench.paddles.positions[position % 4] = position;
      rig.pass(4000);
      expect(count(rig, position % 4)).toBe(position < 255 ? position : 290);
    }
  });

  test('a timer that is running ignores the trigger, so a second paddle read too soon comes out low', () => {
    const rig = bareRig();
    rig.bench.paddles.positions.set([50, 200]);
    expect([count(rig, 0), count(rig, 1)]).toEqual([50, 149]);
  });

  test('the Apple keys share buttons 0 and 1', () => {
    const rig = bareRig();
    const buttons = () => [0xc061, 0xc062, 0xc063].map(rig.flag);
    rig.apple2.gamePort.setAppleKey('solid', true);
    rig.bench.paddles.setButton(2, true);
    expect(buttons()).toEqual([false, true, true]);
    rig.apple2.gamePort.setAppleKey('solid', false);
    rig.bench.paddles.setButton(0, true);
    expect(buttons()).toEqual([true, false, true]);
  });
});
