/** Builds the images that the bays hold when the user has given nothing else. */
import { SAMPLES_FILE } from '../core/code-protocol.ts';
import { SYMBOLS_FILE } from '../core/debug/symbols.ts';
import { BUILT_IN } from '../core/roms.ts';
import { systemVolume } from '../core/system-volume.ts';
import { buildChadFirmware, buildDefaultCard } from './chad-firmware.ts';
import { clockDriver } from './clock-driver.ts';
import { ROM_BUILDERS } from './roms.ts';
import { buildSamples } from './samples.ts';
import { buildSymbols } from './symbols.ts';
import { systemFiles } from './system.ts';

export const IMAGE_BUILDERS: Record<string, () => Uint8Array> = {
  [BUILT_IN.system]: () => systemVolume(ROM_BUILDERS.kernel(), [...systemFiles(), clockDriver('EXAMPLES')]),
  [BUILT_IN.chadForth]: buildChadFirmware,
  [BUILT_IN.card]: buildDefaultCard,
  [SYMBOLS_FILE]: buildSymbols,
  [SAMPLES_FILE]: buildSamples,
};
