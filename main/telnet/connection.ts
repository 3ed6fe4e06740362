import type { Socket } from 'node:net';
import type { Call } from '../../core/apple2/cards/serial/modem.ts';
import { formatAddress } from './address.ts';
import { TelnetCodec } from './codec.ts';

/** The socket is not read while this much waits for the guest. */
const MOST_INPUT = 4096;
/** A caller that takes none of its output for this long, or whose input is backed up unread, loses the line. */
export const STALL_MS = 60_000;
/** How long a caller has to take its last words. */
const FAREWELL_MS = 5000;
const KEEP_ALIVE_MS = 30_000;

/** Any web page can make a browser send one of these to loopback, and so type at the guest. */
const HTTP_REQUEST = /^(GET|HEAD|POST|OPTIONS) \//;

/** Input is read and dropped meanwhile: closing with any unread would reset the connection, and lose the words. */
export function sayFarewell(socket: Socket, words: Uint8Array | string): void {
  if (socket.destroyed) return;
  const timer = setTimeout(() => socket.destroy(), FAREWELL_MS).unref();
  socket.on('close', () => clearTimeout(timer));
  socket.removeAllListeners('data').resume().end(words);
}

/** Joins a socket to its call. Neither direction holds more than a bounded backlog. */
export class Connection {
  readonly caller: string;
  over = false;
  private readonly codec = new TelnetCodec();
  private heard = false;
  private inputLeft = 0;
  private movedAt = performance.now();

  constructor(
    private readonly socket: Socket,
    private readonly call: Call,
  ) {
    this.caller = formatAddress({ host: socket.remoteAddress ?? '', port: socket.remotePort ?? 0 });
    socket.setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS);
    socket.on('data', (bytes: Buffer) => this.receive(bytes));
    socket.on('end', () => call.hangUp());
    socket.on('close', () => call.hangUp());
    socket.write(this.codec.greeting());
  }

  pump(now: number): void {
    const { socket, call } = this;
    if (call.ended) return this.hangUp();
    if (!socket.writableNeedDrain) {
      const output = call.takeOutput();
      if (output.length > 0) socket.write(this.codec.encode(output));
    }
    if (!this.backedUp) socket.resume();
    if (!this.backedUp || call.inputPending < this.inputLeft) this.movedAt = now;
    this.inputLeft = call.inputPending;
    if (now - this.movedAt > STALL_MS) this.hangUp();
  }

  hangUp(): void {
    this.over = true;
    this.call.hangUp();
    if (this.socket.writable) sayFarewell(this.socket, this.codec.encode(this.call.takeOutput()));
  }

  private get backedUp(): boolean {
    return this.call.inputPending >= MOST_INPUT || this.socket.writableNeedDrain;
  }

  private receive(bytes: Buffer): void {
    if (!this.heard && HTTP_REQUEST.test(bytes.toString('latin1', 0, 16))) return this.hangUp();
    this.heard = true;
    const { data, reply } = this.codec.decode(bytes);
    this.call.send(Uint8Array.from(data));
    if (reply.length > 0) this.socket.write(Uint8Array.from(reply));
    if (this.backedUp) this.socket.pause();
  }
}
