/** What is fitted in the //e, as plain data. */

export const CARD_NAMES = {
  empty: 'Empty',
  panel: 'Panel card',
  serial: 'Super Serial Card',
  mockingboard: 'Mockingboard',
  mouse: 'Mouse',
  disk2: 'Disk II',
  storage: 'Storage card',
} as const;
export type CardId = keyof typeof CARD_NAMES;

/** The 80-column firmware has slot 3's addresses. */
export const SLOTS = [1, 2, 4, 5, 6, 7] as const;
export type Slot = (typeof SLOTS)[number];

/** The cards that the bench's other parts are wired to, each of which has one place. */
const OWN_CARDS: Partial<Record<Slot, CardId>> = { 1: 'panel', 2: 'serial', 6: 'disk2', 7: 'storage' };

export function cardsFor(slot: Slot): CardId[] {
  const own = OWN_CARDS[slot];
  return [...(own ? [own] : []), 'mockingboard', 'mouse', 'empty'];
}

export const BANK_KILOBYTES = 64;
export const MOST_AUX_KILOBYTES = 8192;
export const MOST_ACCELERATION = 1000;

export interface Hardware {
  slots: Record<Slot, CardId>;
  /** 64 is the extended 80-column card, and more is a RamWorks. */
  auxKilobytes: number;
  noSlotClock: boolean;
  /** How many of its own cycles the CPU runs in each of the machine's. */
  acceleration: number | 'max';
}

export const USUAL_HARDWARE: Hardware = {
  slots: { 1: 'panel', 2: 'serial', 4: 'mockingboard', 5: 'empty', 6: 'disk2', 7: 'storage' },
  auxKilobytes: BANK_KILOBYTES,
  noSlotClock: true,
  acceleration: 1,
};

/** There is one mouse, so fitting it takes it from where it was. */
export function withCard(hardware: Hardware, slot: Slot, card: CardId): Hardware {
  const slots = { ...hardware.slots };
  for (const other of SLOTS) if (card === 'mouse' && slots[other] === card) slots[other] = 'empty';
  return { ...hardware, slots: { ...slots, [slot]: card } };
}

/** Only the CPU's speed can change while the //e runs. */
export function needsRestart(from: Hardware, to: Hardware): boolean {
  return (
    SLOTS.some((slot) => from.slots[slot] !== to.slots[slot]) ||
    from.auxKilobytes !== to.auxKilobytes ||
    from.noSlotClock !== to.noSlotClock
  );
}

/** What a command line asks for. The cards go in one after another. */
export interface HardwareOptions {
  slot?: [Slot, CardId][];
  ramworks?: number;
  clockChip?: boolean;
  accelerate?: Hardware['acceleration'];
}

export function withOptions(hardware: Hardware, options: HardwareOptions): Hardware {
  return {
    slots: (options.slot ?? []).reduce((sofar, [slot, card]) => withCard(sofar, slot, card), hardware).slots,
    auxKilobytes: options.ramworks ?? hardware.auxKilobytes,
    noSlotClock: options.clockChip ?? hardware.noSlotClock,
    acceleration: options.accelerate ?? hardware.acceleration,
  };
}
