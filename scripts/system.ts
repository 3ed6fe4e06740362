/** Everything that goes on the /WINDFALL volume. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SystemFile } from '../core/system-volume.ts';
import { acosFiles } from './acos.ts';
import { basicFiles } from './system/basic.ts';
import { commandsFile, glossaryFile } from './system/glossary.ts';
import { buildShell, SYSTEM_SOURCES } from './system/image.ts';

/** ProDOS ends lines with CR. */
function textFile(path: string, text: string): SystemFile {
  return {
    path: path.toUpperCase(),
    type: 'TXT',
    bytes: new TextEncoder().encode(text.replace(/\r?\n/g, '\r')),
  };
}

function textFolder(folder: string): SystemFile[] {
  return readdirSync(join(SYSTEM_SOURCES, folder))
    .filter((name) => /^[a-z].*\.(fs|txt)$/.test(name))
    .sort()
    .map((name) =>
      textFile(
        `${folder}/${name.replace(/\.txt$/, '')}`,
        readFileSync(join(SYSTEM_SOURCES, folder, name), 'utf8'),
      ),
    );
}

export function systemFiles(): SystemFile[] {
  const shell = buildShell();
  return [
    { path: 'SHELL.SYSTEM', type: 'SYS', auxType: 0x2000, bytes: shell.bytes },
    ...textFolder('examples'),
    ...basicFiles(),
    ...acosFiles(),
    ...textFolder('help'),
    textFile('help/shell', commandsFile(shell)),
    textFile('help/glossary', glossaryFile(shell)),
  ];
}
