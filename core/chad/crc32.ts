/** The usual reflected CRC-32. A file header holds its complement; a boot stream holds it as it stands. */

export const CRC32_START = 0xffffffff;

const TABLE = Uint32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export function crc32Step(crc: number, byte: number): number {
  return (TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8)) >>> 0;
}
