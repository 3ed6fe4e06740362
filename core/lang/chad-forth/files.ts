import { toUtf8 } from '../../utf8.ts';
import { messageOf, UserError } from '../../errors.ts';
import type { ForthHost } from './host.ts';

export interface FoundFile {
  path: string;
  bytes: Uint8Array;
}

/** The path's folder with its closing slash, or nothing for a bare name. */
export function folderOf(path: string): string {
  return path.replace(/[^/]*$/, '');
}

/** Gives a path forward slashes, and takes out each `./` and `name/../`. */
export function tidyPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    const last = parts.at(-1);
    if (part === '..' && last && last !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/') || '.';
}

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?\//i.test(path);
}

/** The host's files, with their faults put in plain words. */
export class Files {
  private readonly sources = new Set<string>();

  constructor(private readonly host: ForthHost) {}

  /** Looks in the working folder, and then beside the file that names it. */
  read(name: string, namedIn = ''): FoundFile {
    const path = name.replaceAll('\\', '/');
    const places = isAbsolute(path) ? [path] : new Set([path, tidyPath(folderOf(namedIn) + path)]);
    let reason: string | undefined;
    for (const place of places) {
      try {
        return { path: place, bytes: this.host.readFile(place) };
      } catch (error) {
        reason ??= messageOf(error);
      }
    }
    throw new UserError(`cannot read ${name}: ${reason}`);
  }

  /** Keeps a source file from being written over. */
  protect(path: string): void {
    this.sources.add(tidyPath(path));
  }

  write(name: string, content: Uint8Array | string): void {
    if (this.sources.has(tidyPath(name)))
      throw new UserError(`cannot write ${name}: it is one of the source files`);
    try {
      this.host.writeFile(
        name.replaceAll('\\', '/'),
        typeof content === 'string' ? toUtf8(content) : content,
      );
    } catch (error) {
      throw error instanceof UserError ? error : new UserError(`cannot write ${name}: ${messageOf(error)}`);
    }
  }

  hasFolder(path: string): boolean {
    return this.host.hasFolder?.(path) ?? false;
  }
}
