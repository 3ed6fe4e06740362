/** What a state knows of the image in a bay. */
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import * as v from 'valibot';
import { BAYS, type BayId } from '../../../core/bays.ts';
import { readBytes } from '../../../core/media/byte-store.ts';
import { saveSurface } from '../../../core/states/surface.ts';
import { FileStore } from '../../files/file-store.ts';
import type { ImageFile } from '../../files/image-file.ts';
import { piecesOf, type Piece } from '../../files/sparse-store.ts';
import type { Mount } from '../mount.ts';

/** A state holds its own copy of an image up to this size. */
const LARGEST_COPIED = 64 << 20;
/** Of a larger one, this much is hashed: a file's time can be too coarse to show a change. */
const SAMPLED = 8 << 20;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array);

const track = v.object({
  cellCount: v.pipe(count, v.minValue(1)),
  cells: bytes,
  flux: v.optional(v.object({ durations: bytes, stream: bytes })),
});

export const savedImageSchema = v.object({
  bay: v.picklist(BAYS),
  path: v.string(),
  /** Of the image itself, which may be inside an archive. */
  name: v.string(),
  order: v.optional(v.picklist(['dos', 'prodos'])),
  builtIn: v.boolean(),
  locked: v.boolean(),
  barred: v.optional(v.string()),
  /** It has changes that were never meant for its file. */
  apart: v.boolean(),
  /** It has changes that had yet to reach its file. */
  unsaved: v.boolean(),
  size: count,
  /** All of the image but its zeros. With a `mark`, only the writes that its file lacks. */
  pieces: v.array(v.tuple([count, bytes])),
  /** Tells whether the file of an image that is too large to copy is still the same. */
  mark: v.optional(v.string()),
  surface: v.optional(v.object({ tracks: v.array(track), stops: v.array(v.number()) })),
});
export type SavedImage = v.InferOutput<typeof savedImageSchema>;

function markOf({ path, source }: ImageFile): string {
  const sample = createHash('sha256').update(readBytes(source.store, 0, SAMPLED));
  return `${statSync(path, { bigint: true }).mtimeNs}:${sample.digest('hex')}`;
}

function contentOf(file: ImageFile): { pieces: Piece[]; mark?: string } {
  const { store } = file.source;
  if (!(store instanceof FileStore) || store.size <= LARGEST_COPIED) return { pieces: piecesOf(store) };
  return { pieces: store.heldWrites(), mark: file.interference() ?? markOf(file) };
}

export function saveImage(bay: BayId, mount: Mount): SavedImage {
  const { file, builtIn, barred } = mount;
  const { image, options } = file;
  file.tryFlush();
  return {
    bay,
    path: file.path,
    name: file.source.name,
    order: options.order,
    builtIn,
    locked: mount.lockedBySwitch || file.whyReadOnly !== undefined,
    barred,
    apart: file.apart,
    unsaved: file.unsaved,
    size: file.source.store.size,
    ...contentOf(file),
    surface: image.kind === 'floppy' ? saveSurface(image.floppy) : undefined,
  };
}

/** Gives a large image the writes that the state holds for it. */
export function addWrites(file: ImageFile, { mark, pieces }: SavedImage): void {
  if (mark !== undefined) for (const [offset, piece] of pieces) file.source.store.write(offset, piece);
}

/** `probe` must be open read-only. */
export function isAsSaved(probe: ImageFile, saved: SavedImage): boolean {
  const { store } = probe.source;
  if (store.size !== saved.size) return false;
  addWrites(probe, saved);
  if (saved.mark !== undefined) return markOf(probe) === saved.mark;
  const pieces = piecesOf(store);
  const same = ([offset, piece]: Piece, index: number): boolean =>
    offset === pieces[index][0] && Buffer.compare(piece, pieces[index][1]) === 0;
  return pieces.length === saved.pieces.length && saved.pieces.every(same);
}
