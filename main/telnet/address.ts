export const LOOPBACK = '127.0.0.1';

export interface Address {
  host: string;
  port: number;
}

/** Reads PORT, which is on loopback, or HOST:PORT. An IPv6 address goes in brackets. */
export function parseAddress(text: string): Address | undefined {
  const [, bracketed, plain, port] = /^(?:(?:\[([\da-f:.]+)\]|([\w.-]+)):)?(\d{1,5})$/i.exec(text) ?? [];
  return Number(port) <= 0xffff ? { host: bracketed ?? plain ?? LOOPBACK, port: Number(port) } : undefined;
}

export const formatAddress = ({ host, port }: Address): string =>
  `${host.includes(':') ? `[${host}]` : host}:${port}`;
