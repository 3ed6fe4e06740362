/** Bits 4-1 of a trigger: the unit to start. */
export const UNIT = { multiply: 9, divide: 10, shift: 11, colour: 12 } as const;

// Registers 1 to 8 are numbered as a trigger's low four bits select them for reading.
const SELECTED = 0;
const STATUS = 1;
const PRODUCT_HIGH = 2;
const PRODUCT_LOW = 3;
const QUOTIENT = 4;
const REMAINDER = 5;
const SHIFTED_HIGH = 6;
const SHIFTED_LOW = 7;
const PIXEL = 8;
const FOREGROUND = 9;
const BACKGROUND = 10;
const PATTERN = 11;

const ALL_UNITS_PRESENT = 0x0f;
const DIVIDE_OVERFLOW = 0x100;
const COLOUR_MASK = 0x3ffff;

/** The multiplier, divider, shifter and colour unit. Each has its result at once, so none is ever busy. */
export class Coprocessor {
  /** The whole of its state. */
  readonly registers = new Int32Array(PATTERN + 1);
  private readonly mask: number;

  constructor(private readonly cellBits: number) {
    this.mask = (-1 >>> (32 - cellBits)) | 0;
  }

  result(): number {
    const selected = this.registers[SELECTED];
    if (selected === STATUS) return this.registers[STATUS] | ALL_UNITS_PRESENT;
    return selected > STATUS && selected <= PIXEL ? this.registers[selected] : 0;
  }

  trigger(field: number, t: number, n: number, a: number): void {
    this.registers[SELECTED] = field & 15;
    switch ((field >> 1) & 15) {
      case UNIT.multiply:
        return this.multiply(field & 0x400 ? this.signed(t) : t >>> 0, n, multiplySteps(field));
      case UNIT.divide:
        return this.divide(t >>> 0, n, a >>> 0);
      case UNIT.shift:
        return field & 0x80 ? this.rotate(t, n, a & 31) : this.shift(field, t, n, a & 63);
      case UNIT.colour:
        return this.colour((field >> 5) & 3, t, n);
    }
  }

  private signed(cell: number): number {
    return (cell << (32 - this.cellBits)) >> (32 - this.cellBits);
  }

  /** Shift-and-add over the low `steps` bits of `low`, taken 16 at a time so that each sum is exact. */
  private multiply(multiplicand: number, low: number, steps: number): void {
    let high = 0;
    for (; steps > 0; steps -= 16) {
      const bits = Math.min(steps, 16);
      const digit = (1 << bits) - 1;
      const sum = high + multiplicand * (low & digit);
      high = Math.floor(sum / (1 << bits));
      low = (low >>> bits) | ((sum & digit) << (this.cellBits - bits));
    }
    this.registers[PRODUCT_HIGH] = high & this.mask;
    this.registers[PRODUCT_LOW] = low;
  }

  /** Long division in two digits, the lower of 16 bits, so that each step is exact. */
  private divide(high: number, low: number, divisor: number): void {
    const { registers } = this;
    registers[STATUS] = high >= divisor ? DIVIDE_OVERFLOW : 0;
    if (high >= divisor) {
      registers[QUOTIENT] = registers[REMAINDER] = this.mask;
      return;
    }
    const upper = high * (1 << (this.cellBits - 16)) + (low >>> 16);
    const upperQuotient = Math.floor(upper / divisor);
    const lower = (upper - upperQuotient * divisor) * 0x10000 + (low & 0xffff);
    const lowerQuotient = Math.floor(lower / divisor);
    registers[QUOTIENT] = (upperQuotient << 16) | lowerQuotient;
    registers[REMAINDER] = lower - lowerQuotient * divisor;
  }

  private shift(field: number, high: number, low: number, count: number): void {
    const { cellBits, mask } = this;
    for (; count > 0; count -= 16) {
      const bits = Math.min(count, 16);
      if (field & 0x20) {
        high = ((high << bits) | (low >>> (cellBits - bits))) & mask;
        low = (low << bits) & mask;
      } else {
        low = ((low >>> bits) | (high << (cellBits - bits))) & mask;
        high = field & 0x40 ? (this.signed(high) >> bits) & mask : high >>> bits;
      }
    }
    this.registers[SHIFTED_HIGH] = high;
    this.registers[SHIFTED_LOW] = low;
  }

  /** Rotates the low 32 bits of the pair to the right, whatever the cell size. */
  private rotate(high: number, low: number, count: number): void {
    const oneCell = this.cellBits === 32;
    const word = oneCell ? low : low | (high << this.cellBits);
    const rotated = (word >>> count) | (word << (32 - count));
    this.registers[SHIFTED_HIGH] = oneCell ? 0 : rotated >>> this.cellBits;
    this.registers[SHIFTED_LOW] = rotated & this.mask;
  }

  private colour(action: number, t: number, n: number): void {
    const { registers } = this;
    if (action === 0) {
      registers[FOREGROUND] = t & COLOUR_MASK;
      registers[BACKGROUND] = n & COLOUR_MASK;
    } else if (action === 1) {
      registers[PATTERN] = t;
    } else if (action === 2) {
      registers[PIXEL] = registers[registers[PATTERN] & 1 ? FOREGROUND : BACKGROUND];
      registers[PATTERN] >>>= 1;
    } else {
      registers[PIXEL] = blend(registers[FOREGROUND], registers[BACKGROUND], t & 15);
    }
  }
}

export function multiplySteps(trigger: number): number {
  return ((trigger >> 5) & 31) + 1;
}

/** Mixes two 6:6:6 colours. The hardware drops five bits from each product before it adds them. */
function blend(foreground: number, background: number, grey: number): number {
  const weight = (grey << 2) | (grey >> 2);
  let pixel = 0;
  for (let shift = 0; shift < 18; shift += 6) {
    const front = (((foreground >> shift) & 63) * weight) >> 5;
    const back = (((background >> shift) & 63) * (63 - weight)) >> 5;
    pixel |= ((front + back) >> 1) << shift;
  }
  return pixel;
}
