/** The ways in which an open image is tied to its file. */
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { UserError } from '../../core/errors.ts';
import { MemoryStore, readBytes, type ByteStore } from '../../core/media/byte-store.ts';
import type { Floppy } from '../../core/media/floppy/floppy.ts';
import { CannotHoldError, IMAGE_FORMATS, openImage } from '../../core/media/images/image.ts';
import type { Image, OpenOptions } from '../../core/media/images/image.ts';
import { writeAtomically, type Content } from './atomic.ts';
import { CHANGED, copyStore, FileStore, stampAt, VANISHED } from './file-store.ts';
import { safeName, stemOf } from './paths.ts';
import type { SparseStore } from './sparse-store.ts';
import { trying } from './system-errors.ts';

/** What an image can be opened from again, unpacked. A floppy's is as it was last flushed. */
export interface Source {
  name: string;
  store: ByteStore;
}

export interface Backing {
  readonly image: Image;
  readonly source: Source;
  /** Whether there are changes that `flush` has yet to make safe. */
  readonly unsaved: boolean;
  /** Why the file is no longer the one that was opened, if it is not. */
  interference(): string | undefined;
  /** Throws the reason if the changes cannot go to the file. */
  flush(): void;
  /** A name for a copy, with an extension whose format holds all of it. */
  copyName(): string;
  /** The image as it now is, for a file of this name. */
  copy(name: string): Content;
  close(): void;
}

const IN_ARCHIVE = 'an image inside an archive is not written back';

/** `name` is the path as the user gave it, for messages. */
export function openBacking(name: string, path: string, writable: boolean, options: OpenOptions): Backing {
  const store = trying('open', name, () => new FileStore(path, writable));
  try {
    const image = openImage(name, store, options);
    if (image.kind !== 'floppy' && !image.archive) return inPlace(image, path, store);
    const backing = image.kind === 'floppy' ? new FloppyBacking(image, path, store) : unpacked(image);
    store.close();
    return backing;
  } catch (error) {
    store.close();
    throw error;
  }
}

function inPlace(image: Image, path: string, store: FileStore): Backing {
  return {
    image,
    source: { name: basename(path), store },
    get unsaved() {
      return store.unsaved;
    },
    interference: () => store.interference(),
    flush: () => store.flush(),
    copyName: () => basename(path),
    copy: () => (descriptor) => copyStore(store, descriptor),
    close: () => store.close(),
  };
}

/** A block image or card from an archive, which lives in memory. */
function unpacked(opened: Image): Backing {
  const { name = '', bytes = new Uint8Array(0) } = opened.archive ?? {};
  let unsaved = false;
  let image = opened;
  if ('device' in opened) {
    const { device } = opened;
    const { blockCount, writeProtected } = device;
    const writeBlock = (block: number, from: Uint8Array): void => {
      unsaved = true;
      device.writeBlock(block, from);
    };
    image = {
      ...opened,
      device: { blockCount, writeProtected, readBlock: device.readBlock.bind(device), writeBlock },
    };
  }
  return {
    image,
    source: { name: safeName(name), store: new MemoryStore(bytes) },
    get unsaved() {
      return unsaved;
    },
    interference: () => undefined,
    flush() {
      if (unsaved) throw new UserError(IN_ARCHIVE);
    },
    copyName: () => safeName(name),
    copy: () => bytes,
    close: () => undefined,
  };
}

/** An image that is tied to no file, for this reason. */
export function memoryBacking(
  source: Source & { store: SparseStore },
  options: OpenOptions,
  reason?: string,
): Backing {
  const { store } = source;
  const name = safeName(source.name);
  const image = openImage(name, store, options);
  const floppy = image.kind === 'floppy' ? image.floppy : undefined;
  const revision = (): number => floppy?.revision ?? store.writes;
  const opened = revision();
  return {
    image,
    source,
    get unsaved() {
      return revision() !== opened;
    },
    interference: () => reason,
    flush() {
      throw new UserError(reason);
    },
    copyName: () => (floppy ? floppyCopyName(floppy, name) : name),
    copy: (to) => (floppy ? floppyCopy(floppy, name, to) : (descriptor) => copyStore(store, descriptor)),
    close: () => undefined,
  };
}

function floppyCopyName(floppy: Floppy, ownName: string): string {
  try {
    floppy.encode();
    return ownName;
  } catch (error) {
    if (error instanceof CannotHoldError) return `${stemOf(ownName)}.woz`;
    throw error;
  }
}

function floppyCopy(floppy: Floppy, ownName: string, name: string): Uint8Array {
  const extensionOf = (file: string): string => extname(file).slice(1).toLowerCase();
  const format = IMAGE_FORMATS.find((known) => known === extensionOf(name));
  if (format === 'woz') return floppy.toWoz();
  return format && format !== extensionOf(ownName) ? floppy.encodeAs(format) : floppy.encode();
}

/** A floppy lives in memory as bits, and its file is replaced whole. */
class FloppyBacking implements Backing {
  private readonly floppy: Floppy;
  private savedRevision: number;
  private stamp: string | undefined;
  /** What the file should hold. Comparing it tells a real change from a new date. */
  private saved: Uint8Array | undefined;

  constructor(
    readonly image: Image & { kind: 'floppy' },
    private readonly path: string,
    store: FileStore,
  ) {
    this.floppy = image.floppy;
    this.savedRevision = this.floppy.revision;
    this.stamp = store.stamp;
    this.saved = image.archive ? undefined : readBytes(store, 0, store.size);
  }

  get source(): Source {
    const bytes = this.saved ?? this.image.archive?.bytes ?? new Uint8Array(0);
    return { name: this.ownName(), store: new MemoryStore(bytes) };
  }

  get unsaved(): boolean {
    return this.floppy.revision !== this.savedRevision;
  }

  interference(): string | undefined {
    const stamp = stampAt(this.path);
    if (stamp === this.stamp || !this.saved) return undefined;
    if (stamp === undefined) return VANISHED;
    if (!this.fileHolds(this.saved)) return CHANGED;
    this.stamp = stamp;
    return undefined;
  }

  flush(): void {
    if (!this.unsaved) return;
    if (!this.saved) throw new UserError(IN_ARCHIVE);
    const bytes = this.floppy.encode();
    const interference = this.interference();
    if (interference) throw new UserError(interference);
    if (Buffer.compare(bytes, this.saved) !== 0) writeAtomically(this.path, bytes);
    this.stamp = stampAt(this.path);
    this.saved = bytes;
    this.savedRevision = this.floppy.revision;
  }

  copyName(): string {
    return floppyCopyName(this.floppy, this.ownName());
  }

  copy(name: string): Content {
    return floppyCopy(this.floppy, this.ownName(), name);
  }

  close(): void {
    // The file was closed once it had been read.
  }

  private ownName(): string {
    return this.image.archive ? safeName(this.image.archive.name) : basename(this.path);
  }

  private fileHolds(bytes: Uint8Array): boolean {
    try {
      return readFileSync(this.path).equals(bytes);
    } catch {
      return false;
    }
  }
}
