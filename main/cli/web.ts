import type { Command } from 'commander';
import { UserError } from '../../core/errors.ts';
import type { SessionOptions } from '../host/session.ts';
import { cableOption, telnetOption } from '../telnet/options.ts';
import { checkAddress } from '../telnet/server.ts';
import { flashKeyOption, port, romOption } from './arguments.ts';
import { addHardwareOptions } from './hardware.ts';

export type BenchOptions = Omit<SessionOptions, 'images'>;

interface WebOptions extends BenchOptions {
  port: number;
  open: boolean;
}

const QUIT_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The arguments that the desktop window and the browser share. */
export function withBenchArguments(command: Command): Command {
  return addHardwareOptions(command)
    .argument('[images...]', 'disk, SD card and flash images; the first disk boots')
    .addOption(romOption())
    .addOption(flashKeyOption())
    .addOption(telnetOption())
    .addOption(cableOption());
}

export function addWebCommand(program: Command): void {
  withBenchArguments(program.command('web').description('show the bench in a browser on this machine'))
    .option('--port <n>', 'the port to listen on; 0 takes any that is free', port, 0)
    .option('--no-open', 'only print the address')
    .action(showInBrowser);
}

/** Runs until the user interrupts it. */
export async function showInBrowser(images: string[], options: WebOptions): Promise<void> {
  // The other commands start sooner without these.
  const [{ Host }, { serve }] = await Promise.all([import('../host/host.ts'), import('../web/server.ts')]);
  if (options.telnet) await checkAddress(options.telnet);
  const host = await Host.start({ ...options, images });
  for (const signal of QUIT_SIGNALS) process.on(signal, () => void host.stop());
  const server = await serve(host, options.port).catch(async (error: unknown) => {
    await host.stop();
    throw error;
  });
  console.log(server.address);
  if (options.open) await openBrowser(server.address);

  const { failure, unseen } = await host.ended;
  server.close();
  for (const text of unseen) console.error(`windfall: ${text}`);
  if (failure) throw new UserError(failure);
}

async function openBrowser(address: string): Promise<void> {
  const complain = (): void =>
    console.error('windfall: no browser could be started, so open that address yourself');
  const { default: open } = await import('open');
  await open(address).then((browser) => browser.on('error', complain), complain);
}
