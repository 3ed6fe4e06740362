/** The code panel's messages. */
import * as v from 'valibot';
import { LONGEST_SOURCE } from './view/languages.ts';

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(255));
const text = v.pipe(v.string(), v.maxLength(LONGEST_SOURCE));

const action = v.variant('do', [
  v.object({ do: v.literal('list') }),
  v.object({ do: v.literal('read'), name }),
  /** Takes in a file in UTF-8 or UTF-16. A name that is taken by other text gets a number. */
  v.object({
    do: v.literal('add'),
    name,
    bytes: v.pipe(v.instance(Uint8Array), v.maxLength(LONGEST_SOURCE)),
  }),
  v.object({ do: v.literal('example'), name }),
  /** `revision` is the one that was edited. If the file has changed since, the text goes to a new one. */
  v.object({ do: v.literal('save'), name, text, revision: v.string() }),
  v.object({ do: v.literal('rename'), name, to: name }),
  v.object({ do: v.literal('delete'), name }),
  v.object({ do: v.literal('check'), name }),
  /** `card` is the path of an SD card of the user's own to which they have agreed that it may be copied. */
  v.object({ do: v.literal('run'), name, card: v.optional(v.string()) }),
]);

export const codeRequest = v.object({ ask: v.literal('code'), action });

export type CodeAction = v.InferOutput<typeof action>;

export interface Source {
  name: string;
  text: string;
  revision: string;
}

/** Lines and columns count from 1. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  line: number;
  column?: number;
  /** The word at fault, where the column is not known. */
  word?: string;
}

export interface Catalogue {
  folder: string;
  files: string[];
  examples: string[];
  /** For highlighting. */
  keywords: { acos: readonly string[]; assembly: string[] };
}

export interface CodeReply {
  catalogue?: Catalogue;
  source?: Source;
  problems?: Problem[];
  /** The name by which the machine knows the program that has been started. */
  started?: string;
  /** Nothing has started, because the user has yet to agree to the program's being copied to this SD card. */
  card?: { name: string; path: string };
}

/** What the build gathers from roms/, by file name. */
export interface Samples {
  version: 1;
  examples: Record<string, string>;
  includes: Record<string, string>;
  launcher: string;
}

export const SAMPLES_FILE = 'samples.json';
