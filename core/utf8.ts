// Every JavaScript runtime has these two, but the language's own types leave them out.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };

const encoder = new TextEncoder();
const wholeDecoder = new TextDecoder();

export const toUtf8 = (text: string): Uint8Array => encoder.encode(text);

/** Drops a byte-order mark, and gives U+FFFD for what is not UTF-8. */
export const fromUtf8 = (bytes: Uint8Array): string => wholeDecoder.decode(bytes);

/** Decodes a stream in pieces, which may end part-way through a character. */
export function utf8Reader(): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder();
  return (bytes) => decoder.decode(bytes, { stream: true });
}
