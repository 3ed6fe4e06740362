/** The 6551's registers, by their data sheet names, and the word formats that they select. */
import { APPLE2_HZ } from '../../scheduler.ts';

export const STATUS = { overrun: 0x04, rdrf: 0x08, tdre: 0x10, noDcd: 0x20, noDsr: 0x40, irq: 0x80 };

export const COMMAND = { dtr: 0x01, noReceiverIrq: 0x02, transmitter: 0x0c, echo: 0x10, parity: 0x20 };
/** The values of the command register's transmitter field. RTS is on in all but the first. */
export const TRANSMITTER = { off: 0x00, withIrq: 0x04, on: 0x08, sendingBreak: 0x0c };

const TWO_STOP_BITS = 0x80;

const CRYSTAL_HZ = 1_843_200;
/** Of a sixteenth of the crystal. Rate 0, the "external" clock, is the crystal itself on this card: 115,200 baud. */
const DIVISORS = [1, 2304, 1536, 1048, 856, 768, 384, 192, 96, 64, 48, 32, 24, 16, 12, 6];

const dataBits = (control: number): number => 8 - ((control >> 5) & 3);

export const dataMask = (control: number): number => (1 << dataBits(control)) - 1;

function stopBits(control: number, parityBits: number): number {
  const data = dataBits(control);
  if (!(control & TWO_STOP_BITS) || (data === 8 && parityBits)) return 1;
  return data === 5 && !parityBits ? 1.5 : 2;
}

/** How long a word takes, from its start bit to the end of its stop bits, in the //e's cycles. */
export function wordCycles(control: number, command: number): number {
  const parityBits = command & COMMAND.parity ? 1 : 0;
  const bits = 1 + dataBits(control) + parityBits + stopBits(control, parityBits);
  return Math.round((bits * 16 * DIVISORS[control & 15] * APPLE2_HZ) / CRYSTAL_HZ);
}
