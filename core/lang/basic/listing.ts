/** Lists a tokenised Applesoft program as text that, typed in again, gives the same program. */

const FIRST_TOKEN = 0x80;
const LINE_HEADER = 4;

export const KEYWORDS = `
  END FOR NEXT DATA INPUT DEL DIM READ GR TEXT PR# IN# CALL PLOT HLIN VLIN
  HGR2 HGR HCOLOR= HPLOT DRAW XDRAW HTAB HOME ROT= SCALE= SHLOAD TRACE NOTRACE NORMAL INVERSE FLASH
  COLOR= POP VTAB HIMEM: LOMEM: ONERR RESUME RECALL STORE SPEED= LET GOTO RUN IF RESTORE &
  GOSUB RETURN REM STOP ON WAIT LOAD SAVE DEF POKE PRINT CONT LIST CLEAR GET NEW
  TAB( TO FN SPC( THEN AT NOT STEP + - * / ^ AND OR > = < SGN INT ABS USR FRE SCRN(
  PDL POS SQR RND LOG EXP COS SIN TAN ATN PEEK LEN STR$ VAL ASC CHR$ LEFT$ RIGHT$ MID$`
  .trim()
  .split(/\s+/);

const FIRST_FUNCTION = KEYWORDS.indexOf('SGN');
/** Spaces after these are stored, so none may be added. */
const VERBATIM = ['REM', 'DATA'];
/** Programs hide line ends in remarks. They are shown as symbols, to keep one line to a line. */
const SYMBOLS: Record<number, string> = { 0x0a: '␊', 0x0d: '␍' };

function lineText(bytes: Uint8Array): string {
  let text = '';
  let spaceDue = false;
  for (const byte of bytes) {
    const index = byte - FIRST_TOKEN;
    const word = index < 0 ? (SYMBOLS[byte] ?? String.fromCharCode(byte)) : (KEYWORDS[index] ?? '\ufffd');
    const standsApart = index >= 0 && index < FIRST_FUNCTION && /^[A-Z&]/.test(word);
    if ((spaceDue && word !== ':') || (standsApart && /[^ (]$/.test(text))) text += ' ';
    text += word;
    spaceDue = standsApart && !VERBATIM.includes(word) && !word.endsWith('(');
  }
  return text;
}

/** Whatever follows the last line, such as machine code, is left out. A file cut short gives what it has. */
export function listProgram(bytes: Uint8Array): string {
  let listing = '';
  for (let start = 0; start + LINE_HEADER <= bytes.length && bytes[start + 1] !== 0;) {
    const zero = bytes.indexOf(0, start + LINE_HEADER);
    const end = zero < 0 ? bytes.length : zero;
    const number = bytes[start + 2] + 256 * bytes[start + 3];
    listing += `${number} ${lineText(bytes.subarray(start + LINE_HEADER, end))}\n`;
    start = end + 1;
  }
  return listing;
}
