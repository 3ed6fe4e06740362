/** Copies the dictionary to flash, for an interpreter on the target. */
import { toUtf8 } from '../../utf8.ts';
import { UserError } from '../../errors.ts';
import type { WordList } from './dictionary.ts';
import { bigEndian } from './flash-space.ts';
import type { Forth } from './forth.ts';
import { SHARED } from './target.ts';
import type { Definition, ValueWord } from './word.ts';

const MOST_LISTS = SHARED.orderDepth - SHARED.wordListHeads;
const LONGEST_LIST_NAME = 15;
/** In the flags byte, each of these is cleared to say so. */
const FLAG = { finished: 0x80, noTailCall: 0x01 } as const;

type Handlers = [execute: string, compile: string];

/** The words that the target's interpreter runs, with the header's value on the stack. The source defines them. */
const HANDLERS: Partial<Record<string, Handlers>> = {
  constant: ['noop', 'lit,'],
  primitive: ['InstExec', ',c'],
  field: ['or', 'noCompile'],
  opcode: ['lit,', 'noCompile'],
  definition: ['execute', 'compile,'],
};

export function writeHeaders(forth: Forth): void {
  const { lists } = forth.dictionary;
  if (lists.length > MOST_LISTS) throw new UserError(`the target has room for only ${MOST_LISTS} word lists`);
  for (let index = lists.length - 1; index >= 0; index--) {
    forth.target.set(SHARED.wordListHeads + index, writeList(forth, lists[index]));
  }
}

/** Gives the address of the last header written. That is the oldest word's, so the target finds it first. */
function writeList(forth: Forth, list: WordList): number {
  const { flash, target, dictionary } = forth;
  const cell = (value: number): number[] => bigEndian(value, target.cellBytes);
  const record = (bytes: number[]): number => {
    const address = flash.here;
    if (address > target.cellMask) throw new UserError("a header's address in flash does not fit a cell");
    flash.useTextKey();
    flash.write(bytes, 'headers');
    return address;
  };

  const title = toUtf8(list.name).subarray(0, LONGEST_LIST_NAME);
  record([title.length, ...title]);
  record([title.length]);
  let link = 0;
  for (const word of list.words.toReversed()) {
    const handlers = word.kind !== 'host' && handlersOf(word);
    if (!handlers) continue;
    const name = toUtf8(word.name);
    const [value, page] = word.kind === 'definition' ? [word.address, word.page] : [word.value, 0];
    const fields = [value, ...handlers.map((handler) => dictionary.need(handler).address), page];
    const flags = 0xff ^ (word.hidden ? 0 : FLAG.finished) ^ (word.noTailCall ? FLAG.noTailCall : 0);
    link = record([...cell(link), name.length, ...name, ...fields.flatMap(cell), flags]);
  }
  return link;
}

function handlersOf(word: Definition | ValueWord): Handlers | undefined {
  const inApplet = word.kind === 'definition' && word.page !== 0;
  const handlers: Handlers | undefined = inApplet ? ['APIexecute', 'APIcompile,'] : HANDLERS[word.kind];
  return handlers && word.immediate ? [handlers[0], handlers[0]] : handlers;
}
