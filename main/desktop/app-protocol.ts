/** Serves the page from app://windfall, which has none of file://'s privileges. */
import { protocol } from 'electron';
import { lookup } from 'mrmime';
import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { PAGE_FOLDER, pageHeaders } from '../host/page.ts';

const SCHEME = 'app';
const HOST = 'windfall';
export const PAGE_URL = `${SCHEME}://${HOST}/`;

/** Must be called before the app is ready. An AudioWorklet needs a secure origin. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Node's fs can read from the app's archive whatever the fuses say about file://. */
async function respond(request: Request): Promise<Response> {
  const { host, pathname } = new URL(request.url);
  const path = join(PAGE_FOLDER, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
  if (host !== HOST || !path.startsWith(PAGE_FOLDER + sep)) throw new Error('outside the page');
  const headers = { 'Content-Type': lookup(path) ?? 'application/octet-stream', ...pageHeaders() };
  return new Response(await readFile(path), { headers });
}

export function servePage(): void {
  protocol.handle(SCHEME, (request) => respond(request).catch(() => new Response(null, { status: 404 })));
}
