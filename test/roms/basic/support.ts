/** A //e at BASIC's prompt, on our firmware or another, with a card that types and records. */
import { assembleText } from '../../support/bench.ts';
import { at, FirmwareRig, seededRandom, word } from '../firmware/support.ts';

const CARD = 0xc500;
const SLICE_CYCLES = 5000;
const CARD_SOURCE = `
output: sta $C0D0
        jmp COUT1
        .res 16 - (* - output)
input:  sta (BASL),y
:       lda $C0D0
        bpl :-
        rts
        .res 256 - (* - output)`;

const random = seededRandom(1);
/** What free memory starts as, since zeros would hide whatever BASIC fails to clear. */
const NOISE = Uint8Array.from({ length: 0xc000 - 0x800 }, () => random(256));

export class BasicRig extends FirmwareRig {
  private keys: number[] = [];
  private printed = '';
  private waiting = false;
  /** The cycle at which each `@` was printed. */
  private marks: number[] = [];

  constructor(firmware?: Uint8Array) {
    super(firmware);
    const rom = assembleText(CARD_SOURCE, CARD).bytes;
    const nothing = () => 0;
    const read = () => {
      this.waiting = this.keys.length === 0;
      return this.keys.shift() ?? 0;
    };
    const write = (_port: number, code: number) => {
      this.printed += String.fromCharCode(code & 0x7f);
      if (code === 0xc0) this.marks.push(this.apple2.clock.now);
    };
    const unused = { peek: nothing, reset: nothing, restore: nothing, save: () => ({ version: 1 }) };
    this.apple2.plug(5, () => ({ rom, read, write, ...unused }));
    this.apple2.memory.bytes.set(NOISE, 0x800);
    this.poke(at.CSWL, [...word(CARD), ...word(CARD + 16)]).jump(at.BASIC);
    this.send('');
  }

  /** Types, runs until BASIC wants more, and gives all that was printed, with the echo. */
  send(text: string, cycles = 200_000_000) {
    this.keys = [...text.replaceAll('\n', '\r')].map((character) => character.charCodeAt(0) | 0x80);
    this.printed = '';
    this.waiting = false;
    const { clock } = this.apple2;
    const limit = clock.now + cycles;
    while (!this.waiting) {
      if (clock.now > limit) throw new Error(`BASIC is still busy:\n${this.printed.slice(-400)}`);
      this.apple2.runUntil(clock.now + SLICE_CYCLES);
    }
    return this.printed.replaceAll('\r', '\n');
  }

  /** What a line prints, without its echo, the bell or the next prompt. */
  answer(line: string, input = '') {
    const printed = this.send(`${line}\n${input}`).slice(line.length + 1);
    return printed.replace(/\]$/, '').replaceAll('\x07', '').trim();
  }

  /** Enters a program and gives what it prints. */
  program(text: string, input = '') {
    this.send(`NEW\n${text}\n`);
    return this.answer('RUN', input);
  }

  /** The cycles that statements take in a program, after `setup` has run. */
  cycles(statements: string, setup = 'REM') {
    const between = (body: string) => {
      this.marks = [];
      this.program(`1 ${setup}\n2 HOME:?"@";\n${body}\n4 ?"@":END\n5 RETURN\n6 DATA 12,ABC`);
      if (this.marks.length !== 4) throw new Error(`${body} failed:\n${this.printed}`);
      return this.marks[3] - this.marks[2];
    };
    return between(`3 ${statements}`) - between('');
  }

  pointer(address: number) {
    const [low, high] = this.peek(address, 2);
    return low + 256 * high;
  }
}
