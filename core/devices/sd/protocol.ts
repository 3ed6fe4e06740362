/** The numbers of the SPI protocol (SD Physical Layer Simplified Specification, chapter 7). */

/** Marks a command index that came straight after APP_CMD. */
export const APPLICATION = 0x40;

export const CMD = {
  GO_IDLE_STATE: 0,
  SEND_IF_COND: 8,
  SEND_CSD: 9,
  SEND_CID: 10,
  STOP_TRANSMISSION: 12,
  SEND_STATUS: 13,
  SET_BLOCKLEN: 16,
  READ_SINGLE_BLOCK: 17,
  READ_MULTIPLE_BLOCK: 18,
  WRITE_BLOCK: 24,
  WRITE_MULTIPLE_BLOCK: 25,
  ERASE_WR_BLK_START: 32,
  ERASE_WR_BLK_END: 33,
  ERASE: 38,
  APP_CMD: 55,
  READ_OCR: 58,
  CRC_ON_OFF: 59,
  SD_STATUS: APPLICATION | 13,
  SD_SEND_OP_COND: APPLICATION | 41,
} as const;

/** The first byte of every response. */
export const R1 = {
  idle: 0x01,
  eraseReset: 0x02,
  illegalCommand: 0x04,
  crcError: 0x08,
  eraseSequenceError: 0x10,
  addressError: 0x20,
  parameterError: 0x40,
} as const;

/** The second byte of a status response. Reading it clears it. */
export const R2 = {
  eraseSkipped: 0x02,
  error: 0x04,
  writeProtectViolation: 0x20,
  eraseParameter: 0x40,
  outOfRange: 0x80,
} as const;

export const TOKEN = {
  startBlock: 0xfe,
  startMultipleWrite: 0xfc,
  stopMultipleWrite: 0xfd,
  accepted: 0x05,
  crcRejected: 0x0b,
  writeFailed: 0x0d,
  readFailed: 0x01,
  readOutOfRange: 0x08,
} as const;

/** The data line when the card has nothing to say, and while it programs. */
export const QUIET = 0xff;
export const BUSY = 0x00;
