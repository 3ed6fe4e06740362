/** The part of the protocol that concerns the //e's cards. */
import * as v from 'valibot';
import type { Hardware } from '../view/hardware.ts';
import { hardwareSchema } from './hardware-schema.ts';

/** Of the picture's width or height. A drag may go past its edges. */
const share = v.pipe(v.number(), v.minValue(-100), v.maxValue(100));

export const cardCommands = [
  /** A change to anything but the acceleration starts the //e from cold. */
  v.object({ type: v.literal('fit'), hardware: hardwareSchema }),
  /** The host's pointer, for the mouse card. */
  v.object({ type: v.literal('pointer'), x: share, y: share }),
  v.object({ type: v.literal('pointer-button'), down: v.boolean() }),
] as const;

export interface CardsStatus {
  hardware: Hardware;
  /** The acceleration in force, which for `max` is what the host has found that it can keep up. */
  factor: number;
  /** A program has turned the mouse on. */
  mouseOn: boolean;
}
