/** A copy of plain data, in which `change` has replaced everything but the arrays and plain objects. */
export function mapLeaves(
  value: unknown,
  change: (leaf: unknown, path: string) => unknown,
  path = '',
): unknown {
  const within = (part: unknown, key: string | number): unknown => mapLeaves(part, change, `${path}/${key}`);
  if (Array.isArray(value)) return Array.from(value, within);
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
    return change(value, path);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, within(part, key)]));
}

/** State files know a kind by its place here, so new ones go at the end. */
const ARRAY_KINDS = [
  Uint8Array,
  Int8Array,
  Uint8ClampedArray,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
  BigUint64Array,
  BigInt64Array,
];

export const ARRAY_KIND_COUNT = ARRAY_KINDS.length;

/** The bytes are a view, not a copy. Undefined for anything but a typed array. */
export function takeApart(value: unknown): { kind: number; bytes: Uint8Array } | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  const kind = ARRAY_KINDS.findIndex((Kind) => value instanceof Kind);
  return kind < 0
    ? undefined
    : { kind, bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) };
}

/** The result has a buffer of its own. */
export function putTogether(kind: number, parts: Uint8Array[]): ArrayBufferView {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  const Kind: new (buffer: ArrayBuffer) => ArrayBufferView = ARRAY_KINDS[kind];
  return new Kind(bytes.buffer);
}
