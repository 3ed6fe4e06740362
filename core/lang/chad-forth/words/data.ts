/** Constants, variables, characters and numbers. */
import type { Forth } from '../forth.ts';
import { SHARED } from '../target.ts';
import { always, compiling, interpreting } from '../word.ts';

export function defineConstant(forth: Forth, name: string, value: number): void {
  forth.compiler.define({ kind: 'constant', name, value });
}

function align({ target }: Forth): void {
  target.set(SHARED.dataPointer, target.aligned(target.get(SHARED.dataPointer)));
}

function defineBuffer(forth: Forth, size: number): void {
  defineConstant(forth, forth.parseNewName(), forth.target.allot(size));
}

function defineCells(forth: Forth, count: number): void {
  align(forth);
  defineBuffer(forth, count * forth.target.cellSize);
}

function parseCharacter(forth: Forth): void {
  forth.literal(forth.input.name().codePointAt(0) ?? 0);
}

export const DATA_WORDS = [
  ...['equ', 'constant'].map((name) =>
    interpreting(name, 'x "name" --', (forth) =>
      defineConstant(forth, forth.parseNewName(), forth.target.pop()),
    ),
  ),
  interpreting('variable', '"name" --', (forth) => defineCells(forth, 1)),
  interpreting('2variable', '"name" --', (forth) => defineCells(forth, 2)),
  interpreting('cvariable', '"name" --', (forth) => defineBuffer(forth, 1)),
  interpreting('buffer:', 'size "name" --', (forth) => defineBuffer(forth, forth.target.pop())),
  interpreting('align', '--', align),
  interpreting('aligned', "addr -- addr'", ({ target }) => target.push(target.aligned(target.pop()))),
  always('chars', 'n -- n', () => undefined),
  interpreting('char', '"c" -- code', parseCharacter),
  compiling('[char]', '"c" -- code', parseCharacter),
  interpreting('decimal', '--', ({ target }) => target.set(SHARED.base, 10)),
  interpreting('hex', '--', ({ target }) => target.set(SHARED.base, 16)),
  interpreting('.', 'n --', ({ terminal, target }) => terminal.print(`${target.format(target.pop())} `)),
  interpreting('f.', 'float --', ({ terminal, target, floats }) =>
    terminal.print(`${floats.format(target.popDouble())} `),
  ),
  interpreting('set-expbits', 'bits --', ({ target, floats }) => floats.setExponentBits(target.pop())),
];
