/** The monitor: turns the //e's one-bit video signal into colours. */

export const SCREEN_WIDTH = 560;
export const SCREEN_HEIGHT = 192;

/**
 * A frame holds one little-endian 16-bit cell for each of the 40 x 192 visible CPU cycles.
 * Bits 0-13 are the dots, leftmost first.
 */
export const CELLS_PER_LINE = 40;
const DOTS_PER_CELL = 14;
export const FRAME_BYTES = CELLS_PER_LINE * SCREEN_HEIGHT * 2;
/** The 80-column and double modes start seven dots early, which turns their hues by a quarter cycle. */
export const CELL_EARLY = 0x4000;
/** The colour burst is on. Full-screen text turns it off, and the monitor then shows no colour. */
export const CELL_COLOUR = 0x8000;

export type Monitor = 'colour' | 'white' | 'green' | 'amber';
type Rgb = readonly [red: number, green: number, blue: number];

const PHOSPHORS: Record<Monitor, Rgb> = {
  colour: [255, 255, 255],
  white: [255, 255, 255],
  green: [64, 255, 112],
  amber: [255, 184, 48],
};

// The colour subcarrier lasts four dots. In each filter the taps four dots apart add up to a quarter,
// so a steady pattern gives a flat colour, and steady white or black gives none.
const LUMA_FILTER = [0, 0, 0, 1, 2, 2, 2, 1, 0, 0, 0].map((tap) => tap / 8);
const CHROMA_FILTER = [1, 3, 6, 10, 13, 14, 13, 10, 6, 3, 1].map((tap) => tap / 80);
const WINDOW = LUMA_FILTER.length;
const LOOKAHEAD = (WINDOW - 1) / 2;

/**
 * The angle in the U-V plane of a dot at the start of the cycle: lo-res colour 1, magenta. In theory it is 90
 * degrees, where brown looks olive and yellow lime. This is the tint control, set to match the colours' names.
 */
const FIRST_DOT_HUE = (72 * Math.PI) / 180;
const SATURATION = 1.25;

const OPAQUE = 0xff000000;

/** Little-endian RGBA, like every processor that Electron runs on. */
function pack([red, green, blue]: Rgb): number {
  // Grey lies exactly between two levels, where the last bits of the arithmetic would speckle it.
  const channel = (level: number): number => Math.round(Math.min(255, Math.max(0, Math.fround(level))));
  return (OPAQUE | (channel(blue) << 16) | (channel(green) << 8) | channel(red)) >>> 0;
}

/** The colour of the middle dot of `window`, whose place in the subcarrier cycle is `phase`. */
function demodulate(window: number, phase: number): number {
  let y = 0;
  let u = 0;
  let v = 0;
  for (let tap = 0; tap < WINDOW; tap++) {
    if (((window >> tap) & 1) === 0) continue;
    const hue = FIRST_DOT_HUE - ((phase + tap - LOOKAHEAD) * Math.PI) / 2;
    y += LUMA_FILTER[tap];
    u += CHROMA_FILTER[tap] * Math.cos(hue) * SATURATION;
    v += CHROMA_FILTER[tap] * Math.sin(hue) * SATURATION;
  }
  return pack([255 * (y + 1.14 * v), 255 * (y - 0.395 * u - 0.581 * v), 255 * (y + 2.032 * u)]);
}

let colours: Uint32Array | undefined;

function colourTable(): Uint32Array {
  colours ??= Uint32Array.from({ length: 4 << WINDOW }, (_, index) => demodulate(index >> 2, index & 3));
  return colours;
}

/** Fills `rgba` (SCREEN_WIDTH x SCREEN_HEIGHT x 4 bytes) with the picture. Show each line twice as high as a dot is wide. */
export function decodeDots(dots: Uint8Array, monitor: Monitor, rgba: Uint8Array): void {
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, SCREEN_WIDTH * SCREEN_HEIGHT);
  const table = colourTable();
  const lit = pack(PHOSPHORS[monitor]);
  const cellAt = (index: number): number => dots[index * 2] | (dots[index * 2 + 1] << 8);
  const dotMask = (1 << DOTS_PER_CELL) - 1;

  for (let index = 0; index < CELLS_PER_LINE * SCREEN_HEIGHT; index++) {
    const cell = cellAt(index);
    const column = index % CELLS_PER_LINE;
    const left = index * DOTS_PER_CELL;
    if (monitor !== 'colour' || (cell & CELL_COLOUR) === 0) {
      for (let dot = 0; dot < DOTS_PER_CELL; dot++) pixels[left + dot] = (cell >> dot) & 1 ? lit : OPAQUE;
      continue;
    }
    const before = column > 0 ? (cellAt(index - 1) & dotMask) >> (DOTS_PER_CELL - LOOKAHEAD) : 0;
    const after = column < CELLS_PER_LINE - 1 ? cellAt(index + 1) & ((1 << LOOKAHEAD) - 1) : 0;
    const stream = before | ((cell & dotMask) << LOOKAHEAD) | (after << (LOOKAHEAD + DOTS_PER_CELL));
    const phase = column * DOTS_PER_CELL + (cell & CELL_EARLY ? 1 : 0);
    for (let dot = 0; dot < DOTS_PER_CELL; dot++) {
      pixels[left + dot] = table[(((stream >> dot) & ((1 << WINDOW) - 1)) << 2) | ((phase + dot) & 3)];
    }
  }
}
