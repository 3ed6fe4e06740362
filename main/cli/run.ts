import { Option, type Command } from 'commander';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { Bench, type MachineId } from '../../core/bench.ts';
import { TimeoutError } from '../../core/operator.ts';
import { USUAL_HARDWARE, withOptions, type HardwareOptions } from '../../core/view/hardware.ts';
import { unusedPath } from '../files/paths.ts';
import { mountChadForth, mountScratchCard } from '../host/built-in.ts';
import { Media } from '../host/media.ts';
import { loadRoms } from '../host/roms.ts';
import { BenchStates, machineOfState } from '../host/states/bench-states.ts';
import { mountScratchHome } from '../host/states/scratch-home.ts';
import { Headless } from '../telnet/headless.ts';
import { cableOption, telnetOption, type SerialOptions } from '../telnet/options.ts';
import { flashKeyOption, isoDate, romOption, seconds } from './arguments.ts';
import { addHardwareOptions } from './hardware.ts';
import { printText, serve, STEP_KINDS, type Stage, type Step } from './steps.ts';

interface RunOptions extends SerialOptions, HardwareOptions {
  machine?: MachineId;
  rom?: string;
  system?: boolean;
  sd?: string;
  flashKey?: bigint;
  readOnly?: boolean;
  timeout: number;
  clock?: Date;
  /** Present if there is such a step. */
  save?: unknown;
}

export function addRunCommand(program: Command): void {
  const steps: Step[] = [];
  let savedMachine: MachineId | undefined;
  const command = program
    .command('run')
    .description('run with no window, at full speed unless there is a telnet port')
    .argument('[images...]', 'disk, SD card and flash images; the first disk boots')
    .addOption(new Option('--machine <name>', 'which machine the steps work').choices(['apple2', 'chad']))
    .addOption(romOption())
    .option('--system', 'start the built-in system, even if a disk could boot')
    .option('--sd <file>', 'an image for the SD socket')
    .addOption(flashKeyOption())
    .addOption(telnetOption())
    .addOption(cableOption())
    .option('--read-only', 'keep writes in memory, and leave the files as they are')
    .option('--timeout <seconds>', 'the longest that one wait may take, in emulated time', seconds, 120)
    .option('--clock <date>', "the bench's date and time at the start (default: now)", isoDate);
  addHardwareOptions(command)
    .optionsGroup('Steps, which run in the order given:')
    .on('option:load', (path: string) => (savedMachine ??= machineOfState(path)))
    .action((images: string[], options: RunOptions) =>
      run(images, { machine: savedMachine, ...options }, steps),
    );
  for (const { flags, description, make } of STEP_KINDS) {
    command.option(flags, description, (argument) => steps.push(make(argument)));
  }
}

async function run(images: string[], options: RunOptions, steps: Step[]): Promise<void> {
  const roms = loadRoms(options.rom);
  const bench = new Bench(roms, options.clock ?? new Date());
  bench.fit(withOptions(USUAL_HARDWARE, options));
  const media = new Media(bench, {
    readOnly: options.readOnly,
    flashKey: options.flashKey,
    refuges: [(name, original) => unusedPath(dirname(original), name), (name) => unusedPath(tmpdir(), name)],
    notify: (_, text) => console.error(`windfall: ${text}`),
  });
  try {
    if (options.sd !== undefined) media.mount(options.sd, 'sd');
    const bays = media.mountAll(images);
    const machine = options.machine ?? (bays.includes('flash') ? 'chad' : 'apple2');
    if ((machine === 'chad' || options.cable) && !bays.includes('flash')) {
      mountChadForth(media);
      if (!media.at('sd')) mountScratchCard(media);
    }
    mountScratchHome(media, bench);
    if (steps.length === 0 && !options.telnet)
      console.error('windfall: nothing ran, as no step was given. Try --for 5 --text');
    if (options.system) media.boot('home');
    if ((machine === 'apple2' || options.cable || options.telnet) && !bench.on.apple2)
      bench.power('apple2', true);
    await Headless.run(bench, media, machine, options, (headless) => {
      const { operator } = headless;
      operator.timeout = options.timeout;
      // A state holds the picture as it stands.
      operator.skipsFrames = options.save === undefined;
      const checkOutput = (path: string): void => media.refuseIfMounted(path);
      return perform(options.telnet && steps.length === 0 ? [serve] : steps, {
        bench,
        operator,
        headless,
        machine,
        states: new BenchStates(bench, media, roms),
        checkOutput,
      });
    });
  } finally {
    media.ejectAll();
  }
}

async function perform(steps: Step[], stage: Stage): Promise<void> {
  try {
    for (const step of steps) await step(stage);
  } catch (error) {
    if (error instanceof TimeoutError) printText(stage.operator);
    throw error;
  }
}
