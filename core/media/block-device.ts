export const BLOCK_SIZE = 512;

/**
 * A disk or card as numbered 512-byte blocks. Callers keep within `blockCount` and honour `writeProtected`.
 * A transfer throws when the host cannot carry it out; a controller reports that to its guest as an I/O error.
 */
export interface BlockDevice {
  readonly blockCount: number;
  readonly writeProtected: boolean;
  readBlock(block: number, into: Uint8Array): void;
  writeBlock(block: number, from: Uint8Array): void;
}
