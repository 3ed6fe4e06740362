import { checkVersion, type Stateful } from '../../state.ts';
import { LCD_HEIGHT, LCD_WIDTH } from '../../view/lcd.ts';
import { COMMAND, MADCTL } from './commands.ts';
import { drawGlass } from './glass.ts';
import { Registers } from './registers.ts';

const OUTSIDE = -1;
/** Parameter and reply counts stop here, beyond the longest of either. */
const MAX_INDEX = 255;

export interface Ili9341State {
  version: number;
  memory: Uint32Array;
  parameters: Uint8Array;
  modes: number;
  command: number;
  index: number;
  partialPixel: number;
  column: number;
  page: number;
}

/** An ILI9341 on its 8-bit bus, behind the glass of the common 240 x 320 module. */
export class Ili9341 implements Stateful<Ili9341State> {
  listener: { command(code: number): void; data(byte: number): void } | undefined = undefined;
  /** Six bits for each colour, with the one that was sent first on top. */
  private readonly memory = new Uint32Array(LCD_WIDTH * LCD_HEIGHT);
  private readonly registers = new Registers();
  private current: number = COMMAND.NOP;
  /** Bytes moved since the command; in a pixel stream, the position within the pixel. */
  private index = 0;
  private partialPixel = 0;
  private column = 0;
  private page = 0;
  private changed = false;
  private lastRevision = 0;

  // Decoded from the registers when a memory command starts, to keep pixel writes short.
  private firstColumn = 0;
  private lastColumn = 0;
  private firstPage = 0;
  private lastPage = 0;
  private access = 0;
  private wraps = true;
  private bytesPerPixel = 3;

  constructor() {
    this.reset();
  }

  /** Changes whenever the visible picture may have. */
  get revision(): number {
    if (this.changed) this.lastRevision++;
    this.changed = false;
    return this.lastRevision;
  }

  /** The reset pin. The frame memory keeps its contents. */
  reset(): void {
    this.registers.reset('pin');
    this.current = COMMAND.NOP;
    this.index = this.partialPixel = this.column = this.page = 0;
    this.changed = true;
  }

  command(byte: number): void {
    this.listener?.command(byte & 0xff);
    this.current = byte & 0xff;
    this.index = this.partialPixel = 0;
    switch (this.current) {
      case COMMAND.RAMWR:
      case COMMAND.RAMRD:
        this.decodeWindow();
        this.column = this.firstColumn;
        this.page = this.firstPage;
        break;
      case COMMAND.RAMWRC:
      case COMMAND.RAMRDC:
        this.decodeWindow();
        break;
      case COMMAND.SWRESET:
        this.registers.reset('software');
        this.changed = true;
        break;
      default:
        if (this.registers.switchMode(this.current)) this.changed = true;
    }
  }

  writeData(byte: number): void {
    this.listener?.data(byte & 0xff);
    if (this.current === COMMAND.RAMWR || this.current === COMMAND.RAMWRC) {
      this.writePixelByte(byte & 0xff);
    } else if (!this.readingMemory) {
      this.registers.store(this.current, this.index, byte);
      if (this.index < MAX_INDEX) this.index++;
      if (this.current !== COMMAND.CASET && this.current !== COMMAND.PASET) this.changed = true;
    }
  }

  readData(): number {
    const value = this.peekData();
    if (this.readingMemory && this.index === 3) {
      this.index = 1;
      this.advance();
    } else if (this.current !== COMMAND.RAMWR && this.current !== COMMAND.RAMWRC && this.index < MAX_INDEX) {
      this.index++;
    }
    return value;
  }

  /** Every reply starts with a dummy byte. Pixels read back as three bytes in either pixel format. */
  peekData(): number {
    if (this.index === 0) return 0;
    if (!this.readingMemory) return this.registers.reply(this.current, this.index - 1);
    const at = this.address();
    return at === OUTSIDE ? 0 : ((this.memory[at] >> (18 - 6 * this.index)) & 63) << 2;
  }

  /** Raising chip select ends a memory read. It only pauses a write, which the next data byte resumes. */
  deselect(): void {
    if (!this.readingMemory) return;
    this.current = COMMAND.NOP;
    this.index = this.partialPixel = 0;
  }

  /** Fills `rgba` with the 240 x 320 picture as the glass shows it. */
  render(rgba: Uint8Array): void {
    drawGlass(this.memory, this.registers, rgba);
  }

  save(): Ili9341State {
    return {
      version: 1,
      memory: this.memory.slice(),
      parameters: this.registers.parameters.slice(),
      modes: this.registers.modes,
      command: this.current,
      index: this.index,
      partialPixel: this.partialPixel,
      column: this.column,
      page: this.page,
    };
  }

  restore(state: Ili9341State): void {
    checkVersion('LCD', state, 1);
    this.memory.set(state.memory);
    this.registers.parameters.set(state.parameters);
    this.registers.modes = state.modes;
    this.current = state.command;
    this.index = state.index;
    this.partialPixel = state.partialPixel;
    this.column = state.column;
    this.page = state.page;
    this.decodeWindow();
    this.changed = true;
  }

  private get readingMemory(): boolean {
    return this.current === COMMAND.RAMRD || this.current === COMMAND.RAMRDC;
  }

  private decodeWindow(): void {
    const { registers } = this;
    this.firstColumn = registers.word(COMMAND.CASET, 0);
    this.lastColumn = registers.word(COMMAND.CASET, 1);
    this.firstPage = registers.word(COMMAND.PASET, 0);
    this.lastPage = registers.word(COMMAND.PASET, 1);
    this.access = registers.access;
    this.wraps = registers.windowWraps;
    this.bytesPerPixel = registers.bytesPerPixel;
  }

  private writePixelByte(byte: number): void {
    const packed = this.bytesPerPixel === 2;
    const bits = packed ? (this.partialPixel << 8) | byte : (this.partialPixel << 6) | (byte >> 2);
    if (++this.index < this.bytesPerPixel) {
      this.partialPixel = bits;
      return;
    }
    this.index = this.partialPixel = 0;
    const at = this.address();
    if (at !== OUTSIDE) this.memory[at] = packed ? widen565(bits) : bits;
    this.changed = true;
    this.advance();
  }

  /** MV exchanges the two counters; MX and MY then mirror the memory's own columns and rows. */
  private address(): number {
    const { access } = this;
    const x = access & MADCTL.MV ? this.page : this.column;
    const y = access & MADCTL.MV ? this.column : this.page;
    if (x >= LCD_WIDTH || y >= LCD_HEIGHT || this.page > this.lastPage) return OUTSIDE;
    const row = access & MADCTL.MY ? LCD_HEIGHT - 1 - y : y;
    return row * LCD_WIDTH + (access & MADCTL.MX ? LCD_WIDTH - 1 - x : x);
  }

  private advance(): void {
    if (this.column++ < this.lastColumn) return;
    this.column = this.firstColumn;
    if (this.page < this.lastPage) this.page++;
    else this.page = this.wraps ? this.firstPage : this.lastPage + 1;
  }
}

/** The 5-bit colours gain a sixth bit, a copy of their top one. */
function widen565(pixel: number): number {
  return ((pixel & 0xf800) << 2) | ((pixel & 0x8000) >> 3) | ((pixel & 0x7ff) << 1) | ((pixel >> 4) & 1);
}
