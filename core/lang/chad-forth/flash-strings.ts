import { toUtf8 } from '../../utf8.ts';
import { UserError } from '../../errors.ts';
import type { Forth } from './forth.ts';

const LONGEST_STRING = 255;
const ESCAPES: Partial<Record<string, number>> = { e: 27, l: 10, n: 10, r: 13, 0: 0 };

/** Parses a string and appends it to flash behind its length. Gives its address. */
export function appendString({ input, flash, target }: Forth, withEscapes: boolean): number {
  const text = input.quoted(withEscapes);
  const bytes = withEscapes ? unescape(text) : [...toUtf8(text)];
  const address = flash.here;
  if (bytes.length > LONGEST_STRING) throw new UserError(`a string has at most ${LONGEST_STRING} bytes`);
  if (address > target.cellMask) throw new UserError("this string's address in flash does not fit a cell");
  flash.useTextKey();
  flash.write([bytes.length, ...bytes], 'strings');
  return address;
}

function unescape(text: string): number[] {
  return [...text.matchAll(/\\x([\da-fA-F]{2})|\\(.?)|[^\\]+/gsu)].flatMap(([plain, digits, escaped]) => {
    if (digits) return parseInt(digits, 16);
    if (escaped === 'x') throw new UserError('\\x needs two hexadecimal digits');
    return ESCAPES[escaped] ?? [...toUtf8(escaped ?? plain)];
  });
}
