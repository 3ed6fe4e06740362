declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export function toBytes(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Drops a byte-order mark, and gives U+FFFD for what is not UTF-8. */
export function toText(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}
