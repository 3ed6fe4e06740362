import type { Bench } from '../../../core/bench.ts';
import { Ili9341 } from '../../../core/devices/ili9341/ili9341.ts';
import type { HostEvent } from '../../../core/protocol.ts';
import { FRAME_BYTES } from '../../../core/view/composite.ts';
import { LCD_HEIGHT, LCD_WIDTH } from '../../../core/view/lcd.ts';
import type { Media } from '../media.ts';
import { History } from './history.ts';

/** At full speed, moments are further apart in emulated time so that taking them stays cheap. */
const SHORTEST_GAP_MS = 50;

/** Rewinding, for a page. Looking at a moment changes nothing: only going on from it does. */
export class Rewind {
  /** The machines are held still while the user chooses. */
  isOpen = false;
  private readonly history: History;
  private recordedAt = -Infinity;
  /** Only the last that was asked for is sent. */
  private wanted: number | undefined;
  private pageIsReady = true;

  constructor(
    bench: Bench,
    media: Media,
    private readonly emit: (event: HostEvent) => void,
  ) {
    this.history = new History(bench, media);
  }

  afterTurn(now: number): void {
    if (this.isOpen || now - this.recordedAt < SHORTEST_GAP_MS || !this.history.due) return;
    this.recordedAt = now;
    this.history.record();
  }

  open(): void {
    this.history.record();
    this.isOpen = this.pageIsReady = true;
    this.emit({ type: 'rewind', moments: this.history.times });
  }

  preview(moment: number): void {
    if (this.isOpen) this.wanted = moment;
  }

  shown(): void {
    this.pageIsReady = true;
  }

  takeFrame(): HostEvent | undefined {
    if (this.wanted === undefined || !this.pageIsReady) return undefined;
    const past = this.history.look(this.wanted);
    this.wanted = undefined;
    if (!past) return undefined;
    this.pageIsReady = false;
    const { state, text } = past;
    const panel = new Ili9341();
    panel.restore(state.lcd);
    const lcd = new Uint8Array(LCD_WIDTH * LCD_HEIGHT * 4);
    panel.render(lcd);
    const dots = state.on.apple2 ? state.apple2.video.frame : new Uint8Array(FRAME_BYTES);
    return { type: 'frame', screen: { dots, text }, lcd };
  }

  close(): void {
    this.isOpen = false;
    this.wanted = undefined;
    this.emit({ type: 'rewind', moments: [] });
  }

  returnTo(moment: number): void {
    this.history.returnTo(moment);
  }

  forget(): void {
    this.history.forget();
  }
}
