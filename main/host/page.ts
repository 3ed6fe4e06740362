import { join } from 'node:path';
import { DIST } from './roms.ts';

export const PAGE_FOLDER = join(DIST, 'renderer');

/** Inline styles are for xterm.js, which writes its own. `connect` lists where else the page may connect. */
export function pageHeaders(...connect: string[]): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "font-src 'self'",
    "img-src 'self' data: blob:",
    ["connect-src 'self'", ...connect].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    'Content-Security-Policy': policy.join('; '),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
  };
}

/** The desktop's exit code once it has shown the user a failure, as against Electron's own failure to start. */
export const REPORTED_FAILURE = 3;
