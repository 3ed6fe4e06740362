/** The 16-sector data code: 256 bytes as 342 six-bit groups and a checksum, each written as one nibble. */

export const SECTOR_SIZE = 256;
export const DATA_NIBBLES = 343;
/** The groups that come first and hold the low two bits of three bytes each. */
const LOW_GROUPS = 86;

/** Below its top bit a data nibble has two adjacent ones, and at most one pair of adjacent zeros. */
function isDataNibble(nibble: number): boolean {
  const zeroPairs = ~nibble & (~nibble >> 1) & 0x3f;
  return (nibble & (nibble >> 1) & 0x3f) !== 0 && (zeroPairs & (zeroPairs - 1)) === 0;
}

export const NIBBLE_OF_GROUP = Uint8Array.from({ length: 0x80 }, (_, i) => 0x80 + i).filter(isDataNibble);
const GROUP_OF_NIBBLE = Int8Array.from({ length: 256 }, (_, nibble) => NIBBLE_OF_GROUP.indexOf(nibble));

const swapPair = (bits: number): number => ((bits & 1) << 1) | ((bits >> 1) & 1);
const pairShift = (index: number): number => 2 * Math.floor(index / LOW_GROUPS);

export function encodeSector(data: Uint8Array): Uint8Array {
  const groups = new Uint8Array(DATA_NIBBLES);
  for (let i = 0; i < SECTOR_SIZE; i++) {
    groups[i % LOW_GROUPS] |= swapPair(data[i]) << pairShift(i);
    groups[LOW_GROUPS + i] = data[i] >> 2;
  }
  return groups.map((group, i) => NIBBLE_OF_GROUP[i === 0 ? group : group ^ groups[i - 1]]);
}

/** Undefined if a nibble is not in the code or the checksum is wrong. */
export function decodeSector(nibbles: Uint8Array): Uint8Array | undefined {
  if (nibbles.length < DATA_NIBBLES) return undefined;
  const groups = new Uint8Array(DATA_NIBBLES);
  let sum = 0;
  for (let i = 0; i < DATA_NIBBLES; i++) {
    const group = GROUP_OF_NIBBLE[nibbles[i]];
    if (group < 0) return undefined;
    groups[i] = sum ^= group;
  }
  if (sum !== 0) return undefined;
  return groups
    .slice(LOW_GROUPS, LOW_GROUPS + SECTOR_SIZE)
    .map((high, i) => (high << 2) | swapPair(groups[i % LOW_GROUPS] >> pairShift(i)));
}
