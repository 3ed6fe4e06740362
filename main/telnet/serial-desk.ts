import type { SerialPort } from '../../core/apple2/cards/serial/port.ts';
import { ByteQueue } from '../../core/devices/byte-queue.ts';
import { messageOf } from '../../core/errors.ts';
import type { Command, HostEvent, SerialPlug, SerialStatus } from '../../core/protocol.ts';
import { formatAddress, LOOPBACK, type Address } from './address.ts';
import type { SerialOptions } from './options.ts';
import { announce, TelnetServer } from './server.ts';

const USUAL_PORT = 6502;
const SCROLLBACK_BYTES = 64 * 1024;

/** The serial card's plug as a page works it. The telnet port is open only while the card is plugged into it. */
export class SerialDesk {
  private telnet: TelnetServer | undefined;
  private address: Address = { host: LOOPBACK, port: USUAL_PORT };
  private readonly scrollback = new ByteQueue();
  /** Opening a port takes a moment, and the changes asked for meanwhile wait their turn. */
  private changes = Promise.resolve();

  constructor(
    private readonly port: SerialPort,
    private readonly emit: (event: HostEvent) => void,
  ) {}

  start({ telnet, cable }: SerialOptions): void {
    if (cable) this.port.plugInto('cable');
    if (telnet) this.change(async () => announce(await this.listen(telnet)));
  }

  get status(): SerialStatus {
    const { plugged, open } = this.port;
    return {
      plug: plugged === 'modem' ? 'telnet' : plugged,
      open,
      port: this.address.port,
      address: this.telnet && formatAddress(this.address),
      caller: this.telnet?.caller,
    };
  }

  /** Returns whether the command was for the serial card. */
  obey(command: Command): boolean {
    if (command.type === 'plug') this.change(() => this.plug(command.plug, command.port));
    else if (command.type !== 'apple-serial') return false;
    else if (this.port.plugged === 'terminal') this.port.terminal.send(command.bytes);
    return true;
  }

  greet(): void {
    if (this.scrollback.length > 0) this.emit({ type: 'apple-serial', bytes: this.scrollback.contents() });
  }

  afterTurn(now: number): void {
    this.telnet?.pump(now);
    const bytes = this.port.terminal.takeOutput();
    if (bytes.length === 0) return;
    this.emit({ type: 'apple-serial', bytes });
    this.scrollback.pushAll(bytes);
    while (this.scrollback.length > SCROLLBACK_BYTES) this.scrollback.shift();
  }

  close(): void {
    this.telnet?.close();
    this.telnet = undefined;
  }

  private change(make: () => Promise<void>): void {
    this.changes = this.changes
      .then(make)
      .catch((error: unknown) => this.emit({ type: 'notice', level: 'error', text: messageOf(error) }));
  }

  /** A page chooses only the port. The host is loopback unless the command line gave another. */
  private async plug(plug: SerialPlug, port = this.address.port): Promise<void> {
    if (plug !== 'telnet') {
      this.close();
      this.port.plugInto(plug);
    } else if (!this.telnet || port !== this.address.port) await this.listen({ ...this.address, port });
  }

  /** If this fails, the old plug stays in. */
  private async listen(address: Address): Promise<TelnetServer> {
    const telnet = await TelnetServer.listen(this.port.modem, address);
    this.close();
    this.telnet = telnet;
    this.address = telnet.address;
    this.port.plugInto('modem');
    return telnet;
  }
}
