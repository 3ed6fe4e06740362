import { encode } from 'fast-png';
import type { Bench } from '../../../core/bench.ts';
import { decodeDots, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../../core/view/composite.ts';
import { LCD_HEIGHT, LCD_WIDTH } from '../../../core/view/lcd.ts';

const HEIGHT = SCREEN_HEIGHT;
const SCREEN_PART = SCREEN_WIDTH / 2;
const LCD_PART = (LCD_WIDTH * HEIGHT) / LCD_HEIGHT;
const GAP = 8;
const WIDTH = SCREEN_PART + GAP + LCD_PART;

/** Draws an RGBA picture between two columns of the thumbnail. Each pixel is the mean of those that it covers. */
function shrink(from: Uint8Array, fromWidth: number, into: Uint8Array, left: number, width: number): void {
  const across = fromWidth / width;
  const down = from.length / 4 / fromWidth / HEIGHT;
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < width; x++) {
      const sums = [0, 0, 0];
      let count = 0;
      for (let row = Math.round(y * down); row < Math.round((y + 1) * down); row++) {
        for (let column = Math.round(x * across); column < Math.round((x + 1) * across); column++, count++)
          for (let part = 0; part < 3; part++) sums[part] += from[(row * fromWidth + column) * 4 + part];
      }
      for (let part = 0; part < 3; part++) into[(y * WIDTH + left + x) * 3 + part] = sums[part] / count;
    }
  }
}

/** A PNG of the //e's screen beside the LCD. */
export function thumbnailOf({ apple2, lcd, on }: Bench): Uint8Array {
  const data = new Uint8Array(WIDTH * HEIGHT * 3);
  const screen = new Uint8Array(SCREEN_WIDTH * SCREEN_HEIGHT * 4);
  if (on.apple2) decodeDots(apple2.video.frame, 'colour', screen);
  shrink(screen, SCREEN_WIDTH, data, 0, SCREEN_PART);
  const glass = new Uint8Array(LCD_WIDTH * LCD_HEIGHT * 4);
  lcd.render(glass);
  shrink(glass, LCD_WIDTH, data, SCREEN_PART + GAP, LCD_PART);
  return encode({ width: WIDTH, height: HEIGHT, channels: 3, data });
}
