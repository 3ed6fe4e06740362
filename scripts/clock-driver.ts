/** The No-Slot Clock's driver for ProDOS, which users copy from /WINDFALL to their own disks. */
import type { SystemFile } from '../core/system-volume.ts';
import { assembleFile, source } from './roms.ts';

export function clockDriver(folder = ''): SystemFile {
  const { origin, bytes } = assembleFile(source('examples/no-slot-clock.s'));
  return { path: `${folder}/CLOCK.SYSTEM`, type: 'SYS', auxType: origin, bytes };
}
