import { HANDLED } from '../cpu6502/cpu.ts';
import { pagedMemory, type FastPathParts } from '../cpu6502/fast-path.ts';
import { checkVersion, type Stateful } from '../state.ts';
import { BANK_KILOBYTES, MOST_AUX_KILOBYTES } from '../view/hardware.ts';
import { ExtraBanks, type SparsePages } from './ramworks.ts';
import {
  afterReset,
  ALTZP,
  HIRES,
  hiresPage,
  INTC8ROM,
  INTCXROM,
  LC_BANK2,
  LC_READ,
  LC_WRITE,
  MIXED,
  PAGE2,
  RAMRD,
  RAMWRT,
  ROM_WATCHED,
  SLOTC3ROM,
  STORE80,
  TEXT,
  textPage,
} from './switches.ts';

// Where each part lies in `Memory.bytes`. A bank keeps the language card's first $D000 bank at its own $C000.
export const MAIN = 0;
export const AUX = 0x10000;
const BANK_SIZE = 0x10000;
const ROM = 0x20000;
export const ROM_SIZE = 0x4000;
/** Takes the writes that go to ROM. */
const SINK = ROM + ROM_SIZE;
/** Copies of the cards' ROMs, a page for each of slots 1 to 7. */
const CARD_ROMS = SINK + 0x100;
/** A RamWorks' banks from 1 up. Its bank 0 is AUX, the only one that the video scanner sees. */
const EXTRA_BANKS = ROM + BANK_SIZE;
const MOST_EXTRA_BANKS = MOST_AUX_KILOBYTES / BANK_KILOBYTES - 1;

/** Add an address from $C000 up to find it in the ROM. */
export const ROM_BASE = ROM - 0xc000;

const DISPLAY_PAGES = STORE80 | PAGE2 | HIRES | TEXT | MIXED;
const LANGUAGE_CARD = ALTZP | LC_BANK2 | LC_READ | LC_WRITE;

export interface MemoryState {
  version: number;
  switches: number;
  main: Uint8Array;
  aux: Uint8Array;
  auxBank: number;
  extraBanks: SparsePages;
}

/** The RAM, the ROM, and the page tables that the soft switches make of them. */
export class Memory implements Stateful<MemoryState> {
  readonly bytes: Uint8Array;
  readonly readPages: Int32Array;
  /** Pages on display are HANDLED, so that the picture can be drawn up to the beam before they change. */
  readonly writePages: Int32Array;
  readonly fastPath: FastPathParts | undefined;
  switches = afterReset(0);
  private readonly extraBanks: ExtraBanks;
  private auxBankCount = 1;
  private auxBank = 0;
  private aux = AUX;
  private hasClock = false;
  private watchesDisplay = true;
  /** For each of the pages $C1 to $C7, what shows unless the built-in ROM does. */
  private readonly cardPages = new Int32Array(8).fill(HANDLED);

  constructor(rom: Uint8Array, fastPathModule: Uint8Array) {
    const paged = pagedMemory(EXTRA_BANKS + MOST_EXTRA_BANKS * BANK_SIZE, fastPathModule);
    this.bytes = paged.memory;
    this.readPages = paged.readPages.fill(HANDLED);
    this.writePages = paged.writePages.fill(HANDLED);
    this.fastPath = paged.fastPath;
    this.extraBanks = new ExtraBanks(this.bytes.subarray(EXTRA_BANKS));
    this.bytes.set(rom, ROM);
    this.map(~0);
  }

  setSwitches(switches: number): void {
    const changed = switches ^ this.switches;
    this.switches = switches;
    this.map(changed);
  }

  setAuxBankCount(count: number): void {
    this.auxBankCount = count;
    this.selectAuxBank(0);
  }

  /** The numbers of banks that are not fitted wrap round. */
  selectAuxBank(number: number): void {
    const bank = number % this.auxBankCount;
    if (bank > 0) this.extraBanks.use(bank - 1);
    if (bank === this.auxBank) return;
    this.auxBank = bank;
    this.aux = bank === 0 ? AUX : EXTRA_BANKS + (bank - 1) * BANK_SIZE;
    this.map((this.switches & (ALTZP | RAMRD | RAMWRT)) | PAGE2);
  }

  get auxBanks(): { count: number; selected: number } {
    return { count: this.auxBankCount, selected: this.auxBank };
  }

  /** An auxiliary bank, whichever is selected. It may be written to. */
  auxBytes(bank: number): Uint8Array {
    if (bank > 0) this.extraBanks.use(bank - 1);
    const start = bank === 0 ? AUX : EXTRA_BANKS + (bank - 1) * BANK_SIZE;
    return this.bytes.subarray(start, start + BANK_SIZE);
  }

  /** A clock under the built-in ROM has to see what is read there. */
  setHasClock(hasClock: boolean): void {
    this.hasClock = hasClock;
    this.mapSlotSpace();
  }

  setWatchesDisplay(watches: boolean): void {
    this.watchesDisplay = watches;
    this.mapDisplayPages();
  }

  /** For a card whose page is only a ROM, and switches nothing when it is read. The bus handles any other. */
  setCardRom(slot: number, rom: Uint8Array | undefined): void {
    const start = CARD_ROMS + ((slot - 1) << 8);
    if (rom) this.bytes.set(rom, start);
    this.cardPages[slot] = rom ? start : HANDLED;
    this.mapSlotSpace();
  }

  isRam(address: number): boolean {
    return address < 0xc000 || (address >= 0xd000 && (this.switches & LC_READ) !== 0);
  }

  clear(): void {
    this.bytes.fill(0, MAIN, AUX + BANK_SIZE);
    this.selectAuxBank(0);
    this.extraBanks.clear();
  }

  /** Where in `bytes` a write to $0200-$BFFF goes. */
  writeTarget(address: number): number {
    return this.bankOf(address >> 8, RAMWRT) + address;
  }

  /** A byte of main memory whatever the switches say, with the language card's second bank from $D000. */
  peekMain(address: number): number {
    return this.bytes[MAIN + address];
  }

  save(): MemoryState {
    const bank = (start: number): Uint8Array => this.bytes.slice(start, start + BANK_SIZE);
    const { switches, auxBank } = this;
    return {
      version: 1,
      switches,
      main: bank(MAIN),
      aux: bank(AUX),
      auxBank,
      extraBanks: this.extraBanks.save(),
    };
  }

  restore(state: MemoryState): void {
    checkVersion('//e memory', state, 1);
    this.bytes.set(state.main, MAIN);
    this.bytes.set(state.aux, AUX);
    this.extraBanks.restore(state.extraBanks);
    this.selectAuxBank(state.auxBank);
    this.switches = state.switches;
    this.map(~0);
  }

  private bank(selector: number): number {
    return this.switches & selector ? this.aux : MAIN;
  }

  /** With 80STORE on, PAGE2 chooses the bank of text page 1, and with HIRES too that of hi-res page 1. */
  private bankOf(page: number, selector: number): number {
    const { switches } = this;
    const followsPage2 =
      (switches & STORE80) !== 0 && (page >> 2 === 1 || (page >> 5 === 1 && (switches & HIRES) !== 0));
    return this.bank(followsPage2 ? PAGE2 : selector);
  }

  private map(changed: number): void {
    if (changed & ALTZP) {
      mapPages(this.readPages, 0x00, 0x02, this.bank(ALTZP));
      mapPages(this.writePages, 0x00, 0x02, this.bank(ALTZP));
    }
    if (changed & RAMRD) mapPages(this.readPages, 0x02, 0xc0, this.bank(RAMRD));
    if (changed & RAMWRT) mapPages(this.writePages, 0x02, 0xc0, this.bank(RAMWRT));
    if (changed & (RAMRD | RAMWRT | DISPLAY_PAGES)) this.mapDisplayPages();
    if (changed & LANGUAGE_CARD) this.mapLanguageCard();
    if (changed & (INTCXROM | SLOTC3ROM | INTC8ROM | ROM_WATCHED)) this.mapSlotSpace();
  }

  private mapDisplayPages(): void {
    const { switches } = this;
    const showsHires = (switches & (TEXT | HIRES)) === HIRES;
    const showsTextPage = !showsHires || (switches & MIXED) !== 0;
    const text = showsTextPage ? textPage(switches) >> 8 : 0;
    const hires = showsHires ? hiresPage(switches) >> 8 : 0;
    this.mapDisplayPage(0x04, 0x08, text);
    this.mapDisplayPage(0x08, 0x0c, text);
    this.mapDisplayPage(0x20, 0x40, hires);
    this.mapDisplayPage(0x40, 0x60, hires);
  }

  private mapDisplayPage(first: number, end: number, shown: number): void {
    const readBank = this.bankOf(first, RAMRD);
    if (this.readPages[first] !== readBank + (first << 8)) mapPages(this.readPages, first, end, readBank);
    const writeBank = this.bankOf(first, RAMWRT);
    const wanted = first === shown && this.watchesDisplay ? HANDLED : writeBank + (first << 8);
    if (this.writePages[first] === wanted) return;
    if (wanted === HANDLED) handlePages(this.writePages, first, end);
    else mapPages(this.writePages, first, end, writeBank);
  }

  private mapLanguageCard(): void {
    const { switches, readPages, writePages } = this;
    const high = this.bank(ALTZP);
    const low = switches & LC_BANK2 ? high : high - 0x1000;
    mapPages(readPages, 0xd0, 0xe0, switches & LC_READ ? low : ROM_BASE);
    mapPages(readPages, 0xe0, 0x100, switches & LC_READ ? high : ROM_BASE);
    if (switches & LC_WRITE) {
      mapPages(writePages, 0xd0, 0xe0, low);
      mapPages(writePages, 0xe0, 0x100, high);
    } else writePages.fill(SINK, 0xd0, 0x100);
  }

  /**
   * Only pages of ROM whose reading switches nothing are plain memory. The clock's drivers read $C3xx,
   * or else turn INTCXROM on themselves, so the clock need not slow the firmware by watching it run elsewhere.
   */
  private mapSlotSpace(): void {
    const { switches, readPages } = this;
    handlePages(readPages, 0xc1, 0xd0);
    if (switches & ROM_WATCHED) return;
    if (switches & INTCXROM) mapPages(readPages, 0xc1, 0xc8, ROM_BASE);
    else for (let slot = 1; slot < 8; slot++) readPages[0xc0 + slot] = this.cardPages[slot];
    if (switches & (INTCXROM | INTC8ROM)) mapPages(readPages, 0xc8, 0xcf, ROM_BASE);
    if (this.hasClock) readPages[0xc3] = HANDLED;
    else if ((switches & SLOTC3ROM) === 0)
      readPages[0xc3] = switches & INTC8ROM ? ROM_BASE + 0xc300 : HANDLED;
  }
}

function mapPages(table: Int32Array, first: number, end: number, base: number): void {
  for (let page = first; page < end; page++) table[page] = base + (page << 8);
}

function handlePages(table: Int32Array, first: number, end: number): void {
  for (let page = first; page < end; page++) table[page] = HANDLED;
}
