import { checkVersion, type Stateful } from '../../state.ts';
import { CELL_COLOUR, CELLS_PER_LINE, FRAME_BYTES } from '../../view/composite.ts';
import { AUX, MAIN, type Memory } from '../memory.ts';
import { ALTCHARSET, COL80, MIXED, TEXT } from '../switches.ts';
import { characterText, GLYPH_ROWS } from './characters.ts';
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
/** A change shows for certain after one whole frame, plus the line whose burst it may have missed. */
const SETTLING_CYCLES = CYCLES_PER_FRAME + CYCLES_PER_LINE;

export interface VideoState {
  version: number;
  changedAt: number;
  frameCount: number;
  beam: number;
  unsettled: number;
  colour: number;
  cells: Uint16Array;
  frame: Uint8Array;
}

/** Draws up to the beam whenever the picture is about to change, and does nothing while it stays the same. */
export class Video implements Stateful<VideoState> {
  /** The last whole frame, as `view/composite.ts` describes it. */
  readonly frame = new Uint8Array(FRAME_BYTES);
  /** Rises when `frame` changes. */
  revision = 0;
  /** The cycle in which display memory or the mode last changed. */
  changedAt = 0;

  private readonly painter: Painter;
  private readonly frameCells = new Uint16Array(this.frame.buffer);
  private frameCount = 0;
  /** How many cycles of the present frame have been drawn. */
  private beam = 0;
  /** For how many more cycles the painter's cells may differ from what memory would give. */
  private unsettled = SETTLING_CYCLES;
  private painted = false;
  private colour = 0;

  constructor(
    private readonly memory: Memory,
    font: Uint8Array,
  ) {
    this.painter = new Painter(memory.bytes, font);
  }

  /** Call this before the change. The scanner reads first in each cycle, so the cycle under way still shows the old. */
  willChange(now: number): void {
    this.drawUntil(now);
    this.unsettled = SETTLING_CYCLES;
    this.changedAt = now;
  }

  /** The same for a write to a page on display. Drawing can wait unless the beam has passed that byte since it last drew. */
  willWrite(now: number, address: number): void {
    const { beam } = this;
    const undrawn = now - this.frameStart - beam;
    const first = lineShowing(address) * CYCLES_PER_LINE;
    const end = first + (address < 0x2000 ? GLYPH_ROWS : 1) * CYCLES_PER_LINE;
    if (beam + undrawn > (beam < end ? first : CYCLES_PER_FRAME)) return this.willChange(now);
    this.unsettled = (SETTLING_CYCLES + undrawn) | 0;
    this.changedAt = now;
  }

  drawUntil(now: number): void {
    let left = now - this.frameStart - this.beam;
    while (left > 0) {
      const visible = this.beam < VISIBLE_CYCLES;
      const span = Math.min(left, (visible ? VISIBLE_CYCLES : CYCLES_PER_FRAME) - this.beam) | 0;
      if (visible && this.unsettled > 0) this.paint(this.beam, this.beam + span);
      this.unsettled = Math.max(0, this.unsettled - span);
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
    const alternate = (switches & ALTCHARSET) !== 0;
    const lines: string[] = [];
    for (let line = 0; line < VISIBLE_LINES; line += GLYPH_ROWS) {
      const address = lineAddress(switches, line);
      let text = '';
      for (let column = 0; column < CELLS_PER_LINE && showsText(switches, line); column++) {
        for (const bank of banks) text += characterText(bytes[bank + address + column], alternate);
      }
      lines.push(text.padEnd(CELLS_PER_LINE * banks.length));
    }
    return lines;
  }

  save(): VideoState {
    const { changedAt, frameCount, beam, unsettled, colour } = this;
    const pictures = { cells: this.painter.cells.slice(), frame: this.frame.slice() };
    return { version: 1, changedAt, frameCount, beam, unsettled, colour, ...pictures };
  }

  restore(state: VideoState): void {
    checkVersion('//e video', state, 1);
    const { changedAt, frameCount, beam, unsettled, colour } = state;
    Object.assign(this, { changedAt, frameCount, beam, unsettled, colour, painted: true });
    this.painter.flashed = this.flashed();
    this.painter.cells.set(state.cells);
    this.frame.set(state.frame);
    this.revision++;
  }

  private get frameStart(): number {
    return this.frameCount * CYCLES_PER_FRAME;
  }

  private paint(from: number, to: number): void {
    const { switches } = this.memory;
    for (let line = (from / CYCLES_PER_LINE) | 0; line * CYCLES_PER_LINE < to; line++) {
      const first = from - line * CYCLES_PER_LINE;
      const end = Math.min(CYCLES_PER_LINE, to - line * CYCLES_PER_LINE);
      if (first <= BURST_CYCLE) this.colour = switches & TEXT ? 0 : CELL_COLOUR;
      if (end <= BLANK_CYCLES) continue;
      this.painter.paint(switches, line, Math.max(0, first - BLANK_CYCLES), end - BLANK_CYCLES, this.colour);
    }
    this.painted = true;
  }

  private publish(): void {
    if (!this.painted) return;
    this.painted = false;
    const { cells } = this.painter;
    let same = 0;
    while (same < cells.length && cells[same] === this.frameCells[same]) same++;
    if (same === cells.length) return;
    this.frameCells.set(cells);
    this.revision++;
  }

  private startFrame(): void {
    this.beam = 0;
    this.frameCount++;
    if (this.painter.flashed === this.flashed()) return;
    this.painter.flashed = this.flashed();
    const { switches } = this.memory;
    if (switches & (TEXT | MIXED) && (switches & ALTCHARSET) === 0) this.unsettled = SETTLING_CYCLES;
  }

  private flashed(): boolean {
    return Math.floor(this.frameCount / FRAMES_PER_HALF_FLASH) % 2 === 1;
  }
}
