import { decodeDots, SCREEN_HEIGHT, SCREEN_WIDTH, type Monitor } from '../../core/view/composite.ts';
import { LCD_WIDTH } from '../../core/view/lcd.ts';
import { download } from '../input/files.ts';
import { doubleLines } from './lines.ts';

function savePng(rgba: Uint8Array, width: number, name: string): void {
  const image = new ImageData(new Uint8ClampedArray(rgba), width);
  const canvas = Object.assign(document.createElement('canvas'), { width, height: image.height });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  // Swedish writes the local time in the order that sorts.
  const time = new Date().toLocaleString('sv').replaceAll(':', '.');
  download(canvas.toDataURL('image/png'), `${name} ${time}.png`);
}

export function saveScreenPicture(dots: Uint8Array, monitor: Monitor, scanlines: boolean): void {
  const rgba = new Uint8Array(SCREEN_WIDTH * SCREEN_HEIGHT * 4);
  const doubled = new Uint8Array(rgba.length * 2);
  decodeDots(dots, monitor, rgba);
  doubleLines(rgba, SCREEN_WIDTH, scanlines, doubled);
  savePng(doubled, SCREEN_WIDTH, 'Apple IIe');
}

export function saveLcdPicture(rgba: Uint8Array): void {
  savePng(rgba, LCD_WIDTH, 'LCD');
}
