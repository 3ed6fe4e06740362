import { UserError } from '../../errors.ts';

const FEWEST_EXPONENT_BITS = 2;
const MOST_EXPONENT_BITS = 10;

/**
 * Floating-point numbers in two cells: a sign, an exponent biased by half its range, and a fraction whose leading
 * one is left out. All zeros is 0.
 */
export class FloatFormat {
  /** Until the exponent's size has been chosen, a token such as `1E0` is more likely to be stray hexadecimal. */
  inUse = false;
  private exponentBits = 8;

  constructor(private readonly bits: number) {}

  private get fractionBits(): number {
    return this.bits - 1 - this.exponentBits;
  }

  private get bias(): number {
    return 2 ** (this.exponentBits - 1);
  }

  setExponentBits(bits: number): void {
    if (bits < FEWEST_EXPONENT_BITS || bits > MOST_EXPONENT_BITS) {
      throw new UserError(
        `an exponent has ${FEWEST_EXPONENT_BITS} to ${MOST_EXPONENT_BITS} bits, not ${bits}`,
      );
    }
    this.exponentBits = bits;
    this.inUse = true;
  }

  /** Packs a token such as `1.5e3` or `2e`, dropping the bits that do not fit. */
  parse(token: string): bigint | undefined {
    if (!/^[-+]?\d+\.?\d*e([-+]?\d+)?$/i.test(token)) return undefined;
    const size = Math.abs(parseFloat(token));
    if (size === 0) return 0n;
    let exponent = Math.floor(Math.log2(size));
    if (2 ** exponent > size) exponent--;
    if (exponent <= -this.bias || exponent >= this.bias) {
      throw new UserError(`this number does not fit an exponent of ${this.exponentBits} bits`);
    }
    const fraction = Math.floor((size / 2 ** exponent - 1) * 2 ** this.fractionBits);
    const signAndExponent = (token.startsWith('-') ? 2 * this.bias : 0) + exponent + this.bias;
    return (BigInt(signAndExponent) << BigInt(this.fractionBits)) | BigInt(fraction);
  }

  format(packed: bigint): string {
    const { fractionBits, bias } = this;
    const magnitude = BigInt.asUintN(this.bits - 1, packed);
    if (magnitude === 0n) return '0';
    const exponent = Number(magnitude >> BigInt(fractionBits)) - bias;
    const size = (1 + Number(BigInt.asUintN(fractionBits, packed)) / 2 ** fractionBits) * 2 ** exponent;
    const soundDigits = Math.min(15, Math.floor((fractionBits - 1) * Math.log10(2)));
    return `${magnitude === packed ? '' : '-'}${Number(size.toPrecision(soundDigits))}`;
  }
}
