import * as v from 'valibot';
import { UserError } from '../errors.ts';
import { BANK_KILOBYTES, cardsFor, MOST_ACCELERATION, MOST_AUX_KILOBYTES } from '../view/hardware.ts';
import type { CardId, Hardware, Slot } from '../view/hardware.ts';

const cardIn = (slot: Slot): v.GenericSchema<CardId> => v.picklist(cardsFor(slot));

export const hardwareSchema: v.GenericSchema<Hardware> = v.object({
  slots: v.object({ 1: cardIn(1), 2: cardIn(2), 4: cardIn(4), 5: cardIn(5), 6: cardIn(6), 7: cardIn(7) }),
  auxKilobytes: v.pipe(
    v.number(),
    v.multipleOf(BANK_KILOBYTES),
    v.minValue(BANK_KILOBYTES),
    v.maxValue(MOST_AUX_KILOBYTES),
  ),
  noSlotClock: v.boolean(),
  acceleration: v.union([
    v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MOST_ACCELERATION)),
    v.literal('max'),
  ]),
});

export function checkedHardware(hardware: unknown): Hardware {
  const parsed = v.safeParse(hardwareSchema, hardware);
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  throw new UserError(`no //e can have this hardware (${v.getDotPath(issue) ?? 'all'}: ${issue.message})`);
}
