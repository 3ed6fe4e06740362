/** The three forms of a flash file: raw bytes, bytes behind a `chad` header, and hex text. */
import { asciiBytes } from '../ascii.ts';
import { UserError } from '../errors.ts';
import { hex } from '../hex.ts';
import { startsLikeBootStream } from './boot-survey.ts';
import { CRC32_START, crc32Step } from './crc32.ts';
import { BLANK, FLASH_BYTES } from './spi-flash.ts';

const MAGIC = 'chad';
const HEADER_BYTES = 16;
const HEAD_BYTES = 512;
const COMMENT = /\/\/.*/g;

export interface FlashImage {
  contents: Uint8Array;
  /** The 64 KB block of the chip at which the contents start. */
  baseBlock: number;
  /** Sixteen bits, and above them the eight that name the image's key. */
  productId: number;
}

/** Recognises a flash file by its first 512 bytes. A raw one can be told only if its key is 0 or 1. */
export function isFlashImage(head: Uint8Array): boolean {
  return hasHeader(head) || isHex(head) || startsLikeBootStream(head.subarray(0, HEAD_BYTES));
}

export function parseFlashImage(file: Uint8Array): FlashImage {
  const image = hasHeader(file) ? parseWithHeader(file) : parseBody(file);
  if (image.contents.length === 0) throw new UserError('the flash image is empty');
  if (image.contents.length > FLASH_BYTES) {
    throw new UserError(
      `the flash image holds ${image.contents.length} bytes, and chad's flash holds ${FLASH_BYTES}`,
    );
  }
  return image;
}

/** The form with a header. */
export function formatFlashImage({ contents, baseBlock, productId }: FlashImage): Uint8Array {
  const file = new Uint8Array(HEADER_BYTES + contents.length);
  const header = new DataView(file.buffer);
  file.set(asciiBytes(MAGIC));
  header.setUint32(4, baseBlock | (productId << 8), true);
  header.setUint32(8, contents.length, true);
  header.setUint32(12, crcOf(contents), true);
  file.set(contents, HEADER_BYTES);
  return file;
}

function crcOf(contents: Uint8Array): number {
  return ~contents.reduce(crc32Step, CRC32_START) >>> 0;
}

function hasHeader(file: Uint8Array): boolean {
  return String.fromCharCode(...file.subarray(0, 4)) === MAGIC;
}

/** An address or a run of bytes opens the hex form. */
function isHex(file: Uint8Array): boolean {
  const text = textOf(file.subarray(0, HEAD_BYTES)).replace(COMMENT, '');
  return /^\s*(@[\da-f]{1,8}\s+[\da-f]{2}(\s|$)|([\da-f]{2}\s+){16})/i.test(text);
}

/** ASCII text, perhaps behind a byte-order mark and widened to UTF-16 by an editor. */
function textOf(file: Uint8Array): string {
  const mark = (file[0] << 8) | file[1];
  const wide = mark === 0xfffe || mark === 0xfeff;
  let at = 0;
  if (wide) at = mark === 0xfffe ? 2 : 3;
  else if (mark === 0xefbb && file[2] === 0xbf) at = 3;
  let text = '';
  for (; at < file.length; at += wide ? 2 : 1) text += String.fromCharCode(file[at]);
  return text;
}

function parseBody(body: Uint8Array): FlashImage {
  return isHex(body) ? parseHex(textOf(body)) : { contents: body, baseBlock: 0, productId: 0 };
}

function parseWithHeader(file: Uint8Array): FlashImage {
  if (file.length < HEADER_BYTES) throw new UserError('the flash image is cut short within its header');
  const header = new DataView(file.buffer, file.byteOffset, HEADER_BYTES);
  const length = header.getUint32(8, true);
  const stated = header.getUint32(12, true);
  const contents = parseBody(file.subarray(HEADER_BYTES)).contents.subarray(0, length);
  if (contents.length < length) {
    throw new UserError(
      `the flash image is cut short: its header promises ${length} bytes, and ${contents.length} follow`,
    );
  }
  const crc = crcOf(contents);
  if (crc !== stated) {
    throw new UserError(
      `the flash image is damaged: its CRC is ${hex(crc, 8)}, and its header says ${hex(stated, 8)}`,
    );
  }
  return { contents, baseBlock: header.getUint8(4), productId: header.getUint32(4, true) >>> 8 };
}

/** Verilog's $readmemh format, a byte to a word. The first address gives the base block. */
function parseHex(text: string): FlashImage {
  const contents = new Uint8Array(FLASH_BYTES).fill(BLANK);
  let baseBlock: number | undefined;
  let address = 0;
  let length = 0;
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const where = `line ${index + 1} of the hex flash image`;
    for (const word of line.replace(COMMENT, '').match(/\S+/g) ?? []) {
      if (/^@0*[\da-f]{1,6}$/i.test(word)) {
        address = parseInt(word.slice(1), 16);
        continue;
      }
      if (!/^[\da-f]{2}$/i.test(word)) {
        throw new UserError(
          `${where} has ${JSON.stringify(word.slice(0, 16))}, which is neither a byte nor an address`,
        );
      }
      baseBlock ??= address >> 16;
      const offset = address++ - (baseBlock << 16);
      if (offset < 0 || offset >= FLASH_BYTES) throw new UserError(`${where} lies outside chad's flash`);
      contents[offset] = parseInt(word, 16);
      length = Math.max(length, offset + 1);
    }
  });
  return { contents: contents.subarray(0, length), baseBlock: baseBlock ?? 0, productId: 0 };
}
