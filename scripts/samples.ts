/** Gathers the source that the code panel offers and needs. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Samples } from '../core/code-protocol.ts';
import { languageOf } from '../core/view/languages.ts';

const EXAMPLE_FOLDERS = ['acos/examples', 'system/examples', 'chad/card', 'examples'];

const inRoms = (...path: string[]): string => join(import.meta.dirname, '../roms', ...path);

const sourcesIn = (folder: string): [string, string][] =>
  readdirSync(inRoms(folder))
    .filter(languageOf)
    .sort()
    .map((name) => [name, readFileSync(inRoms(folder, name), 'utf8')]);

export function samples(): Samples {
  return {
    version: 1,
    examples: Object.fromEntries(EXAMPLE_FOLDERS.flatMap(sourcesIn)),
    includes: Object.fromEntries(sourcesIn('include')),
    launcher: readFileSync(inRoms('code/launcher.s'), 'utf8'),
  };
}

export const buildSamples = (): Uint8Array => Buffer.from(JSON.stringify(samples()));
