import type { Place } from './forth-error.ts';
import type { Forth } from './forth.ts';

interface Entry {
  name: string;
  /** Its stack picture, without the brackets. */
  effect?: string;
  /** Its number in the glossary, such as 2.0100. */
  reference?: string;
  /** A built-in word has none. */
  place?: Place;
  /** A definition cannot be found until it has ended. */
  hidden?: boolean;
  immediate?: boolean;
  /** A call to it is never made into a jump. */
  noTailCall?: boolean;
}

export type Action = (forth: Forth) => void;

/** Carried out by the host, and absent from the target. */
export interface HostWord extends Entry {
  kind: 'host';
  /** Whether it may be used while interpreting, while compiling, or both. */
  when: 'interpreting' | 'compiling' | 'always';
  action: Action;
}

/**
 * A word that is only a number: a constant's value, a primitive's instruction, the bits of an assembler field
 * or opcode, or a local's offset.
 */
export interface ValueWord extends Entry {
  kind: 'constant' | 'primitive' | 'field' | 'opcode' | 'local';
  value: number;
}

export interface Definition extends Entry {
  kind: 'definition';
  address: number;
  length: number;
  /** The flash page of the applet that holds it, or 0. */
  page: number;
  /** Made by `later`: one jump, which `resolves` aims. */
  forward?: 'unresolved' | 'resolved';
  endsInTailCall?: boolean;
  /** The instructions that stand in for a call to it. */
  macro?: number[];
}

export type Word = HostWord | ValueWord | Definition;

const hostWord =
  (when: HostWord['when']) =>
  (name: string, effect: string, action: Action): HostWord => ({ kind: 'host', name, effect, when, action });

export const interpreting = hostWord('interpreting');
export const compiling = hostWord('compiling');
export const always = hostWord('always');

export function constant(name: string, value: number, effect = '-- n'): ValueWord {
  return { kind: 'constant', name, value, effect };
}
