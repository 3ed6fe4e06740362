import type { Ili9341 } from '../devices/ili9341/ili9341.ts';
import { PADDLE_COUNT, type Paddles } from '../devices/paddles.ts';
import type { SdCard } from '../devices/sd/sd-card.ts';
import { IO } from './registers.ts';

/** In the write timing register: send a pixel as two bytes, 5:6:5. */
const PACKED_PIXELS = 1 << 12;
const CARD_PRESENT = 2;

export interface SharedDevices {
  lcd: Ili9341;
  sd: SdCard;
  paddles: Paddles;
  /** The //e has written to the LCD or the SD card since it was last reset. */
  readonly apple2HasPanel?: boolean;
}

export interface PortsState {
  packedPixels: boolean;
  lcdInReset: boolean;
  sdControl: number;
  sdReceived: number;
}

function afterReset(): PortsState {
  return { packedPixels: false, lcdInReset: false, sdControl: 0, sdReceived: 0 };
}

/** The ports through which chad reaches the LCD, the SD card and the controls. No transfer takes time. */
export class Peripherals {
  switches = 0;
  state = afterReset();

  constructor(private readonly devices: SharedDevices) {}

  /** Leaves alone a card that the other machine has selected. */
  reset(): void {
    if (this.state.sdControl & 1) this.devices.sd.select(false);
    this.state = afterReset();
  }

  /** Only a read of the LCD's data has a side effect. */
  read(register: number): number {
    return register === IO.lcdData ? this.devices.lcd.readData() : this.peek(register);
  }

  peek(register: number): number {
    const { lcd, sd, paddles } = this.devices;
    if (register >= IO.paddles && register < IO.paddles + PADDLE_COUNT)
      return paddles.positions[register - IO.paddles];
    switch (register) {
      case IO.lcdData:
        return lcd.peekData();
      case IO.switches:
        return this.switches;
      case IO.sdData:
        return this.state.sdReceived;
      case IO.sdControl:
        return sd.present ? CARD_PRESENT : 0;
      case IO.buttons:
        return paddles.buttons;
      case IO.apple2HasPanel:
        return this.devices.apple2HasPanel ? 1 : 0;
      default:
        return 0;
    }
  }

  write(register: number, value: number): void {
    const { state } = this;
    const { lcd, sd } = this.devices;
    switch (register) {
      case IO.lcdPixel:
        return state.lcdInReset ? undefined : this.writePixel(value);
      case IO.lcdData:
        return state.lcdInReset ? undefined : lcd.writeData(value & 0xff);
      case IO.lcdCommand:
        return state.lcdInReset ? undefined : lcd.command(value & 0xff);
      case IO.lcdDeselect:
        return lcd.deselect();
      case IO.lcdWriteTiming:
        state.packedPixels = (value & PACKED_PIXELS) !== 0;
        return;
      case IO.lcdReset:
        state.lcdInReset = (value & 1) === 0;
        return state.lcdInReset ? lcd.reset() : undefined;
      case IO.sdData:
        return this.exchangeWithCard(value);
      case IO.sdControl:
        state.sdControl = value & 7;
        return sd.select((value & 1) !== 0);
    }
  }

  private writePixel(rgb666: number): void {
    const { lcd } = this.devices;
    if (this.state.packedPixels) {
      lcd.writeData(((rgb666 >> 10) & 0xf8) | ((rgb666 >> 9) & 7));
      lcd.writeData((rgb666 >> 1) & 0xff);
    } else {
      for (let shift = 12; shift >= 0; shift -= 6) lcd.writeData(((rgb666 >> shift) & 63) << 2);
    }
  }

  private exchangeWithCard(value: number): void {
    let received = 0;
    for (let shift = 8 * (this.state.sdControl >> 1); shift >= 0; shift -= 8) {
      received = (received << 8) | this.devices.sd.exchange((value >> shift) & 0xff);
    }
    this.state.sdReceived = received;
  }
}
