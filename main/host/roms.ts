import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { systemRom } from '../../core/apple2/rom-file.ts';
import { BUILT_IN, ROM_NAMES, type Roms } from '../../core/roms.ts';
import { fromUtf8 } from '../../core/utf8.ts';
import { trying } from '../files/system-errors.ts';

/** The sources in main/ and their bundles in dist/main/ are both two folders below the package's root. */
export const DIST = join(import.meta.dirname, '../../dist');

/** The packaged app keeps it, and the ROMs, beside its archive. */
export const WORKER_SCRIPT = join(DIST, 'main/worker.mjs').replace(/app\.asar(?=[\\/]dist)/, '$&.unpacked');

export const builtPath = (name: string): string => join(DIST, 'roms', name);

const read = (path: string): Uint8Array => trying('read', path, () => readFileSync(path));

/** One of the build's JSON files. */
export const readBuilt = (name: string): unknown => JSON.parse(fromUtf8(read(builtPath(name))));

/** The built firmware, with the user's own //e ROM in place of ours if one is given. */
export function loadRoms(romFile?: string): Roms {
  const roms = Object.fromEntries(ROM_NAMES.map((name) => [name, read(builtPath(`${name}.bin`))])) as Roms;
  roms.system = read(builtPath(BUILT_IN.system));
  return romFile === undefined ? roms : { ...roms, firmware: systemRom(romFile, read(romFile)) };
}
