/** The built-in system's kernel, under a program of the test's own. */
import { MemoryStore } from '../../core/media/byte-store.ts';
import { openVolume } from '../../core/media/fs/open.ts';
import { localTime } from '../../core/media/fs/time.ts';
import type { Roms } from '../../core/roms.ts';
import { formatHome, putFiles, systemVolume, type SystemFile } from '../../core/system-volume.ts';
import { ourRoms, Rig } from './bench.ts';

/**
 * Boots `shell`, a SYS program, as /WINDFALL/SHELL.SYSTEM, with `system` beside it and `home` in /HOME.
 * No time has passed yet, so more disks can still be inserted.
 */
export function kernelRig(
  shell: Uint8Array,
  {
    system = [],
    home = [],
    roms = {},
  }: { system?: SystemFile[]; home?: SystemFile[]; roms?: Partial<Roms> } = {},
) {
  const files = [{ path: '/SHELL.SYSTEM', type: 'SYS', bytes: shell }, ...system];
  const rig = new Rig({ ...roms, system: systemVolume(ourRoms().kernel, files) });
  const device = formatHome(new MemoryStore(new Uint8Array(8192 * 512)));
  const volume = openVolume(device, () => localTime(rig.bench.date));
  putFiles(volume, home);
  rig.bench.insert('home', { kind: 'blocks', device, description: '', locked: false });
  rig.bench.boot('system');
  return Object.assign(rig, { home: volume });
}
