import { LCD_HEIGHT, LCD_WIDTH } from '../../view/lcd.ts';
import { COMMAND, MADCTL } from './commands.ts';

/** No command that affects the picture has more parameters than this. */
const MAX_PARAMETERS = 8;

export const MODE = {
  awake: 1,
  displayOn: 2,
  partial: 4,
  scrolling: 8,
  inverted: 16,
  idle: 32,
  tearing: 64,
} as const;

/** For each command that switches a mode: the modes it sets, and those it clears. */
const MODE_CHANGES: Partial<Record<number, [set: number, clear: number]>> = {
  [COMMAND.SLPIN]: [0, MODE.awake],
  [COMMAND.SLPOUT]: [MODE.awake, 0],
  [COMMAND.PTLON]: [MODE.partial, MODE.scrolling],
  [COMMAND.NORON]: [0, MODE.partial | MODE.scrolling],
  [COMMAND.DINVOFF]: [0, MODE.inverted],
  [COMMAND.DINVON]: [MODE.inverted, 0],
  [COMMAND.DISPOFF]: [0, MODE.displayOn],
  [COMMAND.DISPON]: [MODE.displayOn, 0],
  [COMMAND.TEOFF]: [0, MODE.tearing],
  [COMMAND.TEON]: [MODE.tearing, 0],
  [COMMAND.VSCRSADD]: [MODE.scrolling, 0],
  [COMMAND.IDMOFF]: [0, MODE.idle],
  [COMMAND.IDMON]: [MODE.idle, 0],
};

const PIXEL_FORMAT_16 = 5;
const PIXEL_FORMAT_RESET = 0x66;
/** The bits of IFCTL's first parameter that are XORed with MADCTL's. */
const MADCTL_EOR = MADCTL.MY | MADCTL.MX | MADCTL.MV | MADCTL.BGR;

/** The controller's modes, and the parameters that each command last received. */
export class Registers {
  readonly parameters = new Uint8Array(256 * MAX_PARAMETERS);
  modes = 0;

  /** A software reset keeps the orientation and the pixel format; the reset pin does not. */
  reset(cause: 'pin' | 'software'): void {
    const madctl = cause === 'pin' ? 0 : this.byte(COMMAND.MADCTL);
    const format = cause === 'pin' ? PIXEL_FORMAT_RESET : this.byte(COMMAND.PIXSET);
    const [columns, pages] = madctl & MADCTL.MV ? [LCD_HEIGHT, LCD_WIDTH] : [LCD_WIDTH, LCD_HEIGHT];
    this.modes = 0;
    this.parameters.fill(0);
    this.store(COMMAND.MADCTL, 0, madctl);
    this.store(COMMAND.PIXSET, 0, format);
    this.storeWord(COMMAND.CASET, 1, columns - 1);
    this.storeWord(COMMAND.PASET, 1, pages - 1);
    this.storeWord(COMMAND.PLTAR, 1, LCD_HEIGHT - 1);
    this.storeWord(COMMAND.VSCRDEF, 1, LCD_HEIGHT);
    this.storeWord(COMMAND.DISCTRL, 0, 0x0a82);
    this.store(COMMAND.IFCTL, 0, 0x01);
  }

  /** Returns whether the command is one that switches a mode. */
  switchMode(command: number): boolean {
    const change = MODE_CHANGES[command];
    if (change) this.modes = (this.modes | change[0]) & ~change[1];
    return change !== undefined;
  }

  has(mode: number): boolean {
    return (this.modes & mode) !== 0;
  }

  store(command: number, index: number, value: number): void {
    if (index < MAX_PARAMETERS) this.parameters[command * MAX_PARAMETERS + index] = value;
  }

  byte(command: number, index = 0): number {
    return this.parameters[command * MAX_PARAMETERS + index];
  }

  /** The nth pair of parameters, high byte first. */
  word(command: number, n: number): number {
    return (this.byte(command, 2 * n) << 8) | this.byte(command, 2 * n + 1);
  }

  /** MADCTL as it takes effect. */
  get access(): number {
    return this.byte(COMMAND.MADCTL) ^ (this.byte(COMMAND.IFCTL) & MADCTL_EOR);
  }

  /** WEMODE: whether pixels beyond the end of the window start it again, or are dropped. */
  get windowWraps(): boolean {
    return (this.byte(COMMAND.IFCTL) & 1) !== 0;
  }

  get bytesPerPixel(): number {
    return (this.byte(COMMAND.PIXSET) & 7) === PIXEL_FORMAT_16 ? 2 : 3;
  }

  /** Byte `index` of a read command's reply, counted after the dummy byte. Zero where there is none. */
  reply(command: number, index: number): number {
    if (command === COMMAND.RDDST) return this.status()[index] ?? 0;
    if (command === COMMAND.RDID4) return [0x00, 0x93, 0x41][index] ?? 0;
    return index === 0 ? this.oneByteReply(command) : 0;
  }

  private oneByteReply(command: number): number {
    switch (command) {
      case COMMAND.RDDPM:
        return this.bit(MODE.awake, 7) | (this.powerModes() << 3) | this.bit(MODE.displayOn, 2);
      case COMMAND.RDDMADCTL:
        return this.byte(COMMAND.MADCTL) & 0xfc;
      case COMMAND.RDDCOLMOD:
        return this.byte(COMMAND.PIXSET) & 0x77;
      case COMMAND.RDDIM:
        return this.imageModes();
      case COMMAND.RDDSM:
        return this.bit(MODE.tearing, 7) | ((this.byte(COMMAND.TEON) & 1) << 6);
      case COMMAND.RDDSDR:
        return this.has(MODE.awake) ? 0xc0 : 0;
      case COMMAND.RDDISBV:
        return this.byte(COMMAND.WRDISBV);
      case COMMAND.RDCTRLD:
        return this.byte(COMMAND.WRCTRLD) & 0x2c;
      default:
        return 0;
    }
  }

  private status(): number[] {
    return [
      this.bit(MODE.awake, 7) | ((this.byte(COMMAND.MADCTL) & 0xfc) >> 1),
      ((this.byte(COMMAND.PIXSET) & 7) << 4) | this.powerModes(),
      this.imageModes() | this.bit(MODE.displayOn, 2) | this.bit(MODE.tearing, 1),
      (this.byte(COMMAND.TEON) & 1) << 5,
    ];
  }

  private powerModes(): number {
    return this.bit(MODE.idle, 3) | (this.has(MODE.partial) ? 4 : 1) | this.bit(MODE.awake, 1);
  }

  private imageModes(): number {
    return this.bit(MODE.scrolling, 7) | this.bit(MODE.inverted, 5);
  }

  private bit(mode: number, position: number): number {
    return this.has(mode) ? 1 << position : 0;
  }

  private storeWord(command: number, n: number, value: number): void {
    this.store(command, 2 * n, value >> 8);
    this.store(command, 2 * n + 1, value & 0xff);
  }
}
