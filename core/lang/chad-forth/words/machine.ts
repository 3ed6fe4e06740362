/** What the target is made of, and starting it. */
import { surveyBoot } from '../../../chad/boot-survey.ts';
import { parseFlashImage } from '../../../chad/flash-image.ts';
import type { McuBuild } from '../../../chad/mcu.ts';
import { UserError } from '../../../errors.ts';
import { LIST } from '../dictionary.ts';
import { Departure, type Forth } from '../forth.ts';
import { LiveProgram } from '../live-program.ts';
import { CODE_CACHE_WORDS, DATA_CACHE_CELLS, LINE_BYTES, SHARED, type Target } from '../target.ts';
import { SHOW } from '../tracer.ts';
import { constant, interpreting, type ValueWord } from '../word.ts';

/** A bit each for the coprocessor's multiplier, divider, shifter and colour unit. */
const HARDWARE_OPTIONS = 15;

export function machineConstants(target: Target): ValueWord[] {
  const { cellSize } = target;
  const variable = (name: string, cell: number): ValueWord => constant(name, cell * cellSize, '-- addr');
  return [
    constant('cm-size', target.codeCache),
    constant('cm-cache', CODE_CACHE_WORDS),
    constant('dm-size', target.dataCache),
    constant('dm-cache', DATA_CACHE_CELLS * cellSize),
    constant('cellbits', target.cellBits),
    constant('cell', cellSize),
    constant('-cell', -cellSize),
    constant('|tib|', LINE_BYTES),
    variable('>in', SHARED.toIn),
    variable('#tib', SHARED.lineLength),
    variable("'tib", SHARED.lineAddress),
    variable('dp', SHARED.dataPointer),
    variable('cp', SHARED.codePointer),
    variable('base', SHARED.base),
    variable('wids', SHARED.wordListHeads),
    variable('#order', SHARED.orderDepth),
    variable('orders', SHARED.order),
    variable('current', SHARED.current),
    variable('state', SHARED.state),
    variable('api', SHARED.appletPage),
    constant('~source', SHOW.lines),
    constant('~token', SHOW.tokens),
    constant('~trace', SHOW.instructions),
    constant('~depth', SHOW.depths),
    constant('~/source', SHOW.unread),
    constant('~see', SHOW.fields),
  ];
}

function setSizes({ target, compiler, dictionary, input }: Forth): void {
  const dataCells = target.pop();
  const codeWords = target.pop();
  if (compiler.code.here > 0) throw new UserError('the sizes must be set before any code is compiled');
  target.resize(codeWords, dataCells);
  const { words } = dictionary.list(LIST.root);
  for (const fresh of machineConstants(target))
    words[words.findIndex(({ name }) => name === fresh.name)] = fresh;
  input.show();
}

/** With no boot key, the usual ones are tried. */
function loadBootable(forth: Forth): McuBuild {
  const { flash } = forth;
  const image = parseFlashImage(forth.readFile().bytes);
  const build = { image, ...surveyBoot(image.contents, flash.bootKey || undefined) };
  flash.image = image;
  flash.bootKey = build.key;
  return build;
}

function bootIntoHost(forth: Forth): void {
  const { target, flash, input } = forth;
  const { cellBits } = loadBootable(forth);
  if (cellBits !== target.cellBits)
    throw new UserError(`this image has ${cellBits}-bit cells, not ${target.cellBits}`);
  flash.controller.boot(0);
  input.show(0);
  input.restOfLine();
}

function cold(forth: Forth): void {
  const { flash, target } = forth;
  if (target.cpu.code.every((instruction) => instruction === 0))
    throw new UserError('there is no code to run');
  const build = { image: flash.image, key: flash.bootKey, cellBits: target.cellBits };
  throw new Departure(new LiveProgram(forth, build, 'memory'));
}

export const MACHINE_WORDS = [
  interpreting('hwoptions', '-- bits', ({ target }) => target.push(HARDWARE_OPTIONS)),
  interpreting('memory-sizes', 'code-words data-cells --', setSizes),
  interpreting(
    'cycle-limit',
    'millions --',
    ({ runner, target }) => (runner.cycleLimit = target.pop() * 1e6 || Infinity),
  ),
  interpreting('irq!', 'bits --', ({ target }) => (target.cpu.interrupts = target.pop() & ~1)),
  interpreting('write-protect', '--', ({ bus }) => (bus.writeProtected = true)),
  interpreting('cold', '--', cold),
  interpreting('boot', '"file" --', (forth) => {
    throw new Departure(new LiveProgram(forth, loadBootable(forth), 'flash'));
  }),
  interpreting('boot-test', '"file" --', bootIntoHost),
];
