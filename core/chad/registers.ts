/** chad's I/O registers, as cell addresses. Where reading and writing differ, each has its own name. */
export const IO = {
  uartData: 0x00,
  uartFull: 0x01,
  codeAddress: 0x01,
  uartBusy: 0x02,
  codeData: 0x02,
  flashByte: 0x03,
  flashInterpret: 0x03,
  flashCommand: 0x04,
  flashKey: 0x05,
  cycles: 0x06,
  flashFormat: 0x06,
  upperBits: 0x07,
  flashWordHigh: 0x0a,
  flashNext: 0x0a,
  flashWord: 0x0b,
  flashRead: 0x0b,
  bootStatus: 0x0c,
  productId: 0x0e,
  sizes: 0x0f,

  lcdCommand: 0x10,
  lcdData: 0x11,
  lcdDeselect: 0x12,
  lcdPixel: 0x13,
  lcdWriteTiming: 0x15,
  lcdReset: 0x17,
  leds: 0x18,
  switches: 0x18,
  ledStrip: 0x20,
  sdData: 0x28,
  sdControl: 0x29,
  paddles: 0x30,
  buttons: 0x34,
} as const;

/** From here up, registers are on the 32-bit peripheral bus. */
export const FIRST_PERIPHERAL = 0x10;
