/** The banks that a RamWorks adds. The host gives a page of them memory only when it is first written. */

const PAGE_SIZE = 0x100;
const WORDS_PER_PAGE = PAGE_SIZE / 4;
const PAGES_PER_BANK = 0x100;

/** Only the pages that are not all zeros. */
export interface SparsePages {
  numbers: Uint16Array;
  bytes: Uint8Array;
}

export class ExtraBanks {
  private readonly words: Uint32Array;
  /** The rest have never been selected, and so hold zeros. */
  private readonly used = new Set<number>();

  constructor(private readonly bytes: Uint8Array) {
    this.words = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  }

  /** Counted from the first extra bank. */
  use(bank: number): void {
    this.used.add(bank);
  }

  clear(): void {
    for (const number of this.pagesInUse()) this.page(number).fill(0);
    this.used.clear();
  }

  save(): SparsePages {
    const numbers = Uint16Array.from(this.pagesInUse()).sort();
    const bytes = new Uint8Array(numbers.length * PAGE_SIZE);
    numbers.forEach((number, index) => bytes.set(this.page(number), index * PAGE_SIZE));
    return { numbers, bytes };
  }

  restore({ numbers, bytes }: SparsePages): void {
    this.clear();
    numbers.forEach((number, index) => {
      this.page(number).set(bytes.subarray(index * PAGE_SIZE, (index + 1) * PAGE_SIZE));
      this.use(Math.floor(number / PAGES_PER_BANK));
    });
  }

  private page(number: number): Uint8Array {
    return this.bytes.subarray(number * PAGE_SIZE, (number + 1) * PAGE_SIZE);
  }

  private pagesInUse(): number[] {
    const { words } = this;
    const numbers: number[] = [];
    for (const bank of this.used) {
      for (let number = bank * PAGES_PER_BANK; number < (bank + 1) * PAGES_PER_BANK; number++) {
        const end = (number + 1) * WORDS_PER_PAGE;
        let word = number * WORDS_PER_PAGE;
        while (word < end && words[word] === 0) word++;
        if (word < end) numbers.push(number);
      }
    }
    return numbers;
  }
}
