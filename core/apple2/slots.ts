import { checkVersion, type Stateful, type Versioned } from '../state.ts';
import { UNDRIVEN, type Card, type Registers } from './cards/card.ts';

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

  /** These three take any address from $C100 to $CFFF. */
  readRom(address: number): number {
    const value = this.pageAt(address)?.read(address & 0xff) ?? this.peekRom(address);
    this.select(address);
    return value;
  }

  writeRom(address: number, value: number): void {
    this.pageAt(address)?.write(address & 0xff, value);
    this.select(address);
  }

  peekRom(address: number): number {
    if (address >= 0xc800)
      return this.cards[this.expansionOwner]?.expansionRom?.[address & 0x7ff] ?? UNDRIVEN;
    const card = this.cards[(address >> 8) & 7];
    return card?.rom?.[address & 0xff] ?? card?.page?.peek(address & 0xff) ?? UNDRIVEN;
  }

  powerOn(): void {
    for (const card of this.cards) card?.powerOn?.();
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

  private pageAt(address: number): Registers | undefined {
    return address < 0xc800 ? this.cards[(address >> 8) & 7]?.page : undefined;
  }

  private select(address: number): void {
    const slot = (address >> 8) & 15;
    if (address === 0xcfff) this.expansionOwner = NO_SLOT;
    else if (slot < 8 && this.cards[slot]?.expansionRom) this.expansionOwner = slot;
  }
}
