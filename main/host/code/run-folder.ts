/** Where programs go on a volume to be run. A note there lists them, so that no other file is ever replaced. */
import { createHash } from 'node:crypto';
import type { Volume } from '../../../core/media/fs/volume.ts';
import { putFiles, type SystemFile } from '../../../core/system-volume.ts';

const FOLDER = 'CODE';
/** No source file gets this name, since .run is no language's ending. */
const NOTE = 'WINDFALL.RUN';
const HEADING = 'Windfall run list 1';

/** Each file's SHA-256, by its name in capitals. */
type Note = Map<string, string>;

const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** Empty for a folder without one, and undefined if something else has the folder's name or the note's. */
function noteIn(volume: Volume, folder: string): Note | undefined {
  if (volume.find(folder)?.directory === false) return undefined;
  const entry = volume.find(`${folder}/${NOTE}`);
  if (!entry) return new Map();
  if (entry.directory || entry.locked) return undefined;
  const [heading, ...lines] = Buffer.from(volume.read(entry.path)).toString().split('\r');
  if (heading !== HEADING) return undefined;
  return new Map(lines.map((line) => [line.slice(line.indexOf(' ') + 1), line.split(' ')[0]]));
}

function mayWrite(volume: Volume, folder: string, note: Note, name: string): boolean {
  const entry = volume.find(`${folder}/${name}`);
  if (!entry) return true;
  return (
    !entry.directory && !entry.locked && note.get(name.toUpperCase()) === digestOf(volume.read(entry.path))
  );
}

/** Uses the first of CODE, CODE2 and so on in which only its own unchanged files give way, and returns that. */
export function putProgram(volume: Volume, files: SystemFile[]): string {
  for (let count = 1; ; count++) {
    const folder = count === 1 ? FOLDER : FOLDER + count;
    const note = noteIn(volume, folder);
    if (!note || !files.every(({ path }) => mayWrite(volume, folder, note, path))) continue;
    for (const { path, bytes } of files) note.set(path.toUpperCase(), digestOf(bytes));
    const lines = [HEADING, ...[...note].map(([name, digest]) => `${digest} ${name}`)];
    const all = [...files, { path: NOTE, type: 'TXT', bytes: Buffer.from(lines.join('\r')) }];
    putFiles(
      volume,
      all.map((file) => ({ ...file, path: `${folder}/${file.path}` })),
    );
    return folder;
  }
}
