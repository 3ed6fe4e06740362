import { BLOCK_SIZE } from '../../block-device.ts';
import { DamageError, FileSystemError } from '../errors.ts';
import { isZero } from '../fields.ts';
import type { Blocks } from './blocks.ts';
import { MAX_EOF, STORAGE } from './layout.ts';

/** An index block has the low bytes of 256 pointers, then their high bytes. A master index uses the first 128. */
const POINTERS = 256;
const MASTER_POINTERS = 128;
const HOLE = 0;

export interface ForkFields {
  storage: number;
  key: number;
  blocksUsed: number;
  eof: number;
}

/** The data blocks under one block at this level: a seedling is level 1, a sapling 2, a tree 3. */
const span = (level: number): number => POINTERS ** (level - 1);
const slotCount = (level: number): number => (level === STORAGE.tree ? MASTER_POINTERS : POINTERS);

export function requireEof(eof: number): void {
  if (eof > MAX_EOF) throw new FileSystemError('too-large', 'a ProDOS file must be smaller than 16 MB');
  if (!Number.isInteger(eof) || eof < 0) throw new FileSystemError('bad-value', `${eof} is not a position`);
}

/** The bytes of a seedling, sapling or tree. It keeps `fields` up to date, for the caller to store. */
export class Fork {
  constructor(
    private readonly blocks: Blocks,
    private readonly owner: string,
    readonly fields: ForkFields,
  ) {
    if (fields.storage < STORAGE.seedling || fields.storage > STORAGE.tree) {
      throw new DamageError(`${owner} has the unknown storage type ${fields.storage}`);
    }
    blocks.pointer(fields.key, owner);
  }

  static create(blocks: Blocks, owner: string): Fork {
    return new Fork(blocks, owner, {
      storage: STORAGE.seedling,
      key: blocks.allocate(),
      blocksUsed: 1,
      eof: 0,
    });
  }

  /** Index blocks and data blocks alike. */
  *allBlocks(block = this.fields.key, level = this.fields.storage): Generator<number> {
    yield block;
    if (level === STORAGE.seedling) return;
    for (let slot = 0; slot < slotCount(level); slot++) {
      const child = this.getPointer(block, slot);
      if (child !== HOLE) yield* this.allBlocks(child, level - 1);
    }
  }

  /** Stops at the end of the file. Holes read as zeros. */
  read(offset: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.fields.eof - offset)));
    for (const { index, within, done, count } of pieces(offset, bytes.length)) {
      const block = this.find(index);
      if (block !== HOLE) bytes.set(this.blocks.draft.read(block).subarray(within, within + count), done);
    }
    return bytes;
  }

  /** With `sparse`, zeros that would fill a hole leave it as it is. */
  write(offset: number, bytes: Uint8Array, sparse: boolean): void {
    requireEof(offset);
    requireEof(offset + bytes.length);
    for (const { index, within, done, count } of pieces(offset, bytes.length)) {
      const piece = bytes.subarray(done, done + count);
      this.deepen(index);
      if (sparse && isZero(piece) && this.find(index) === HOLE) continue;
      this.blocks.draft.edit(this.provide(index)).set(piece, within);
    }
    if (bytes.length > 0) this.fields.eof = Math.max(this.fields.eof, offset + bytes.length);
  }

  /** Lets go of all that lies past `eof`, and returns those blocks. The first block is always kept. */
  truncate(eof: number): number[] {
    const { fields } = this;
    const keep = Math.max(1, Math.ceil(eof / BLOCK_SIZE));
    const freed = this.prune(fields.key, fields.storage, keep);
    while (fields.storage > STORAGE.seedling && keep <= span(fields.storage - 1)) {
      const first = this.getPointer(fields.key, 0);
      if (first === HOLE) break;
      freed.push(fields.key);
      fields.key = first;
      fields.storage--;
    }
    const last = this.find(keep - 1);
    if (last !== HOLE) this.blocks.draft.link(last).fill(0, eof - (keep - 1) * BLOCK_SIZE);
    fields.blocksUsed = [...this.allBlocks()].length;
    fields.eof = eof;
    return freed;
  }

  private prune(block: number, level: number, keep: number): number[] {
    if (level === STORAGE.seedling) return [];
    return Array.from({ length: slotCount(level) }, (_, slot) => {
      const child = this.getPointer(block, slot);
      const kept = keep - slot * span(level - 1);
      if (child === HOLE || kept >= span(level - 1)) return [];
      if (kept > 0) return this.prune(child, level - 1, kept);
      this.setPointer(block, slot, HOLE);
      return [...this.allBlocks(child, level - 1)];
    }).flat();
  }

  private find(index: number): number {
    if (index >= span(this.fields.storage)) return HOLE;
    let block = this.fields.key;
    for (let level = this.fields.storage; level > STORAGE.seedling && block !== HOLE; level--) {
      block = this.getPointer(block, Math.floor(index / span(level - 1)) % POINTERS);
    }
    return block;
  }

  /** Adds levels of index until the file can reach this block. */
  private deepen(index: number): void {
    const { fields } = this;
    while (index >= span(fields.storage)) {
      const key = this.allocate();
      this.setPointer(key, 0, fields.key);
      fields.key = key;
      fields.storage++;
    }
  }

  private provide(index: number): number {
    let block = this.fields.key;
    for (let level = this.fields.storage; level > STORAGE.seedling; level--) {
      const slot = Math.floor(index / span(level - 1)) % POINTERS;
      if (this.getPointer(block, slot) === HOLE) this.setPointer(block, slot, this.allocate());
      block = this.getPointer(block, slot);
    }
    return block;
  }

  private allocate(): number {
    this.fields.blocksUsed++;
    return this.blocks.allocate();
  }

  private getPointer(indexBlock: number, slot: number): number {
    const bytes = this.blocks.draft.read(indexBlock);
    const block = bytes[slot] | (bytes[POINTERS + slot] << 8);
    return block === HOLE ? HOLE : this.blocks.pointer(block, this.owner);
  }

  private setPointer(indexBlock: number, slot: number, block: number): void {
    const bytes = this.blocks.draft.link(indexBlock);
    bytes[slot] = block;
    bytes[POINTERS + slot] = block >> 8;
  }
}

interface Piece {
  index: number;
  within: number;
  done: number;
  count: number;
}

/** Cuts a range of a file at the edges of its blocks. */
function* pieces(offset: number, length: number): Generator<Piece> {
  for (let done = 0; done < length;) {
    const within = (offset + done) % BLOCK_SIZE;
    const count = Math.min(BLOCK_SIZE - within, length - done);
    yield { index: Math.floor((offset + done) / BLOCK_SIZE), within, done, count };
    done += count;
  }
}
