/** Colon definitions. */
import { UserError } from '../../../errors.ts';
import type { Forth } from '../forth.ts';
import { SHARED } from '../target.ts';
import { always, compiling, interpreting, type Word } from '../word.ts';

function latest({ compiler }: Forth): Word {
  if (!compiler.latest) throw new UserError('nothing has been defined for this to apply to');
  return compiler.latest;
}

function makeMacro(forth: Forth): void {
  const word = latest(forth);
  if (word.kind !== 'definition' || word.hidden || word.forward) {
    throw new UserError('only a finished definition can be a macro');
  }
  word.macro = forth.compiler.code.bodyOf(word);
  word.immediate = false;
}

function recurse({ compiler }: Forth): void {
  if (!compiler.open) throw new UserError('no definition has begun');
  compiler.code.call(compiler.open);
}

function postpone(forth: Forth): void {
  const { code } = forth.compiler;
  const word = forth.parseDefinition();
  if (word.page) throw new UserError(`${word.name} is in an applet, and cannot be postponed`);
  if (!word.immediate) code.literal(word.address);
  code.call(word.immediate ? word : forth.dictionary.need('compile,'));
}

function defineMarker(forth: Forth): void {
  const { compiler, target } = forth;
  const forget = forth.dictionary.mark();
  const { here, page } = compiler.code;
  const modules = [...compiler.modules];
  const dataPointer = target.get(SHARED.dataPointer);
  const marker = interpreting(forth.parseNewName(), '--', () => {
    if (compiler.code.page !== page) throw new UserError('a marker cannot reach into or out of an applet');
    forget();
    Object.assign(compiler, { modules, latest: undefined });
    compiler.code.here = here;
    target.set(SHARED.dataPointer, dataPointer);
  });
  compiler.define(marker);
}

const tick = (forth: Forth): void => forth.literal(forth.parseDefinition().address);

export const DEFINING_WORDS = [
  interpreting(':', '"name" --', (forth) => forth.compiler.begin(forth.parseNewName())),
  interpreting(':noname', '-- xt', ({ compiler, target }) => target.push(compiler.begin().address)),
  always(';', '--', ({ compiler }) => compiler.end()),
  compiling('exit', '--', ({ compiler }) => compiler.code.exit()),
  compiling('recurse', '--', recurse),
  always('[', '--', ({ target }) => (target.compiling = false)),
  always(']', '--', ({ target }) => (target.compiling = true)),
  compiling('literal', 'x --', (forth) => forth.literal(forth.target.pop())),
  interpreting("'", '"name" -- xt', tick),
  compiling("[']", '"name" -- xt', tick),
  always('postpone', '"name" --', postpone),
  interpreting('immediate', '--', (forth) => (latest(forth).immediate = true)),
  interpreting('macro', '--', makeMacro),
  interpreting('no-tail-recursion', '--', (forth) => (latest(forth).noTailCall = true)),
  interpreting('later', '"name" --', (forth) => forth.compiler.declareForward(forth.parseNewName())),
  interpreting('resolves', 'xt "name" --', (forth) =>
    forth.compiler.resolve(forth.parseDefinition(), forth.target.pop()),
  ),
  interpreting('marker', '"name" --', defineMarker),
  interpreting('there', '-- xt', ({ compiler, target }) => target.push(compiler.code.here)),
];
