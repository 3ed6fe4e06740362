/** Text as the host writes it and as each file system's own programs expect it. */
import { UserError } from '../../errors.ts';
import { listProgram } from '../../lang/basic/listing.ts';
import { sourceLines } from '../../lang/source-text.ts';
import { toUtf8 } from '../../utf8.ts';
import type { VolumeKind } from './volume.ts';

const CR = 0x0d;
const LF = 0x0a;
const NOT_UTF8 = '\ufffd';

const isApple = (kind: VolumeKind): boolean => kind === 'prodos' || kind === 'dos33';

const utf8Lines = (lines: string[], ending: string): Uint8Array =>
  toUtf8(lines.map((line) => line + ending).join(''));

/**
 * A host text file, in UTF-8 or UTF-16 with any line ends, as ASCII with CR for ProDOS, the same with high bits
 * set for DOS 3.3, or UTF-8 with CR LF for FAT. The last line always gets its end, which INPUT needs.
 */
export function textForVolume(kind: VolumeKind, name: string, bytes: Uint8Array): Uint8Array {
  const lines = sourceLines(name, bytes);
  lines.forEach((line, index) => {
    const place = `${name}, line ${index + 1}`;
    if (line.includes(NOT_UTF8)) throw new UserError(`${place} is not in ASCII, UTF-8 or UTF-16`);
    const foreign = isApple(kind) && /\P{ASCII}/u.exec(line)?.[0];
    if (!foreign) return;
    const code = foreign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    throw new UserError(`${place}: an Apple II text file cannot hold "${foreign}" (U+${code})`);
  });
  const text = utf8Lines(lines, isApple(kind) ? '\r' : '\r\n');
  return kind === 'dos33' ? text.map((byte) => byte | 0x80) : text;
}

/** Whether a ProDOS or DOS 3.3 file type is that of a tokenised Applesoft program. */
export const isBasic = (type: string): boolean => type === 'BAS' || type === 'A';

/**
 * With LF line ends. Apple text loses its high bits, and the zeros that pad random-access records. A file whose
 * `type` says that it is a BASIC program is listed.
 */
export function textForHost(kind: VolumeKind, name: string, bytes: Uint8Array, type = ''): Uint8Array {
  if (isBasic(type)) return toUtf8(listProgram(bytes));
  if (!isApple(kind) && bytes.includes(0)) return utf8Lines(sourceLines(name, bytes), '\n');
  const text = isApple(kind) ? bytes.map((byte) => byte & 0x7f).filter((byte) => byte !== 0) : bytes;
  return text.filter((byte, i) => byte !== LF || text[i - 1] !== CR).map((byte) => (byte === CR ? LF : byte));
}
