/** The container of a saved state. `docs/states.md` has its layout. */
import { decode, encode, ExtData, ExtensionCodec } from '@msgpack/msgpack';
import { deflateSync, inflateSync } from 'fflate';
import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { UserError } from '../../../core/errors.ts';
import { readBytes, type ByteStore } from '../../../core/media/byte-store.ts';
import { STATE_SIGNATURE } from '../../../core/view/states.ts';
import { ARRAY_KIND_COUNT, mapLeaves, putTogether, takeApart } from './plain.ts';

const SIGNATURE = Buffer.from(STATE_SIGNATURE);
const VERSION = 1;
const AT = { version: 16, checksum: 20, summaryLength: 52, bodyLength: 56, summary: 60 } as const;
const LARGEST_SUMMARY = 1 << 20;
export const UNPACK_LIMIT = 256 << 20;

/** MessagePack's extension types below these are the kinds of typed array. */
const UNDEFINED = 64;
const BIGINT = 65;

const summarySchema = v.object({
  savedAt: v.number(),
  machine: v.picklist(['apple2', 'chad']),
  images: v.array(v.string()),
  thumbnail: v.instance(Uint8Array),
});
/** What can be read without unpacking the rest. */
export type Summary = Omit<v.InferOutput<typeof summarySchema>, 'thumbnail'> & { thumbnail: Uint8Array };

export const damaged = (how: string): UserError => new UserError(`the saved state is damaged: ${how}`);

const extensionCodec = new ExtensionCodec();
const decodes = (type: number, read: (bytes: Uint8Array) => unknown): void =>
  extensionCodec.register({ type, encode: () => null, decode: read });
for (let kind = 0; kind < ARRAY_KIND_COUNT; kind++) decodes(kind, (bytes) => putTogether(kind, [bytes]));
decodes(UNDEFINED, () => undefined);
decodes(BIGINT, (bytes) => BigInt(Buffer.from(bytes).toString()));

function extended(leaf: unknown, path: string): unknown {
  const array = takeApart(leaf);
  if (array) return new ExtData(array.kind, array.bytes);
  if (leaf === undefined) return new ExtData(UNDEFINED, new Uint8Array(0));
  if (typeof leaf === 'bigint') return new ExtData(BIGINT, Buffer.from(String(leaf)));
  if (leaf === null || ['number', 'string', 'boolean'].includes(typeof leaf)) return leaf;
  throw new Error(`${path} in a state is not plain data`);
}

const checksumOf = (file: Uint8Array): Buffer =>
  createHash('sha256').update(file.subarray(AT.summaryLength)).digest();

export function packState(summary: Summary, body: unknown): Uint8Array {
  const plain = encode(mapLeaves(body, extended));
  if (plain.length > UNPACK_LIMIT) throw new UserError('the disks hold too much for one saved state');
  const start = encode(summary);
  const file = Buffer.concat([Buffer.alloc(AT.summary), start, deflateSync(plain, { level: 1 })]);
  file.set(SIGNATURE);
  file.writeUInt32LE(VERSION, AT.version);
  file.writeUInt32LE(start.length, AT.summaryLength);
  file.writeUInt32LE(plain.length, AT.bodyLength);
  file.set(checksumOf(file), AT.checksum);
  return file;
}

function headerOf(store: ByteStore): { checksum: Buffer; summaryLength: number; bodyLength: number } {
  const header = Buffer.from(readBytes(store, 0, AT.summary));
  if (!header.subarray(0, AT.version).equals(SIGNATURE)) throw new UserError('this is not a saved state');
  if (store.size < AT.summary) throw damaged('it is cut short');
  const version = header.readUInt32LE(AT.version);
  if (version > VERSION)
    throw new UserError(
      `the state is from a newer Windfall: it has version ${version}, and this reads ${VERSION}`,
    );
  if (version !== VERSION) throw damaged('it has no version');
  const [summaryLength, bodyLength] = [AT.summaryLength, AT.bodyLength].map((at) => header.readUInt32LE(at));
  if (summaryLength > LARGEST_SUMMARY || Math.max(bodyLength, store.size) > UNPACK_LIMIT)
    throw damaged('it is larger than any state');
  return { checksum: header.subarray(AT.checksum, AT.summaryLength), summaryLength, bodyLength };
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch {
    throw damaged('it cannot be unpacked');
  }
}

/** It reads only the start of the file, and so cannot check it. */
export function summaryOf(store: ByteStore): Summary {
  const bytes = readBytes(store, AT.summary, headerOf(store).summaryLength);
  return orDamaged(() => v.parse(summarySchema, decode(bytes)));
}

export function unpackState(store: ByteStore): unknown {
  const { checksum, summaryLength, bodyLength } = headerOf(store);
  const file = readBytes(store, 0, store.size);
  if (!checksumOf(file).equals(checksum)) throw damaged('its checksum is wrong');
  const packed = file.subarray(AT.summary + summaryLength);
  return orDamaged(() =>
    decode(inflateSync(packed, { out: new Uint8Array(bodyLength) }), { extensionCodec }),
  );
}
