/** The header that each word has on its first line, in assembly and in Forth: a stack comment and a sentence. */

export interface Header {
  stack: string;
  description: string;
}

export interface Word extends Header {
  name: string;
  /** The word list's number. */
  list: number;
  /** From the first line of its file. */
  subject: string;
}

export interface CodeWord extends Header {
  kind: 'token' | 'inner' | 'code';
  label: string;
  name: string;
}

const STACK = String.raw`(\( (?:[^()]* )?-- (?:[^()]* )?\))`;
const FORTH_HEADER = new RegExp(String.raw` ${STACK}.*  \\ (\S.*)$`);
const CODE_HEADER = new RegExp(String.raw`^ +(token|inner|code) (\w+) ; (\S+) ${STACK} (.+)$`);

export function forthHeader(line: string): Header | undefined {
  const [, stack, description] = FORTH_HEADER.exec(line) ?? [];
  return stack === undefined ? undefined : { stack, description };
}

export function codeHeader(line: string): CodeWord | undefined {
  const [, kind, label, name, stack, description] = CODE_HEADER.exec(line) ?? [];
  return kind === undefined ? undefined : { kind: kind as CodeWord['kind'], label, name, stack, description };
}

/** The cells that a word is sure to take from the data stack. */
export function inputCells(stack: string): number {
  const inputs = stack.slice(1, stack.indexOf(' -- ')).replace(/"[^"]*"/g, '');
  if (/C:|\|/.test(inputs)) return 0;
  const items = inputs.split('..').at(-1)?.match(/\S+/g) ?? [];
  return items.reduce((cells, item) => cells + (/^u?d\d?$/.test(item) ? 2 : 1), 0);
}
