/** Builds the images that the bays hold when the user has given nothing else. */
import { BUILT_IN } from '../core/roms.ts';
import { buildChadFirmware, buildDefaultCard } from './chad-firmware.ts';

export const IMAGE_BUILDERS: Record<string, () => Uint8Array> = {
  [BUILT_IN.chadForth]: buildChadFirmware,
  [BUILT_IN.card]: buildDefaultCard,
};
