import type { Image } from './media/images/image.ts';

/** The places that hold an image: the drives by slot and number, /HOME, the SD socket, and chad's flash chip. */
export const BAYS = ['s6d1', 's6d2', 's7d1', 's7d2', 'home', 'sd', 'flash'] as const;
export type BayId = (typeof BAYS)[number];

export const BAY_KINDS: Record<BayId, Image['kind']> = {
  s6d1: 'floppy',
  s6d2: 'floppy',
  s7d1: 'blocks',
  s7d2: 'blocks',
  home: 'blocks',
  sd: 'sd',
  flash: 'flash',
};

export const BAY_NAMES: Record<BayId, string> = {
  s6d1: 'slot 6, drive 1',
  s6d2: 'slot 6, drive 2',
  s7d1: 'slot 7, drive 1',
  s7d2: 'slot 7, drive 2',
  home: 'the home volume',
  sd: 'the SD socket',
  flash: "chad's flash chip",
};

export const KIND_NAMES: Record<Image['kind'], string> = {
  floppy: 'a 5.25-inch disk',
  blocks: 'a 3.5-inch or hard disk',
  sd: 'an SD card',
  flash: 'a chad flash image',
};

/** The number by which ProDOS knows each disk. */
export const BAY_UNITS: Partial<Record<BayId, number>> = {
  s6d1: 0x60,
  s6d2: 0xe0,
  s7d1: 0x70,
  s7d2: 0xf0,
  home: 0xd0,
};

/** Where a user may put an image of this kind. */
export const baysFor = (kind: Image['kind']): BayId[] =>
  BAYS.filter((bay) => bay !== 'home' && BAY_KINDS[bay] === kind);

export const isDrive = (bay: BayId): boolean => bay !== 'home' && bay in BAY_UNITS;
