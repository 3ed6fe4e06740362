/** The glossary as it is committed. */
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { glossaryPage } from './glossary.ts';
import type { Shell } from './image.ts';

export const GLOSSARY_PATH = join(import.meta.dirname, '../../docs/forth-glossary.md');

export async function formattedGlossary(shell: Shell): Promise<string> {
  return format(glossaryPage(shell), { ...(await resolveConfig(GLOSSARY_PATH)), parser: 'markdown' });
}
