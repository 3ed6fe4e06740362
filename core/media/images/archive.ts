/** Takes a disk image out of a .gz or .zip file. */
import { Gunzip, Inflate, strFromU8 } from 'fflate';
import { UserError } from '../../errors.ts';
import { type ByteStore, readBytes } from '../byte-store.ts';
import { crc32, hasText, joined, sizeText, viewOf } from './bytes.ts';
import { IMAGE_FORMATS } from './convert.ts';

/** Twice the largest ProDOS volume. */
export const UNPACK_LIMIT = 64 * 2 ** 20;
/** Deflate expands at most about a thousand times, so a piece overshoots the limit by little. */
const PIECE = 4096;

const IMAGE_NAME = new RegExp(`\\.(${[...IMAGE_FORMATS, '2img', 'nb2', 'img'].join('|')})$`, 'i');
const ZIP = { end: 'PK\x05\x06', entry: 'PK\x01\x02', local: 'PK\x03\x04' } as const;
const METHOD = { stored: 0, deflated: 8 } as const;

export interface Unpacked {
  /** Of the file inside. */
  name: string;
  bytes: Uint8Array;
}

const isGzip = (head: Uint8Array): boolean => hasText(head, 0, '\x1f\x8b\x08');
const damaged = (): UserError => new UserError('the archive is damaged or cut short');
const tooLarge = (): UserError =>
  new UserError(`the archive holds more than the limit of ${sizeText(UNPACK_LIMIT)}: unpack it first`);

export function isArchive(head: Uint8Array): boolean {
  return isGzip(head) || hasText(head, 0, ZIP.local) || hasText(head, 0, ZIP.end);
}

export function unpack(name: string, store: ByteStore): Unpacked {
  if (store.size > UNPACK_LIMIT) throw tooLarge();
  const file = readBytes(store, 0, store.size);
  if (!isGzip(file)) return unzip(file);
  const bytes = inflate(Gunzip, file);
  if (file.length < 18 || crc32(bytes) !== viewOf(file).getUint32(file.length - 8, true)) throw damaged();
  return { name: baseName(name).replace(/\.gz$/i, ''), bytes };
}

const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** Counts what comes out, since the size that an archive states may be false. */
function inflate(Stream: typeof Gunzip | typeof Inflate, packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Stream((part: Uint8Array) => {
    size += part.length;
    if (size > UNPACK_LIMIT) throw tooLarge();
    parts.push(part);
  });
  try {
    for (let at = 0; at < packed.length; at += PIECE) {
      stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
    }
  } catch (error) {
    throw error instanceof UserError ? error : damaged();
  }
  return joined(parts);
}

interface ZipEntry {
  path: string;
  encrypted: boolean;
  method: number;
  crc: number;
  packedSize: number;
  offset: number;
}

/** fflate's own zip reader neither checks CRCs nor stops at a limit. */
function unzip(file: Uint8Array): Unpacked {
  const { path, encrypted, method, crc, packedSize, offset } = chooseEntry(zipEntries(file));
  if (encrypted) throw new UserError('the archive needs a password: unpack it first');
  if (method !== METHOD.stored && method !== METHOD.deflated) {
    throw new UserError(`the archive uses zip method ${method}, not Deflate: unpack it first`);
  }
  if (offset + 30 > file.length || !hasText(file, offset, ZIP.local)) throw damaged();
  const local = viewOf(file.subarray(offset));
  const start = offset + 30 + local.getUint16(26, true) + local.getUint16(28, true);
  const packed = file.subarray(start, start + packedSize);
  const bytes = method === METHOD.stored ? packed : inflate(Inflate, packed);
  if (crc32(bytes) !== crc) throw damaged();
  return { name: baseName(path).replace(/\p{Cc}/gu, '?'), bytes };
}

function zipEntries(file: Uint8Array): ZipEntry[] {
  const earliest = Math.max(0, file.length - 22 - 0xffff);
  let end = file.length - 22;
  while (end >= earliest && !hasText(file, end, ZIP.end)) end--;
  if (end < earliest) throw damaged();
  let at = viewOf(file).getUint32(end + 16, true);
  return Array.from({ length: viewOf(file).getUint16(end + 10, true) }, () => {
    if (at + 46 > file.length || !hasText(file, at, ZIP.entry)) throw damaged();
    const entry = viewOf(file.subarray(at));
    const [flags, method, nameLength, extra, comment] = [8, 10, 28, 30, 32].map((i) =>
      entry.getUint16(i, true),
    );
    const [crc, packedSize, offset] = [16, 20, 42].map((i) => entry.getUint32(i, true));
    const path = strFromU8(file.subarray(at + 46, at + 46 + nameLength), !(flags & 0x800));
    at += 46 + nameLength + extra + comment;
    return { path, encrypted: (flags & 1) !== 0, method, crc, packedSize, offset };
  });
}

/** The only file, or else the first image by name, which in a set of disks is the one that boots. */
function chooseEntry(entries: ZipEntry[]): ZipEntry {
  const files = entries.filter(({ path }) => /^[^.]/.test(baseName(path)));
  const images = files.length === 1 ? files : files.filter(({ path }) => IMAGE_NAME.test(path));
  if (images.length === 0) throw new UserError('the archive holds no disk image');
  return images.reduce((first, entry) =>
    entry.path.toLowerCase() < first.path.toLowerCase() ? entry : first,
  );
}
