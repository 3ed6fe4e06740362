/** Opens any image file. Its content decides what it is, and its extension only breaks ties. */
import { isFlashImage } from '../../chad/flash-image.ts';
import { UserError } from '../../errors.ts';
import { BLOCK_SIZE, type BlockDevice } from '../block-device.ts';
import { type ByteStore, MemoryStore, readBytes } from '../byte-store.ts';
import { Floppy, type FloppyFile } from '../floppy/floppy.ts';
import { BLOCKS_PER_TRACK, type SectorOrder, TRACK_SIZE } from '../floppy/sector-order.ts';
import { isThirteenSector } from '../floppy/sectors.ts';
import { STANDARD_TRACKS } from '../floppy/track.ts';
import { isArchive, unpack, UNPACK_LIMIT } from './archive.ts';
import { hasText, joined, sizeText, viewOf } from './bytes.ts';
import { volumeOf } from './convert.ts';
import { dskTrackCount, isDskSize, readDsk } from './dsk.ts';
import { foreignKind, THIRTEEN_SECTOR } from './foreign.ts';
import { isNibSize, readNib } from './nib.ts';
import {
  hasPascalVolume,
  isMostlyNibbles,
  lastBlockInUse,
  orderEvidence,
  prodosVolume,
  startsLikeSdCard,
} from './recognise.ts';
import { StoredBlocks, storeWithin } from './stored-blocks.ts';
import { readTwoImgHeader, rewrapTwoImg, TWO_IMG_SIGNATURE } from './two-img.ts';
import { readWoz } from './woz-reader.ts';

export { CannotHoldError } from '../floppy/cannot-hold.ts';
export { blankImage, IMAGE_FORMATS, type ImageFormat } from './convert.ts';
export type { SectorOrder };

export interface OpenOptions {
  order?: SectorOrder;
  /** The bay the user chose, which decides for a blank or unrecognisable image of whole blocks. */
  as?: 'floppy' | 'blocks' | 'sd';
}

interface Opened {
  /** Such as "2MG, 800K" or "WOZ 2". */
  description: string;
  /** The image's own header says it is locked. */
  locked: boolean;
  /** Set when it came out of a .gz or .zip: the image then lives in memory and the store is never written. */
  archive?: {
    /** Of the file inside. */
    name: string;
    /** The unpacked image's current bytes, for block and SD images. */
    bytes: Uint8Array;
  };
}

export type Image = Opened &
  (
    | { kind: 'floppy'; floppy: Floppy }
    | { kind: 'blocks' | 'sd'; device: BlockDevice }
    | { kind: 'flash'; bytes: Uint8Array }
  );

const FLOPPY_SIZE = STANDARD_TRACKS * TRACK_SIZE;
const MAC_BINARY_HEADER = 128;
const ORDER_NAMES = { dos: 'DOS order', prodos: 'ProDOS order' };

/** Throws a one-line UserError that names the file and says what it is or what is wrong. */
export function openImage(name: string, store: ByteStore, options: OpenOptions = {}): Image {
  return naming(name, () => {
    if (!isArchive(readBytes(store, 0, 4))) return openUnpacked(name, store, options);
    const archive = unpack(name, store);
    const image = naming(archive.name, () =>
      openUnpacked(archive.name, new MemoryStore(archive.bytes), options),
    );
    return { ...image, archive };
  });
}

function naming(name: string, open: () => Image): Image {
  try {
    return open();
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${name}: ${error.message}`) : error;
  }
}

function openUnpacked(name: string, store: ByteStore, options: OpenOptions): Image {
  if (store.size === 0) throw new UserError('the file is empty');
  const head = readBytes(store, 0, BLOCK_SIZE);
  if (isArchive(head)) throw new UserError('this is an archive within an archive: unpack it first');
  if (hasText(head, 0, TWO_IMG_SIGNATURE)) return openTwoImg(store, head, options);
  if (hasText(head, 0, 'WOZ')) {
    const woz = readWoz(readWhole(store));
    return floppyImage(woz, `WOZ ${woz.version}`, woz.locked);
  }
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  const image = openByContent(store, head, extension, options);
  if (image) return image;
  const foreign = foreignKind(head, store.size);
  if (foreign) throw new UserError(`this is ${foreign}`);
  return openByHint(store, head, extension, options);
}

function readWhole(store: ByteStore): Uint8Array {
  if (store.size > UNPACK_LIMIT)
    throw new UserError(`at ${sizeText(store.size)} it is too large for its format`);
  return readBytes(store, 0, store.size);
}

function floppyImage(file: FloppyFile, description: string, locked = false): Image {
  const bootTrack = file.order ? undefined : file.surface[0];
  if (bootTrack && isThirteenSector(bootTrack)) throw new UserError(`this is ${THIRTEEN_SECTOR}`);
  const floppy = new Floppy(file);
  floppy.writeProtected = locked;
  return { kind: 'floppy', floppy, description, locked };
}

function blockImage(kind: 'blocks' | 'sd', store: ByteStore, order: SectorOrder = 'prodos'): Image {
  const device = new StoredBlocks(store, order);
  const description = `${kind === 'sd' ? 'SD card' : ORDER_NAMES[order]}, ${sizeText(store.size)}`;
  return { kind, device, description, locked: false };
}

function flashImage(store: ByteStore): Image {
  return { kind: 'flash', bytes: readWhole(store), description: 'chad flash', locked: false };
}

function openTwoImg(store: ByteStore, head: Uint8Array, options: OpenOptions): Image {
  const { payload, locked, volume, offset, length } = readTwoImgHeader(head, store.size);
  const data = storeWithin(store, offset, length);
  const order = payload === 'nib' ? undefined : (options.order ?? payload);
  const description = `2MG, ${order ? sizeText(length) : 'NIB'}`;
  if (order && (options.as === 'blocks' || !fitsFloppy(data))) {
    return { kind: 'blocks', device: new StoredBlocks(data, order, locked), description, locked };
  }
  if (!order && !isNibSize(length)) throw new UserError('the 2MG image is damaged: its tracks are not whole');
  const file = readWhole(store);
  const inner = order ? readDsk(readWhole(data), order, volume) : readNib(readWhole(data));
  const encode = (): Uint8Array => rewrapTwoImg(file, inner.encode(), order && volumeOf(inner.surface));
  return floppyImage({ ...inner, encode }, description, locked);
}

/** At an unusual size, a ProDOS volume that outruns the whole tracks is a small hard disk, or part of one. */
function fitsFloppy(store: ByteStore): boolean {
  if (!isDskSize(store.size)) return false;
  if (store.size < FLOPPY_SIZE + BLOCK_SIZE) return true;
  return (prodosVolume(store, 'prodos')?.totalBlocks ?? 0) <= dskTrackCount(store.size) * BLOCKS_PER_TRACK;
}

/** Undefined when nothing in the file says what it is. */
function openByContent(
  store: ByteStore,
  head: Uint8Array,
  extension: string,
  options: OpenOptions,
): Image | undefined {
  if (isMacBinary(head, store.size)) return openMacBinary(store, head, extension, options);
  const evidence = orderEvidence(store);
  if (fitsFloppy(store) && evidence.dos + evidence.prodos > 0) return openSectors(store, extension, options);
  const volume = prodosVolume(store, 'prodos');
  if (volume) {
    // A file one block short of its volume is common, and lacks nothing that was ever used.
    const needed = volume.totalBlocks * BLOCK_SIZE > store.size ? lastBlockInUse(store, volume) : 0;
    if (needed * BLOCK_SIZE > store.size) throw cutShort(store, volume.totalBlocks * BLOCK_SIZE);
  }
  if (volume || hasPascalVolume(store, 'prodos')) return blockImage('blocks', store, options.order);
  if (startsLikeSdCard(head)) return blockImage('sd', store);
  if (isNibSize(store.size) && isMostlyNibbles(readWhole(store))) return openNib(store);
  return isFlashImage(head) ? flashImage(store) : undefined;
}

function openByHint(store: ByteStore, head: Uint8Array, extension: string, options: OpenOptions): Image {
  const wholeBlocks = store.size % BLOCK_SIZE === 0;
  if (wholeBlocks && options.as === 'sd') return blockImage('sd', store);
  if (['nib', 'nb2'].includes(extension) && store.size !== FLOPPY_SIZE) return openNib(store);
  if (isDskSize(store.size)) return openSectors(store, extension, options);
  if (wholeBlocks && options.as === 'blocks') return blockImage('blocks', store, options.order);
  const namedAsFloppy = ['dsk', 'do'].includes(extension) || (extension === 'po' && !wholeBlocks);
  if (namedAsFloppy && store.size < FLOPPY_SIZE) throw cutShort(store, FLOPPY_SIZE);
  if (['bin', 'hex'].includes(extension) && !options.as) return flashImage(store);
  if (wholeBlocks && (['po', 'hdv'].includes(extension) || head[0] === 1)) {
    return blockImage('blocks', store, options.order);
  }
  if (wholeBlocks && ['img', 'sd'].includes(extension)) return blockImage('sd', store);
  throw new UserError(`this is not a disk, SD card or flash image that Windfall knows (${store.size} bytes)`);
}

function cutShort(store: ByteStore, size: number): UserError {
  return new UserError(`the image is cut short: it has ${store.size} bytes of a ${sizeText(size)} disk`);
}

function openNib(store: ByteStore): Image {
  if (!isNibSize(store.size)) {
    throw new UserError(`a NIB image has 35 to 40 tracks of 6656 bytes, and this has ${store.size} bytes`);
  }
  return floppyImage(readNib(readWhole(store)), 'NIB');
}

function chooseOrder(store: ByteStore, extension: string, options: OpenOptions): SectorOrder {
  if (options.order) return options.order;
  const { dos, prodos } = orderEvidence(store);
  if (dos !== prodos) return dos > prodos ? 'dos' : 'prodos';
  if (['dsk', 'do'].includes(extension)) return 'dos';
  return ['po', 'hdv'].includes(extension) || options.as === 'blocks' ? 'prodos' : 'dos';
}

function openSectors(store: ByteStore, extension: string, options: OpenOptions): Image {
  const order = chooseOrder(store, extension, options);
  const size = dskTrackCount(store.size) * TRACK_SIZE;
  if (options.as === 'blocks') return blockImage('blocks', storeWithin(store, 0, size), order);
  return floppyImage(readDsk(readWhole(store), order), `${ORDER_NAMES[order]}, ${sizeText(size)}`);
}

/** A sector image that passed through a Macintosh may start with its name and length. */
function isMacBinary(head: Uint8Array, size: number): boolean {
  const length = viewOf(head).getUint32(83);
  const named = head[0] === 0 && head[1] > 0 && head[1] < 64;
  return named && isDskSize(length) && MAC_BINARY_HEADER + length <= size;
}

function openMacBinary(store: ByteStore, head: Uint8Array, extension: string, options: OpenOptions): Image {
  const data = storeWithin(store, MAC_BINARY_HEADER, viewOf(head).getUint32(83));
  const order = chooseOrder(data, extension, options);
  if (options.as === 'blocks') return blockImage('blocks', data, order);
  const file = readWhole(store);
  const inner = readDsk(readWhole(data), order);
  const encode = (): Uint8Array => {
    const sectors = inner.encode();
    const whole = joined([
      file.subarray(0, MAC_BINARY_HEADER),
      sectors,
      file.subarray(MAC_BINARY_HEADER + data.size),
    ]);
    viewOf(whole).setUint32(83, sectors.length);
    return whole;
  };
  return floppyImage({ ...inner, encode }, `MacBinary, ${ORDER_NAMES[order]}, ${sizeText(data.size)}`);
}
