import { realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../../core/errors.ts';
import type { BlockDevice } from '../../core/media/block-device.ts';
import type { Image, OpenOptions } from '../../core/media/images/image.ts';
import { writeAtomically } from './atomic.ts';
import { openBacking, type Backing } from './backing.ts';
import { claim } from './claim.ts';
import { whyReadOnly } from './paths.ts';
import { reasonOf, trying } from './system-errors.ts';

export interface FileOptions extends OpenOptions {
  /** The image takes writes, but they stay in memory and are dropped in the end. */
  readOnly?: boolean;
}

/** An image and the file that it came from. Changes that cannot reach the file stay in memory. */
export class ImageFile {
  /** Absolute, with links followed. */
  readonly path: string;
  /** Why the file cannot be written, if it cannot. */
  readonly whyReadOnly: string | undefined;
  private readonly backing: Backing;
  private readonly release: (() => void) | undefined;

  /** Throws one line that names the file and the cause. */
  static open(path: string, options: FileOptions = {}): ImageFile {
    return new ImageFile(path, options);
  }

  private constructor(
    private readonly givenPath: string,
    readonly options: FileOptions,
  ) {
    this.path = trying('open', givenPath, () => {
      const stats = statSync(givenPath);
      if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a plain file');
      return realpathSync.native(givenPath);
    });
    this.whyReadOnly = options.readOnly ? undefined : whyReadOnly(this.path);
    const claimed = options.readOnly || this.whyReadOnly ? undefined : claim(this.path);
    if (claimed && 'heldBy' in claimed)
      this.whyReadOnly = `another Windfall (process ${claimed.heldBy}) is using it`;
    else this.release = claimed?.release;
    try {
      this.backing = openBacking(givenPath, this.path, this.release !== undefined, options);
    } catch (error) {
      this.release?.();
      throw error;
    }
  }

  get name(): string {
    return basename(this.givenPath);
  }

  get image(): Image {
    return this.backing.image;
  }

  /** Its blocks, whatever its kind. Callers honour `whyReadOnly`. */
  get blocks(): BlockDevice {
    const { image } = this;
    if (image.kind === 'flash') throw new UserError(`${this.givenPath}: a chad flash image holds no files`);
    return image.kind === 'floppy' ? image.floppy.blocks : image.device;
  }

  get unsaved(): boolean {
    return !this.options.readOnly && this.backing.unsaved;
  }

  /** Why the file is no longer the one that was opened, if it is not. */
  interference(): string | undefined {
    return this.backing.interference();
  }

  /** Makes every change safe in the file, or returns why it cannot. */
  tryFlush(): string | undefined {
    if (!this.unsaved) return undefined;
    if (this.whyReadOnly) return this.whyReadOnly;
    try {
      this.backing.flush();
      return undefined;
    } catch (error) {
      return reasonOf(error).replace(`cannot write ${this.path}: `, '');
    }
  }

  flush(): void {
    const failure = this.tryFlush();
    if (failure) throw new UserError(`cannot write ${this.givenPath}: ${failure}`);
  }

  /** A name for a copy, with an extension whose format holds all of it. */
  copyName(): string {
    return this.backing.copyName();
  }

  /** Writes the image as it now is to another file. A floppy takes the format of that file's extension. */
  saveCopy(path: string): void {
    writeAtomically(path, this.backing.copy(path));
  }

  /** Whatever has not been flushed is dropped. */
  close(): void {
    this.backing.close();
    this.release?.();
  }
}
