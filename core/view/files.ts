/** The most that the Files panel copies in one piece. `windfall disk` has no such limit. */
export const LARGEST_FILE = 32 << 20;

export const tooLarge = (name: string): string =>
  `${name} is over ${LARGEST_FILE >> 20} MB: use "windfall disk" to copy it`;

/** Such as "512 bytes", "9.8K" or "32 GB". */
export function roundSize(bytes: number): string {
  if (bytes < 1024) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  const count = bytes / 1024 ** power;
  return `${Number(count.toFixed(count < 10 ? 1 : 0))}${['K', ' MB', ' GB'][power - 1]}`;
}
