/** The steps of `windfall run`. */
import { readFileSync } from 'node:fs';
import type { Bench, MachineId } from '../../core/bench.ts';
import { BUTTON_COUNT, PADDLE_COUNT } from '../../core/devices/paddles.ts';
import { hex } from '../../core/hex.ts';
import { sourceText } from '../../core/lang/source-text.ts';
import type { Operator } from '../../core/operator.ts';
import { writeAtomically } from '../files/atomic.ts';
import { trying } from '../files/system-errors.ts';
import type { BenchStates } from '../host/states/bench-states.ts';
import type { Headless } from '../telnet/headless.ts';
import { invalid, seconds, unescaped } from './arguments.ts';
import { lcdPng, screenPng } from './png.ts';

export interface Stage {
  bench: Bench;
  operator: Operator;
  headless: Headless;
  machine: MachineId;
  states: BenchStates;
  /** Throws if a step may not write this file. */
  checkOutput(path: string): void;
}

export type Step = (stage: Stage) => void | Promise<void>;

export const serve: Step = ({ headless }) => headless.serve();

interface StepKind {
  flags: string;
  description: string;
  /** Checks the argument before any step runs. */
  make(argument: string): Step;
}

/** Two frames, so that the beam has been over all that the guest has drawn so far. */
const SETTLING_SECONDS = 0.034;

function setting(text: string, count: number, most: number): [index: number, value: number] {
  const [index, value] = (/^(\d+)=(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (!(index < count && value <= most))
    invalid(`N=VALUE, with N from 0 to ${count - 1} and VALUE from 0 to ${most}`);
  return [index, value];
}

function peek(text: string): Step {
  const fields = /^(?:\$|0x)?([\da-f]+):(?:\$|0x)?([\da-f]+)$/i.exec(text) ?? [];
  const [start, length] = fields.slice(1).map((field) => parseInt(field, 16));
  if (!(length > 0 && start + length <= 0x10000))
    invalid('ADDR:LEN in hexadecimal, within 0 to FFFF, such as 400:28');
  return ({ bench }) => {
    const bytes = Array.from({ length }, (_, index) => bench.apple2.memory.peekMain(start + index));
    console.log(bytes.map((byte) => hex(byte, 2)).join(' '));
  };
}

export function printText(operator: Operator): void {
  const text = operator.text();
  process.stdout.write(text === '' || text.endsWith('\n') ? text : `${text}\n`);
}

export const STEP_KINDS: StepKind[] = [
  {
    flags: '--wait <text>',
    description: "run until the text is on the //e's screen, or in what chad has sent since the last typing",
    make:
      (text) =>
      ({ operator, headless }) =>
        headless.perform(operator.waitingFor(unescaped(text))),
  },
  {
    flags: '--type <text>',
    description: 'type at the pace that the guest reads; \\n is Return, \\e Escape, \\xNN any code',
    make:
      (text) =>
      ({ operator, headless }) =>
        headless.perform(operator.typing(unescaped(text))),
  },
  {
    flags: '--type-file <file>',
    description: 'type a text file',
    make:
      (path) =>
      ({ operator, headless }) => {
        const bytes = trying('read', path, () => readFileSync(path));
        return headless.perform(operator.typing(sourceText(path, bytes)));
      },
  },
  {
    flags: '--for <seconds>',
    description: 'run for that much emulated time',
    make(text) {
      const time = seconds(text);
      return ({ operator, headless }) => headless.perform(operator.runningFor(time));
    },
  },
  {
    flags: '--serve',
    description: 'run until Ctrl-C, then go on to any later steps',
    make: () => serve,
  },
  {
    flags: '--paddle <n=value>',
    description: 'turn paddle 0 to 3 to a value from 0 to 255',
    make(text) {
      const [paddle, position] = setting(text, PADDLE_COUNT, 255);
      return ({ bench }) => void (bench.paddles.positions[paddle] = position);
    },
  },
  {
    flags: '--button <n=0|1>',
    description: 'release or press button 0 to 2',
    make(text) {
      const [button, down] = setting(text, BUTTON_COUNT, 1);
      return ({ bench }) => bench.paddles.setButton(button, down === 1);
    },
  },
  {
    flags: '--text',
    description: "print the //e's 24 lines of text, or all that chad has sent",
    make:
      () =>
      ({ operator }) =>
        printText(operator),
  },
  {
    flags: '--peek <addr:len>',
    description: "print the //e's main memory; both numbers are hexadecimal",
    make: peek,
  },
  {
    flags: '--png <file>',
    description: "save the //e's picture",
    make: (path) => (stage) => {
      stage.checkOutput(path);
      const { operator } = stage;
      const { skipsFrames } = operator;
      operator.skipsFrames = false;
      operator.runFor(SETTLING_SECONDS);
      operator.skipsFrames = skipsFrames;
      writeAtomically(path, screenPng(stage.bench));
    },
  },
  {
    flags: '--lcd <file>',
    description: "save the LCD's picture",
    make: (path) => (stage) => {
      stage.checkOutput(path);
      writeAtomically(path, lcdPng(stage.bench));
    },
  },
  {
    flags: '--save <file>',
    description: 'save the state of the whole bench',
    make: (path) => (stage) => stage.states.save(path, stage.machine),
  },
  {
    flags: '--load <file>',
    description: 'restore a saved state, with its images',
    make: (path) => (stage) => {
      for (const warning of stage.states.load(path)) console.error(`windfall: ${warning}`);
    },
  },
];
