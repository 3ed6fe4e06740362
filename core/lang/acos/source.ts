/** From the bytes of a file to the lines of a segment. */
import { UserError } from '../../errors.ts';
import { sourceLines } from '../source-text.ts';

const HIGH_BIT = 0x80;
const HIGH_CR = 0x8d;
const LONGEST_NAME = 15;

/** UTF-8 has ASCII spaces or line ends somewhere, and starts with no continuation byte unless it has a BOM. */
function isHighBitAscii(bytes: Uint8Array): boolean {
  const high = bytes.reduce((total, byte) => total + (byte >> 7), 0);
  return high > bytes.length * 0.9 && (high === bytes.length || bytes.includes(HIGH_CR));
}

/** A2osX keeps its files between the commands of an assembler's editor. Those become blank lines. */
function withoutEditorCommands(lines: string[]): string[] {
  const start = lines.findIndex((line) => /^AUTO \d+,\d+\s*$/.test(line));
  const end = lines.findLastIndex((line) => /^\p{Cc}*MAN\s*$/u.test(line));
  if (lines[0]?.trimEnd() !== 'NEW' || start < 0 || end < start) return lines;
  return lines.slice(0, end).map((line, index) => (index <= start ? '' : line));
}

export function readSource(file: string, bytes: Uint8Array): string[] {
  const padding = bytes.length - 1 - bytes.findLastIndex((byte) => byte !== 0);
  const unpadded = bytes.subarray(0, bytes.length - padding);
  const text = unpadded.includes(0) ? bytes : unpadded;
  const plain = isHighBitAscii(text) ? text.map((byte) => byte & ~HIGH_BIT) : text;
  return withoutEditorCommands(sourceLines(file, plain));
}

/** `games/Main.Seg.S#040000` is the segment MAIN.SEG. */
export function segmentName(file: string): string {
  const name = file
    .replace(/^.*[\\/]/, '')
    .replace(/#[\da-f]{6}$/i, '')
    .replace(/\.(s|acos|txt)$/i, '')
    .toUpperCase()
    .replace(/[^A-Z\d.]/g, '.')
    .slice(0, LONGEST_NAME);
  if (name === '') throw new UserError(`${file} has no name to give its segment`);
  return name;
}

/** The segment that `LINK text` looks for, by the runtime's rules for names. */
export function linkedName(text: string): string {
  return text
    .replace(/^.\d{0,2}:/, '')
    .replace(/[^.-~].*$/s, '')
    .toUpperCase()
    .slice(0, LONGEST_NAME);
}
