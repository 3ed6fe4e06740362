import { BAY_NAMES, type BayId } from '../bays.ts';
import { UserError } from '../errors.ts';
import type { Apple2 } from './apple2.ts';
import type { Card } from './cards/card.ts';
import { Mockingboard } from './cards/mockingboard/mockingboard.ts';
import { MouseCard } from './cards/mouse/mouse-card.ts';
import { BANK_KILOBYTES, CARD_NAMES, needsRestart, SLOTS, USUAL_HARDWARE } from '../view/hardware.ts';
import type { CardId, Hardware, Slot } from '../view/hardware.ts';
import { checkedHardware } from './hardware-schema.ts';
import type { Calendar } from './no-slot-clock.ts';

/** Where `max` starts. A host that runs in real time then finds how far it can go. */
const UNGOVERNED_FACTOR = 64;

const FLOPPY_SLOT = 6;
const BAY_SLOTS: Partial<Record<BayId, Slot>> = { s6d1: 6, s6d2: 6, s7d1: 7, s7d2: 7 };

/** Puts in the //e the cards and chips that a `Hardware` names. */
export class Fittings {
  private fitted = USUAL_HARDWARE;
  /** The bench is wired to these, so they are kept while they are out of their slots. */
  private readonly ownCards: (Card | undefined)[];

  /** The cards that have one place must already be in it. */
  constructor(
    private readonly apple2: Apple2,
    private readonly mouseRom: Uint8Array,
    private readonly calendar: Calendar,
  ) {
    this.ownCards = [...apple2.slots.cards];
    this.replaceAll(USUAL_HARDWARE);
  }

  get hardware(): Hardware {
    return { ...this.fitted, slots: { ...this.fitted.slots } };
  }

  get mouse(): MouseCard | undefined {
    return this.apple2.slots.cards.find((card) => card instanceof MouseCard);
  }

  /** Returns whether the //e must now start from cold, or be given a state that was saved with this hardware. */
  fit(wanted: Hardware): boolean {
    const hardware = checkedHardware(wanted);
    const restarts = needsRestart(this.fitted, hardware);
    if (restarts) this.replaceAll(hardware);
    const { acceleration } = hardware;
    if (acceleration !== this.fitted.acceleration)
      this.apple2.clock.accelerate(acceleration === 'max' ? UNGOVERNED_FACTOR : acceleration);
    this.fitted = hardware;
    return restarts;
  }

  /** Whether the disk with this ProDOS unit number has a card to reach it through. */
  reaches(unit: number): boolean {
    const slot = (unit >> 4) & 7;
    return slot !== FLOPPY_SLOT || this.hasOwnCard(slot);
  }

  /** Throws if the bay is a drive whose card is not fitted. */
  checkBay(bay: BayId): void {
    const slot = BAY_SLOTS[bay];
    if (slot === undefined || this.hasOwnCard(slot)) return;
    throw new UserError(
      `${BAY_NAMES[bay]} needs the ${CARD_NAMES[USUAL_HARDWARE.slots[slot]]}, which is not fitted`,
    );
  }

  private hasOwnCard(slot: Slot): boolean {
    return this.fitted.slots[slot] === USUAL_HARDWARE.slots[slot];
  }

  private replaceAll(hardware: Hardware): void {
    const { apple2 } = this;
    for (const slot of SLOTS) {
      apple2.unplug(slot);
      this.plug(slot, hardware.slots[slot]);
    }
    apple2.memory.setAuxBankCount(hardware.auxKilobytes / BANK_KILOBYTES);
    apple2.fitClock(hardware.noSlotClock ? this.calendar : undefined);
  }

  private plug(slot: Slot, id: CardId): void {
    const { apple2 } = this;
    const own = this.ownCards[slot];
    if (id === 'mouse') apple2.plug(slot, (pins) => new MouseCard(pins, this.mouseRom));
    else if (id === 'mockingboard') apple2.plug(slot, (pins) => new Mockingboard(pins));
    else if (id !== 'empty' && own) apple2.plug(slot, () => own);
  }
}
