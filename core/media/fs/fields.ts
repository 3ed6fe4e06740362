/** Little-endian numbers and plain text inside a block. */

export function getNumber(bytes: Uint8Array, offset: number, length: number): number {
  let value = 0;
  for (let i = length - 1; i >= 0; i--) value = value * 256 + bytes[offset + i];
  return value;
}

export function setNumber(bytes: Uint8Array, offset: number, length: number, value: number): void {
  for (let i = 0; i < length; i++) bytes[offset + i] = value >>> (8 * i);
}

export const getWord = (bytes: Uint8Array, offset: number): number => getNumber(bytes, offset, 2);

export const setWord = (bytes: Uint8Array, offset: number, value: number): void =>
  setNumber(bytes, offset, 2, value);

export function isZero(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i++) if (bytes[i] !== 0) return false;
  return true;
}

const CONTROL_PICTURES = 0x2400;
const DELETE_PICTURE = '\u2421';

/** Control characters become their Unicode pictures, so that a name from a disk cannot drive a terminal. */
export function visibleCharacter(code: number): string {
  if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
  return code >= 0x7f && code < 0xa0 ? DELETE_PICTURE : String.fromCharCode(code);
}

/** A name in seven-bit ASCII, whichever way its high bits are set. */
export const appleText = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => visibleCharacter(byte & 0x7f)).join('');

/** For comparing names. Each letter stays one letter, so that "ß" is not taken for "ss". */
export function foldCase(name: string): string {
  const upper = name.toUpperCase();
  if (upper.length === name.length) return upper;
  return Array.from(name, (c) => (c.toUpperCase().length === c.length ? c.toUpperCase() : c)).join('');
}
