import type { Ili9341 } from '../../devices/ili9341/ili9341.ts';
import type { SdCard } from '../../devices/sd/sd-card.ts';
import { checkVersion } from '../../state.ts';
import { UNDRIVEN, type Card } from './card.ts';

const LCD_COMMAND = 0;
const LCD_DATA = 1;
const LCD_DESELECT = 2;
const SD_BYTE = 4;
const SD_SELECT = 5;
/** Read from SD_SELECT, beside the select bit. */
const CARD_PRESENT = 2;

export interface PanelCardState {
  version: number;
  used: boolean;
  sdSelected: boolean;
  sdReply: number;
}

/** Gives 6502 programs the LCD and the SD card. It has no ROM. */
export class PanelCard implements Card<PanelCardState> {
  /** Since the last reset. chad can see this, and keeps its menu off the LCD. */
  used = false;
  private sdSelected = false;
  private sdReply = 0xff;

  constructor(
    private readonly lcd: Ili9341,
    private readonly sd: SdCard,
  ) {}

  read(register: number): number {
    return register === LCD_DATA ? this.lcd.readData() : this.peek(register);
  }

  peek(register: number): number {
    if (register === LCD_DATA) return this.lcd.peekData();
    if (register === SD_BYTE) return this.sdReply;
    if (register === SD_SELECT) return (this.sdSelected ? 1 : 0) | (this.sd.present ? CARD_PRESENT : 0);
    return UNDRIVEN;
  }

  write(register: number, value: number): void {
    this.used = true;
    if (register === LCD_COMMAND) this.lcd.command(value);
    else if (register === LCD_DATA) this.lcd.writeData(value);
    else if (register === LCD_DESELECT) this.lcd.deselect();
    else if (register === SD_BYTE) this.sdReply = this.sd.exchange(value);
    else if (register === SD_SELECT) this.selectCard((value & 1) !== 0);
  }

  /** Leaves alone a card that the other machine has selected. */
  reset(): void {
    this.used = false;
    if (this.sdSelected) this.selectCard(false);
  }

  save(): PanelCardState {
    return { version: 1, used: this.used, sdSelected: this.sdSelected, sdReply: this.sdReply };
  }

  restore(state: PanelCardState): void {
    checkVersion('panel card', state, 1);
    this.used = state.used;
    this.sdSelected = state.sdSelected;
    this.sdReply = state.sdReply;
  }

  private selectCard(selected: boolean): void {
    this.sdSelected = selected;
    this.sd.select(selected);
  }
}
