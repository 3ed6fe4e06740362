/** The names in our firmware, which the build writes beside the ROMs. */
export const SYMBOLS_FILE = 'symbols.json';

export type Names = [name: string, address: number][];

export interface ChadWord {
  name: string;
  address: number;
  length: number;
  /** The flash page of the applet that holds it, or 0. */
  page: number;
}

export interface ChadSymbols {
  words: ChadWord[];
  /** The address of the cell that holds the page of the applet in code memory. */
  appletAt: number;
}

export interface Symbols {
  version: 1;
  /** True of any Enhanced //e: the soft switches, the entry points and the firmware's part of the zero page. */
  documented: Names;
  /** The rest of the labels in our own ROM. */
  firmware: Names;
  chad: ChadSymbols;
}
