/** As much of WebAssembly's binary format as the two CPUs need: one function of 32-bit integers. */

export interface WasmMemory {
  readonly buffer: ArrayBuffer;
}

export type WasmFunction = (...values: number[]) => number;

declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => WasmMemory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<number, WasmFunction> };
};

export type Label = number | string;

/** Bytes, nested freely. `depthOf` is how far out the first of its labels that encloses it lies. */
export type Code = number | Code[] | { opcode: number; label?: Label; body: Code } | { depthOf: Label[] };

const I32 = 0x7f;
const NO_RESULT = 0x40;
const END = 0x0b;
const PAGE_BYTES = 0x10000;
const SECTION = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 } as const;

function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -0x40 && value < 0x40 ? [value & 0x7f] : [0x80 | (value & 0x7f), ...signed(value >> 7)];
}

export const int = (value: number): Code => [0x41, signed(value | 0)];
export const get = (local: number): Code => [0x20, unsigned(local)];
export const set = (local: number, value: Code): Code => [value, 0x21, unsigned(local)];
export const load = (offset: number, address: Code): Code => [address, 0x28, 2, unsigned(offset)];
export const store = (offset: number, address: Code, value: Code): Code => [
  address,
  value,
  0x36,
  2,
  unsigned(offset),
];
export const loadByte = (offset: number, address: Code): Code => [address, 0x2d, 0, unsigned(offset)];
export const loadTwoBytes = (offset: number, address: Code): Code => [address, 0x2f, 0, unsigned(offset)];
export const storeByte = (offset: number, address: Code, value: Code): Code => [
  address,
  value,
  0x3a,
  0,
  unsigned(offset),
];
export const call = (index: number, ...values: Code[]): Code => [values, 0x10, index];
export const drop = (value: Code): Code => [value, 0x1a];
export const isZero = (value: Code): Code => [value, 0x45];
export const signedByte = (value: Code): Code => [value, 0xc0];

const binary =
  (opcode: number) =>
  (left: Code, right: Code): Code => [left, right, opcode];
export const equal = binary(0x46);
export const differ = binary(0x47);
export const lessSigned = binary(0x48);
export const below = binary(0x49);
export const add = binary(0x6a);
export const subtract = binary(0x6b);
export const and = binary(0x71);
export const or = binary(0x72);
export const xor = binary(0x73);
export const shiftLeft = binary(0x74);
export const shiftRight = binary(0x76);

/** A branch to a block goes to its end, and one to a loop goes to its start. */
export const block = (label: Label, ...body: Code[]): Code => ({ opcode: 0x02, label, body });
export const loop = (label: Label, ...body: Code[]): Code => ({ opcode: 0x03, label, body });
export const when = (test: Code, ...body: Code[]): Code => [test, { opcode: 0x04, body }];
export const branch = (...labels: Label[]): Code => [0x0c, { depthOf: labels }];
export const branchIf = (test: Code, label: Label): Code => [test, 0x0d, { depthOf: [label] }];

/** Jumps to the case with this number, which must end in a branch, or else to `otherwise`. */
export function choose(index: Code, cases: (Code | undefined)[], otherwise: Label): Code {
  const targets = cases.map((body, number) => ({ depthOf: [body === undefined ? otherwise : number] }));
  return cases.reduce<Code>(
    (earlier, body, number) => (body === undefined ? earlier : [block(number, earlier), body]),
    [index, 0x0e, list(targets), { depthOf: [otherwise] }],
  );
}

function encode(code: Code, bytes: number[] = [], open: (Label | undefined)[] = []): number[] {
  if (typeof code === 'number') bytes.push(code);
  else if (Array.isArray(code)) for (const part of code) encode(part, bytes, open);
  else if ('depthOf' in code) {
    const target = code.depthOf.find((label) => open.includes(label));
    bytes.push(...unsigned(open.length - 1 - open.lastIndexOf(target)));
  } else {
    bytes.push(code.opcode, NO_RESULT);
    open.push(code.label);
    encode(code.body, bytes, open);
    open.pop();
    bytes.push(END);
  }
  return bytes;
}

const list = (items: Code[]): Code => [unsigned(items.length), items];
const sized = (code: Code): Code => list(encode(code));
const section = (id: number, items: Code[]): Code => [id, sized(list(items))];
const signature = (parameters: number): Code => [
  0x60,
  list(new Array<Code>(parameters).fill(I32)),
  list([I32]),
];
/** Imports and exports are named by single digits. */
const name = (digit: number): Code => list([0x30 + digit]);

export function createMemory(bytes: number): WasmMemory | undefined {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return undefined;
  }
}

export interface FunctionSource {
  parameters: number;
  /** Counting the parameters. */
  locals: number;
  body: Code;
}

/** `imports` has the number of parameters of each function that `call` can reach. */
export function moduleOf(source: FunctionSource, imports: number[]): Uint8Array {
  const own = imports.length;
  const locals = list([[unsigned(source.locals - source.parameters), I32]]);
  const module = encode([
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(SECTION.types, [...imports.map(signature), signature(source.parameters)]),
    section(SECTION.imports, [
      ...imports.map((_, i) => [name(0), name(i), 0, i]),
      [name(0), name(own), 2, 0, 1],
    ]),
    section(SECTION.functions, [own]),
    section(SECTION.exports, [[name(0), 0, own]]),
    section(SECTION.code, [sized([locals, source.body, END])]),
  ]);
  return Uint8Array.from(module);
}

/** Throws if the engine forbids new code. */
export function instantiate(module: Uint8Array, memory: WasmMemory, imports: WasmFunction[]): WasmFunction {
  return new WebAssembly.Instance(new WebAssembly.Module(module), [[...imports, memory]]).exports[0];
}

/** `call` numbers the imports in the order given. */
export function compile(source: FunctionSource, memory: WasmMemory, imports: WasmFunction[]): WasmFunction {
  const arities = imports.map(({ length }) => length);
  return instantiate(moduleOf(source, arities), memory, imports);
}
