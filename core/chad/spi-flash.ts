import { checkVersion, type Stateful } from '../state.ts';

/** The part of the chip that chad uses, from its base block upwards. */
export const FLASH_BYTES = 2 << 20;
export const BLANK = 0xff;
const PAGE_BYTES = 256;
const JEDEC_ID = [0xaa, 0x00, 0x20];

export const FLASH_COMMAND = {
  pageProgram: 0x02,
  read: 0x03,
  writeDisable: 0x04,
  readStatus: 0x05,
  writeEnable: 0x06,
  fastRead: 0x0b,
  eraseSector: 0x20,
  quadProgram: 0x32,
  readStatusHigh: 0x35,
  dualRead: 0x3b,
  eraseHalfBlock: 0x52,
  quadRead: 0x6b,
  readId: 0x9f,
  eraseChip: 0xc7,
  eraseBlock: 0xd8,
  quadIoRead: 0xeb,
} as const;

/** How many bytes of each read command come before its data. */
const READ_PREAMBLE: Partial<Record<number, number>> = {
  [FLASH_COMMAND.read]: 4,
  [FLASH_COMMAND.fastRead]: 5,
  [FLASH_COMMAND.dualRead]: 5,
  [FLASH_COMMAND.quadRead]: 5,
  [FLASH_COMMAND.quadIoRead]: 7,
};

const ERASE_BYTES: Partial<Record<number, number>> = {
  [FLASH_COMMAND.eraseSector]: 0x1000,
  [FLASH_COMMAND.eraseHalfBlock]: 0x8000,
  [FLASH_COMMAND.eraseBlock]: 0x10000,
};

export interface SpiFlashState {
  version: number;
  /** Without the blank bytes at the end. */
  contents: Uint8Array;
  command: number;
  position: number;
  address: number;
  writeEnabled: boolean;
}

/** A NOR flash chip, a byte at a time. Erasing and programming take no time. */
export class SpiFlash implements Stateful<SpiFlashState> {
  /** Rises with every byte programmed and every erase. */
  writes = 0;
  private readonly memory = new Uint8Array(FLASH_BYTES);
  /** Everything from here up is blank. */
  private used = 0;
  private command = 0;
  /** Bytes exchanged since chip select fell. */
  private position = 0;
  private address = 0;
  private writeEnabled = false;

  /** What lies below `baseBlock`, in 64 KB blocks, is an FPGA's bitstream on real boards; here it reads blank. */
  constructor(
    contents: Uint8Array,
    private readonly baseBlock: number,
  ) {
    this.fill(contents);
  }

  /** A copy, up to the last byte that has been loaded or programmed. */
  contents(): Uint8Array {
    return this.memory.slice(0, this.used);
  }

  exchange(byte: number): number {
    const position = this.position++;
    if (position === 0) {
      this.command = byte;
      this.address = 0;
      return BLANK;
    }
    if (this.command === FLASH_COMMAND.readStatus) return this.writeEnabled ? 2 : 0;
    if (this.command === FLASH_COMMAND.readStatusHigh) return 2; // Quad transfers are always enabled.
    if (this.command === FLASH_COMMAND.readId) return JEDEC_ID[position - 1] ?? BLANK;
    if (position < 4) this.address = (this.address << 8) | byte;
    else if (this.programming) this.program(byte, position - 4);
    else {
      const preamble = READ_PREAMBLE[this.command] ?? Infinity;
      if (position >= preamble)
        return this.memory[this.offsetOf(this.address + position - preamble)] ?? BLANK;
    }
    return BLANK;
  }

  /** Commands that change the chip take effect as chip select rises, and only if they were whole. */
  deselect(): void {
    const { command, position } = this;
    this.position = 0;
    if (position === 0) return;
    const eraseBytes = ERASE_BYTES[command];
    if (command === FLASH_COMMAND.writeEnable) this.writeEnabled = true;
    else if (command === FLASH_COMMAND.writeDisable || this.programming) this.writeEnabled = false;
    else if (command === FLASH_COMMAND.eraseChip && position === 1) this.erase(0, FLASH_BYTES);
    else if (eraseBytes && position === 4) this.erase(this.offsetOf(this.address) & -eraseBytes, eraseBytes);
  }

  save(): SpiFlashState {
    const { command, position, address, writeEnabled } = this;
    return {
      version: 1,
      contents: this.contents(),
      command,
      position,
      address,
      writeEnabled,
    };
  }

  restore(state: SpiFlashState): void {
    checkVersion('flash chip', state, 1);
    this.fill(state.contents);
    this.command = state.command;
    this.position = state.position;
    this.address = state.address;
    this.writeEnabled = state.writeEnabled;
  }

  private get programming(): boolean {
    return this.command === FLASH_COMMAND.pageProgram || this.command === FLASH_COMMAND.quadProgram;
  }

  private fill(contents: Uint8Array): void {
    this.memory.fill(BLANK, contents.length).set(contents);
    this.used = contents.length;
  }

  private offsetOf(address: number): number {
    return (address - (this.baseBlock << 16)) & 0xffffff;
  }

  /** Programming only clears bits, and wraps within its page. */
  private program(byte: number, index: number): void {
    const offset = this.offsetOf((this.address & -PAGE_BYTES) | ((this.address + index) % PAGE_BYTES));
    if (!this.writeEnabled || offset >= FLASH_BYTES) return;
    this.memory[offset] &= byte;
    this.writes++;
    this.used = Math.max(this.used, offset + 1);
  }

  private erase(offset: number, length: number): void {
    if (!this.writeEnabled) return;
    this.memory.fill(BLANK, offset, offset + length);
    this.writes++;
    this.writeEnabled = false;
  }
}
