/** How the Files panel shows a file. */
import { AUX, MAIN } from '../../core/apple2/memory.ts';
import { AN3, COL80, HIRES, hiresPage } from '../../core/apple2/switches.ts';
import { FONT_SIZE } from '../../core/apple2/video/characters.ts';
import { Painter } from '../../core/apple2/video/painter.ts';
import { hex } from '../../core/hex.ts';
import { likelyType } from '../../core/media/fs/host-files.ts';
import { isBasic, textForHost } from '../../core/media/fs/text.ts';
import type { Entry, VolumeKind } from '../../core/media/fs/volume.ts';
import type { Preview } from '../../core/protocol.ts';
import { CELL_COLOUR, CELLS_PER_LINE, SCREEN_HEIGHT } from '../../core/view/composite.ts';

const TEXT_SHOWN = 64 * 1024;
const BYTES_SHOWN = 1024;
const BYTES_PER_LINE = 16;

const HIRES_PAGE_SIZE = 0x2000;
/** The last eight bytes of a page are never shown, and leaving them out saves a sector. */
const UNSEEN_TAIL = 8;
const PICTURE_ADDRESSES = [0x2000, 0x4000];
const BROWSER_PICTURE = /\.(bmp|png|gif|jpe?g)$/i;

export const isAppleText = ({ type }: Entry): boolean => type === 'TXT' || type === 'T';

export function previewOf(kind: VolumeKind, entry: Entry, bytes: Uint8Array): Preview {
  const pages = hiresPages(entry, bytes);
  if (pages) return { kind: 'screen', dots: paint(bytes, pages) };
  if (BROWSER_PICTURE.test(entry.name)) return { kind: 'picture' };
  const head = bytes.subarray(0, TEXT_SHOWN);
  if (isAppleText(entry) || isBasic(entry.type) || looksLikeText(head)) {
    const text = new TextDecoder().decode(textForHost(kind, entry.name, head, entry.type));
    return { kind: 'text', text, whole: bytes.length <= TEXT_SHOWN };
  }
  return { kind: 'bytes', text: dump(bytes.subarray(0, BYTES_SHOWN)), whole: bytes.length <= BYTES_SHOWN };
}

function looksLikeText(bytes: Uint8Array): boolean {
  return !/[^\P{Cc}\t\n\f\r]|\ufffd/u.test(new TextDecoder().decode(bytes, { stream: true }));
}

/** 1 for hi-res, 2 for double hi-res, and 0 for a file that is neither. */
function hiresPages(entry: Entry, bytes: Uint8Array): number {
  const pages = Math.ceil(bytes.length / HIRES_PAGE_SIZE);
  if (pages > 2 || pages * HIRES_PAGE_SIZE - bytes.length > UNSEEN_TAIL) return 0;
  const { type = '', auxType = 0 } = entry.type ? entry : likelyType(entry.name, bytes);
  const loadsOnScreen = ['BIN', 'B'].includes(type) && PICTURE_ADDRESSES.includes(auxType);
  return type === 'FOT' || loadsOnScreen ? pages : 0;
}

/** A double hi-res file holds the auxiliary page first. */
function paint(bytes: Uint8Array, pages: number): Uint8Array {
  const switches = HIRES | (pages === 2 ? COL80 : AN3);
  const memory = new Uint8Array(2 * AUX);
  (pages === 2 ? [AUX, MAIN] : [MAIN]).forEach((bank, page) => {
    memory.set(
      bytes.subarray(page * HIRES_PAGE_SIZE, (page + 1) * HIRES_PAGE_SIZE),
      bank + hiresPage(switches),
    );
  });
  const painter = new Painter(memory, new Uint8Array(FONT_SIZE));
  for (let line = 0; line < SCREEN_HEIGHT; line++)
    painter.paint(switches, line, 0, CELLS_PER_LINE, CELL_COLOUR);
  return new Uint8Array(painter.cells.buffer);
}

function dump(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += BYTES_PER_LINE) {
    const row = [...bytes.subarray(offset, offset + BYTES_PER_LINE)];
    const codes = row.map((byte) => hex(byte, 2)).join(' ');
    const letters = String.fromCharCode(...row.map((byte) => byte & 0x7f)).replace(/[^ -~]/g, '.');
    lines.push(`${hex(offset, 4)}  ${codes.padEnd(BYTES_PER_LINE * 3)} ${letters}`);
  }
  return lines.join('\n');
}
