import { hex } from '../../../core/hex.ts';
import { notFound } from '../../../core/media/fs/errors.ts';
import { formatTime } from '../../../core/media/fs/time.ts';
import type { Entry, VolumeKind } from '../../../core/media/fs/volume.ts';
import { walk } from '../../../core/media/fs/walk.ts';
import { readVolume, type DiskOptions } from './volume.ts';

interface ListOptions extends DiskOptions {
  recursive?: boolean;
  json?: boolean;
}

export function listFiles(image: string, path: string, options: ListOptions): void {
  const lines = readVolume(image, options, (volume, inside) => {
    const top = volume.find(inside(path));
    if (!top) throw notFound(path);
    const within = (): Entry[] => (options.recursive ? [...walk(volume, top.path)] : volume.list(top.path));
    const entries = top.directory ? within() : [top];
    if (options.json) return [JSON.stringify(entries, undefined, 2)];
    const { kind } = volume;
    return entries.map((entry) => lineFor(kind, entry, options.recursive ? entry.path.slice(1) : entry.name));
  });
  if (lines.length > 0) console.log(lines.join('\n'));
}

/** The name comes last, since it may hold spaces. Columns that the file system lacks are left out. */
function lineFor(kind: VolumeKind, entry: Entry, name: string): string {
  const { locked, type, auxType, directory, size, modified } = entry;
  const aux = auxType === undefined ? '' : `$${hex(auxType, 4)}`;
  const columns = [
    locked ? '*' : ' ',
    ...(type ? [type.padEnd(3), aux.padEnd(5)] : []),
    (directory ? '-' : String(size)).padStart(10),
    ...(kind === 'dos33' ? [] : [(modified ? formatTime(modified) : '-').padEnd(16)]),
    directory ? `${name}/` : name,
  ];
  return columns.join(' ');
}
