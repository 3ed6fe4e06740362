/** `windfall acos`: its options, compiling, and `build`. */
import { Option, type Command } from 'commander';
import { existsSync, readFileSync } from 'node:fs';
import { UserError } from '../../core/errors.ts';
import { compile } from '../../core/lang/acos/compile.ts';
import { formatDiagnostic } from '../../core/lang/acos/diagnostics.ts';
import { DIALECTS, type Dialect } from '../../core/lang/acos/dialect.ts';
import { RUNTIME_FILE, type RuntimeImage } from '../../core/lang/acos/runtime.ts';
import { BAUD_CODES, type Settings } from '../../core/lang/acos/settings.ts';
import { joinPath } from '../../core/media/fs/driver.ts';
import type { Volume } from '../../core/media/fs/volume.ts';
import type { SystemFile } from '../../core/system-volume.ts';
import { trying } from '../files/system-errors.ts';
import { readBuilt } from '../host/roms.ts';
import { telnetOption } from '../telnet/options.ts';
import { runProgram, type RunOptions } from './acos-run.ts';
import { invalid, isoDate } from './arguments.ts';
import { makeImage } from './disk/images.ts';
import { changeVolume, makeDirectories, readVolume } from './disk/volume.ts';

interface CompileOptions {
  dialect: Dialect;
  drive?: Record<string, string>;
  baud: number;
}

interface BuildOptions extends CompileOptions {
  output: string;
  name?: string;
  printerSlot?: number;
}

export function addAcosCommand(program: Command): void {
  const acos = program.command('acos').description('compile ACOS programs for the //e');
  compiling(acos, 'run', 'compile and run, with the console on standard input and output')
    .addOption(telnetOption())
    .option(
      '--volume <image>',
      "keep the program's files on this ProDOS image, which is made if it is not there",
    )
    .option('--printer <file>', 'add what goes to channel 5 to this file')
    .option('--clock <date>', "the //e's date and time at the start (default: now)", isoDate)
    .action(run);
  compiling(acos, 'build', 'compile onto a ProDOS image')
    .requiredOption('-o, --output <image>', 'the image, which is made if it is not there')
    .option('--name <path>', "the program's name or path on it (default: the first file's name)")
    .option('--printer-slot <n>', 'where the card for channel 5 is', slot)
    .action(build);
}

function compiling(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .argument('<files...>', 'a source file for each segment; the first one starts')
    .addOption(new Option('--dialect <name>', 'whose ACOS it is').choices(DIALECTS).default('a2osx'))
    .option(
      '--drive <letter=directory>',
      'the ProDOS directory of a drive, such as B=SYSTEM; may be repeated',
      drive,
    )
    .option('--baud <n>', "the serial card's speed", baud, 9600);
}

function drive(text: string, drives: Record<string, string> = {}): Record<string, string> {
  const [, letter, path] =
    /^([a-l]):?=(.*)$/i.exec(text) ?? invalid('a letter from A to L, = and a directory');
  return { ...drives, [letter.toUpperCase()]: path };
}

function baud(text: string): number {
  return BAUD_CODES.has(Number(text)) ? Number(text) : invalid(`one of ${[...BAUD_CODES.keys()].join(', ')}`);
}

function slot(text: string): number {
  return /^[1-7]$/.test(text) ? Number(text) : invalid('a slot from 1 to 7');
}

function compileFiles(
  paths: string[],
  { dialect, drive, baud }: CompileOptions,
  more: Settings,
): SystemFile[] {
  const read = (path: string): Buffer => trying('read', path, () => readFileSync(path));
  const runtime = readBuilt(RUNTIME_FILE) as RuntimeImage;
  const sources = paths.map((file) => ({ file, bytes: read(file) }));
  const { files, warnings } = compile(sources, runtime, { dialect, drives: drive, baud, ...more });
  for (const warning of warnings) console.error(formatDiagnostic(warning));
  return files;
}

function needProdosImage(path: string, command: Command): void {
  if (!existsSync(path)) makeImage(path, { fs: 'prodos', mbr: false }, command);
  readVolume(path, {}, ({ kind }) => {
    if (kind !== 'prodos') throw new UserError('ACOS needs a ProDOS volume');
  });
}

async function run(paths: string[], options: CompileOptions & RunOptions, command: Command): Promise<void> {
  const files = compileFiles(paths, options, { piped: true, name: 'SHELL.SYSTEM' });
  if (/\.(woz|nib)$/i.test(options.volume ?? '')) {
    command.error(`error: ${options.volume}: --volume needs an image of blocks, such as .po or .hdv`);
  }
  if (options.volume !== undefined) needProdosImage(options.volume, command);
  process.exitCode = await runProgram(files, options);
}

function build(paths: string[], options: BuildOptions, command: Command): void {
  const [, folder, name] = /^(.*\/|)([^/]*)$/s.exec(options.name ?? '') ?? [];
  const files = compileFiles(paths, options, { name: name || undefined, printerSlot: options.printerSlot });
  needProdosImage(options.output, command);
  changeVolume(options.output, {}, (volume, inside) => {
    const placed = files.map((file) => ({ ...file, path: joinPath(inside(folder), file.path) }));
    checkReplaceable(volume, placed);
    makeDirectories(volume, inside(folder));
    for (const { path, bytes, type, auxType } of placed) volume.write(path, bytes, { type, auxType });
  });
}

/** A program and its segment file must change together, and must not take the place of someone's data. */
function checkReplaceable(volume: Volume, files: SystemFile[]): void {
  for (const { path, type } of files) {
    const old = volume.find(path);
    if (old?.locked) throw new UserError(`${old.path} is locked`);
    if (old && old.type !== type)
      throw new UserError(`${old.path} is there already, and is not a ${type} file`);
  }
  const needed = files.reduce((total, { bytes }) => total + bytes.length + SPARE_BYTES, 0);
  if (needed > volume.freeBytes)
    throw new UserError(`the program needs ${needed} bytes, and ${volume.freeBytes} are free`);
}

/** For a file's last block, its index and its directory. */
const SPARE_BYTES = 3 * 512;
