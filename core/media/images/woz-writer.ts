import { asciiBytes } from '../../ascii.ts';
import { BLOCK_SIZE } from '../block-device.ts';
import { CELL_TICKS, type Surface, type Track } from '../floppy/track.ts';
import { crc32, joined, resized, viewOf } from './bytes.ts';
import * as woz from './woz-layout.ts';
import { packCells } from './woz-tracks.ts';

/** `records` has the tracks as they were read, so that each keeps its splice point. */
export function writeWoz1(surface: Surface, kept: woz.Chunk[], records: Map<Track, Uint8Array>): Uint8Array {
  const tracks = tracksOn(surface);
  const written = tracks.map((track) => {
    const record = resized(records.get(track) ?? new Uint8Array(), woz.RECORD.size);
    if (track.revision === 0) return record;
    const packed = packCells(track.cells);
    record.set(packed);
    const fields = viewOf(record);
    fields.setUint16(woz.RECORD.bytesUsed, packed.length, true);
    fields.setUint16(woz.RECORD.cellCount, track.cells.length, true);
    if (!records.has(track)) fields.setUint16(woz.RECORD.splice, woz.NO_SPLICE);
    return record;
  });
  const map = mapOf(surface, tracks, () => true);
  return fileOf(1, { INFO: infoFrom(kept), TMAP: map, TRKS: joined(written) }, kept);
}

/** `kept` has the chunks of the file that the disk came from, if that was a WOZ. */
export function writeWoz2(surface: Surface, kept: woz.Chunk[] = []): Uint8Array {
  const info = infoFrom(kept);
  if (info[woz.INFO.version] < 2) {
    info.fill(0, woz.INFO.sides);
    info[woz.INFO.version] = 2;
    info[woz.INFO.sides] = 1;
    info[woz.INFO.bitTiming] = CELL_TICKS;
  }
  const tracks = tracksOn(surface);
  const table = new Uint8Array(woz.TABLE_SIZE);
  const largest = { cells: 0, flux: 0 };
  let block = woz.FIRST_TRACK_BLOCK;
  const data = tracks.map(({ flux, cells }, index) => {
    const bytes = flux?.stream ?? packCells(cells);
    const blocks = Math.ceil(bytes.length / BLOCK_SIZE);
    const entry = viewOf(table.subarray(index * woz.ENTRY.size));
    entry.setUint16(woz.ENTRY.firstBlock, block, true);
    entry.setUint16(woz.ENTRY.blocks, blocks, true);
    entry.setUint32(woz.ENTRY.count, (flux?.stream ?? cells).length, true);
    block += blocks;
    const kind = flux ? 'flux' : 'cells';
    largest[kind] = Math.max(largest[kind], blocks);
    return resized(bytes, blocks * BLOCK_SIZE);
  });
  const fields = viewOf(info);
  fields.setUint16(woz.INFO.largestTrack, largest.cells, true);
  fields.setUint16(woz.INFO.fluxBlock, largest.flux && block, true);
  fields.setUint16(woz.INFO.largestFluxTrack, largest.flux, true);
  const fresh: Record<string, Uint8Array> = {
    INFO: info,
    TMAP: mapOf(surface, tracks, (track) => !track.flux),
    TRKS: joined([table, ...data]),
  };
  if (largest.flux) fresh.FLUX = mapOf(surface, tracks, (track) => !!track.flux);
  const others = kept.filter(({ id }) => id !== 'FLUX');
  return fileOf(2, fresh, others);
}

function tracksOn(surface: Surface): Track[] {
  return [...new Set(surface)].filter((track) => track !== undefined);
}

function mapOf(surface: Surface, tracks: Track[], belongs: (track: Track) => boolean): Uint8Array {
  return Uint8Array.from(surface, (track) =>
    track && belongs(track) ? tracks.indexOf(track) : woz.NO_TRACK,
  );
}

function infoFrom(kept: woz.Chunk[]): Uint8Array {
  const old = kept.find(({ id }) => id === 'INFO');
  if (old) return resized(old.data, woz.INFO_SIZE);
  const info = new Uint8Array(woz.INFO_SIZE);
  info[woz.INFO.diskType] = woz.DISK_TYPE.fiveInch;
  info[woz.INFO.cleaned] = 1;
  info.set(asciiBytes('Windfall'.padEnd(woz.INFO.sides - woz.INFO.creator)), woz.INFO.creator);
  return info;
}

function fileOf(version: woz.WozVersion, fresh: Record<string, Uint8Array>, kept: woz.Chunk[]): Uint8Array {
  const chunks = [
    ...Object.entries(fresh).map(([id, data]) => ({ id, data })),
    ...kept.filter(({ id }) => !Object.hasOwn(fresh, id)),
  ];
  const body = joined(chunks.flatMap(({ id, data }) => [asciiBytes(id), uint32(data.length), data]));
  return joined([asciiBytes(woz.signature(version)), uint32(crc32(body)), body]);
}

function uint32(value: number): Uint8Array {
  return Uint8Array.of(value, value >> 8, value >> 16, value >> 24);
}
