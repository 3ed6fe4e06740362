/** Rewrites docs/forth-glossary.md. */
import { writeFileSync } from 'node:fs';
import { formattedGlossary, GLOSSARY_PATH } from './glossary-page.ts';
import { buildShell } from './image.ts';

writeFileSync(GLOSSARY_PATH, await formattedGlossary(buildShell()));
