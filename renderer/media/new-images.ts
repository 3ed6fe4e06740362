/** The disks and cards that can be made. */
import type { BayId, NewImage, Status } from '../../core/protocol.ts';
import { roundSize } from '../../core/view/files.ts';

export interface Blank {
  text: string;
  image: NewImage;
  /** In order of choice. A second drive comes first, because the first disk to go into a first drive is booted. */
  bays: BayId[];
}

const FLOPPY_BAYS: BayId[] = ['s6d2', 's6d1'];
const BLOCK_BAYS: BayId[] = ['s7d2', 's7d1'];
const BLOCKS_PER_MEGABYTE = 2048;

export const DISKS: Blank[] = (
  [
    ['5.25-inch, 140K, ProDOS', 'prodos', 'po', 280, FLOPPY_BAYS],
    ['5.25-inch, 140K, ProDOS, as WOZ', 'prodos', 'woz', 280, FLOPPY_BAYS],
    ['5.25-inch, 140K, DOS 3.3', 'dos33', 'dsk', 280, FLOPPY_BAYS],
    ['3.5-inch, 800K, ProDOS', 'prodos', 'po', 1600, BLOCK_BAYS],
    ['Hard disk, 32 MB, ProDOS', 'prodos', 'hdv', 65_535, BLOCK_BAYS],
  ] as const
).map(([text, system, format, blocks, bays]) => ({
  text,
  image: { system, format, blocks, label: '' },
  bays,
}));

export const CARDS: Blank[] = [64, 256, 1024, 2048, 4096, 8192, 16_384, 32_768].map((megabytes) => ({
  text: roundSize(megabytes * 2 ** 20),
  image: { system: 'fat', blocks: megabytes * BLOCKS_PER_MEGABYTE, label: '' },
  bays: ['sd'],
}));

export const LABEL_RULES: Record<
  NewImage['system'],
  { name: string; pattern: string; hint: string; usual: string }
> = {
  prodos: {
    name: 'Volume name',
    pattern: '[A-Za-z][A-Za-z0-9.]{0,14}',
    hint: 'A letter, then up to 14 letters, digits or full stops',
    usual: 'BLANK',
  },
  dos33: { name: 'Volume number', pattern: '\\d{1,3}', hint: 'From 1 to 254', usual: '254' },
  fat: { name: 'Volume name', pattern: '.{1,11}', hint: 'Up to 11 letters and digits', usual: 'CARD' },
};

export function bayFor({ bays }: Blank, status?: Status): BayId {
  return bays.find((bay) => !status?.bays[bay]) ?? bays[0];
}

export function fileNameFor(image: NewImage): string {
  if (image.system === 'fat') return `${image.label}.img`;
  return `${image.system === 'dos33' ? 'Volume ' : ''}${image.label}.${image.format}`;
}
