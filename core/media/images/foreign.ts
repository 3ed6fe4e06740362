/** Files that people take for disk images and that we do not open, so that the refusal can say what they are. */
import { hasText, viewOf } from './bytes.ts';

export const THIRTEEN_SECTOR = 'a 13-sector (DOS 3.2) disk, which the 16-sector Disk II cannot boot';
const THIRTEEN_SECTOR_SIZE = 35 * 13 * 256;

const SHRINKIT = 'a ShrinkIt archive: unpack it first, with CiderPress II or NuLib2';
const unpackFirst = (what: string): string => `${what} archive: unpack it first`;

const SIGNATURES: [offset: number, text: string, what: string][] = [
  [0, 'N\xf5F\xe9l\xe5', SHRINKIT],
  [128, 'N\xf5F\xe9l\xe5', SHRINKIT],
  [0, '\nGL', unpackFirst('a Binary II')],
  [0, '7z\xbc\xaf', unpackFirst('a 7-Zip')],
  [0, 'Rar!\x1a', unpackFirst('a RAR')],
  [0, '\xfd7zXZ', unpackFirst('an xz')],
  [0, 'BZh9', unpackFirst('a bzip2')],
  [0, 'SIT!', unpackFirst('a StuffIt')],
  [257, 'ustar', unpackFirst('a tar')],
  [0, 'A2R2\xff', 'an Applesauce A2R capture: export it as WOZ'],
  [0, 'A2R3\xff', 'an Applesauce A2R capture: export it as WOZ'],
  [0, 'MOOF\xff', 'a MOOF image of a Macintosh disk'],
  [0, '\0\x05\x16\0', 'an AppleSingle file, not a disk image'],
  [0, '\0\x05\x16\x07', 'the AppleDouble notes that macOS keeps beside a file, not the file itself'],
  [0, 'version https://git-lfs', 'a Git LFS pointer, not the file that it stands for'],
  [0, '<!DOCTYPE', 'a web page, not a disk image'],
  [0, '<!doctype', 'a web page, not a disk image'],
  [0, '<html', 'a web page, not a disk image'],
];

/** What the file is, to follow "this is". `head` is its first block. */
export function foreignKind(head: Uint8Array, size: number): string | undefined {
  if (isDiskCopy(head, size)) return 'a DiskCopy 4.2 image: convert it to PO or 2MG';
  if (size === THIRTEEN_SECTOR_SIZE) return THIRTEEN_SECTOR;
  return SIGNATURES.find(([offset, text]) => hasText(head, offset, text))?.[2];
}

function isDiskCopy(head: Uint8Array, size: number): boolean {
  const fields = viewOf(head);
  const [data, tags] = [fields.getUint32(64), fields.getUint32(68)];
  return fields.getUint16(82) === 0x100 && 84 + data + tags === size;
}
