/** Image files for tests, built by hand where that checks the reader against the format and not against our writer. */
import { MemoryStore } from '../../../../core/media/byte-store.ts';
import type { Floppy } from '../../../../core/media/floppy/floppy.ts';
import { CellWriter } from '../../../../core/media/floppy/nibbles.ts';
import { formatTrack } from '../../../../core/media/floppy/sectors.ts';
import { crc32 } from '../../../../core/media/images/bytes.ts';
import { openImage, type OpenOptions } from '../../../../core/media/images/image.ts';
import { packCells } from '../../../../core/media/images/woz-tracks.ts';

export const open = (name: string, bytes: Uint8Array, options?: OpenOptions) =>
  openImage(name, new MemoryStore(bytes), options);

export function openFloppy(name: string, bytes: Uint8Array, options?: OpenOptions) {
  const image = open(name, bytes, options);
  if (image.kind !== 'floppy') throw new Error(`${name} opened as ${image.kind}`);
  return image.floppy;
}

export function openDevice(name: string, bytes: Uint8Array, options?: OpenOptions) {
  const image = open(name, bytes, options);
  if (!('device' in image)) throw new Error(`${name} opened as ${image.kind}`);
  return image.device;
}

export const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0;

export function noise(length: number, seed = 1) {
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 24;
  return bytes;
}

export function blockOf(device: Floppy['blocks'], block: number) {
  const data = new Uint8Array(512);
  device.readBlock(block, data);
  return data;
}

/** Noise in ProDOS order, with a one-block volume directory and `used` blocks marked in the bitmap. */
export function prodosDisk(blocks = 280, used = 7) {
  const disk = Buffer.from(noise(blocks * 512));
  disk.fill(0, 1024, 1536).write('\xf4TEST', 1028, 'latin1');
  disk.set([0x27, 0x0d, 0, 0, 3, 0, blocks & 0xff, blocks >> 8], 1024 + 0x23);
  disk.fill(0xff, 1536, 2048);
  for (let block = 0; block < used; block++) disk[1536 + (block >> 3)] &= ~(0x80 >> (block & 7));
  return new Uint8Array(disk);
}

/** Noise in DOS order, with a VTOC and a full catalog. */
export function dosDisk() {
  const disk = noise(143_360);
  const at = (sector: number) => 17 * 4096 + sector * 256;
  disk.fill(0, at(0), at(16));
  disk.set([4, 17, 15, 3], at(0));
  disk.set([35, 16], at(0) + 0x34);
  for (let sector = 2; sector < 16; sector++) disk.set([17, sector - 1], at(sector) + 1);
  return disk;
}

/** Each order is the other with sectors 1 to 14 of every track reversed. */
export function otherOrder(disk: Uint8Array) {
  return disk.map((_, at) => (((at >> 8) & 15) % 15 === 0 ? disk[at] : disk[at ^ 0xf00]));
}

export function twoImg(data: Uint8Array, { format = 1, flags = 0, comment = '' } = {}) {
  const header = Buffer.alloc(64);
  header.write('2IMGTEST\x40\0\x01\0');
  const fields = [format, flags, format === 1 ? data.length / 512 : 0, 64, data.length];
  [...fields, comment ? 64 + data.length : 0, comment.length].forEach((value, i) =>
    header.writeUInt32LE(value, 12 + 4 * i),
  );
  return new Uint8Array(Buffer.concat([header, data, Buffer.from(comment)]));
}

export function cellsOf(nibbles: number[], syncs = 20) {
  const writer = new CellWriter(new Uint8Array(syncs * 10 + nibbles.length * 8));
  writer.syncs(syncs);
  writer.nibbles(nibbles);
  return writer.cells;
}

/** A standard track whose every sector is filled with its own number. */
export const numberedTrack = (track: number) =>
  formatTrack(track, 254, (sector) => new Uint8Array(256).fill(sector));

/** The flux stream of some cells, each `units` of 125 ns long. */
export function fluxOf(cells: Uint8Array, units = 31.36) {
  const stream: number[] = [];
  let last = 0;
  cells.forEach((cell, at) => {
    if (!cell) return;
    let interval = Math.round((at + 1) * units) - last;
    last += interval;
    for (; interval >= 255; interval -= 255) stream.push(255);
    stream.push(interval);
  });
  return Uint8Array.from(stream);
}

export interface WozTrack {
  stops: number[];
  cells?: Uint8Array;
  flux?: Uint8Array;
}

function chunk(id: string, data: Uint8Array) {
  const header = Buffer.alloc(8, id);
  header.writeUInt32LE(data.length, 4);
  return Buffer.concat([header, data]);
}

export function withCrc(file: Uint8Array) {
  if (file.length >= 12)
    new DataView(file.buffer, file.byteOffset).setUint32(8, crc32(file.subarray(12)), true);
  return file;
}

export function wozFile(tracks: WozTrack[], { version = 2, timing = 32, locked = 0, diskType = 1 } = {}) {
  const hasFlux = tracks.some((track) => track.flux);
  const info = Buffer.alloc(60);
  info.set([hasFlux ? 3 : version, diskType, locked]);
  if (version === 2) info[39] = timing;
  const [map, fluxMap, table] = [Buffer.alloc(160, 0xff), Buffer.alloc(160, 0xff), Buffer.alloc(1280)];
  let block = 3;
  const records = tracks.map(({ stops, cells, flux }, index) => {
    for (const stop of stops) (flux ? fluxMap : map)[stop] = index;
    const [data, count] = flux ? [flux, flux.length] : [packCells(cells!), cells!.length];
    const record = Buffer.alloc(version === 1 ? 6656 : Math.ceil(data.length / 512) * 512);
    record.set(data);
    if (version === 1)
      [data.length, count, 123].forEach((value, i) => record.writeUInt16LE(value, 6646 + 2 * i));
    table.writeUInt16LE(block, index * 8);
    table.writeUInt16LE(record.length / 512, index * 8 + 2);
    table.writeUInt32LE(count, index * 8 + 4);
    block += record.length / 512;
    return record;
  });
  if (hasFlux) info.writeUInt16LE(block, 46);
  const file = Buffer.concat([
    Buffer.from(`WOZ${version}\xff\n\r\n\0\0\0\0`, 'latin1'),
    chunk('INFO', info),
    chunk('TMAP', map),
    chunk('TRKS', Buffer.concat(version === 1 ? records : [table, ...records])),
    ...(hasFlux ? [chunk('FLUX', fluxMap)] : []),
    chunk('META', Buffer.from('title\tSample\n')),
    chunk('XTRA', Buffer.from('from the future')),
  ]);
  return withCrc(new Uint8Array(file));
}
