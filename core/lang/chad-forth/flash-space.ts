import { FlashController } from '../../chad/flash-controller.ts';
import type { FlashImage } from '../../chad/flash-image.ts';
import { Gecko, KEY_BITS } from '../../chad/gecko.ts';
import { BLANK, FLASH_BYTES } from '../../chad/spi-flash.ts';
import { UserError } from '../../errors.ts';
import { hex } from '../../hex.ts';
import type { Target } from './target.ts';

/** What a byte of flash is part of. Plain data may be written over anything, and anything over it. */
const USES = ['data', 'strings', 'headers', 'boot record', 'applets'] as const;
export type FlashUse = (typeof USES)[number];

/** The flash image being built, which running code can read and program too. */
export class FlashSpace {
  /** Where the next byte goes. */
  here = 0;
  textKey = 0n;
  bootKey = 0n;
  private baseBlock = 0;
  private productId = 0;
  private readonly cipher = new Gecko();
  private readonly bytes = new Uint8Array(FLASH_BYTES).fill(BLANK);
  private readonly uses = new Uint8Array(FLASH_BYTES);
  /** Everything from here up is blank. */
  private used = 0;
  /** A controller has its own chip, which holds the true contents until they are taken back. */
  private lentTo: FlashController | undefined;

  constructor(private readonly target: Target) {}

  get controller(): FlashController {
    return (this.lentTo ??= new FlashController(this.target.cpu, this.image, this.bootKey));
  }

  get image(): FlashImage {
    this.takeBack();
    return { contents: this.bytes.slice(0, this.used), baseBlock: this.baseBlock, productId: this.productId };
  }

  set image({ contents, baseBlock, productId }: FlashImage) {
    this.lentTo = undefined;
    this.replaceContents(contents);
    this.uses.fill(0);
    this.identify(baseBlock, productId);
  }

  identify(baseBlock: number, productId: number): void {
    this.takeBack();
    this.baseBlock = baseBlock;
    this.productId = productId;
  }

  /** A key is given a cell at a time, high cell first. */
  extendKey(key: 'textKey' | 'bootKey', cell: number): void {
    this.takeBack();
    this[key] = this.shiftedKey(this[key], cell);
  }

  useBootKey(): void {
    this.cipher.load(this.bootKey);
  }

  /** Each string and header has its own key, made from its address. A word read skips the keystream's first byte. */
  useTextKey(): void {
    this.cipher.load(this.textKey ? this.shiftedKey(this.textKey, this.here & this.target.cellMask) : 0n);
    this.cipher.nextByte();
  }

  /** Appends bytes, encrypted with the keystream as it stands. */
  write(bytes: Iterable<number>, use: FlashUse): void {
    const id = USES.indexOf(use);
    for (const byte of bytes) {
      const old = this.uses[this.here];
      if (id && old && old !== id) {
        throw new UserError(`the ${use} would overwrite the ${USES[old]} at $${hex(this.here, 4)} in flash`);
      }
      this.place([byte ^ this.cipher.nextByte()], this.here);
      this.uses[this.here++] = id;
    }
  }

  /** Puts bytes in flash as they are. */
  place(bytes: ArrayLike<number>, address: number): void {
    if (address + bytes.length > FLASH_BYTES)
      throw new UserError(`this runs past the ${FLASH_BYTES} bytes of flash`);
    this.takeBack();
    this.bytes.set(bytes, address);
    this.used = Math.max(this.used, address + bytes.length);
  }

  private shiftedKey(key: bigint, cell: number): bigint {
    return BigInt.asUintN(KEY_BITS, (key << BigInt(this.target.cellBits)) | BigInt(cell >>> 0));
  }

  private takeBack(): void {
    if (this.lentTo) this.replaceContents(this.lentTo.chip.contents());
    this.lentTo = undefined;
  }

  private replaceContents(contents: Uint8Array): void {
    this.bytes.fill(BLANK, contents.length, this.used).set(contents);
    this.used = contents.length;
  }
}

/** Numbers in flash have their high byte first. */
export function bigEndian(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (value >>> (8 * (count - 1 - i))) & 0xff);
}
