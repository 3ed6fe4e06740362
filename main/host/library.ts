import envPaths from 'env-paths';
import { existsSync, mkdirSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { ImageFile } from '../../core/protocol.ts';
import { safeName, unusedPath } from '../files/paths.ts';
import { trying } from '../files/system-errors.ts';

export function dataFolder(): string {
  return resolve(process.env.WINDFALL_DATA_DIR || envPaths('windfall', { suffix: '' }).data);
}

/** The folder for images that have no other home: new ones, a browser's copies, and rescued changes. */
export class Library {
  constructor(readonly folder: string = join(dataFolder(), 'library')) {}

  /** Most recently changed first. */
  list(): ImageFile[] {
    if (!existsSync(this.folder)) return [];
    return readdirSync(this.folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
      .map(({ name }) => ({ name, path: join(this.folder, name) }))
      .map((file) => ({ file, changed: statSync(file.path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
      .sort((one, other) => other.changed - one.changed)
      .map(({ file }) => file);
  }

  holds(realPath: string): boolean {
    return existsSync(this.folder) && dirname(realPath) === realpathSync.native(this.folder);
  }

  /** A path that nothing has yet, as near to `name` as is safe. */
  newPath(name: string): string {
    trying('make', this.folder, () => mkdirSync(this.folder, { recursive: true }));
    return unusedPath(this.folder, safeName(name));
  }
}
