import type { Bench } from '../../core/bench.ts';
import type { HostEvent } from '../../core/protocol.ts';
import { FRAME_BYTES } from '../../core/view/composite.ts';
import { LCD_HEIGHT, LCD_WIDTH } from '../../core/view/lcd.ts';

type FrameEvent = HostEvent & { type: 'frame' };

const DARK = -1;

/** Gives out the pictures that have changed, and no more until the page has shown those. */
export class Pictures {
  private ready = false;
  private screenRevision: number | undefined;
  private lcdRevision: number | undefined;
  private lcdSent: Uint8Array | undefined;

  constructor(private readonly bench: Bench) {}

  shown(): void {
    this.ready = true;
  }

  /** For a page that has seen nothing yet. */
  forget(): void {
    this.screenRevision = this.lcdRevision = this.lcdSent = undefined;
    this.ready = true;
  }

  take(): FrameEvent | undefined {
    if (!this.ready) return undefined;
    const screen = this.takeScreen();
    const lcd = this.takeLcd();
    if (!screen && !lcd) return undefined;
    this.ready = false;
    return { type: 'frame', screen, lcd };
  }

  private takeScreen(): FrameEvent['screen'] {
    const { video } = this.bench.apple2;
    const revision = this.bench.on.apple2 ? video.revision : DARK;
    if (revision === this.screenRevision) return undefined;
    this.screenRevision = revision;
    if (revision === DARK) return { dots: new Uint8Array(FRAME_BYTES), text: [] };
    return { dots: video.frame.slice(), text: video.textLines().map((line) => line.trimEnd()) };
  }

  private takeLcd(): Uint8Array | undefined {
    const { lcd } = this.bench;
    if (lcd.revision === this.lcdRevision) return undefined;
    this.lcdRevision = lcd.revision;
    const rgba = new Uint8Array(LCD_WIDTH * LCD_HEIGHT * 4);
    lcd.render(rgba);
    if (this.lcdSent && Buffer.compare(rgba, this.lcdSent) === 0) return undefined;
    return (this.lcdSent = rgba);
  }
}
