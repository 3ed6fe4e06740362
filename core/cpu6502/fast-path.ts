/**
 * A quick way through 65C02 instructions that reach the bus in their last cycle or not at all. The other cycles are in
 * plain memory, where nothing can see them. It stops before any other instruction, which the CPU runs cycle by cycle.
 * The build makes its WebAssembly from scripts/fast-path/.
 */
import { createMemory, instantiate, type WasmFunction, type WasmMemory } from '../wasm.ts';
import type { Bus, Cpu6502 } from './cpu.ts';

/** Where the parts lie in the WebAssembly's memory, in bytes. */
export const LAYOUT = { cells: 0, readPages: 0x400, writePages: 0x800, memory: 0x1000 } as const;

/** The 32-bit cells that the CPU's fields are passed in, and one that is the fast path's own. */
export const CELLS = {
  pc: 0,
  a: 1,
  x: 2,
  y: 3,
  s: 4,
  nz: 5,
  carry: 6,
  overflow: 7,
  decimal: 8,
  irqMask: 9,
  budget: 10,
  pendingLoad: 11,
} as const;

export interface FastPathParts {
  readonly module: Uint8Array;
  readonly memory: WasmMemory;
}

export class FastPath {
  private readonly cells: Int32Array;
  private readonly code: WasmFunction;

  constructor(
    private readonly cpu: Cpu6502,
    bus: Bus,
    { module, memory }: FastPathParts,
  ) {
    const cells = new Int32Array(memory.buffer, LAYOUT.cells, Object.keys(CELLS).length);
    // A device may ask the time and the program counter, and may take cycles or end the run.
    const read = (address: number): number => {
      cpu.pc = cells[CELLS.pc];
      cpu.budget = cells[CELLS.budget];
      const value = bus.read(address);
      cells[CELLS.budget] = cpu.budget;
      return value;
    };
    const write = (address: number, value: number): number => {
      cpu.pc = cells[CELLS.pc];
      cpu.budget = cells[CELLS.budget];
      bus.write(address, value);
      return (cells[CELLS.budget] = cpu.budget);
    };
    this.cells = cells;
    this.code = instantiate(module, memory, [read, write]);
  }

  /** Runs until the CPU's budget is spent, or an instruction needs more care. */
  run(): void {
    const { cpu, cells } = this;
    cells[CELLS.pc] = cpu.pc;
    cells[CELLS.a] = cpu.a;
    cells[CELLS.x] = cpu.x;
    cells[CELLS.y] = cpu.y;
    cells[CELLS.s] = cpu.s;
    cells[CELLS.nz] = cpu.nz;
    cells[CELLS.carry] = cpu.carry;
    cells[CELLS.overflow] = cpu.overflow;
    cells[CELLS.decimal] = cpu.decimal;
    cells[CELLS.irqMask] = cpu.irqMask;
    cells[CELLS.budget] = cpu.budget;
    cpu.budget = this.code();
    cpu.pc = cells[CELLS.pc];
    cpu.a = cells[CELLS.a];
    cpu.x = cells[CELLS.x];
    cpu.y = cells[CELLS.y];
    cpu.s = cells[CELLS.s];
    cpu.nz = cells[CELLS.nz];
    cpu.carry = cells[CELLS.carry];
    cpu.overflow = cells[CELLS.overflow];
    cpu.decimal = cells[CELLS.decimal];
  }
}

/** A bus's arrays, all zeros. Where the engine refuses WebAssembly its memory, they come without a fast path. */
export function pagedMemory(size: number, module: Uint8Array): Omit<Bus, 'read' | 'write'> {
  const wasm = createMemory(LAYOUT.memory + size);
  const buffer = wasm?.buffer ?? new ArrayBuffer(LAYOUT.memory + size);
  return {
    memory: new Uint8Array(buffer, LAYOUT.memory, size),
    readPages: new Int32Array(buffer, LAYOUT.readPages, 256),
    writePages: new Int32Array(buffer, LAYOUT.writePages, 256),
    fastPath: wasm && { module, memory: wasm },
  };
}
