/** Serves the page to a browser on this machine. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { messageOf, UserError } from '../../core/errors.ts';
import { reasonOf } from '../files/system-errors.ts';
import type { Host } from '../host/host.ts';
import { Library } from '../host/library.ts';
import { PAGE_FOLDER, pageHeaders } from '../host/page.ts';
import { receiveImage, sendImage } from './library-routes.ts';
import { socketServer } from './socket.ts';

const LOOPBACK = '127.0.0.1';

export interface WebServer {
  /** With the token. */
  address: string;
  close(): void;
}

/** Checking Host defeats DNS rebinding, and checking Origin defeats other sites' pages. */
function isFromOurPage({ headers, socket }: IncomingMessage): boolean {
  const ours = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  const { host = '', origin = `http://${host}` } = headers;
  return ours.includes(host) && origin === `http://${host}`;
}

function urlOf(request: IncomingMessage): URL {
  const base = `http://${LOOPBACK}`;
  return new URL(URL.canParse(request.url ?? '', base) ? (request.url ?? '') : '/', base);
}

function hasToken(url: URL, token: string): boolean {
  const given = Buffer.from(url.searchParams.get('token') ?? '');
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

function refuse(response: ServerResponse, status: number, text: string): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
}

async function serveLibrary(request: IncomingMessage, response: ServerResponse, name: string): Promise<void> {
  const library = new Library();
  try {
    if (request.method !== 'POST') return await sendImage(library, name, response);
    const path = await receiveImage(library, name, request);
    response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify({ path }));
  } catch (error) {
    refuse(response, error instanceof UserError ? 422 : 500, messageOf(error));
  }
}

/** The page's own files are public. The bench and the library need the token. Port 0 takes any that is free. */
export async function serve(host: Host, port: number): Promise<WebServer> {
  const token = randomBytes(24).toString('base64url');
  const servePage = sirv(PAGE_FOLDER, { etag: true, maxAge: 0 });
  const sockets = socketServer(host);

  // A large SD image may take longer to arrive than Node allows a request by default.
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    if (!isFromOurPage(request)) return refuse(response, 403, 'Windfall answers only its own page.');
    const headers = pageHeaders(`ws://${request.headers.host}`);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const url = urlOf(request);
    if (url.pathname !== '/library') return servePage(request, response);
    if (!hasToken(url, token)) return refuse(response, 403, 'Open the address that Windfall printed.');
    return void serveLibrary(request, response, url.searchParams.get('name') ?? '');
  });
  server.on('upgrade', (request, socket, head) => {
    const url = urlOf(request);
    if (isFromOurPage(request) && url.pathname === '/socket' && hasToken(url, token)) {
      sockets.handleUpgrade(request, socket, head, (client) => sockets.emit('connection', client));
    } else
      socket.on('error', () => socket.destroy()).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  });

  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    throw new UserError(`cannot listen on port ${port}: ${reasonOf(error)}`);
  });
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    close() {
      for (const client of sockets.clients) client.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}
