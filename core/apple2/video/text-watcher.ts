import { AUX, MAIN, type Memory } from '../memory.ts';
import { displayMode, textPage } from '../switches.ts';

const BANKS = [MAIN, AUX];
const WORDS_PER_PAGE = 0x400 / 4;

/** Tells whether the screen's text may have changed, for far less than it costs to read it. */
export class TextWatcher {
  private readonly words: Int32Array;
  private readonly seen = new Int32Array(BANKS.length * WORDS_PER_PAGE);
  private mode = -1;

  constructor(private readonly memory: Memory) {
    const { buffer, byteOffset, length } = memory.bytes;
    this.words = new Int32Array(buffer, byteOffset, length / 4);
  }

  /** Since the last asking. */
  hasChanged(): boolean {
    const { words, seen } = this;
    const { switches } = this.memory;
    let differences = this.mode ^ displayMode(switches);
    this.mode = displayMode(switches);
    let at = 0;
    for (const bank of BANKS) {
      const start = (bank + textPage(switches)) >> 2;
      for (let word = start; word < start + WORDS_PER_PAGE; word++, at++) {
        differences |= seen[at] ^ words[word];
        seen[at] = words[word];
      }
    }
    return differences !== 0;
  }
}
