import { encode } from 'fast-png';
import type { Bench } from '../../core/bench.ts';
import { decodeDots, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../core/view/composite.ts';
import { LCD_HEIGHT, LCD_WIDTH } from '../../core/view/lcd.ts';

const ROW_BYTES = SCREEN_WIDTH * 4;

/** 560 x 384: each line is doubled, so that the picture has about the shape it has on a monitor. */
export function screenPng({ apple2 }: Bench): Uint8Array {
  const lines = new Uint8Array(ROW_BYTES * SCREEN_HEIGHT);
  decodeDots(apple2.video.frame, 'colour', lines);
  const data = new Uint8Array(lines.length * 2);
  for (let row = 0; row < SCREEN_HEIGHT * 2; row++) {
    const start = (row >> 1) * ROW_BYTES;
    data.set(lines.subarray(start, start + ROW_BYTES), row * ROW_BYTES);
  }
  return encode({ width: SCREEN_WIDTH, height: SCREEN_HEIGHT * 2, data });
}

export function lcdPng({ lcd }: Bench): Uint8Array {
  const data = new Uint8Array(LCD_WIDTH * LCD_HEIGHT * 4);
  lcd.render(data);
  return encode({ width: LCD_WIDTH, height: LCD_HEIGHT, data });
}
