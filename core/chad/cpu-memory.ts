/** The CPU's stacks and data, laid out where translated code can reach them. */
import { STACK_CELLS } from './instructions.ts';
import { createMemory, type WasmMemory } from '../wasm.ts';

/** Where each register waits while translated code runs, in cells from the start. */
export const REGISTER = { pc: 0, t: 1, sp: 2, rp: 3, a: 4, carry: 5, fetched: 6, prefix: 7 } as const;

/** In bytes. */
export const OFFSET = {
  dataStack: 4 * STACK_CELLS,
  returnStack: 8 * STACK_CELLS,
  data: 12 * STACK_CELLS,
} as const;

export class CpuMemory {
  /** Missing where the engine has no WebAssembly. */
  readonly wasm: WasmMemory | undefined;
  readonly registers: Int32Array;
  /** Both stacks and the data, in that order. */
  readonly cells: Int32Array;
  readonly dataStack: Int32Array;
  readonly returnStack: Int32Array;
  readonly data: Int32Array;

  constructor(dataCells: number) {
    const bytes = OFFSET.data + 4 * dataCells;
    this.wasm = createMemory(bytes);
    const buffer = this.wasm?.buffer ?? new ArrayBuffer(bytes);
    this.registers = new Int32Array(buffer, 0, REGISTER.prefix + 1);
    this.cells = new Int32Array(buffer, OFFSET.dataStack, 2 * STACK_CELLS + dataCells);
    this.dataStack = new Int32Array(buffer, OFFSET.dataStack, STACK_CELLS);
    this.returnStack = new Int32Array(buffer, OFFSET.returnStack, STACK_CELLS);
    this.data = new Int32Array(buffer, OFFSET.data, dataCells);
  }
}
