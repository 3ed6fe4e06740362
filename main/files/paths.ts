import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';

/** The same for every path to one file, through links or on a file system that ignores case. */
export function identityOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats?.ino ? `${stats.dev}:${stats.ino}` : resolve(path);
}

/** The permission bits count even for the superuser, who may have set them to protect a disk. */
function mayWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

export function whyReadOnly(realPath: string): string | undefined {
  if (!mayWrite(realPath)) return 'the file is read-only';
  // On Windows a folder's read-only attribute only marks it as customised.
  return process.platform === 'win32' || mayWrite(dirname(realPath)) ? undefined : 'its folder is read-only';
}

export const stemOf = (name: string): string => basename(name, extname(name));

/** `name` in `folder`, numbered if need be so that nothing has that path yet. */
export function unusedPath(folder: string, name: string): string {
  for (let copy = 1; ; copy++) {
    const path = join(folder, copy === 1 ? name : `${stemOf(name)} ${copy}${extname(name)}`);
    if (!existsSync(path)) return path;
  }
}

const LONGEST_STEM = 60;

/** A name from a browser or an archive, as one harmless file name on any system. */
export function safeName(name: string): string {
  const last = name.split(/[/\\]/).at(-1) ?? '';
  const plain = last.replace(/[\p{Cc}<>:"|?*]/gu, '_').replace(/^[. ]+|[. ]+$/g, '');
  const extension = extname(plain).slice(0, 12);
  const stem = [...stemOf(plain)].slice(0, LONGEST_STEM).join('') || 'Untitled';
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `_${stem}${extension}` : `${stem}${extension}`;
}
