// Every JavaScript runtime has these two, but the language's own types leave them out.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array, options: { stream: boolean }): string };

export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Decodes a stream in pieces, which may end part-way through a character. */
export function utf8Reader(): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder();
  return (bytes) => decoder.decode(bytes, { stream: true });
}
