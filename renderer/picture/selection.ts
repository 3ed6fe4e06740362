/** Choosing text on the //e's screen. */
import { CELL_EARLY, CELLS_PER_LINE, SCREEN_HEIGHT } from '../../core/view/composite.ts';

export const TEXT_ROWS = 24;

/** `column` counts the gaps between characters, from 0 at the left edge. */
export interface Place {
  row: number;
  column: number;
}

/** Either end may come first. */
export interface Selection {
  from: Place;
  to: Place;
  columns: number;
}

export interface Span {
  row: number;
  start: number;
  end: number;
}

/** The bottom line has text if any has. */
export function columnsIn(dots: Uint8Array): number {
  const highByte = dots[(SCREEN_HEIGHT - 1) * CELLS_PER_LINE * 2 + 1];
  return (highByte << 8) & CELL_EARLY ? 2 * CELLS_PER_LINE : CELLS_PER_LINE;
}

/** `x` and `y` are fractions of the picture, and may lie outside it. */
export function placeAt(x: number, y: number, columns: number): Place {
  const within = (value: number, most: number): number => Math.min(most, Math.max(0, value));
  return {
    row: within(Math.floor(y * TEXT_ROWS), TEXT_ROWS - 1),
    column: within(Math.round(x * columns), columns),
  };
}

export function spansOf({ from, to, columns }: Selection): Span[] {
  const [first, last] = [from, to].sort((one, other) => one.row - other.row || one.column - other.column);
  return Array.from({ length: last.row - first.row + 1 }, (_, index) => ({
    row: first.row + index,
    start: index === 0 ? first.column : 0,
    end: first.row + index === last.row ? last.column : columns,
  }));
}

/** With no selection, the whole screen. */
export function selectedText(lines: string[], selection?: Selection): string {
  if (!selection) return lines.join('\n').replace(/^\n+/, '').trimEnd();
  return spansOf(selection)
    .map(({ row, start, end }) => [...(lines[row] ?? '')].slice(start, end).join('').trimEnd())
    .join('\n');
}
