import type { Image } from './media/images/image.ts';

/** The places that hold an image: the drives by slot and number, the SD socket, and chad's flash chip. */
export const BAYS = ['s6d1', 's6d2', 's7d1', 's7d2', 'sd', 'flash'] as const;
export type BayId = (typeof BAYS)[number];

export const BAY_KINDS: Record<BayId, Image['kind']> = {
  s6d1: 'floppy',
  s6d2: 'floppy',
  s7d1: 'blocks',
  s7d2: 'blocks',
  sd: 'sd',
  flash: 'flash',
};

export const BAY_NAMES: Record<BayId, string> = {
  s6d1: 'slot 6, drive 1',
  s6d2: 'slot 6, drive 2',
  s7d1: 'slot 7, drive 1',
  s7d2: 'slot 7, drive 2',
  sd: 'the SD socket',
  flash: "chad's flash chip",
};

export const KIND_NAMES: Record<Image['kind'], string> = {
  floppy: 'a 5.25-inch disk',
  blocks: 'a 3.5-inch or hard disk',
  sd: 'an SD card',
  flash: 'a chad flash image',
};

export const baysFor = (kind: Image['kind']): BayId[] => BAYS.filter((bay) => BAY_KINDS[bay] === kind);

export const isDrive = (bay: BayId): boolean => bay !== 'sd' && bay !== 'flash';
