import type { BlockDevice } from '../block-device.ts';
import { DosDriver } from './dos33/driver.ts';
import { formatDos } from './dos33/format.ts';
import { hasVtoc } from './dos33/sectors.ts';
import { Draft, requireWritable } from './draft.ts';
import { DrivenVolume } from './driver.ts';
import { DamageError, FileSystemError } from './errors.ts';
import { FatDriver } from './fat/driver.ts';
import { formatFat } from './fat/format.ts';
import { findLayout, partitions } from './fat/layout.ts';
import { appleText, getWord } from './fields.ts';
import { formatProdos } from './prodos/format.ts';
import { isVolumeHeader, ROOT_BLOCK } from './prodos/layout.ts';
import { ProdosVolume } from './prodos/volume.ts';
import type { Clock, FormatOptions, Volume } from './volume.ts';

const GUID_PARTITION_TABLE = 0xee;
const PASCAL_DIRECTORY_END = 6;

/** Recognises the file system by its content. A ProDOS one is a `ProdosVolume`. */
export function openVolume(device: BlockDevice, now: Clock): Volume {
  const draft = new Draft(device);
  if (shows(() => findLayout(draft))) return new DrivenVolume(device, (each) => new FatDriver(each, now));
  if (shows(() => isVolumeHeader(draft.read(ROOT_BLOCK)))) return new ProdosVolume(device, now);
  if (hasVtoc(draft)) return new DrivenVolume(device, (each) => new DosDriver(each));
  const other = otherSystem(draft);
  const found = other ? `it has ${other}, not a` : 'it has no';
  throw new FileSystemError('no-file-system', `${found} ProDOS, DOS 3.3 or FAT file system`);
}

/** A DOS 3.3 disk whose boot track is unreadable may still have all its files. */
function shows(sign: () => unknown): boolean {
  try {
    return Boolean(sign());
  } catch (error) {
    if (error instanceof DamageError) return false;
    throw error;
  }
}

function otherSystem(draft: Draft): string | undefined {
  if (draft.blockCount <= ROOT_BLOCK) return undefined;
  const table = partitions(draft);
  if (table.some(({ type }) => type === GUID_PARTITION_TABLE)) return 'a GUID partition table';
  for (const start of [0, ...table.map((partition) => partition.start)]) {
    const maker = start < draft.blockCount ? appleText(draft.read(start).subarray(3, 11)).trim() : '';
    if (maker === 'EXFAT') return 'exFAT';
    if (maker === 'NTFS') return 'NTFS';
  }
  const [first, end, kind] = [0, 2, 4].map((offset) => getWord(draft.read(ROOT_BLOCK), offset));
  return first === 0 && end === PASCAL_DIRECTORY_END && kind === 0 ? 'an Apple Pascal volume' : undefined;
}

/** Makes an empty volume in place of whatever the device held. Only the volume's own records are written. */
export function formatVolume(device: BlockDevice, options: FormatOptions, now: Clock): Volume {
  requireWritable(device);
  if (options.kind === 'prodos') formatProdos(device, options.label ?? 'BLANK', now());
  else if (options.kind === 'dos33') formatDos(device, options.label ?? '254');
  else formatFat(device, options, now());
  return openVolume(device, now);
}
