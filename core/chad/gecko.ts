/** Gecko, the stream cipher on chad's flash: LIZARD's two feedback registers with a shorter key schedule. */

export const KEY_BITS = 56;

const B_LENGTH = 90;
const S_LENGTH = 31;
/** Where register S starts in the state. Register B starts at 0. */
const S = 96;
const DIFFUSION_BITS = 32;
const END_OF_TERM = 255;

/** A sum of products, modulo 2. Each term lists the taps that it multiplies. */
function polynomial(terms: number[][]): Uint8Array {
  return Uint8Array.from(terms.flatMap((taps) => [...taps, END_OF_TERM]));
}

// prettier-ignore
const S_FEEDBACK = polynomial([
  [0], [2], [5], [6], [15], [17], [18], [20], [25],
  [8, 18], [8, 20], [12, 21], [14, 19], [17, 21], [20, 22],
  [4, 12, 22], [4, 19, 22], [7, 20, 21], [8, 18, 22], [8, 20, 22], [12, 19, 22], [20, 21, 22],
  [4, 7, 12, 21], [4, 7, 19, 21], [4, 12, 21, 22], [4, 19, 21, 22], [7, 8, 18, 21],
  [7, 8, 20, 21], [7, 12, 19, 21], [8, 18, 21, 22], [8, 20, 21, 22], [12, 19, 21, 22],
].map((taps) => taps.map((tap) => S + tap)));

// prettier-ignore
const B_FEEDBACK = polynomial([
  [S], [0], [24], [49], [79], [84],
  [3, 59], [10, 12], [15, 16], [25, 53], [35, 42], [55, 58], [60, 74],
  [20, 22, 23], [62, 68, 72], [77, 80, 81, 83],
]);

// prettier-ignore
const OUTPUT = polynomial([
  [5], [7], [11], [30], [40], [45], [54], [71], [S + 23],
  [4, 21], [8, 82], [9, 52], [18, 37], [44, 76], [S + 3, S + 16],
  [34, 67, 73], [S + 9, S + 13, 48], [2, 28, 41, 65], [S + 1, S + 24, 38, 63],
  [13, 29, 50, 64, 75], [6, 14, 26, 32, 47, 61], [1, 19, 27, 43, 57, 66, 78],
]);

const REVERSED_NIBBLE = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];

export class Gecko {
  /**
   * Entry i holds a register's bits i to i + 3, lowest first. No tap is within four bits of an input, so one
   * pass over the taps makes four steps.
   */
  readonly state = new Uint8Array(S + S_LENGTH);

  constructor(key = 0n) {
    this.load(key);
  }

  /** Key 0 leaves the registers empty, and so turns the cipher off. */
  load(key: bigint): void {
    const low = Number(key & 0xffffffffn);
    const high = Number(key >> 32n);
    // The key, repeated, is shifted 128 places through S and on into B; the first seven bits fall off the end.
    this.state.fill(0);
    let window = 0;
    for (let i = 0; i < B_LENGTH + S_LENGTH; i++) {
      const bit = (i + 7) % KEY_BITS;
      window = (window >> 1) | (((bit < 32 ? low >>> bit : high >>> (bit - 32)) & 1) << 3);
      if (i >= B_LENGTH + 3) this.state[S + i - B_LENGTH - 3] = window;
      else if (i >= 3 && i < B_LENGTH) this.state[i - 3] = window;
    }
    for (let i = 0; i < DIFFUSION_BITS; i += 4) this.advance(15);
  }

  nextByte(): number {
    return (REVERSED_NIBBLE[this.advance(0)] << 4) | REVERSED_NIBBLE[this.advance(0)];
  }

  /** Makes four steps and returns their output, which goes back into both registers where `feedback` is set. */
  private advance(feedback: number): number {
    const output = this.evaluate(OUTPUT);
    const intoS = this.evaluate(S_FEEDBACK) ^ (output & feedback);
    const intoB = this.evaluate(B_FEEDBACK) ^ (output & feedback);
    this.state.copyWithin(0, 4);
    this.append(B_LENGTH, intoB);
    this.append(S + S_LENGTH, intoS);
    return output;
  }

  private append(end: number, nibble: number): void {
    const lastEight = this.state[end - 8] | (nibble << 4);
    for (let i = 1; i <= 4; i++) this.state[end - 8 + i] = (lastEight >> i) & 15;
  }

  private evaluate(taps: Uint8Array): number {
    const { state } = this;
    let sum = 0;
    let product = 15;
    for (let i = 0; i < taps.length; i++) {
      const tap = taps[i];
      if (tap === END_OF_TERM) {
        sum ^= product;
        product = 15;
      } else product &= state[tap];
    }
    return sum;
  }
}
