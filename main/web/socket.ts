/** Carries the protocol over a WebSocket, as MessagePack. */
import { decode, encode } from '@msgpack/msgpack';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Host } from '../host/host.ts';

/** Tells a page that another has taken its place, so that it does not connect again. */
const TAKEN_OVER = 4000;
const NOT_MESSAGEPACK = 1007;
const LARGEST_MESSAGE = 64 << 20;
/** A page that has stopped reading loses sound first, and in the end its connection. */
const SOUND_BACKLOG = 1 << 20;
const LARGEST_BACKLOG = 2 * LARGEST_MESSAGE;

/** The page that connected last has the bench. */
export function socketServer(host: Host): WebSocketServer {
  const server = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });
  let current: WebSocket | undefined;
  return server.on('connection', (socket) => {
    current?.close(TAKEN_OVER);
    current = socket;
    host.listen((event) => {
      if (socket.bufferedAmount > LARGEST_BACKLOG) socket.terminate();
      else if (event.type !== 'sound' || socket.bufferedAmount < SOUND_BACKLOG) {
        socket.send(encode(event, { ignoreUndefined: true }));
      }
    });
    socket.on('message', (data: Buffer) => {
      if (socket !== current) return;
      try {
        host.send(decode(new Uint8Array(data)));
      } catch {
        socket.close(NOT_MESSAGEPACK);
      }
    });
    socket.on('error', () => socket.terminate());
    socket.on('close', () => socket === current && host.listen(undefined));
  });
}
