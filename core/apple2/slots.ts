import { checkVersion, type Stateful, type Versioned } from '../state.ts';
import { UNDRIVEN, type Card } from './cards/card.ts';

const NO_SLOT = 0;

export interface SlotsState {
  version: number;
  expansionOwner: number;
  cards: (Versioned | null)[];
}

/** The seven slots, and which of their cards has its ROM at $C800. */
export class Slots implements Stateful<SlotsState> {
  readonly cards = new Array<Card | undefined>(8).fill(undefined);
  private expansionOwner = NO_SLOT;

  /** The card whose registers include this address, from $C090 to $C0FF. */
  cardAt(address: number): Card | undefined {
    return this.cards[(address >> 4) & 7];
  }

  /** Any access from $C100 up that the cards can see. */
  select(address: number): void {
    const slot = (address >> 8) & 15;
    if (address === 0xcfff) this.expansionOwner = NO_SLOT;
    else if (slot < 8 && this.cards[slot]?.expansionRom) this.expansionOwner = slot;
  }

  peekRom(address: number): number {
    if (address < 0xc800) return this.cards[(address >> 8) & 7]?.rom?.[address & 0xff] ?? UNDRIVEN;
    return this.cards[this.expansionOwner]?.expansionRom?.[address & 0x7ff] ?? UNDRIVEN;
  }

  reset(): void {
    this.expansionOwner = NO_SLOT;
    for (const card of this.cards) card?.reset();
  }

  save(): SlotsState {
    const cards = this.cards.map((card) => card?.save() ?? null);
    return { version: 1, expansionOwner: this.expansionOwner, cards };
  }

  restore(state: SlotsState): void {
    checkVersion('//e slots', state, 1);
    this.expansionOwner = state.expansionOwner;
    state.cards.forEach((card, slot) => card && this.cards[slot]?.restore(card));
  }
}
