/** The host's side of the Files panel. */
import type { BayId } from '../../core/bays.ts';
import { UserError } from '../../core/errors.ts';
import { hex } from '../../core/hex.ts';
import { joinPath } from '../../core/media/fs/driver.ts';
import { isLocked, notFound } from '../../core/media/fs/errors.ts';
import { prodosType } from '../../core/media/fs/file-types.ts';
import { legalName, likelyType } from '../../core/media/fs/host-files.ts';
import { openVolume } from '../../core/media/fs/open.ts';
import { textForHost, textForVolume } from '../../core/media/fs/text.ts';
import { formatTime } from '../../core/media/fs/time.ts';
import { KIND_NAMES, type Clock, type Entry, type Volume } from '../../core/media/fs/volume.ts';
import { walk } from '../../core/media/fs/walk.ts';
import type { FileContent, Listing, Replies, RequestOf } from '../../core/protocol.ts';
import { LARGEST_FILE, tooLarge } from '../../core/view/files.ts';
import { safeName } from '../files/paths.ts';
import type { Media } from './media.ts';
import { isAppleText, previewOf } from './preview.ts';

export class Files {
  constructor(
    private readonly media: Media,
    private readonly now: Clock,
  ) {}

  list({ bay, path }: RequestOf<'list'>): Listing {
    const volume = this.volume(bay);
    const { kind, label, totalBytes, freeBytes } = volume;
    const entries = volume
      .list(path)
      .map((entry) => ({ ...entry, date: entry.modified && formatTime(entry.modified) }));
    return { kind, system: KIND_NAMES[kind], label, totalBytes, freeBytes, entries };
  }

  read({ bay, path, convertText }: RequestOf<'read'>): FileContent {
    const volume = this.volume(bay);
    const entry = entryAt(volume, path);
    if (entry.size > LARGEST_FILE) throw new UserError(tooLarge(entry.name));
    const stored = volume.read(path);
    const asText = convertText && isAppleText(entry);
    return {
      hostName: safeName(entry.name.replace(/[/\\]/g, '_') + (asText ? '' : typeSuffix(entry, stored))),
      bytes: asText ? textForHost(volume.kind, entry.name, stored) : stored,
      preview: previewOf(volume.kind, entry, stored),
    };
  }

  add({ bay, path, within, name, bytes, convertText, replace }: RequestOf<'add'>): Replies['add'] {
    return this.change(bay, (volume) => {
      const { kind } = volume;
      const type = likelyType(name, bytes);
      const asText = convertText && type.type === 'TXT' && !kind.startsWith('fat');
      const stored = asText ? textForVolume(kind, name, bytes) : bytes;
      const target = joinPath(folderFor(volume, path, within), legalName(kind, name));
      const written = replace || !volume.find(target);
      if (written) volume.write(target, stored, type);
      return { path: target, written };
    });
  }

  makeFolder({ bay, path, name }: RequestOf<'make-folder'>): void {
    this.change(bay, (volume) => volume.makeDirectory(pathIn(volume, path, name)));
  }

  rename({ bay, path, name }: RequestOf<'rename'>): void {
    this.change(bay, (volume) => {
      const entry = entryAt(volume, path);
      volume.rename(path, pathIn(volume, entry.path.slice(0, -entry.name.length), name));
    });
  }

  /** A folder goes with all that it holds, unless any of that is locked. */
  remove({ bay, path }: RequestOf<'remove'>): void {
    this.change(bay, (volume) => {
      const top = entryAt(volume, path);
      if (top.path === '/') throw new UserError('a volume cannot be deleted');
      const outermostFirst = [top, ...(top.directory ? walk(volume, path) : [])];
      for (const entry of outermostFirst) if (entry.locked) throw isLocked(entry.path);
      for (const entry of outermostFirst.reverse()) volume.remove(entry.path);
    });
  }

  lockFile({ bay, path, locked }: RequestOf<'lock-file'>): void {
    this.change(bay, (volume) => volume.setLocked(path, locked));
  }

  private volume(bay: BayId): Volume {
    return openVolume(this.media.blocks(bay), this.now);
  }

  private change<Result>(bay: BayId, job: (volume: Volume) => Result): Result {
    return this.media.edit(bay, (device) => job(openVolume(device, this.now)));
  }
}

function entryAt(volume: Volume, path: string): Entry {
  const entry = volume.find(path);
  if (entry) return entry;
  throw notFound(path);
}

function pathIn(volume: Volume, folder: string, name: string): string {
  if (name.includes('/') && volume.kind !== 'dos33') throw new UserError('a name cannot hold "/"');
  return joinPath(folder, name);
}

/** Makes the host's folders that a file came in. DOS 3.3 has none, so there the files lie side by side. */
function folderFor(volume: Volume, start: string, hostFolders: string[]): string {
  return (volume.kind === 'dos33' ? [] : hostFolders).reduce((parent, name) => {
    const path = joinPath(parent, legalName(volume.kind, name));
    if (!volume.find(path)?.directory) volume.makeDirectory(path);
    return path;
  }, start);
}

/** Keeps a type and address that the name alone would not bring back, in the form that `likelyType` reads. */
function typeSuffix({ name, type, auxType = 0 }: Entry, bytes: Uint8Array): string {
  if (!type) return '';
  const guess = likelyType(name, bytes);
  const guessed = prodosType(guess.type ?? 'BIN') === prodosType(type) && (guess.auxType ?? 0) === auxType;
  return guessed ? '' : `#${hex(prodosType(type), 2)}${hex(auxType, 4)}`;
}
