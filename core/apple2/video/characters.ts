/** What each screen code looks like. */
export const GLYPH_ROWS = 8;
/** A font has MouseText at 0 to $1F, then ASCII; the leftmost dot of a row is bit 0. */
export const FONT_SIZE = 128 * GLYPH_ROWS;

/** The primary set has two, for the two halves of a flash. */
export const CharacterSet = { primary: 0, flashed: 1, alternate: 2 } as const;

const MOUSETEXT_LOOKALIKES = [...'●○↖⌛✓☑↵≡←…↓↑▔↲█⇤⇥⇩⇧─⌞→▒▒⊏⊐▕◆═╬⊡▏'];

function glyphOf(code: number, alternate: boolean): number {
  if (alternate && code >= 0x40 && code < 0x60) return code - 0x40;
  const ascii = code < 0x80 && !alternate ? code & 0x3f : code & 0x7f;
  return ascii < 0x20 ? ascii + 0x40 : ascii;
}

function isInverse(code: number, set: number): boolean {
  if (code < 0x40 || code >= 0x80) return code < 0x40;
  return set === CharacterSet.alternate ? code >= 0x60 : set === CharacterSet.flashed;
}

/** Seven dots for each set, row and code, in that order. */
export function characterDots(font: Uint8Array): Uint8Array {
  return Uint8Array.from({ length: 3 * 256 * GLYPH_ROWS }, (_, index) => {
    const set = index >> 11;
    const code = index & 0xff;
    const dots = font[glyphOf(code, set === CharacterSet.alternate) * GLYPH_ROWS + ((index >> 8) & 7)];
    return isInverse(code, set) ? dots ^ 0x7f : dots;
  });
}

function characterText(code: number, alternate: boolean): string {
  const glyph = glyphOf(code, alternate);
  if (glyph < 0x20) return MOUSETEXT_LOOKALIKES[glyph];
  return glyph === 0x7f ? '▒' : String.fromCharCode(glyph);
}

/** The UTF-16 unit that stands for each screen code, in the primary set and then in the alternate. */
export const CHARACTER_UNITS = Uint16Array.from({ length: 2 * 256 }, (_, index) =>
  characterText(index & 0xff, index >= 256).charCodeAt(0),
);
