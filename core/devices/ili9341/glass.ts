/** How the frame memory appears on the panel. */
import { LCD_HEIGHT, LCD_WIDTH } from '../../view/lcd.ts';
import { COMMAND, MADCTL } from './commands.ts';
import { MODE, type Registers } from './registers.ts';

/** Bits of DISCTRL's second parameter: the crystal is normally white; gates and sources scan backwards. */
const REV = 0x80;
const GS = 0x40;
const SS = 0x20;
const DARK = -1;
const LAST_LINE = LCD_HEIGHT - 1;

export function drawGlass(memory: Uint32Array, registers: Registers, rgba: Uint8Array): void {
  const scan = registers.byte(COMMAND.DISCTRL, 1);
  const levels = brightnessLevels(registers.has(MODE.inverted) === Boolean(scan & REV), registers);
  // The module's glass is wired right to left, and blue first.
  const [firstColumn, columnStep] = scan & SS ? [0, 1] : [LCD_WIDTH - 1, -1];
  const redShift = registers.access & MADCTL.BGR ? 12 : 0;
  let out = 0;
  for (let y = 0; y < LCD_HEIGHT; y++) {
    const row = rowShownOn(scan & GS ? LAST_LINE - y : y, registers);
    const lit = row === DARK ? 0 : 0xff;
    let at = Math.max(row, 0) * LCD_WIDTH + firstColumn;
    for (let x = 0; x < LCD_WIDTH; x++, at += columnStep) {
      const pixel = memory[at];
      rgba[out++] = levels[(pixel >> redShift) & 63] & lit;
      rgba[out++] = levels[(pixel >> 6) & 63] & lit;
      rgba[out++] = levels[(pixel >> (12 - redShift)) & 63] & lit;
      rgba[out++] = 0xff;
    }
  }
}

/** The 8-bit brightness of each 6-bit value. Idle mode keeps only the top bit, which leaves eight colours. */
function brightnessLevels(inverted: boolean, registers: Registers): Uint8Array {
  return Uint8Array.from({ length: 64 }, (_, stored) => {
    const value = inverted ? 63 - stored : stored;
    return registers.has(MODE.idle) ? (value >> 5) * 0xff : (value << 2) | (value >> 4);
  });
}

/** Partial and scrolling areas count lines in refresh order, which ML turns bottom to top. */
function rowShownOn(panelLine: number, registers: Registers): number {
  if (!registers.has(MODE.awake) || !registers.has(MODE.displayOn)) return DARK;
  const upwards = registers.access & MADCTL.ML;
  const line = upwards ? LAST_LINE - panelLine : panelLine;
  if (registers.has(MODE.partial) && !inPartialArea(line, registers)) return DARK;
  const row = registers.has(MODE.scrolling) ? scrolled(line, registers) : line;
  return upwards ? LAST_LINE - row : row;
}

function inPartialArea(line: number, registers: Registers): boolean {
  const start = registers.word(COMMAND.PLTAR, 0);
  const end = registers.word(COMMAND.PLTAR, 1);
  return start <= end ? line >= start && line <= end : line >= start || line <= end;
}

function scrolled(line: number, registers: Registers): number {
  const top = registers.word(COMMAND.VSCRDEF, 0);
  const height = Math.min(registers.word(COMMAND.VSCRDEF, 1), LCD_HEIGHT - top);
  if (line < top || line >= top + height) return line;
  const offset = (line - top + registers.word(COMMAND.VSCRSADD, 0) - top) % height;
  return top + ((offset + height) % height);
}
