/** The video scanner's counters, and the addresses that they make. It reads memory in every cycle, blanked or not. */
import { HIRES, hiresPage, MIXED, TEXT, textPage } from '../switches.ts';

export const CYCLES_PER_LINE = 65;
/** A line starts with its horizontal blanking. */
export const BLANK_CYCLES = 25;
const LINES = 262;
export const VISIBLE_LINES = 192;
export const CYCLES_PER_FRAME = CYCLES_PER_LINE * LINES;
export const VISIBLE_CYCLES = CYCLES_PER_LINE * VISIBLE_LINES;

export function inVerticalBlank(cycle: number): boolean {
  return cycle % CYCLES_PER_FRAME >= VISIBLE_CYCLES;
}

/** Mixed mode decodes two bits of the line counter, so it also shows text in the last lines of the blanking. */
export function showsText(switches: number, line: number): boolean {
  return (switches & TEXT) !== 0 || ((switches & MIXED) !== 0 && (line & 0xa0) === 0xa0);
}

/** The address of a line's leftmost byte. Each 128 bytes hold a row from each third of the screen. */
export function lineAddress(switches: number, line: number): number {
  const row = ((line & 0x38) << 4) + (line >> 6) * 40;
  return switches & HIRES && !showsText(switches, line)
    ? hiresPage(switches) + ((line & 7) << 10) + row
    : textPage(switches) + row;
}

/** The first line that shows an address of a display page. A text or lo-res byte shows on the next seven too. */
export function lineShowing(address: number): number {
  const third = ((address & 0x7f) / 40) | 0;
  return (third << 6) | ((address >> 4) & 0x38) | (address < 0x2000 ? 0 : (address >> 10) & 7);
}

/** What the scanner reads in this cycle, and so what the CPU finds on a bus that nothing drives. */
export function scannedAddress(switches: number, cycle: number): number {
  const position = cycle % CYCLES_PER_FRAME;
  const line = Math.floor(position / CYCLES_PER_LINE);
  // The column counter holds its first count for two cycles, and the line counter repeats its last six.
  const column = Math.max(1, position % CYCLES_PER_LINE) - BLANK_CYCLES;
  const start = lineAddress(switches, line < 256 ? line : line - 6);
  return (start & ~0x7f) | ((start + column) & 0x7f);
}
