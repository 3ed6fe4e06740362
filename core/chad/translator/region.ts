/** A region is the traces that can be reached from a hot address, joined into one function. */
import { REGISTER } from '../cpu-memory.ts';
import type { Cpu } from '../cpu.ts';
import { LOCAL } from './frame.ts';
import { EXIT, SEARCH, Trace } from './trace.ts';
import {
  below,
  block,
  branch,
  equal,
  get,
  int,
  load,
  loop,
  set,
  shiftLeft,
  shiftRight,
  store,
  when,
  type Code,
  type FunctionSource,
} from '../../wasm.ts';

/** In instructions. The engine's optimiser takes more than twice as long over a function of twice the size. */
const LARGEST_REGION = 1500;

/** The function takes the cycles that it may run and the waiting interrupts, and returns the cycles left. */
export interface RegionSource extends FunctionSource {
  /** Where it may be entered. */
  starts: number[];
  /** The address of each instruction translated, as often as it was. */
  addresses: number[];
}

export function translateRegion(cpu: Cpu, root: number, visited: Uint8Array): RegionSource {
  const traces: Trace[] = [];
  const addresses: number[] = [];
  const wanted = new Set([root]);
  for (const start of wanted) {
    if (addresses.length >= LARGEST_REGION) break;
    const trace = new Trace(cpu, start, visited);
    traces.push(trace);
    addresses.push(...trace.addresses);
    for (const successor of trace.successors) if (visited[successor]) wanted.add(successor);
  }
  const starts = traces.map(({ start }) => start).sort((a, b) => a - b);
  // Each trace follows the end of a block, so the search and all the traces before it can branch straight to it.
  const joined = traces.reduce<Code>(
    (earlier, trace) => [block(trace.start, earlier), trace.code],
    search(starts),
  );
  return {
    starts,
    addresses,
    parameters: LOCAL.interrupts + 1,
    locals: Math.max(...traces.map(({ frame }) => frame.locals)),
    body: [loadRegisters(), block(EXIT, loop(SEARCH, joined)), storeRegisters(), get(LOCAL.left)],
  };
}

function search(starts: number[]): Code {
  const pc = get(LOCAL.pc);
  if (starts.length <= 3)
    return [starts.map((start) => when(equal(pc, int(start)), branch(start))), branch(EXIT)];
  const middle = starts.length >> 1;
  return [
    when(below(pc, int(starts[middle])), search(starts.slice(0, middle))),
    search(starts.slice(middle)),
  ];
}

/** The registers that live in locals, and how far each is shifted there. */
const SHIFTS = [
  ['pc', 0],
  ['t', 0],
  ['sp', 2],
  ['rp', 2],
] as const;

function loadRegisters(): Code {
  return SHIFTS.map(([name, shift]) =>
    set(LOCAL[name], shiftLeft(load(4 * REGISTER[name], int(0)), int(shift))),
  );
}

function storeRegisters(): Code {
  return SHIFTS.map(([name, shift]) =>
    store(4 * REGISTER[name], int(0), shiftRight(get(LOCAL[name]), int(shift))),
  );
}
