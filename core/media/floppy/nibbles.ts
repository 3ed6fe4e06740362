/** A nibble is the eight cells that the controller hands over as one byte. Its first cell is always 1. */

export const SYNC = 0xff;

/** Lays nibbles into a ring of cells. */
export class CellWriter {
  constructor(
    readonly cells: Uint8Array,
    public position = 0,
  ) {}

  nibbles(values: Iterable<number>): void {
    for (const value of values) this.put(value, 8);
  }

  /** The two empty cells after each $FF bring a reader into step within five of them. */
  syncs(count: number): void {
    for (let i = 0; i < count; i++) this.put(SYNC << 2, 10);
  }

  private put(value: number, width: number): void {
    for (let bit = width - 1; bit >= 0; bit--) {
      this.cells[this.position++ % this.cells.length] = (value >> bit) & 1;
    }
  }
}

export interface Nibbles {
  values: Uint8Array;
  /** For each nibble, the cells read up to and including it. */
  ends: Int32Array;
}

/** What the controller would read in some turns from cell 0. */
export function readNibbles(cells: Uint8Array, turns: number): Nibbles {
  const values = new Uint8Array((cells.length * turns) >> 3);
  const ends = new Int32Array(values.length);
  let count = 0;
  let register = 0;
  for (let turn = 0; turn < turns; turn++) {
    for (let at = 0; at < cells.length; at++) {
      register = (register << 1) | cells[at];
      if (register < 0x80) continue;
      values[count] = register;
      ends[count++] = turn * cells.length + at + 1;
      register = 0;
    }
  }
  return { values: values.subarray(0, count), ends: ends.subarray(0, count) };
}
