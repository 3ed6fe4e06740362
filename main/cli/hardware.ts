/** The options that choose what is fitted in the //e. */
import type { Command } from 'commander';
import {
  BANK_KILOBYTES,
  cardsFor,
  MOST_ACCELERATION,
  MOST_AUX_KILOBYTES,
  SLOTS,
} from '../../core/view/hardware.ts';
import type { CardId, Hardware, Slot } from '../../core/view/hardware.ts';
import { invalid } from './arguments.ts';

const either = (choices: readonly (string | number)[]): string =>
  `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;

function slotAndCard(text: string, earlier: [Slot, CardId][] = []): [Slot, CardId][] {
  const [, number, name] = /^(\d)=(.*)$/.exec(text.toLowerCase()) ?? [];
  const slot =
    SLOTS.find((each) => String(each) === number) ?? invalid(`N=CARD, where N is ${either(SLOTS)}`);
  const cards = cardsFor(slot);
  return [
    ...earlier,
    [slot, cards.find((card) => card === name) ?? invalid(`${either(cards)} in slot ${slot}`)],
  ];
}

function kilobytes(text: string): number {
  const [, digits, unit] = /^(\d+)(?:([km])b?)?$/.exec(text.toLowerCase()) ?? [];
  const size = Number(digits) * (unit === 'm' ? 1024 : 1);
  if (size >= BANK_KILOBYTES && size <= MOST_AUX_KILOBYTES && size % BANK_KILOBYTES === 0) return size;
  return invalid(`kilobytes from ${BANK_KILOBYTES} to ${MOST_AUX_KILOBYTES}, in steps of ${BANK_KILOBYTES}`);
}

function onOrOff(text: string): boolean {
  return text === 'on' || (text === 'off' ? false : invalid('on or off'));
}

function acceleration(text: string): Hardware['acceleration'] {
  if (text === 'max') return text;
  const factor = Number(/^(\d+)x?$/.exec(text)?.[1]);
  return factor >= 1 && factor <= MOST_ACCELERATION
    ? factor
    : invalid(`a whole number from 1 to ${MOST_ACCELERATION}, or max`);
}

export function addHardwareOptions(command: Command): Command {
  return command
    .option(
      '--slot <n=card>',
      "fit mockingboard, mouse, empty or the slot's own card; may be repeated",
      slotAndCard,
    )
    .option('--ramworks <kb>', `auxiliary memory, from ${BANK_KILOBYTES} to ${MOST_AUX_KILOBYTES}`, kilobytes)
    .option('--clock-chip <on|off>', 'whether the No-Slot Clock is fitted', onOrOff)
    .option('--accelerate <n>', "run the //e's CPU alone this many times faster, or max", acceleration);
}
