/** The debugger's messages. */
import * as v from 'valibot';
import type { MachineId } from '../bench.ts';

const machine = v.picklist(['apple2', 'chad']);
/** Numbers and names come as the user typed them. */
const typed = v.pipe(v.string(), v.maxLength(1024));
const address = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffff));
const trigger = v.picklist(['run', 'read', 'write', 'access']);
const stride = v.picklist(['into', 'over', 'out']);

/** Without `codeAt` the listing follows the program counter. */
const focus = v.object({ machine, codeAt: v.optional(address), bank: typed, memoryAt: address });

const action = v.variant('do', [
  v.object({ do: v.literal('look'), focus }),
  v.object({ do: v.literal('close') }),
  v.object({ do: v.literal('find'), machine, text: typed }),
  v.object({ do: v.literal('step'), machine, stride }),
  v.object({ do: v.literal('back'), machine }),
  v.object({ do: v.literal('set-register'), machine, name: typed, text: typed }),
  v.object({ do: v.literal('set-memory'), machine, bank: typed, address, text: typed }),
  /** `text` is an address or a name, or two with `..` between. */
  v.object({ do: v.literal('add-breakpoint'), machine, trigger, text: typed }),
  v.object({ do: v.literal('remove-breakpoint'), id: v.number() }),
]);

export const debugRequest = v.object({ ask: v.literal('debug'), action });

export type Action = v.InferOutput<typeof action>;
export type Focus = v.InferOutput<typeof focus>;
export type Trigger = v.InferOutput<typeof trigger>;
export type Stride = v.InferOutput<typeof stride>;

export interface Breakpoint {
  id: number;
  machine: MachineId;
  trigger: Trigger;
  first: number;
  last: number;
  name?: string;
}

export interface Stop {
  /** Rises with each stop. */
  count: number;
  machine: MachineId;
  reason: string;
}

export interface Register {
  name: string;
  value: number;
  bits: number;
}

export interface CodeLine {
  address: number;
  label?: string;
  bytes: string;
  text: string;
}

/** Top first. */
export interface Stack {
  name: string;
  entries: { value: string; note?: string }[];
}

export interface MemoryPage {
  bank: string;
  start: number;
  /** From one value's address to the next. */
  stride: number;
  digits: number;
  perRow: number;
  values: number[];
}

export interface LoggedCommand {
  from: MachineId;
  code: string;
  name: string;
  detail: string;
}

export interface DebugView {
  machine: MachineId;
  on: boolean;
  cycles: number;
  pc: number;
  stop?: Stop;
  registers: Register[];
  switches: { name: string; on: boolean }[];
  stacks: Stack[];
  code: CodeLine[];
  banks: string[];
  memory: MemoryPage;
  breakpoints: Breakpoint[];
  /** Latest first. */
  lcd: LoggedCommand[];
  sd: LoggedCommand[];
}

/** `look` gives a view, and `find` an address. */
export interface DebugReply {
  view?: DebugView;
  address?: number;
}
