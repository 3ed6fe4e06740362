/** The names of ProDOS and DOS 3.3 file types, and how each system takes the other's. */
import { hex } from '../../hex.ts';
import { FileSystemError } from './errors.ts';

// prettier-ignore
export const PRODOS_TYPES = {
  NON: 0x00, BAD: 0x01, PCD: 0x02, PTX: 0x03, TXT: 0x04, PDA: 0x05, BIN: 0x06, FNT: 0x07, FOT: 0x08,
  DIR: 0x0f, ADB: 0x19, AWP: 0x1a, ASP: 0x1b, SRC: 0xb0, OBJ: 0xb1, LIB: 0xb2, S16: 0xb3, EXE: 0xb5,
  PNT: 0xc0, PIC: 0xc1, PAS: 0xef, CMD: 0xf0, INT: 0xfa, IVR: 0xfb, BAS: 0xfc, VAR: 0xfd, REL: 0xfe,
  SYS: 0xff,
};

/** AA and BB are the two spare types, which a catalog also shows as A and B. */
export const DOS_TYPES = { T: 0x00, I: 0x01, A: 0x02, B: 0x04, S: 0x08, R: 0x10, AA: 0x20, BB: 0x40 };
export type DosType = keyof typeof DOS_TYPES;

const PRODOS_FOR_DOS: Record<DosType, number> = {
  T: PRODOS_TYPES.TXT,
  I: PRODOS_TYPES.INT,
  A: PRODOS_TYPES.BAS,
  B: PRODOS_TYPES.BIN,
  S: 0xf2,
  R: PRODOS_TYPES.REL,
  AA: 0xf3,
  BB: 0xf4,
};

export const APPLESOFT_ADDRESS = 0x0801;

const keyOf = <K extends string>(table: Record<K, number>, value: number): K | undefined =>
  (Object.keys(table) as K[]).find((key) => table[key] === value);

export const prodosTypeName = (type: number): string => keyOf(PRODOS_TYPES, type) ?? `$${hex(type, 2)}`;

export function prodosType(name: string): number {
  const upper = name.toUpperCase();
  const known: Record<string, number | undefined> = { ...PRODOS_TYPES, ...PRODOS_FOR_DOS };
  const type = /^(\$|0X)[0-9A-F]{1,2}$/.test(upper) ? Number(upper.replace('$', '0x')) : known[upper];
  if (type !== undefined) return type;
  throw new FileSystemError('bad-value', `${name} is not a file type: give one such as TXT, BIN, SYS or $F1`);
}

/** The highest bit that is set decides, as it does in a catalog. */
export const dosTypeName = (type: number): DosType => keyOf(DOS_TYPES, 2 ** (31 - Math.clz32(type))) ?? 'T';

/** ProDOS types that DOS 3.3 lacks become B. */
export const dosType = (name: string): DosType => keyOf(PRODOS_FOR_DOS, prodosType(name)) ?? 'B';

export function requireAuxType(value: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= 0xffff) return value;
  throw new FileSystemError('bad-value', `an address or auxiliary type is 0 to 65535, not ${value}`);
}
