/** Writes the forms of flash file that `parseFlashImage` reads. */
import { toUtf8 } from '../../utf8.ts';
import { formatFlashImage, type FlashImage } from '../../chad/flash-image.ts';
import { BLANK, FLASH_BYTES } from '../../chad/spi-flash.ts';
import { UserError } from '../../errors.ts';
import { hex } from '../../hex.ts';

const FORM = { header: 1, hex: 2 } as const;
const PAGE_BYTES = 256;
/** The last bytes written may have been encrypted to look blank, so at least this many more are kept. */
const MARGIN = 64;

export function formatFlashFile(image: FlashImage, form: number): Uint8Array {
  if (form > (FORM.header | FORM.hex)) {
    throw new UserError(`a flash file's form is 0 (raw), 1 (with a header) or 2 (hex), not ${form}`);
  }
  const contents = wholePages(image.contents);
  const header =
    form & FORM.header ? formatFlashImage({ ...image, contents }).slice(0, -contents.length) : [];
  const body = form & FORM.hex ? asHex(contents, image.baseBlock) : contents;
  const file = new Uint8Array(header.length + body.length);
  file.set(header);
  file.set(body, header.length);
  return file;
}

function wholePages(contents: Uint8Array): Uint8Array {
  const end =
    Math.max(
      0,
      contents.findLastIndex((byte) => byte !== BLANK),
    ) + 1;
  const length = Math.min(FLASH_BYTES, Math.ceil((end + MARGIN) / PAGE_BYTES) * PAGE_BYTES);
  const bytes = new Uint8Array(length).fill(BLANK);
  bytes.set(contents.subarray(0, end));
  return bytes;
}

function asHex(bytes: Uint8Array, baseBlock: number): Uint8Array {
  return toUtf8(`@${hex(baseBlock << 16, 6)}\n${Array.from(bytes, (byte) => `${hex(byte, 2)}\n`).join('')}`);
}
