/** Text with one byte to a character. */

export const asciiBytes = (text: string): Uint8Array => Uint8Array.from(text, (each) => each.charCodeAt(0));

export const asciiText = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** The length, and then the characters. */
export const countedBytes = (text: string): number[] => [text.length, ...asciiBytes(text)];
