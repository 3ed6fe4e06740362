import type { BlockDevice } from '../../block-device.ts';
import { noSystemBootSector } from '../boot-code.ts';
import { Draft } from '../draft.ts';
import { FileSystemError } from '../errors.ts';
import { setWord } from '../fields.ts';
import { PAIRS_PER_LIST } from './contents.ts';
import {
  BLOCKS_PER_TRACK,
  CATALOG_TRACK,
  editSector,
  LINK,
  SECTOR_SIZE,
  Sectors,
  SECTORS_PER_TRACK,
  setPointer,
  trackOf,
  VTOC,
  VTOC_SECTOR,
} from './sectors.ts';

/** The disk holds no DOS, so tracks 1 and 2 are free for files. */
export function formatDos(device: BlockDevice, label: string): void {
  const tracks = device.blockCount / BLOCKS_PER_TRACK;
  if (!Number.isInteger(tracks) || tracks < 35 || tracks > 40) {
    throw new FileSystemError('bad-value', 'a DOS 3.3 disk has 35 to 40 tracks, which is 140K to 160K');
  }
  const volume = Number(label);
  if (!/^\d+$/.test(label) || volume < 1 || volume > 254) {
    throw new FileSystemError('bad-name', `a DOS 3.3 disk's label is a number from 1 to 254, not "${label}"`);
  }
  const draft = new Draft(device);
  for (const track of [0, CATALOG_TRACK]) {
    for (let i = 0; i < BLOCKS_PER_TRACK; i++) draft.blank(track * BLOCKS_PER_TRACK + i);
  }
  editSector(draft, 0).set(noSystemBootSector());
  const vtoc = editSector(draft, VTOC_SECTOR);
  setPointer(vtoc, LINK, VTOC_SECTOR + 15);
  for (let i = 15; i > 1; i--) setPointer(editSector(draft, VTOC_SECTOR + i), LINK, VTOC_SECTOR + i - 1);
  vtoc[VTOC.release] = 3;
  vtoc[VTOC.volume] = volume;
  vtoc[VTOC.pairsPerList] = PAIRS_PER_LIST;
  vtoc[VTOC.lastTrack] = CATALOG_TRACK;
  vtoc[VTOC.direction] = 1;
  vtoc[VTOC.tracks] = tracks;
  vtoc[VTOC.sectorsPerTrack] = SECTORS_PER_TRACK;
  setWord(vtoc, VTOC.sectorSize, SECTOR_SIZE);
  const sectors = new Sectors(draft);
  for (let sector = SECTORS_PER_TRACK; sector < sectors.count; sector++) {
    sectors.mark(sector, trackOf(sector) !== CATALOG_TRACK);
  }
  draft.commit();
}
