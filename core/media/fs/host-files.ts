/** What a file from the host should be called on a volume, and what type it should have there. */
import { MAX_NAME as DOS_NAME } from './dos33/catalog.ts';
import { FORBIDDEN, MAX_NAME as FAT_NAME } from './fat/names.ts';
import { MAX_NAME as PRODOS_NAME } from './prodos/layout.ts';
import type { VolumeKind, WriteOptions } from './volume.ts';

/** Archivers keep a ProDOS type and auxiliary type in the name, as in "GAME#062000". */
const TYPE_SUFFIX = /#([0-9a-f]{2})([0-9a-f]{4})$/i;
const TEXT_NAME = /\.(txt|text|md|csv|s|asm|inc|c|h|f|fs|fth|4th|sh|acos|bas|conf)$/i;
const SYSTEM_NAME = /^prodos$|\.(system|sys)$/i;
const PICTURE_NAME = /\.(hgr|pic|dhgr|a2fc)$/i;
const SYSTEM_ADDRESS = 0x2000;
const HIRES_ADDRESS = 0x2000;

/** The nearest name that the file system allows. A short extension survives the cut. */
export function legalName(kind: VolumeKind, hostName: string): string {
  if (kind !== 'prodos' && kind !== 'dos33') {
    return shortened(hostName.replace(FORBIDDEN, '_'), FAT_NAME).replace(/[. ]+$/, '') || '_';
  }
  const plain = hostName.replace(TYPE_SUFFIX, '').normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase();
  const allowed = plain.replace(kind === 'prodos' ? /[^A-Z0-9]+/g : /[^ -+\--~]+/g, '.');
  const name = allowed.replace(/^[. ]+/, '').replace(/^(?![A-Z])/, 'A');
  return shortened(name, kind === 'prodos' ? PRODOS_NAME : DOS_NAME).replace(/[. ]+$/, '');
}

function shortened(name: string, length: number): string {
  if (name.length <= length) return name;
  const extension = /\.\w{1,6}$/.exec(name)?.[0] ?? '';
  return name.slice(0, length - extension.length).replace(/[.\ud800-\udbff]$/, '') + extension;
}

/** The type that the name states outright, if it does. */
export function statedType(hostName: string): WriteOptions | undefined {
  const [, type, auxType] = TYPE_SUFFIX.exec(hostName) ?? [];
  return type ? { type: `$${type}`, auxType: parseInt(auxType, 16) } : undefined;
}

/** A guess from the name, checked against the content. A type of 'TXT' suggests converting the text too. */
export function likelyType(hostName: string, bytes: Uint8Array): WriteOptions {
  const stated = statedType(hostName);
  if (stated) return stated;
  if (SYSTEM_NAME.test(hostName)) return { type: 'SYS', auxType: SYSTEM_ADDRESS };
  if (PICTURE_NAME.test(hostName)) return { type: 'BIN', auxType: HIRES_ADDRESS };
  const isUtf16 = bytes[0] + bytes[1] === 0xff + 0xfe;
  if (TEXT_NAME.test(hostName) && (isUtf16 || !bytes.includes(0))) return { type: 'TXT' };
  return { type: /\.bas$/i.test(hostName) ? 'BAS' : 'BIN' };
}
