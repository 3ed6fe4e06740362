import { asciiText } from '../../ascii.ts';
import { UserError } from '../../errors.ts';
import { hex } from '../../hex.ts';
import { BLOCK_SIZE } from '../block-device.ts';
import type { FloppyFile } from '../floppy/floppy.ts';
import { CELL_TICKS, emptySurface, QUARTER_TRACKS, type Surface, type Track } from '../floppy/track.ts';
import { crc32, hasText, resized, viewOf } from './bytes.ts';
import * as woz from './woz-layout.ts';
import { fluxTrack, unpackTrack } from './woz-tracks.ts';
import { writeWoz1, writeWoz2 } from './woz-writer.ts';

const MOST_CHUNKS = 256;

export interface WozFile extends FloppyFile {
  version: woz.WozVersion;
  locked: boolean;
}

const damaged = (how: string): UserError => new UserError(`the WOZ image is damaged: ${how}`);

export function readWoz(file: Uint8Array): WozFile {
  const version = versionOf(file);
  const chunks = chunksOf(file);
  checkCrc(file);
  const info = need(chunks, 'INFO', woz.INFO_SIZE);
  if (info[woz.INFO.diskType] === woz.DISK_TYPE.threeInch) {
    throw new UserError('this is a WOZ image of a 3.5-inch disk, which opens only as a PO or 2MG image');
  }
  if (info[woz.INFO.diskType] !== woz.DISK_TYPE.fiveInch) throw damaged('its disk type is unknown');

  const records = new Map<Track, Uint8Array>();
  const surface = version === 1 ? surface1(chunks, records) : surface2(chunks, file, info);
  const timing = version === 2 ? info[woz.INFO.bitTiming] : 0;
  const cellTicks = timing >= CELL_TICKS / 2 && timing <= CELL_TICKS * 2 ? timing : CELL_TICKS;
  const encode = (): Uint8Array => {
    if (!surface.some((track) => track?.revision)) return resized(file, file.length);
    return version === 1 ? writeWoz1(surface, chunks, records) : writeWoz2(surface, chunks);
  };
  const toWoz = version === 2 ? encode : (): Uint8Array => writeWoz2(surface, chunks);
  return { version, locked: info[woz.INFO.writeProtected] === 1, surface, cellTicks, encode, toWoz };
}

function versionOf(file: Uint8Array): woz.WozVersion {
  if (file.length < woz.HEADER_SIZE) throw new UserError('the WOZ image is cut short within its header');
  const version = ([1, 2] as const).find((known) => hasText(file, 0, `WOZ${known}`));
  if (!version) throw new UserError('this is a WOZ image of a version other than 1 and 2');
  if (!hasText(file, 0, woz.signature(version))) throw damaged('it seems to have been transferred as text');
  return version;
}

function chunksOf(file: Uint8Array): woz.Chunk[] {
  const chunks: woz.Chunk[] = [];
  for (let at = woz.HEADER_SIZE; at + woz.CHUNK_HEADER_SIZE <= file.length;) {
    const id = asciiText(file.subarray(at, at + 4));
    // Anything else is padding after the last chunk.
    if (!/^[ -~]{4}$/.test(id)) break;
    const start = at + woz.CHUNK_HEADER_SIZE;
    at = start + viewOf(file).getUint32(at + 4, true);
    if (at > file.length) throw new UserError(`the WOZ image is cut short within its ${id} chunk`);
    if (chunks.push({ id, data: file.subarray(start, at) }) > MOST_CHUNKS)
      throw damaged('it has too many chunks');
  }
  return chunks;
}

/** A file that states zero has no CRC. */
function checkCrc(file: Uint8Array): void {
  const stated = viewOf(file).getUint32(woz.CRC_OFFSET, true);
  const crc = stated && crc32(file.subarray(woz.HEADER_SIZE));
  if (crc !== stated) throw damaged(`its CRC is ${hex(crc, 8)}, and its header says ${hex(stated, 8)}`);
}

function need(chunks: woz.Chunk[], id: string, size: number): Uint8Array {
  const data = chunks.find((chunk) => chunk.id === id)?.data;
  if (!data) throw damaged(`it has no ${id} chunk`);
  if (data.length < size) throw damaged(`its ${id} chunk is too short`);
  return data;
}

/** Puts tracks on the surface as a map says, reading each once however many stops share it. */
function place(surface: Surface, map: Uint8Array, read: (index: number) => Track | undefined): Surface {
  const tracks = new Map<number, Track | undefined>();
  map.subarray(0, QUARTER_TRACKS).forEach((index, quarter) => {
    if (index === woz.NO_TRACK) return;
    if (!tracks.has(index)) tracks.set(index, read(index));
    surface[quarter] = tracks.get(index);
  });
  return surface;
}

function surface1(chunks: woz.Chunk[], records: Map<Track, Uint8Array>): Surface {
  const all = need(chunks, 'TRKS', 0);
  return place(emptySurface(), need(chunks, 'TMAP', QUARTER_TRACKS), (index) => {
    const record = all.subarray(index * woz.RECORD.size, (index + 1) * woz.RECORD.size);
    if (record.length < woz.RECORD.size) throw damaged('its map names a track that is not there');
    const cellCount = viewOf(record).getUint16(woz.RECORD.cellCount, true);
    if (cellCount > woz.RECORD.bytesUsed * 8) throw damaged('a track is longer than its record');
    const track = unpackTrack(record, cellCount);
    if (track) records.set(track, record);
    return track;
  });
}

function surface2(chunks: woz.Chunk[], file: Uint8Array, info: Uint8Array): Surface {
  const table = viewOf(need(chunks, 'TRKS', woz.TABLE_SIZE));
  const entry = (index: number, countsPerByte: number): [data: Uint8Array, count: number] => {
    const at = index * woz.ENTRY.size;
    if (at >= woz.TABLE_SIZE) throw damaged('its map names a track that is not there');
    const start = table.getUint16(at + woz.ENTRY.firstBlock, true) * BLOCK_SIZE;
    const count = table.getUint32(at + woz.ENTRY.count, true);
    const end = start + Math.ceil(count / countsPerByte);
    if (end > file.length) throw damaged('a track lies beyond the end of the file');
    return [file.subarray(start, end), count];
  };
  const map = need(chunks, 'TMAP', QUARTER_TRACKS);
  const surface = place(emptySurface(), map, (index) => unpackTrack(...entry(index, 8)));
  const hasFlux =
    info[woz.INFO.version] >= woz.FLUX_INFO_VERSION && viewOf(info).getUint16(woz.INFO.fluxBlock);
  if (!hasFlux) return surface;
  return place(surface, need(chunks, 'FLUX', QUARTER_TRACKS), (index) => fluxTrack(entry(index, 1)[0]));
}
