/** Turns the bytes of a source file, as any editor saves them, into lines of text. */
import { UserError } from '../errors.ts';

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

const DOS_END_OF_FILE = '\x1a';

/** Source starts in ASCII, so UTF-16 without a byte-order mark shows in the zero half of its first character. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/**
 * The text of a UTF-8 or UTF-16 file. Bytes of a legacy code page become U+FFFD:
 * harmless in a comment, and for the caller to refuse elsewhere.
 */
export function sourceText(name: string, bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes), { fatal: false }).decode(bytes);
  if (text.includes('\0')) throw new UserError(`${name} is not a text file in ASCII, UTF-8 or UTF-16`);
  return text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text;
}

/** Lines may end in CR, LF or CRLF. */
export function sourceLines(name: string, bytes: Uint8Array): string[] {
  const lines = sourceText(name, bytes).split(/\r\n|\r|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}
