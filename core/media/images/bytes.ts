import { asciiText } from '../../ascii.ts';
import { CRC32_START, crc32Step } from '../../chad/crc32.ts';

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function hasText(bytes: Uint8Array, offset: number, text: string): boolean {
  return asciiText(bytes.subarray(offset, offset + text.length)) === text;
}

/** A copy, cut or filled out with zeros to `length`. */
export function resized(bytes: Uint8Array, length: number): Uint8Array {
  const copy = new Uint8Array(length);
  copy.set(bytes.subarray(0, length));
  return copy;
}

export function joined(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function crc32(bytes: Uint8Array): number {
  let crc = CRC32_START;
  for (let i = 0; i < bytes.length; i++) crc = crc32Step(crc, bytes[i]);
  return ~crc >>> 0;
}

export function sizeText(bytes: number): string {
  const rounded = (value: number): number => Math.round(value * 10) / 10;
  if (bytes < 2 ** 21) return `${rounded(bytes / 1024)}K`;
  return bytes < 2 ** 30 ? `${rounded(bytes / 2 ** 20)} MB` : `${rounded(bytes / 2 ** 30)} GB`;
}
