import type { ChadBoard } from '../../core/chad/board.ts';
import { KEY_BITS } from '../../core/chad/gecko.ts';
import { UserError } from '../../core/errors.ts';
import { writeAtomically } from '../files/atomic.ts';
import { stemOf } from '../files/paths.ts';
import type { Library } from './library.ts';
import type { MediaOptions } from './media.ts';

/** chad's flash chip, whose contents reach a file only when the user saves them. */
export class Flash {
  private writesSaved = 0;

  /** `options` are those with which images are opened. */
  constructor(
    private readonly chad: ChadBoard,
    private readonly options: MediaOptions,
    private readonly library: Library,
  ) {}

  /** The chip has been programmed or erased since it was loaded or saved. */
  get unsaved(): boolean {
    return this.chad.flashWrites !== this.writesSaved;
  }

  get chosenKey(): bigint | undefined {
    return this.options.flashKey;
  }

  /** The key is for the images opened from now on, and for the chip as it is if that boots with it. */
  setKey(key: bigint | undefined): void {
    if (key !== undefined && key >> BigInt(KEY_BITS))
      throw new UserError(`a flash key has at most ${KEY_BITS} bits`);
    this.options.flashKey = key;
    if (key === undefined || key === this.chad.key) return;
    try {
      this.chad.loadFlash(this.chad.flashFile(), key);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.options.notify('info', 'The key is set for the next flash image that you open.');
    }
  }

  /** What is on the chip needs no keeping: it is in a file, or the user has given it up. */
  settle(): void {
    this.writesSaved = this.chad.flashWrites;
  }

  /** Call this before the chip may lose its contents, and what it returns if it has. */
  rescuer(name = 'chad.bin'): () => void {
    const contents = this.unsaved ? this.chad.flashFile() : undefined;
    return () => {
      this.settle();
      if (!contents) return;
      const path = this.library.newPath(`${stemOf(name)} (changed).bin`);
      writeAtomically(path, contents);
      this.options.notify('error', `chad's flash had been programmed and not saved. It is now in ${path}`);
    };
  }
}
