import { DamageError } from './errors.ts';
import type { Entry, Volume } from './volume.ts';

/** Every entry under a directory, each directory before its contents. */
export function* walk(volume: Volume, path = '/'): Generator<Entry> {
  const seen = new Set([volume.find(path)?.start]);
  const waiting = volume.list(path).reverse();
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    yield entry;
    if (!entry.directory) continue;
    if (seen.has(entry.start)) throw new DamageError(`${entry.path} leads back to another directory`);
    seen.add(entry.start);
    for (const child of volume.list(entry.path).reverse()) waiting.push(child);
  }
}
