/** What the build makes from roms/, and the 65C02's fast path. Each is a file of this name in dist/roms. */
export const ROM_NAMES = [
  'firmware',
  'font',
  'storage',
  'serial',
  'disk2',
  'mouse',
  'kernel',
  'fastPath',
] as const;

export type RomName = (typeof ROM_NAMES)[number];

export type Roms = Record<RomName, Uint8Array> & {
  /** The image of /WINDFALL. Without it the //e has no built-in system. */
  system?: Uint8Array;
};

/** The images that the build also puts in dist/roms. */
export const BUILT_IN = { system: 'windfall.po', chadForth: 'chad-forth.bin', card: 'card.img' } as const;
