/** The command line's ways to plug in the serial card. */
import { Option } from 'commander';
import { invalid } from '../cli/arguments.ts';
import { parseAddress, type Address } from './address.ts';

export interface SerialOptions {
  telnet?: Address;
  cable?: boolean;
}

export const telnetOption = (): Option =>
  new Option(
    '--telnet <[host:]port>',
    'put the serial card on a telnet port, on loopback unless a host is given',
  )
    .argParser((text) => parseAddress(text) ?? invalid('a port from 0 to 65535, or HOST:PORT'))
    .conflicts('cable');

export const cableOption = (): Option =>
  new Option('--cable', "join the serial card to chad's terminal line");
