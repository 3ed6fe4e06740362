/** Plain data whose typed arrays are cut into pages, so that one snapshot shares with the last all that is unchanged. */
import { mapLeaves, putTogether, takeApart } from './plain.ts';

const PAGE = 4096;
/** About what the runtime spends on each array, besides its bytes. */
export const ARRAY_OVERHEAD = 200;

class PagedArray {
  constructor(
    readonly kind: number,
    readonly pages: Uint8Array[],
  ) {}
}

export class Paged<Data> {
  /** The memory that it does not share with the one before it. */
  newBytes = 0;
  /** The memory that it would take alone. */
  allBytes = 0;
  private readonly arrays = new Map<string, PagedArray>();
  private readonly tree: unknown;

  constructor(data: Data, before?: Paged<Data>) {
    this.tree = mapLeaves(data, (leaf, path) => {
      const array = takeApart(leaf);
      if (!array) return leaf;
      const old = before?.arrays.get(path);
      const pages = this.cut(array.bytes, old?.pages ?? []);
      const same =
        old?.kind === array.kind &&
        old.pages.length === pages.length &&
        pages.every((page, index) => page === old.pages[index]);
      const paged = same ? old : new PagedArray(array.kind, pages);
      this.arrays.set(path, paged);
      return paged;
    });
  }

  data(): Data {
    const whole = (leaf: unknown): unknown =>
      leaf instanceof PagedArray ? putTogether(leaf.kind, leaf.pages) : leaf;
    return mapLeaves(this.tree, whole) as Data;
  }

  private cut(bytes: Uint8Array, old: Uint8Array[]): Uint8Array[] {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return Array.from({ length: Math.ceil(bytes.length / PAGE) }, (_, index) => {
      const [start, end] = [index * PAGE, Math.min(bytes.length, (index + 1) * PAGE)];
      const page = old.at(index);
      const cost = end - start + ARRAY_OVERHEAD;
      this.allBytes += cost;
      if (page && buffer.compare(page, 0, page.length, start, end) === 0) return page;
      this.newBytes += cost;
      return bytes.slice(start, end);
    });
  }
}
