import { CELL_EARLY, CELLS_PER_LINE, SCREEN_HEIGHT } from '../../view/composite.ts';
import { AUX, MAIN } from '../memory.ts';
import { ALTCHARSET, AN3, COL80, HIRES } from '../switches.ts';
import { characterDots, CharacterSet } from './characters.ts';
import { lineAddress, showsText } from './scanner.ts';

const ALL_DOTS = 0x3fff;

/** Seven bits, each lasting two dots. */
const DOUBLED = Uint16Array.from({ length: 128 }, (_, bits) => {
  let dots = 0;
  for (let bit = 0; bit < 7; bit++) if ((bits >> bit) & 1) dots |= 3 << (2 * bit);
  return dots;
});

/** Bit 7 delays a hi-res byte by one dot. */
const HIRES_DOTS = Uint16Array.from(
  { length: 256 },
  (_, byte) => (DOUBLED[byte & 0x7f] << (byte >> 7)) & ALL_DOTS,
);

/** A lo-res colour's four bits go round and round. Odd columns start half-way, which keeps the hue the same. */
function circulate(byte: number, line: number, column: number): number {
  const colour = (byte >> (line & 4)) & 15;
  return ((colour * 0x1111) >> ((column & 1) << 1)) & ALL_DOTS;
}

/** Turns display memory into the dots that the shift register sends, a run of cells at a time. */
export class Painter {
  readonly cells = new Uint16Array(CELLS_PER_LINE * SCREEN_HEIGHT);
  flashed = false;
  private readonly narrowCharacters: Uint8Array;
  private readonly wideCharacters: Uint16Array;

  constructor(
    private readonly memory: Uint8Array,
    font: Uint8Array,
  ) {
    this.narrowCharacters = characterDots(font);
    this.wideCharacters = Uint16Array.from(this.narrowCharacters, (dots) => DOUBLED[dots]);
  }

  /** Paints columns `from` up to `to`, adding `flags` to each cell. */
  paint(switches: number, line: number, from: number, to: number, flags: number): void {
    const double = (switches & (COL80 | AN3)) === COL80;
    if (showsText(switches, line)) this.text(switches, line, from, to, flags);
    else if (switches & HIRES) {
      if (double) this.doubleHires(switches, line, from, to, flags | CELL_EARLY);
      else this.hires(switches, line, from, to, flags);
    } else if (double) this.doubleLores(switches, line, from, to, flags | CELL_EARLY);
    else this.lores(switches, line, from, to, flags);
  }

  private text(switches: number, line: number, from: number, to: number, flags: number): void {
    const { memory, narrowCharacters, wideCharacters, cells } = this;
    const primary = this.flashed ? CharacterSet.flashed : CharacterSet.primary;
    const row = ((switches & ALTCHARSET ? CharacterSet.alternate : primary) << 11) | ((line & 7) << 8);
    const address = lineAddress(switches, line);
    const start = line * CELLS_PER_LINE;
    if (switches & COL80) {
      for (let column = from; column < to; column++) {
        const aux = narrowCharacters[row | memory[AUX + address + column]];
        const main = narrowCharacters[row | memory[MAIN + address + column]];
        cells[start + column] = aux | (main << 7) | flags | CELL_EARLY;
      }
    } else {
      for (let column = from; column < to; column++)
        cells[start + column] = wideCharacters[row | memory[MAIN + address + column]] | flags;
    }
  }

  /** The previous dot stays during a byte's delay. AN3 off disables the delay. */
  private hires(switches: number, line: number, from: number, to: number, flags: number): void {
    const { memory, cells } = this;
    const mask = switches & AN3 ? 0xff : 0x7f;
    const address = MAIN + lineAddress(switches, line);
    const start = line * CELLS_PER_LINE;
    let dots = from > 0 ? cells[start + from - 1] & ALL_DOTS : 0;
    for (let column = from; column < to; column++) {
      const byte = memory[address + column] & mask;
      dots = HIRES_DOTS[byte] | ((dots >> 13) & (byte >> 7));
      cells[start + column] = dots | flags;
    }
  }

  private doubleHires(switches: number, line: number, from: number, to: number, flags: number): void {
    const { memory, cells } = this;
    const address = lineAddress(switches, line);
    const start = line * CELLS_PER_LINE;
    for (let column = from; column < to; column++) {
      const aux = memory[AUX + address + column] & 0x7f;
      cells[start + column] = aux | ((memory[MAIN + address + column] & 0x7f) << 7) | flags;
    }
  }

  /** With AN3 off in 40 columns the shift register runs at half speed. */
  private lores(switches: number, line: number, from: number, to: number, flags: number): void {
    const { memory, cells } = this;
    const address = MAIN + lineAddress(switches, line);
    const start = line * CELLS_PER_LINE;
    for (let column = from; column < to; column++) {
      const dots = circulate(memory[address + column], line, column);
      cells[start + column] = (switches & AN3 ? dots : DOUBLED[dots & 0x7f]) | flags;
    }
  }

  private doubleLores(switches: number, line: number, from: number, to: number, flags: number): void {
    const { memory, cells } = this;
    const address = lineAddress(switches, line);
    const start = line * CELLS_PER_LINE;
    for (let column = from; column < to; column++) {
      const aux = circulate(memory[AUX + address + column], line, column) & 0x7f;
      const main = circulate(memory[MAIN + address + column], line, column) & 0x7f;
      cells[start + column] = aux | (main << 7) | flags;
    }
  }
}
