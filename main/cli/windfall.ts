#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { UserError } from '../../core/errors.ts';
import { CompileError } from '../../core/lang/acos/diagnostics.ts';
import { AssemblyError } from '../../core/lang/asm6502/assembler.ts';
import { version } from '../../package.json';
import { codeOf } from '../files/system-errors.ts';
import { addAcosCommand } from './acos.ts';
import { addAsmCommand } from './asm.ts';
import { addChadCommand } from './chad.ts';
import { addDiskCommand } from './disk.ts';
import { BAD_USAGE, JOB_FAILED } from './exit-codes.ts';
import { addRunCommand } from './run.ts';
import { addWebCommand } from './web.ts';
import { addWindowCommand } from './window.ts';

const program = new Command('windfall')
  .description(
    'An Enhanced Apple //e and the chad Forth MCU on one bench. With no command, opens the window.',
  )
  .version(version)
  .helpCommand(true)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({
    outputError: (text, write) =>
      write(
        `${text
          .replace(/^error/, 'windfall')
          .trim()
          .replaceAll('\n', ' ')}\n`,
      ),
  });

addWindowCommand(program);
addWebCommand(program);
addRunCommand(program);
addDiskCommand(program);
addAsmCommand(program);
addChadCommand(program);
addAcosCommand(program);

// A reader such as `head` may leave early. The job still ends properly, with its disks saved.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  else if (error instanceof UserError) {
    const namesItsPlace = error instanceof AssemblyError || error instanceof CompileError;
    console.error(namesItsPlace ? error.message : `windfall: ${error.message}`);
    process.exitCode = JOB_FAILED;
  } else throw error;
}
