import type { Command } from 'commander';
import { existsSync, mkdirSync, readFileSync, readSync, statSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { MAX_CELL_BITS, MIN_CELL_BITS } from '../../core/chad/cpu.ts';
import { UserError } from '../../core/errors.ts';
import { ForthError } from '../../core/lang/chad-forth/forth-error.ts';
import type { ForthHost } from '../../core/lang/chad-forth/host.ts';
import type { LiveProgram } from '../../core/lang/chad-forth/live-program.ts';
import { ForthSession } from '../../core/lang/chad-forth/session.ts';
import { writeAtomically } from '../files/atomic.ts';
import { codeOf, reasonOf, trying } from '../files/system-errors.ts';
import { JOB_FAILED } from './exit-codes.ts';

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;

export function addChadCommand(program: Command): void {
  const command = program
    .enablePositionalOptions()
    .command('chad')
    .description("run chad's host Forth on the text given, and then at a prompt")
    .argument(
      '[text...]',
      'Forth, such as: include myapp.f; start with --cell-bits N for cells not of 24 bits',
    )
    .action(runForth);
  // `-1` and `--` are Forth, so only a lone request for help counts as an option.
  command.parseOptions = (args) =>
    args.length === 1 && ['-h', '--help'].includes(args[0])
      ? { operands: [], unknown: args }
      : { operands: args, unknown: [] };
}

/** Takes a leading `--cell-bits N` or `--cell-bits=N` out of the text. */
function takeCellBits(text: string[], command: Command): number | undefined {
  const option = /^--cell-bits(?:=(.*))?$/.exec(text[0] ?? '');
  if (!option) return undefined;
  text.shift();
  const bits = Number(option[1] ?? text.shift());
  if (Number.isInteger(bits) && bits >= MIN_CELL_BITS && bits <= MAX_CELL_BITS) return bits;
  return command.error(`error: --cell-bits needs a number from ${MIN_CELL_BITS} to ${MAX_CELL_BITS}`);
}

async function runForth(text: string[], _options: unknown, command: Command): Promise<void> {
  const cellBits = takeCellBits(text, command);
  const session = new ForthSession(nodeHost(), { cellBits });
  const atKeyboard = isatty(STANDARD_INPUT);
  if (!succeeds(() => session.interpret(text.map(quoteIfFile).join(' '), 'command line')) && !atKeyboard)
    return;
  session.converse(atKeyboard ? (error) => console.error(error.message) : fail);
  if (succeeds(() => session.finish()) && session.program) await runLive(session.program);
}

/** The shell has taken the quotes from a path with blanks, and the Forth needs them too. */
function quoteIfFile(argument: string): string {
  return argument.includes(' ') && existsSync(argument) ? `"${argument}"` : argument;
}

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (!(error instanceof ForthError)) throw error;
    fail(error);
    return false;
  }
}

function fail(error: ForthError): void {
  console.error(error.message);
  process.exitCode = JOB_FAILED;
}

/** Keeps to the MCU's own speed while more may be typed, and runs flat out once input has ended. */
async function runLive(program: LiveProgram): Promise<void> {
  const { stdin } = process;
  const endInput = (): void => program.endInput();
  stdin.on('data', (bytes: Buffer) => program.type(bytes));
  stdin.on('end', endInput).on('error', endInput);
  try {
    while (!program.finished) {
      const [began, seconds] = [performance.now(), program.seconds];
      program.run();
      const spare = 1000 * (program.seconds - seconds) - (performance.now() - began);
      await (spare >= 1 && stdin.readable && program.unread === 0 ? setTimeout(spare) : setImmediate());
    }
  } finally {
    stdin.destroy();
  }
}

function nodeHost(): ForthHost {
  return {
    readFile,
    writeFile(path, content) {
      trying('write', path, () => mkdirSync(dirname(path), { recursive: true }));
      writeAtomically(path, content);
    },
    hasFolder: (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false,
    print,
    readKeys,
    milliseconds: () => performance.now(),
  };
}

function readFile(path: string): Uint8Array {
  try {
    if (!statSync(path).isFile()) throw new Error('it is not a plain file');
    return readFileSync(path);
  } catch (error) {
    throw new Error(reasonOf(error), { cause: error });
  }
}

/** The Forth waits for keys in the middle of its work, so its console cannot be left to the event loop. */
function print(bytes: Uint8Array): void {
  try {
    for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(STANDARD_OUTPUT, bytes, done));
  } catch (error) {
    if (codeOf(error) === 'EPIPE') process.exit();
    throw new UserError(`cannot write the output: ${reasonOf(error)}`);
  }
}

function readKeys(): Uint8Array | undefined {
  const buffer = new Uint8Array(1 << 16);
  try {
    const count = patiently(() => readSync(STANDARD_INPUT, buffer));
    return count > 0 ? buffer.subarray(0, count) : undefined;
  } catch (error) {
    if (codeOf(error) === 'EOF') return undefined;
    throw new UserError(`cannot read the input: ${reasonOf(error)}`);
  }
}

/** A terminal or pipe may have been left in the mode in which it refuses to wait. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}
