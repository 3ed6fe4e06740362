import { decode, encode } from '@msgpack/msgpack';
import type { HostEvent } from '../../core/protocol.ts';
import type { Transport, TransportListener } from './transport.ts';

const TOKEN_KEY = 'windfall-token';
const TAKEN_OVER = 4000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;

/** Moves the token out of the address bar, where history and screenshots would keep it. */
function takeToken(): string | null {
  const address = new URL(location.href);
  const token = address.searchParams.get('token');
  if (token === null) return sessionStorage.getItem(TOKEN_KEY);
  sessionStorage.setItem(TOKEN_KEY, token);
  address.searchParams.delete('token');
  history.replaceState(null, '', address);
  return token;
}

function libraryAddress(name: string, token: string): string {
  return `/library?token=${encodeURIComponent(token)}&name=${encodeURIComponent(name)}`;
}

/** A browser keeps a file's path to itself, so the host gets a copy. */
async function copyToLibrary(file: File, token: string): Promise<string> {
  const reply = await fetch(libraryAddress(file.name, token), { method: 'POST', body: file }).catch(() => {
    throw new Error(`${file.name} was not copied: it is not a readable file, or Windfall has stopped.`);
  });
  if (!reply.ok) throw new Error((await reply.text()) || `${file.name} was refused (${reply.status}).`);
  const { path } = (await reply.json()) as { path: string };
  return path;
}

export function browserTransport(): Transport {
  const token = takeToken() ?? '';
  let socket: WebSocket | undefined;
  let retryMs = FIRST_RETRY_MS;

  function connect(listener: TransportListener): void {
    if (!token) return listener.onLink('no-token');
    socket = new WebSocket(`ws://${location.host}/socket?token=${encodeURIComponent(token)}`);
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => {
      retryMs = FIRST_RETRY_MS;
      listener.onLink('open');
    };
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => listener.onEvent(decode(data) as HostEvent);
    socket.onclose = ({ code }) => {
      if (code === TAKEN_OVER) return listener.onLink('taken');
      listener.onLink('lost');
      setTimeout(() => connect(listener), retryMs);
      retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
    };
  }

  return {
    connect,
    send(command) {
      if (socket?.readyState === WebSocket.OPEN) socket.send(encode(command, { ignoreUndefined: true }));
    },
    pathOf: (file) => copyToLibrary(file, token),
    downloadAddress: (name) => libraryAddress(name, token),
  };
}
