/** Files, comments, conditional compilation and messages. */
import { Departure, type Forth } from '../forth.ts';
import { writeGlossary } from '../glossary.ts';
import { always, interpreting } from '../word.ts';

/** A comment such as `\ 2.0100 n -- flag \ more` gives the latest word its number and stack picture. */
function lineComment({ input, compiler, listings }: Forth): void {
  const [, reference, effect] = /^(\d\.\d{4}\S*)([^\\]*)/.exec(input.restOfLine()) ?? [];
  const word = compiler.latest;
  listings.mark('comment');
  if (word && reference && !word.reference) Object.assign(word, { reference, effect: effect.trim() });
}

function bracketed({ input, listings }: Forth): string {
  const text = input.upTo(')');
  listings.mark('comment');
  return text;
}

function hasCode({ dictionary, input }: Forth): boolean {
  return dictionary.find(input.name())?.kind === 'definition';
}

export const SOURCE_WORDS = [
  interpreting('include', '"file" --', ({ interpreter, input }) => interpreter.include(input.fileName())),
  always('\\', '"text" --', lineComment),
  always('(', '"text)" --', bracketed),
  always('.(', '"text)" --', (forth) => forth.terminal.print(bracketed(forth))),
  interpreting('cr', '--', ({ terminal }) => terminal.print('\n')),
  always('[if]', 'flag --', ({ target, interpreter }) => {
    if (target.pop() === 0) interpreter.skipBranch();
  }),
  always('[else]', '--', ({ interpreter }) => interpreter.skipBranch()),
  always('[then]', '--', () => undefined),
  always('[defined]', '"name" -- 1 | 0', (forth) => forth.target.push(hasCode(forth) ? 1 : 0)),
  always('[undefined]', '"name" -- flag', (forth) => forth.target.push(hasCode(forth) ? 0 : -1)),
  interpreting('gendoc', '"wiki" "page" --', writeGlossary),
  interpreting('bye', '--', () => {
    throw new Departure();
  }),
];
