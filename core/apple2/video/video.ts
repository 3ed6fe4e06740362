import { checkVersion, type Stateful } from '../../state.ts';
import { CELL_COLOUR, CELLS_PER_LINE, FRAME_BYTES } from '../../view/composite.ts';
import { AUX, MAIN, type Memory } from '../memory.ts';
import { ALTCHARSET, COL80, MIXED, TEXT } from '../switches.ts';
import { CHARACTER_UNITS, GLYPH_ROWS } from './characters.ts';
import { Painter } from './painter.ts';
import {
  BLANK_CYCLES,
  CYCLES_PER_FRAME,
  CYCLES_PER_LINE,
  lineAddress,
  lineShowing,
  showsText,
  VISIBLE_CYCLES,
  VISIBLE_LINES,
} from './scanner.ts';

const FRAMES_PER_HALF_FLASH = 16;
/** When in a line the colour burst is sent, or withheld. */
const BURST_CYCLE = 14;
const WORDS_PER_LINE = CELLS_PER_LINE / 2;

export interface VideoState {
  version: number;
  changedAt: number;
  frameCount: number;
  beam: number;
  colour: number;
  cells: Uint16Array;
  frame: Uint8Array;
}

/** Draws up to the beam whenever the picture is about to change, and only the lines that have changed. */
export class Video implements Stateful<VideoState> {
  /** The last whole frame, as `view/composite.ts` describes it. */
  readonly frame = new Uint8Array(FRAME_BYTES);
  /** Rises when `frame` changes. */
  revision = 0;
  /** The cycle in which display memory or the mode last changed. */
  changedAt = 0;

  private readonly painter: Painter;
  /** Two cells to a word, which halves the work of comparing them. */
  private readonly frameWords = new Int32Array(this.frame.buffer);
  private readonly paintedWords: Int32Array;
  private frameCount = 0;
  /** How many cycles of the present frame have been drawn. */
  private beam = 0;
  /** For each line, how many times the beam must finish it before its cells are sure to be what memory gives. */
  private readonly stale = new Uint8Array(VISIBLE_LINES).fill(1);
  /** The lines that have been painted since the last whole frame lie in this range. */
  private firstPainted = VISIBLE_LINES;
  private lastPainted = -1;
  private colour = 0;
  private skipping = false;

  constructor(
    private readonly memory: Memory,
    font: Uint8Array,
  ) {
    this.painter = new Painter(memory.bytes, font);
    this.paintedWords = new Int32Array(this.painter.cells.buffer);
  }

  /** Call this before the change. The scanner reads first in each cycle, so the cycle under way still shows the old. */
  willChange(now: number): void {
    this.drawUntil(now);
    this.markStale(0, VISIBLE_LINES);
    this.changedAt = now;
  }

  /** The same for a write to a page on display. Drawing can wait unless the beam has passed that byte since it last drew. */
  willWrite(now: number, address: number): void {
    const { beam } = this;
    const first = lineShowing(address);
    const end = first + (address < 0x2000 ? GLYPH_ROWS : 1);
    this.changedAt = now;
    if (first >= VISIBLE_LINES) return;
    const reachedAt = beam < end * CYCLES_PER_LINE ? first * CYCLES_PER_LINE : CYCLES_PER_FRAME;
    if (now - this.frameStart > reachedAt) this.drawUntil(now);
    this.markStale(first, end);
  }

  /** While frames are skipped the guest runs just the same, but `frame` and `changedAt` fall behind. */
  skipFrames(skipping: boolean, now: number): void {
    if (skipping === this.skipping) return;
    this.willChange(now);
    this.skipping = skipping;
    this.memory.setWatchesDisplay(!skipping);
  }

  drawUntil(now: number): void {
    let left = now - this.frameStart - this.beam;
    while (left > 0) {
      const visible = this.beam < VISIBLE_CYCLES;
      const span = Math.min(left, (visible ? VISIBLE_CYCLES : CYCLES_PER_FRAME) - this.beam) | 0;
      if (visible && !this.skipping) this.paint(this.beam, this.beam + span);
      this.beam += span;
      left -= span;
      if (this.beam === VISIBLE_CYCLES) this.publish();
      else if (this.beam === CYCLES_PER_FRAME) this.startFrame();
    }
  }

  /** The 24 rows, each 40 or 80 characters long. A row that shows graphics is all spaces. */
  textLines(): string[] {
    const { bytes, switches } = this.memory;
    const banks = switches & COL80 ? [AUX, MAIN] : [MAIN];
    const set = switches & ALTCHARSET ? 256 : 0;
    const units = new Array<number>(CELLS_PER_LINE * banks.length);
    const lines: string[] = [];
    for (let line = 0; line < VISIBLE_LINES; line += GLYPH_ROWS) {
      if (!showsText(switches, line)) {
        lines.push(' '.repeat(units.length));
        continue;
      }
      const address = lineAddress(switches, line);
      banks.forEach((bank, offset) => {
        for (let column = 0; column < CELLS_PER_LINE; column++)
          units[column * banks.length + offset] = CHARACTER_UNITS[set | bytes[bank + address + column]];
      });
      lines.push(String.fromCharCode(...units));
    }
    return lines;
  }

  save(): VideoState {
    const { changedAt, frameCount, beam, colour } = this;
    const pictures = { cells: this.painter.cells.slice(), frame: this.frame.slice() };
    return { version: 1, changedAt, frameCount, beam, colour, ...pictures };
  }

  restore(state: VideoState): void {
    checkVersion('//e video', state, 1);
    const { changedAt, frameCount, beam, colour } = state;
    Object.assign(this, {
      changedAt,
      frameCount,
      beam,
      colour,
      firstPainted: 0,
      lastPainted: VISIBLE_LINES - 1,
    });
    this.markStale(0, VISIBLE_LINES);
    this.painter.flashed = this.flashed();
    this.painter.cells.set(state.cells);
    this.frame.set(state.frame);
    this.revision++;
  }

  private get frameStart(): number {
    return this.frameCount * CYCLES_PER_FRAME;
  }

  private markStale(first: number, end: number): void {
    const { stale } = this;
    for (let line = first; line < end; line++) stale[line] = 1;
    // The line under the beam is part drawn already.
    const underway = (this.beam / CYCLES_PER_LINE) | 0;
    if (underway >= first && underway < end) stale[underway] = 2;
  }

  private paint(from: number, to: number): void {
    const { stale } = this;
    const colour = this.memory.switches & TEXT ? 0 : CELL_COLOUR;
    for (let line = (from / CYCLES_PER_LINE) | 0, start = line * CYCLES_PER_LINE; start < to; line++) {
      if (from <= start + BURST_CYCLE) this.colour = colour;
      if (stale[line] !== 0) this.paintLine(line, from - start, to - start);
      start += CYCLES_PER_LINE;
    }
  }

  /** `from` and `to` count from the line's start, and may lie outside it. */
  private paintLine(line: number, from: number, to: number): void {
    if (to <= BLANK_CYCLES) return;
    const end = Math.min(CELLS_PER_LINE, to - BLANK_CYCLES);
    this.painter.paint(this.memory.switches, line, Math.max(0, from - BLANK_CYCLES), end, this.colour);
    if (end === CELLS_PER_LINE) this.stale[line]--;
    if (line < this.firstPainted) this.firstPainted = line;
    if (line > this.lastPainted) this.lastPainted = line;
  }

  private publish(): void {
    const { paintedWords, frameWords } = this;
    const end = (this.lastPainted + 1) * WORDS_PER_LINE;
    let word = this.firstPainted * WORDS_PER_LINE;
    this.firstPainted = VISIBLE_LINES;
    this.lastPainted = -1;
    while (word < end && paintedWords[word] === frameWords[word]) word++;
    if (word >= end) return;
    frameWords.set(paintedWords);
    this.revision++;
  }

  private startFrame(): void {
    this.beam = 0;
    this.frameCount++;
    if (this.painter.flashed === this.flashed()) return;
    this.painter.flashed = this.flashed();
    const { switches } = this.memory;
    if (switches & (TEXT | MIXED) && (switches & ALTCHARSET) === 0) this.markStale(0, VISIBLE_LINES);
  }

  private flashed(): boolean {
    return Math.floor(this.frameCount / FRAMES_PER_HALF_FLASH) % 2 === 1;
  }
}
