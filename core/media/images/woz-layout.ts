/** Where things are in a WOZ file, after Applesauce's WOZ 1.0 and 2.1 references. */

export type WozVersion = 1 | 2;
export const signature = (version: WozVersion): string => `WOZ${version}\xff\n\r\n`;
export const CRC_OFFSET = 8;
export const HEADER_SIZE = 12;

export interface Chunk {
  id: string;
  data: Uint8Array;
}
export const CHUNK_HEADER_SIZE = 8;

export const INFO_SIZE = 60;
export const INFO = {
  version: 0,
  diskType: 1,
  writeProtected: 2,
  cleaned: 4,
  creator: 5,
  sides: 37,
  bitTiming: 39,
  largestTrack: 44,
  fluxBlock: 46,
  largestFluxTrack: 48,
} as const;
export const DISK_TYPE = { fiveInch: 1, threeInch: 2 } as const;
/** The first version of the INFO chunk that has flux tracks. */
export const FLUX_INFO_VERSION = 3;

/** In TMAP and FLUX, a stop with no track. */
export const NO_TRACK = 0xff;

/** WOZ 1 gives each track a record of one size: its cells, then these fields. */
export const RECORD = { size: 6656, bytesUsed: 6646, cellCount: 6648, splice: 6650 } as const;
export const NO_SPLICE = 0xffff;

/** WOZ 2 has a table of entries that point at blocks of the file. A flux track's count is in bytes. */
export const ENTRY = { size: 8, firstBlock: 0, blocks: 2, count: 4 } as const;
export const TABLE_SIZE = 160 * ENTRY.size;
/** The block that follows the header, INFO, TMAP and that table. */
export const FIRST_TRACK_BLOCK = 3;
