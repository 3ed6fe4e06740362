import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { Modem } from '../../core/apple2/cards/serial/modem.ts';
import { messageOf, UserError } from '../../core/errors.ts';
import { codeOf } from '../files/system-errors.ts';
import { formatAddress, type Address } from './address.ts';
import { Connection, sayFarewell } from './connection.ts';

const BUSY = 'The line is busy. Please call again later.\r\n';
/** The one caller, and those who are being turned away. */
const MOST_SOCKETS = 32;

const REASONS: Record<string, string> = {
  EADDRINUSE: 'another program has that port',
  EACCES: 'this user may not open that port',
  EADDRNOTAVAIL: "that address is not one of this machine's",
  ENOTFOUND: 'no host has that name',
};

/** Puts telnet callers through to the serial card's modem. Whoever runs the bench calls `pump` between turns. */
export class TelnetServer {
  private readonly server = createServer({ allowHalfOpen: true }, (socket) => this.answer(socket));
  private readonly sockets = new Set<Socket>();
  private connection: Connection | undefined;

  static async listen(modem: Modem, address: Address): Promise<TelnetServer> {
    const telnet = new TelnetServer(modem);
    await once(telnet.server.listen(address), 'listening').catch((error: unknown) => {
      const reason = REASONS[codeOf(error) ?? ''] ?? messageOf(error);
      throw new UserError(`cannot listen for telnet on ${formatAddress(address)}: ${reason}`);
    });
    return telnet;
  }

  private constructor(private readonly modem: Modem) {
    this.server.maxConnections = MOST_SOCKETS;
    // Failing to accept one caller is no reason to stop.
    this.server.on('error', () => undefined);
  }

  /** With the port that was really taken. */
  get address(): Address {
    const { address, port } = this.server.address() as AddressInfo;
    return { host: address, port };
  }

  /** The address of whoever has the line. */
  get caller(): string | undefined {
    return this.connection?.caller;
  }

  /** `now` is the host's monotonic clock, in milliseconds. */
  pump(now = performance.now()): void {
    if (!this.connection?.over) this.connection?.pump(now);
    if (this.connection?.over) this.connection = undefined;
  }

  /** Stops listening at once. The caller gets what the guest has sent, and is not waited for after that. */
  close(): void {
    this.server.close();
    if (!this.connection?.over) this.connection?.hangUp();
    this.connection = undefined;
    for (const socket of this.sockets) socket.destroySoon();
  }

  private answer(socket: Socket): void {
    this.sockets.add(socket);
    socket.on('close', () => this.sockets.delete(socket));
    socket.on('error', () => socket.destroy());
    this.pump();
    const call = this.modem.dial();
    if (call) this.connection = new Connection(socket, call);
    else sayFarewell(socket, BUSY);
  }
}

/** Throws as `listen` would. For a command whose server starts in another thread. */
export async function checkAddress(address: Address): Promise<void> {
  (await TelnetServer.listen(new Modem(), address)).close();
}

export function announce(server: TelnetServer): void {
  console.error(`windfall: telnet is listening on ${formatAddress(server.address)}`);
}
