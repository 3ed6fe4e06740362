/** Compiles in memory: nothing is written but to the result. */
import { fromUtf8 } from '../../utf8.ts';
import { ForthSession, type ForthOptions } from './session.ts';
import type { Word } from './word.ts';

export interface CompileOptions extends ForthOptions {
  /** Throws if there is no such file. */
  readFile(path: string): Uint8Array;
}

export interface Compiled {
  /** What `save-flash`, `gendoc` and the like wrote, under the names that the source gave. */
  files: Map<string, Uint8Array>;
  /** What the source printed. */
  output: string;
  /** Those of every word list, and the definitions of modules that have ended. */
  words: Word[];
}

/** Includes the file at `path`. Throws a `ForthError`, with file, line and token, at the first fault. */
export function compileForth(path: string, options: CompileOptions): Compiled {
  const files = new Map<string, Uint8Array>();
  const printed: Uint8Array[] = [];
  const session = new ForthSession(
    {
      readFile: (name) => files.get(name) ?? options.readFile(name),
      writeFile: (name, content) => files.set(name, content),
      print: (bytes) => printed.push(bytes),
    },
    options,
  );
  session.include(path);
  session.finish();
  const { definitions, lists } = session.forth.dictionary;
  const words = [...new Set([...definitions, ...lists.flatMap((list) => list.words)])];
  return {
    files,
    words,
    output: fromUtf8(Uint8Array.from(printed.flatMap((bytes) => [...bytes]))),
  };
}
