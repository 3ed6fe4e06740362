import { messageOf, UserError } from '../../errors.ts';
import { sourceLines } from '../source-text.ts';
import { tokenise, type Line } from './lexer.ts';

/** The path of `name` as seen from the file `from`, with forward slashes, which Windows also takes. */
export function resolvePath(from: string, name: string): string {
  const isAbsolute = /^([a-z]:)?[\\/]/i.test(name);
  const folder = isAbsolute ? '' : from.replace(/[^\\/]*$/, '');
  const path = (folder + name).replaceAll('\\', '/');
  const root = /^([a-z]:)?\/{0,2}/i.exec(path)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of path.slice(root.length).split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return root + parts.join('/');
}

export type ReadFile = (path: string) => Uint8Array;

export function readBytes(readFile: ReadFile, path: string): Uint8Array {
  try {
    return readFile(path);
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${messageOf(error)}`);
  }
}

/** The lines of a file that hold more than a comment. */
export function readLines(readFile: ReadFile, file: string): Line[] {
  return sourceLines(file, readBytes(readFile, file))
    .map((text, index) => ({ tokens: tokenise(text), file, line: index + 1 }))
    .filter(({ tokens }) => tokens.length > 0);
}
