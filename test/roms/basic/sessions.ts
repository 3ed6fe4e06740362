/** Lines to type at BASIC's prompt, grouped by subject. */
import { readFileSync } from 'node:fs';
import type { BasicRig } from './support.ts';

export const SESSIONS = readFileSync(new URL('sessions.txt', import.meta.url), 'utf8')
  .split(/^# /m)
  .slice(1)
  .map((text) => {
    const [name, ...lines] = text.trimEnd().split(/\r?\n/);
    return { name, lines };
  });

/** All that is printed, without bells, empty prompts and blank lines. */
export const transcript = (rig: BasicRig, lines: string[]) =>
  lines
    .map((line) => rig.send(`${line}\n`))
    .join('')
    .replaceAll('\x07', '')
    .replaceAll('\0', '')
    .replace(/ *\n+/g, '\n');
