import { asciiBytes } from '../ascii.ts';
import { UserError } from '../errors.ts';

const PLAIN_FORMS: [RegExp, string][] = [
  [/^\uFEFF/, ''],
  [/\r\n?|[\n\u2028\u2029]/g, '\r'],
  [/[‘’‚′]/g, "'"],
  [/[“”„″]/g, '"'],
  [/[‐‑‒–—−]/g, '-'],
  [/…/g, '...'],
  [/[\u00A0\u2007\u202F]/g, ' '],
];

/** The keys that type `text`. Any line ending is Return, and a word processor's punctuation is made plain. */
export function keysFor(text: string): Uint8Array {
  const plain = PLAIN_FORMS.reduce((sofar, [pattern, form]) => sofar.replace(pattern, form), text);
  const stray = /[^\p{ASCII}]/u.exec(plain);
  if (stray) {
    const line = plain.slice(0, stray.index).split('\r').length;
    throw new UserError(`the //e has no key for "${stray[0]}" (line ${line}), so nothing was typed`);
  }
  return asciiBytes(plain);
}
