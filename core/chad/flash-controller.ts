import { checkVersion, type Stateful } from '../state.ts';
import { readBootStream, SPACE, type BootOutcome } from './boot-stream.ts';
import type { Cpu } from './cpu.ts';
import type { FlashImage } from './flash-image.ts';
import { KEY_BITS } from './gecko.ts';
import { Keystream } from './keystream.ts';
import { FLASH_BYTES, FLASH_COMMAND, SpiFlash, type SpiFlashState } from './spi-flash.ts';

/** The top two bits of a command byte. */
const COMMAND = { count: 0, strobes: 1, write: 2, read: 3 } as const;
const STROBE = { holdCpu: 0x01, ping: 0x02, boot: 0x04, loadKey: 0x08, transfer: 0x20 } as const;
/** Bus format 0 raises chip select. The rest differ only in how many wires carry a byte. */
const FORMAT_MASK = 7;
const PING_MARK = 0xaa;

interface Registers {
  /** Gathered a cell at a time, for the next key load. */
  nextKey: bigint;
  keystream: number;
  received: number;
  /** The result of the last word read, and how many bytes the next will take. */
  word: number;
  wordBytes: number;
  count: number;
  /** Whether command bytes are going to the chip as data. */
  writing: boolean;
  selected: boolean;
  bootGood: boolean;
}

export interface FlashControllerState {
  version: number;
  registers: Omit<Registers, 'nextKey'>;
  nextKey: string;
  cipher: Uint8Array;
  chip: SpiFlashState;
}

/** What a command byte asks of the CPU's reset line. */
export type ResetRequest = 'none' | 'hold' | 'release' | 'restart' | 'badBoot';

function afterReset(): Registers {
  return {
    nextKey: 0n,
    keystream: 0,
    received: 0,
    word: 0,
    wordBytes: 1,
    count: 0,
    writing: false,
    selected: false,
    bootGood: false,
  };
}

/** Stands between the CPU and the flash chip: boots from it, and decrypts what is read. Nothing it does takes time. */
export class FlashController implements Stateful<FlashControllerState> {
  readonly chip: SpiFlash;
  private readonly baseBlock: number;
  /** The base block, the product id, a serial number that starts with the key's id, and a fixed mark. */
  private readonly pingReply: number[];
  private readonly cipher = new Keystream();
  private now = afterReset();

  constructor(
    private readonly cpu: Cpu,
    image: FlashImage,
    private readonly bootKey: bigint,
  ) {
    this.chip = new SpiFlash(image.contents, image.baseBlock);
    this.baseBlock = image.baseBlock;
    const id = [0, 8, 16].map((shift) => (image.productId >> shift) & 0xff);
    this.pingReply = [image.baseBlock, ...id, 0, 0, PING_MARK];
  }

  /** The last byte from the chip, decrypted. */
  get byte(): number {
    return this.now.received ^ this.now.keystream;
  }

  get word(): number {
    return this.now.word;
  }

  get bootGood(): boolean {
    return this.now.bootGood;
  }

  reset(): void {
    this.now = afterReset();
    this.chip.deselect();
  }

  boot(address: number): BootOutcome {
    this.loadKey(this.bootKey);
    return this.interpret(address);
  }

  /** Runs the boot stream at `address` with the cipher as it stands. */
  interpret(address: number): BootOutcome {
    const { cpu } = this;
    const { data, cellMask } = cpu;
    let left = FLASH_BYTES;
    this.startRead(address);
    // A boot stream uses the keystream from its first byte; word reads skip that byte.
    const nextByte = (): number | undefined => {
      if (left-- === 0) return undefined;
      const plain = this.transfer(0) ^ this.now.keystream;
      this.now.keystream = this.cipher.nextByte();
      return plain;
    };
    const outcome = readBootStream(nextByte, {
      store(space, at, value) {
        if (space === SPACE.code) cpu.writeCode(at, value);
        if (space === SPACE.data) data[at & (data.length - 1)] = value & cellMask;
      },
    });
    this.select(false);
    this.now.bootGood = outcome === 'good';
    return outcome;
  }

  shiftKey(cell: number): void {
    this.now.nextKey = BigInt.asUintN(
      KEY_BITS,
      (this.now.nextKey << BigInt(this.cpu.cellBits)) | BigInt(cell >>> 0),
    );
  }

  configure(value: number): void {
    this.now.wordBytes = (value & 3) + 1;
  }

  startRead(address: number): void {
    this.select(false);
    this.select(true);
    for (const byte of [FLASH_COMMAND.fastRead, (address >> 16) + this.baseBlock, address >> 8, address, 0]) {
      this.transfer(byte);
    }
  }

  readWord(): void {
    this.now.word = 0;
    for (let i = 0; i < this.now.wordBytes; i++) this.now.word = (this.now.word << 8) | this.readByte();
  }

  /** Takes one byte of the in-system programming protocol, and adds what it answers to `reply`. */
  command(byte: number, reply?: number[]): ResetRequest {
    const { now } = this;
    if (now.writing) {
      this.transfer(byte);
      if (now.count > 0) now.count--;
      else now.writing = false;
      return 'none';
    }
    const command = byte >> 6;
    if (command === COMMAND.strobes) return this.strobes(byte, reply);
    if (command === COMMAND.count) {
      now.count = ((now.count << 6) | byte) & 0xfff;
      return 'none';
    }
    this.select((byte & FORMAT_MASK) !== 0);
    if (command === COMMAND.write) now.writing = now.selected;
    if (command === COMMAND.read) {
      for (let i = 0; i <= now.count; i++) {
        this.transfer(0);
        reply?.push(now.received);
      }
      now.count = 0;
    }
    return 'none';
  }

  save(): FlashControllerState {
    const { nextKey, ...registers } = this.now;
    return {
      version: 1,
      registers,
      nextKey: String(nextKey),
      cipher: this.cipher.state,
      chip: this.chip.save(),
    };
  }

  restore(state: FlashControllerState): void {
    checkVersion('flash controller', state, 1);
    this.chip.restore(state.chip);
    this.now = { ...state.registers, nextKey: BigInt(state.nextKey) };
    this.cipher.state = state.cipher;
  }

  private strobes(byte: number, reply?: number[]): ResetRequest {
    if (byte & STROBE.boot) this.boot(this.now.count << 8);
    else if (byte & STROBE.loadKey) this.loadKey(this.now.nextKey);
    if (byte & STROBE.transfer) this.readByte();
    if (byte & STROBE.ping) {
      reply?.push(...this.pingReply);
      this.now.count = 0;
    }
    if (!(byte & STROBE.holdCpu)) return 'release';
    if (!(byte & STROBE.boot)) return 'hold';
    return this.now.bootGood ? 'restart' : 'badBoot';
  }

  private loadKey(key: bigint): void {
    this.cipher.load(key);
    this.now.nextKey = 0n;
    this.now.keystream = this.cipher.nextByte();
  }

  private readByte(): number {
    this.transfer(0);
    this.now.keystream = this.cipher.nextByte();
    return this.byte;
  }

  private select(selected: boolean): void {
    if (!selected) this.chip.deselect();
    this.now.selected = selected;
  }

  private transfer(byte: number): number {
    this.now.received = this.now.selected ? this.chip.exchange(byte & 0xff) : 0xff;
    return this.now.received;
  }
}
