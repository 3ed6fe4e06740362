import { realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../../core/errors.ts';
import type { BlockDevice } from '../../core/media/block-device.ts';
import type { Image, OpenOptions } from '../../core/media/images/image.ts';
import { writeAtomically } from './atomic.ts';
import { memoryBacking, openBacking, type Backing, type Source } from './backing.ts';
import { claim } from './claim.ts';
import { whyReadOnly } from './paths.ts';
import type { SparseStore } from './sparse-store.ts';
import { reasonOf, trying } from './system-errors.ts';

export interface FileOptions extends OpenOptions {
  /** The image takes writes, but they stay in memory and are dropped in the end. */
  readOnly?: boolean;
}

interface Tie {
  path: string;
  backing: Backing;
  whyReadOnly?: string;
  release?: () => void;
  inMemory?: boolean;
}

function tieTo(givenPath: string, options: FileOptions, lockedBecause?: string): Tie {
  const path = trying('open', givenPath, () => {
    const stats = statSync(givenPath);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a plain file');
    return realpathSync.native(givenPath);
  });
  let refusal = lockedBecause ?? (options.readOnly ? undefined : whyReadOnly(path));
  let release: Tie['release'];
  const claimed = options.readOnly || refusal ? undefined : claim(path);
  if (claimed && 'heldBy' in claimed) refusal = `another Windfall (process ${claimed.heldBy}) is using it`;
  else release = claimed?.release;
  try {
    const backing = openBacking(givenPath, path, release !== undefined, options);
    return { path, backing, whyReadOnly: refusal, release };
  } catch (error) {
    release?.();
    throw error;
  }
}

/** An image and the file that it came from. Changes that cannot reach the file stay in memory. */
export class ImageFile {
  /** Absolute, with links followed. */
  readonly path: string;
  /** Why the file cannot be written, if it cannot. */
  readonly whyReadOnly: string | undefined;
  /** The image only stands in for the file, and never touches it. */
  readonly inMemory: boolean;
  private readonly backing: Backing;
  private readonly release: (() => void) | undefined;

  /** Throws one line that names the file and the cause. */
  static open(path: string, options: FileOptions = {}, lockedBecause?: string): ImageFile {
    return new ImageFile(path, options, tieTo(path, options, lockedBecause));
  }

  /** `reason` says why the file at `path` is not used. */
  static inMemory(
    path: string,
    source: Source & { store: SparseStore },
    options: FileOptions,
    reason?: string,
  ): ImageFile {
    return new ImageFile(path, options, {
      path,
      backing: memoryBacking(source, options, reason),
      inMemory: true,
    });
  }

  private constructor(
    private readonly givenPath: string,
    readonly options: FileOptions,
    tie: Tie,
  ) {
    this.path = tie.path;
    this.whyReadOnly = tie.whyReadOnly;
    this.inMemory = tie.inMemory ?? false;
    this.backing = tie.backing;
    this.release = tie.release;
  }

  get source(): Source {
    return this.backing.source;
  }

  /** The image may have changes that are not meant for its file. */
  get apart(): boolean {
    return this.inMemory || (this.options.readOnly === true && this.backing.unsaved);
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
