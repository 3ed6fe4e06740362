import { USUAL_HARDWARE, withOptions, type HardwareOptions } from '../../core/view/hardware.ts';
import type { Rig } from './bench.ts';

/** The usual hardware, changed as these options of the command line change it. */
export function fitted<Fitted extends Rig>(rig: Fitted, options: HardwareOptions) {
  rig.bench.fit(withOptions(USUAL_HARDWARE, options));
  return rig;
}

/** Writes registers of the sound chip whose 6522 is at `base`. */
export const playing = (registers: Record<number, number>, base = 0xc400) =>
  [
    `lda #$FF\nsta ${base + 2}\nsta ${base + 3}\nlda #4\nsta ${base}`,
    ...Object.entries(registers).flatMap(([register, value]) =>
      [
        [register, 7],
        [value, 6],
      ].map(
        ([byte, command]) =>
          `lda #${byte}\nsta ${base + 1}\nlda #${command}\nsta ${base}\nlda #4\nsta ${base}`,
      ),
    ),
  ].join('\n');
