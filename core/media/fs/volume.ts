/** What ProDOS, DOS 3.3 and FAT volumes have in common. `open.ts` opens and formats them. */

export const VOLUME_KINDS = ['prodos', 'dos33', 'fat12', 'fat16', 'fat32'] as const;
export type VolumeKind = (typeof VOLUME_KINDS)[number];

export const KIND_NAMES: Record<VolumeKind, string> = {
  prodos: 'ProDOS',
  dos33: 'DOS 3.3',
  fat12: 'FAT12',
  fat16: 'FAT16',
  fat32: 'FAT32',
};

/** A time as a wall clock shows it, since none of these file systems records a zone. January is month 1. */
export interface Timestamp {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

export type Clock = () => Timestamp;

/** Plain data, so it can be sent to the window or printed as JSON. */
export interface Entry {
  name: string;
  /** Starts with '/', and is the way to name this entry to the volume. */
  path: string;
  directory: boolean;
  /** The number of bytes that `read` gives; 0 for a directory. */
  size: number;
  /** 'TXT', 'BIN' or '$F1' on ProDOS; 'T', 'I', 'A', 'B', 'S' or 'R' on DOS 3.3; '' on FAT. */
  type: string;
  /** ProDOS's auxiliary type, or the load address of a DOS 3.3 B file. */
  auxType?: number;
  /** Present only for a ProDOS file that has a resource fork. */
  resourceSize?: number;
  created?: Timestamp;
  modified?: Timestamp;
  locked: boolean;
  /** The first block, sector or cluster. Two directories with the same one are the same directory. */
  start: number;
}

/** What is left out stays as the replaced file had it. A new file is BIN or B, at address 0, dated now. */
export interface WriteOptions {
  /** A type name of ProDOS or DOS 3.3 (each takes the other's), or a ProDOS number such as '$F1'. FAT ignores it. */
  type?: string;
  auxType?: number;
  modified?: Timestamp;
}

/** 'resource' is ProDOS's second fork. 'raw' is every sector of a DOS 3.3 file, header included, and 'data' elsewhere. */
export type FilePart = 'data' | 'resource' | 'raw';

/**
 * Paths are '/'-separated from the volume's root, with or without a leading '/', and match in either case.
 * DOS 3.3 has no directories and allows '/' in a name, so there all that follows one leading '/' is the name.
 *
 * Nothing is remembered between calls, so a guest may write between any two. A call that throws a
 * `FileSystemError` has written nothing.
 */
export interface Volume {
  readonly kind: VolumeKind;
  readonly label: string;
  readonly totalBytes: number;
  readonly freeBytes: number;
  /** The entries of a directory, in the order in which they are stored. */
  list(path: string): Entry[];
  /** The entry at this path, if there is one. The root is a directory whose name is ''. */
  find(path: string): Entry | undefined;
  read(path: string, part?: FilePart): Uint8Array;
  /** Makes or replaces a file. The old one is freed last, so there must be room for both. */
  write(path: string, bytes: Uint8Array, options?: WriteOptions): void;
  /** Removes a file or an empty directory. */
  remove(path: string): void;
  /** Renames or moves. `to` is the whole new path, and must not exist. */
  rename(from: string, to: string): void;
  makeDirectory(path: string): void;
  setLocked(path: string, locked: boolean): void;
  /** Every fault found, a sentence each. It changes nothing. */
  check(): string[];
}

export interface FormatOptions {
  /** 'fat' chooses FAT12, FAT16 or FAT32 by size, as SD cards do. */
  kind: VolumeKind | 'fat';
  /** The volume's name; on DOS 3.3 its number, 1 to 254. */
  label?: string;
  /** FAT only: whether to put the volume in an MBR partition. By default all but floppy sizes have one. */
  partitioned?: boolean;
  /** FAT only: blocks to leave unallocated after the partition. */
  spareBlocks?: number;
}
