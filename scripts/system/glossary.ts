/** The glossary and the help pages that are made from the words' headers. */
import type { Word } from './headers.ts';
import type { Shell } from './image.ts';

const SCREEN_WIDTH = 79;
const USAGE_WIDTH = 21;

const wordsIn = (shell: Shell, list: string): Word[] =>
  shell.words.filter((word) => word.list === shell.symbol(list));

function byName(one: Word, other: Word): number {
  return one.name.toUpperCase() < other.name.toUpperCase() ? -1 : 1;
}

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;
const prose = (text: string): string => text.replace(/[\\|<*[]/g, '\\$&');

function table(title: string, words: Word[]): string {
  const rows = words.map(
    ({ name, stack, description }) => `| ${code(name)} | ${code(stack)} | ${prose(description)} |`,
  );
  return [`## ${title}`, '', '| Word | Stack | Does |', '| - | - | - |', ...rows, ''].join('\n');
}

/** docs/forth-glossary.md, before it is formatted. A subject's title is its file's first sentence. */
export function glossaryPage(shell: Shell): string {
  const subjects = new Map<string, Word[]>();
  for (const word of wordsIn(shell, 'FORTH_LIST')) {
    const title = word.subject.split(/[.:]/)[0];
    const words = [...(subjects.get(title) ?? []), word];
    // A subject takes its place from its last word, so that the machine code's order does not lead.
    subjects.delete(title);
    subjects.set(title, words);
  }
  return [
    "# The //e's Forth words",
    '',
    'Made from the headers in `roms/system/` by `npx tsx scripts/system/write-glossary.ts`. On the //e, `help WORD` gives the',
    'same line. [The built-in system](system.md) is the manual.',
    '',
    'A cell is 16 bits. `d` and `ud` are two cells, `nt` is a name, `xt` an execution token, `wid` a word list and `ior` 0 or',
    'a `THROW` code. Quotes mark text taken from the input, `..` any number of items, and `C:` the stack while compiling.',
    '',
    ...[...subjects].map(([title, words]) => table(title, words)),
    table('Between CODE and END-CODE', wordsIn(shell, 'ASSEMBLER_LIST')),
  ].join('\n');
}

/** `help WORD` searches this by halves, and never sees its first line. */
export function glossaryFile(shell: Shell): string {
  const lines = wordsIn(shell, 'FORTH_LIST')
    .sort(byName)
    .map(({ name, stack, description }) => `${name} ${stack} ${description}\n`);
  return `The Forth words, in order\n${lines.join('')}`;
}

export function commandsFile(shell: Shell): string {
  const lines = wordsIn(shell, 'COMMAND_LIST').map(({ name, stack, description }) => {
    const line = `${name} ${stack.split('"')[1]}`.padEnd(USAGE_WIDTH) + description;
    if (line.length > SCREEN_WIDTH) throw new Error(`the description of ${name} is too long for the screen`);
    return `${line}\n`;
  });
  // With the next prompt, this just fills the screen.
  return `${lines.join('')}Other names run programs. Add > FILE or >> FILE for output, or & for a task.\n`;
}
