/** Runs a compiled ACOS program on a //e that has no window. */
import { appendFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Bench } from '../../core/bench.ts';
import { UserError } from '../../core/errors.ts';
import { PIPE_SLOT, PipeCard } from '../../core/lang/acos/pipe-card.ts';
import { systemVolume, type SystemFile } from '../../core/system-volume.ts';
import { unusedPath } from '../files/paths.ts';
import { trying } from '../files/system-errors.ts';
import { insertScratchHome } from '../host/built-in.ts';
import { Media } from '../host/media.ts';
import { loadRoms } from '../host/roms.ts';
import { Headless, Interrupted } from '../telnet/headless.ts';
import type { SerialOptions } from '../telnet/options.ts';
import { Console } from './acos-console.ts';

/** About the emulated time between two looks, so that the clock keeps real time while the program waits. */
const REST_MS = 7;

export interface RunOptions extends SerialOptions {
  volume?: string;
  printer?: string;
  clock?: Date;
}

/** Returns the exit status. The program must be called SHELL.SYSTEM, which is what the kernel starts. */
export async function runProgram(files: SystemFile[], options: RunOptions): Promise<number> {
  const roms = loadRoms();
  const bench = new Bench({ ...roms, system: systemVolume(roms.kernel, files) }, options.clock ?? new Date());
  const pipe = bench.apple2.plug(PIPE_SLOT, () => new PipeCard(() => bench.date.getSeconds()));
  const media = new Media(bench, {
    refuges: [(name, original) => unusedPath(dirname(original), name), (name) => unusedPath(tmpdir(), name)],
    notify: (_, text) => console.error(`windfall: ${text}`),
  });
  const terminal = new Console(pipe, printerOf(options));
  try {
    if (options.volume === undefined) insertScratchHome(bench);
    else media.mount(options.volume, 'home');
    if (options.printer !== undefined) media.refuseIfMounted(options.printer);
    bench.boot('system');
    await Headless.run(bench, media, 'apple2', options, (headless) =>
      attend(headless, pipe, terminal, options),
    );
  } catch (error) {
    if (!(error instanceof Interrupted && options.telnet)) throw error;
  } finally {
    terminal.close();
    media.ejectAll();
  }
  return pipe.status ?? 0;
}

function printerOf({ printer }: RunOptions): (text: string) => void {
  return (text) => {
    if (printer !== undefined) trying('write', printer, () => appendFileSync(printer, text));
  };
}

async function attend(
  headless: Headless,
  pipe: PipeCard,
  terminal: Console,
  { telnet }: RunOptions,
): Promise<void> {
  const isOver = (): boolean => pipe.status !== null || terminal.isUnheard;
  for (;;) {
    await headless.perform(
      headless.operator.running(() => {
        terminal.exchange();
        return isOver() || (pipe.starved && !telnet);
      }),
    );
    if (isOver()) return;
    if (terminal.isSpent)
      throw new UserError('the program is waiting for input, and standard input has ended');
    pipe.starved = false;
    await setTimeout(REST_MS);
  }
}
