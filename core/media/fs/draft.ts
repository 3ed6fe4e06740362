import { UserError } from '../../errors.ts';
import { BLOCK_SIZE, type BlockDevice } from '../block-device.ts';
import { DamageError, FileSystemError } from './errors.ts';
import { isZero } from './fields.ts';

const CACHED_BLOCKS = 256;

type Blocks = Map<number, Uint8Array>;

export function requireWritable(device: BlockDevice): void {
  if (device.writeProtected) throw new FileSystemError('write-protected', 'the disk is write-protected');
}

/**
 * One operation's view of a device. Changes wait here until `commit`, so an operation that throws has written
 * nothing, and they then go out in an order that is safe to stop at any point: step by step, and within a step the
 * blocks given to `fill` and `edit` before those given to `link`.
 */
export class Draft {
  readonly blockCount: number;
  private readonly cache: Blocks = new Map();
  private readonly changed: Blocks = new Map();
  private readonly writes: [first: number, bytes: Uint8Array][] = [];
  private edited: Blocks = new Map();
  private linked: Blocks = new Map();

  constructor(private readonly device: BlockDevice) {
    this.blockCount = device.blockCount;
  }

  /** The result is shared, and not to be changed. */
  read(block: number): Uint8Array {
    let bytes = this.changed.get(block) ?? this.cache.get(block);
    if (bytes) return bytes;
    this.requirePresent(block);
    bytes = new Uint8Array(BLOCK_SIZE);
    try {
      this.device.readBlock(block, bytes);
    } catch (error) {
      throw error instanceof UserError ? new DamageError(error.message, 'unreadable') : error;
    }
    if (this.cache.size === CACHED_BLOCKS) this.cache.clear();
    this.cache.set(block, bytes);
    return bytes;
  }

  /** The block, to be changed in place before the step ends. */
  edit(block: number): Uint8Array {
    return this.pending(block) ?? this.begin(this.edited, block, this.read(block).slice());
  }

  /** As `edit`, starting from zeros. */
  blank(block: number): Uint8Array {
    return this.edit(block).fill(0);
  }

  /** As `edit`, for a block that is already in use and is to point at what this step makes. */
  link(block: number): Uint8Array {
    return this.pending(block) ?? this.begin(this.linked, block, this.read(block).slice());
  }

  /** Puts a file's bytes in a run of blocks without copying them. They cannot be read back from the draft. */
  fill(first: number, bytes: Uint8Array): void {
    this.requirePresent(first + Math.ceil(bytes.length / BLOCK_SIZE) - 1);
    this.writes.push([first, bytes]);
  }

  /** All changes so far reach the device before any that follow. */
  endStep(): void {
    for (const blocks of [this.edited, this.linked]) for (const write of blocks) this.writes.push(write);
    this.edited = new Map();
    this.linked = new Map();
  }

  commit(): void {
    this.endStep();
    const buffer = new Uint8Array(BLOCK_SIZE);
    for (const [first, bytes] of this.writes) {
      for (let offset = 0; offset < bytes.length; offset += BLOCK_SIZE) {
        buffer.fill(0).set(bytes.subarray(offset, offset + BLOCK_SIZE));
        this.device.writeBlock(first + offset / BLOCK_SIZE, buffer);
      }
    }
  }

  private pending(block: number): Uint8Array | undefined {
    return this.edited.get(block) ?? this.linked.get(block);
  }

  private begin(blocks: Blocks, block: number, bytes: Uint8Array): Uint8Array {
    blocks.set(block, bytes);
    this.changed.set(block, bytes);
    return bytes;
  }

  private requirePresent(block: number): void {
    if (block >= this.blockCount) throw new DamageError(`block ${block} is past the end of the image`);
  }
}

/** Zeroes a run of blocks, skipping those that are zero already so that a sparse image stays sparse. */
export function clearBlocks(device: BlockDevice, first: number, count: number): void {
  const bytes = new Uint8Array(BLOCK_SIZE);
  for (let block = first; block < Math.min(first + count, device.blockCount); block++) {
    device.readBlock(block, bytes);
    if (!isZero(bytes)) device.writeBlock(block, bytes.fill(0));
  }
}
