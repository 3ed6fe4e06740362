/** Gecko, the stream cipher on chad's flash: LIZARD's two feedback registers with a shorter key schedule. */

export const KEY_BITS = 56;

const B_LENGTH = 90;
const S_LENGTH = 31;
/** Where register S starts in the state. Register B starts at 0. */
const S = 96;
const DIFFUSION_BITS = 32;

/** S feeds only on itself. Its polynomial is given here in factors. */
function feedbackOfS(s: Uint8Array): number {
  const gate = s[22] ^ (s[21] & (s[7] ^ s[22]));
  const paired = s[8] & (s[18] ^ s[20]);
  const majority = (s[4] & (s[12] ^ s[19])) ^ (s[12] & s[19]);
  const linear = s[25] ^ s[20] ^ s[18] ^ s[17] ^ s[15] ^ s[6] ^ s[5] ^ s[2] ^ s[0];
  return linear ^ paired ^ (s[21] & (s[12] ^ s[17])) ^ (s[14] & s[19]) ^ (gate & (majority ^ paired ^ s[20]));
}

// prettier-ignore
function feedbackOfB(s: Uint8Array, b: Uint8Array): number {
  const linear = b[84] ^ b[79] ^ b[49] ^ b[24] ^ b[0] ^ s[0];
  const pairs = (b[74] & b[60]) ^ (b[59] & b[3]) ^ (b[58] & b[55]) ^ (b[53] & b[25]) ^ (b[42] & b[35]) ^
    (b[16] & b[15]) ^ (b[12] & b[10]);
  const longer = (b[83] & b[81] & b[80] & b[77]) ^ (b[72] & b[68] & b[62]) ^ (b[23] & b[22] & b[20]);
  return linear ^ pairs ^ longer;
}

// prettier-ignore
function outputOf(s: Uint8Array, b: Uint8Array): number {
  const linear = b[71] ^ b[54] ^ b[45] ^ b[40] ^ b[30] ^ b[11] ^ b[7] ^ b[5] ^ s[23];
  const pairs = (b[82] & b[8]) ^ (b[76] & b[44]) ^ (b[52] & b[9]) ^ (b[37] & b[18]) ^ (b[21] & b[4]) ^ (s[16] & s[3]);
  const threes = (b[73] & b[67] & b[34]) ^ (b[48] & s[13] & s[9]);
  const fours = (b[65] & b[41] & b[28] & b[2]) ^ (b[63] & b[38] & s[24] & s[1]);
  const five = b[75] & b[64] & b[50] & b[29] & b[13];
  const six = b[61] & b[47] & b[32] & b[26] & b[14] & b[6];
  const seven = b[78] & b[66] & b[57] & b[43] & b[27] & b[19] & b[1];
  return linear ^ pairs ^ threes ^ fours ^ five ^ six ^ seven;
}

const REVERSED_NIBBLE = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];

export class Gecko {
  /**
   * Entry i holds a register's bits i to i + 3, lowest first. No tap is within four bits of an input, so one
   * pass over the taps makes four steps.
   */
  readonly state = new Uint8Array(S + S_LENGTH);
  private readonly s = this.state.subarray(S);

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
    const output = outputOf(this.s, this.state);
    const intoS = feedbackOfS(this.s) ^ (output & feedback);
    const intoB = feedbackOfB(this.s, this.state) ^ (output & feedback);
    this.state.copyWithin(0, 4);
    this.append(B_LENGTH, intoB);
    this.append(S + S_LENGTH, intoS);
    return output;
  }

  private append(end: number, nibble: number): void {
    const lastEight = this.state[end - 8] | (nibble << 4);
    for (let i = 1; i <= 4; i++) this.state[end - 8 + i] = (lastEight >> i) & 15;
  }
}
