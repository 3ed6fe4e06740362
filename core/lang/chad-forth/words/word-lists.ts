/** The search order, modules and locals. */
import { UserError } from '../../../errors.ts';
import { LIST } from '../dictionary.ts';
import type { Forth } from '../forth.ts';
import { interpreting } from '../word.ts';
import { defineConstant } from './data.ts';

/** A frame ends in its size, and the frame pointer is just beyond that. */
const CELLS_ABOVE_LOCALS = 2;

function replaceContext({ dictionary }: Forth, id: number): void {
  dictionary.order = dictionary.order.with(-1, id);
}

function getOrder({ dictionary, target }: Forth): void {
  const { order } = dictionary;
  for (const cell of [...order, order.length]) target.push(cell);
}

function setOrder({ dictionary, target }: Forth): void {
  const count = target.signed(target.pop());
  if (count < 0) return dictionary.only();
  const order: number[] = [];
  while (order.length < count) order.unshift(target.pop());
  dictionary.order = order;
}

function showOrder({ dictionary, terminal }: Forth): void {
  const nameOf = (id: number): string => dictionary.list(id).name;
  terminal.printLine(`searched: ${dictionary.order.reverse().map(nameOf).join(' ')}`);
  terminal.printLine(`current: ${nameOf(dictionary.current)}`);
}

function showWords({ dictionary, terminal, input }: Forth): void {
  const part = input.word();
  const names = dictionary.list(dictionary.context).words.map(({ name }) => name);
  terminal.printLine(
    names
      .filter((name) => name.includes(part))
      .reverse()
      .join(' '),
  );
}

function openModule({ compiler }: Forth): number {
  const id = compiler.modules.at(-1);
  if (id === undefined) throw new UserError('no module has begun');
  return id;
}

function beginModule({ dictionary, compiler }: Forth): void {
  const id = dictionary.addList('locals');
  dictionary.pushOrder(id);
  dictionary.current = id;
  compiler.modules.push(id);
}

function exportFromModule(forth: Forth): void {
  const { dictionary } = forth;
  const { order } = dictionary;
  dictionary.current = order[order.lastIndexOf(openModule(forth)) - 1] ?? LIST.forth;
}

function endModule(forth: Forth): void {
  const { dictionary, compiler } = forth;
  const id = openModule(forth);
  dictionary.order = dictionary.order.filter((other) => other !== id);
  dictionary.current = dictionary.context;
  dictionary.removeList(id);
  compiler.modules.pop();
}

function defineLocal(forth: Forth): void {
  const { target } = forth;
  const list = openModule(forth);
  const value = target.pop() + CELLS_ABOVE_LOCALS * target.cellSize;
  forth.compiler.define({ kind: 'local', name: forth.parseNewName(), value }, list);
}

export const WORD_LIST_WORDS = [
  interpreting('lexicon', '"name" --', (forth) => {
    const name = forth.parseNewName();
    defineConstant(forth, name, forth.dictionary.addList(name));
  }),
  interpreting('forth', '--', (forth) => replaceContext(forth, LIST.forth)),
  interpreting('assembler', '--', (forth) => replaceContext(forth, LIST.asm)),
  interpreting('only', '--', ({ dictionary }) => dictionary.only()),
  interpreting('also', '--', ({ dictionary }) => dictionary.pushOrder(dictionary.context)),
  interpreting('previous', '--', ({ dictionary }) => dictionary.popOrder()),
  interpreting('+order', 'list --', ({ dictionary, target }) => dictionary.pushOrder(target.pop())),
  interpreting('get-order', '-- lists count', getOrder),
  interpreting('set-order', 'lists count --', setOrder),
  interpreting('definitions', '--', ({ dictionary }) => (dictionary.current = dictionary.context)),
  ...['get-CURRENT', 'get-current'].map((name) =>
    interpreting(name, '-- list', ({ dictionary, target }) => target.push(dictionary.current)),
  ),
  ...['set-CURRENT', 'set-current'].map((name) =>
    interpreting(name, 'list --', ({ dictionary, target }) => (dictionary.current = target.pop())),
  ),
  // The capitalised names stay within reach when the source defines its own.
  ...['order', 'Order'].map((name) => interpreting(name, '--', showOrder)),
  ...['words', 'Words'].map((name) => interpreting(name, '"part" --', showWords)),
  interpreting('module', '--', beginModule),
  interpreting('exportable', '--', exportFromModule),
  interpreting('end-module', '--', endModule),
  interpreting('local', 'offset "name" --', defineLocal),
];
