/** Decides what each bay gets when a state is loaded. A file is written to only if it is as the state left it. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { BAY_KINDS, BAY_NAMES } from '../../../core/bays.ts';
import { messageOf } from '../../../core/errors.ts';
import { restoreSurface } from '../../../core/states/surface.ts';
import { ImageFile, type FileOptions } from '../../files/image-file.ts';
import { SparseStore } from '../../files/sparse-store.ts';
import { optionsFor, type Media } from '../media.ts';
import { Mount } from '../mount.ts';
import { addWrites, isAsSaved, type SavedImage } from './saved-image.ts';
import { damaged, UNPACK_LIMIT } from './state-file.ts';

const REASONS = {
  missing: 'its file has been moved or deleted since the state was saved',
  changed: 'its file has changed since the state was saved',
  apart: 'the state has changes that were never in its file',
  otherHome: 'the state has a home volume of its own',
};

export class Homecoming {
  /** For the user, once the state is loaded. */
  readonly warnings: string[] = [];
  private readonly options: FileOptions;
  private readonly path: string;
  private readonly builtIn: boolean;
  /** Why the file will not do, if it will not. */
  private readonly reason: string | undefined;
  private readonly copy: ImageFile | undefined;

  /** Changes nothing, and throws if the state's own copy cannot be opened. */
  constructor(
    private readonly saved: SavedImage,
    private readonly media: Media,
  ) {
    const { bay } = saved;
    const present = media.at(bay);
    // /HOME stays what it is: the user's in a window, and a scratch volume in `run`.
    const home = bay === 'home' ? present : undefined;
    this.builtIn = home?.builtIn ?? saved.builtIn;
    this.options = { ...optionsFor(bay, saved.order), readOnly: this.builtIn || media.readOnly };
    this.path = home?.file.path ?? saved.path;
    if (!this.builtIn) this.reason = home && saved.builtIn ? REASONS.otherHome : this.objectionTo(this.path);
    if (
      this.reason === REASONS.missing &&
      present &&
      !present.builtIn &&
      !this.objectionTo(present.file.path)
    ) {
      this.warnings.push(
        `${saved.path} has moved since the state was saved, and is now ${present.file.path}`,
      );
      [this.path, this.reason] = [present.file.path, undefined];
    }
    if (saved.mark === undefined) this.copy = this.openCopy();
  }

  /** Call this once the bay is empty. */
  carryOut(): void {
    const { saved } = this;
    const file = this.open();
    if (!file) return;
    const mount = new Mount(file, this.builtIn);
    mount.locked = saved.locked;
    mount.bar(saved.barred);
    try {
      this.media.adopt(saved.bay, mount);
    } catch (error) {
      this.media.eject(saved.bay, true);
      this.warn(messageOf(error));
    }
  }

  private objectionTo(path: string): string | undefined {
    const { saved } = this;
    if (!existsSync(path)) return REASONS.missing;
    const differs = saved.apart && saved.mark === undefined ? REASONS.apart : REASONS.changed;
    let probe: ImageFile | undefined;
    try {
      probe = ImageFile.open(path, { ...this.options, readOnly: true });
      return isAsSaved(probe, saved) && !(saved.apart && saved.surface) ? undefined : differs;
    } catch {
      return differs;
    } finally {
      probe?.close();
    }
  }

  private openCopy(): ImageFile {
    const { bay, name, size, pieces, surface } = this.saved;
    if (size > UNPACK_LIMIT) throw damaged('an image in it is too large');
    const source = { name, store: new SparseStore(size, pieces) };
    const copy = ImageFile.inMemory(
      this.path,
      source,
      this.options,
      this.builtIn ? undefined : (this.reason ?? REASONS.changed),
    );
    if (copy.image.kind !== BAY_KINDS[bay]) throw damaged(`its image does not suit ${BAY_NAMES[bay]}`);
    if (copy.image.kind === 'floppy' && surface) restoreSurface(copy.image.floppy, surface);
    return copy;
  }

  private open(): ImageFile | undefined {
    const { copy, reason } = this;
    const instead = copy
      ? "The state's own copy is in use, in memory"
      : `There is nothing in ${BAY_NAMES[this.saved.bay]}`;
    if (this.builtIn) return copy;
    try {
      if (reason === undefined) return this.openFile();
      if (!copy && reason === REASONS.changed) return this.openLocked(reason);
      this.warn(`${reason}. ${instead}`);
    } catch (error) {
      this.warnings.push(`${messageOf(error)}. ${instead}.`);
    }
    return copy;
  }

  private openFile(): ImageFile {
    const { saved, options } = this;
    const keptApart = saved.apart && saved.mark !== undefined && !options.readOnly;
    const file = ImageFile.open(this.path, { ...options, readOnly: options.readOnly || keptApart });
    if (keptApart) this.warn(`${REASONS.apart}, so further changes will not be saved to it either`);
    if (file.whyReadOnly && !saved.locked && saved.bay !== 'flash')
      this.warn(`it is locked: ${file.whyReadOnly}`);
    addWrites(file, saved);
    if (file.image.kind === 'floppy' && saved.surface) {
      restoreSurface(file.image.floppy, saved.surface);
      if (saved.unsaved) file.image.floppy.revision++;
    }
    return file;
  }

  /** The guest remembers an older volume, and would corrupt this one. */
  private openLocked(reason: string): ImageFile {
    const file = ImageFile.open(this.path, this.options, reason);
    this.warn(`${reason}. It is locked until it is reloaded`);
    return file;
  }

  private warn(text: string): void {
    this.warnings.push(`${basename(this.path)}: ${text}.`);
  }
}
