/** Short (8.3) names, and the entries that carry long ones. */
import { asciiBytes } from '../../../ascii.ts';
import { FileSystemError } from '../errors.ts';
import { foldCase, getWord, setWord, visibleCharacter } from '../fields.ts';
import { ENTRY_SIZE } from './layout.ts';

export const MAX_NAME = 255;
export const SHORT_NAME_SIZE = 11;
export const DELETED = 0xe5;
export const ATTRIBUTES = 0x0b;
export const LONG_NAME_ATTRIBUTES = 0x0f;
// eslint-disable-next-line no-control-regex
export const FORBIDDEN = /["*/:<>?\\|\x00-\x1f\x7f-\x9f]/g;

/** Windows marks a short name's base or extension as lower case here, and then needs no long name. */
const CASE_FLAGS = 0x0c;
const LOWER_BASE = 0x08;
const LOWER_EXTENSION = 0x10;
/** Stands for a first byte of $E5, which would mean deleted. */
const ESCAPED_E5 = 0x05;

const LAST_PART = 0x40;
const CHECKSUM = 0x0d;
const CHARACTER_OFFSETS = [1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30];

const CODE_PAGE_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const NOT_IN_SHORT_NAMES = /[^A-Z0-9!#$%&'()@^_`{}~-]/g;

export function oemText(bytes: Uint8Array): string {
  const characters = Array.from(bytes, (byte) => CODE_PAGE_437[byte - 0x80] ?? visibleCharacter(byte));
  return characters.join('').trimEnd();
}

export function shortName(entry: Uint8Array): string {
  const base = oemText(Uint8Array.of(entry[0] === ESCAPED_E5 ? DELETED : entry[0], ...entry.subarray(1, 8)));
  const extension = oemText(entry.subarray(8, SHORT_NAME_SIZE));
  const cased = (text: string, flag: number): string =>
    entry[CASE_FLAGS] & flag ? text.toLowerCase() : text;
  return cased(base, LOWER_BASE) + (extension && `.${cased(extension, LOWER_EXTENSION)}`);
}

function checksum(entry: Uint8Array): number {
  return entry.subarray(0, SHORT_NAME_SIZE).reduce((sum, byte) => ((sum >> 1) + (sum << 7) + byte) & 0xff, 0);
}

/** Of the long-name entries just before a short one, those that belong to it: none unless all are in order. */
export function ownParts(before: Uint8Array[], entry: Uint8Array): Uint8Array[] {
  const first = before.findLastIndex((part) => part[0] & LAST_PART);
  const parts = first < 0 ? [] : before.slice(first);
  const sum = checksum(entry);
  return parts.every((part, i) => (part[0] & ~LAST_PART) === parts.length - i && part[CHECKSUM] === sum)
    ? parts
    : [];
}

export function longName(parts: Uint8Array[]): string {
  const codes = parts
    .toReversed()
    .flatMap((part) => CHARACTER_OFFSETS.map((offset) => getWord(part, offset)));
  return (codes.includes(0) ? codes.slice(0, codes.indexOf(0)) : codes).map(visibleCharacter).join('');
}

function requireLegalName(name: string): void {
  if (name.length <= MAX_NAME && name.search(FORBIDDEN) < 0 && !/[. ]$/.test(name)) return;
  const rule =
    'it takes up to 255 characters, none of " * : < > ? \\ |, and cannot end in a space or full stop';
  throw new FileSystemError('bad-name', `"${name}" is not a FAT name: ${rule}`);
}

/**
 * Names a short entry, and returns it after whatever long-name entries it needs.
 * `taken` has the other names in the directory, long and short, in upper case.
 */
export function nameEntries(entry: Uint8Array, name: string, taken: Set<string>): Uint8Array[] {
  requireLegalName(name);
  const dot = name.replace(/^\.+/, (dots) => ' '.repeat(dots.length)).lastIndexOf('.');
  const [base, extension] = dot < 0 ? [name, ''] : [name.slice(0, dot), name.slice(dot + 1)];
  const shorten = (text: string, length: number): string =>
    text.replace(/[. ]/g, '').toUpperCase().replace(NOT_IN_SHORT_NAMES, '_').slice(0, length);
  const stem = shorten(base, 8) || '_';
  const ending = shorten(extension, 3);
  const dotted = (text: string): string => (ending ? `${text}.${ending}` : text);
  let alias = stem;
  if (dotted(stem) !== foldCase(name)) {
    for (let n = 1; n === 1 || taken.has(dotted(alias)); n++)
      alias = `${stem.slice(0, 7 - `${n}`.length)}~${n}`;
  }
  entry.set(asciiBytes(alias.padEnd(8) + ending.padEnd(3)));
  entry[CASE_FLAGS] = (base === alias ? 0 : LOWER_BASE) | (extension === ending ? 0 : LOWER_EXTENSION);
  if (shortName(entry) === name) return [entry];
  entry[CASE_FLAGS] = 0;
  return [...longNameParts(name, checksum(entry)), entry];
}

/** The end of the name comes first. After the name there is one zero, then $FFFF. */
function longNameParts(name: string, sum: number): Uint8Array[] {
  const count = Math.ceil(name.length / CHARACTER_OFFSETS.length);
  return Array.from({ length: count }, (_, index) => {
    const part = new Uint8Array(ENTRY_SIZE);
    part[0] = (index + 1) | (index === count - 1 ? LAST_PART : 0);
    part[ATTRIBUTES] = LONG_NAME_ATTRIBUTES;
    part[CHECKSUM] = sum;
    CHARACTER_OFFSETS.forEach((offset, i) => {
      const at = index * CHARACTER_OFFSETS.length + i;
      setWord(part, offset, at < name.length ? name.charCodeAt(at) : at === name.length ? 0 : 0xffff);
    });
    return part;
  }).reverse();
}
