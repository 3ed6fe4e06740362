import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Source } from '../../../core/code-protocol.ts';
import { UserError } from '../../../core/errors.ts';
import { sourceText } from '../../../core/lang/source-text.ts';
import { LONGEST_SOURCE } from '../../../core/view/languages.ts';
import { writeAtomically } from '../../files/atomic.ts';
import { identityOf, safeName, unusedPath } from '../../files/paths.ts';
import { trying } from '../../files/system-errors.ts';

const DELETED = 'deleted';

/** The user's programs, as plain files. No text is overwritten unless it is the one that was being edited. */
export class CodeFolder {
  constructor(readonly path: string) {}

  list(): string[] {
    if (!existsSync(this.path)) return [];
    return trying('read', this.path, () => readdirSync(this.path, { withFileTypes: true }))
      .filter((entry) => !entry.isDirectory() && entry.name === safeName(entry.name))
      .map(({ name }) => name)
      .sort((one, other) => one.localeCompare(other));
  }

  has(name: string): boolean {
    return existsSync(this.pathOf(name));
  }

  bytes(name: string): Uint8Array {
    return trying('read', name, () => readFileSync(this.pathOf(name)));
  }

  read(name: string): Source {
    return sourceOf(safeName(name), decode(name, this.bytes(name)));
  }

  add(name: string, bytes: Uint8Array): Source {
    const text = decode(name, bytes);
    const garbled = text.split('\n').findIndex((line) => line.includes('\ufffd'));
    if (garbled >= 0) throw new UserError(`${name}, line ${garbled + 1} is not in ASCII, UTF-8 or UTF-16.`);
    return this.holds(name, revisionOf(text)) ? this.read(name) : this.create(name, text);
  }

  /** The result's name differs if the text had to go to a new file. */
  save({ name, text, revision }: Source): Source {
    if (this.holds(name, revisionOf(text))) return this.read(name);
    if (!this.holds(name, revision)) return this.create(name, text);
    writeAtomically(this.pathOf(name), text);
    return sourceOf(safeName(name), text);
  }

  rename(name: string, to: string): Source {
    const [from, target] = [this.pathOf(name), this.pathOf(to)];
    if (this.has(to) && identityOf(from) !== identityOf(target))
      throw new UserError(`There is already a file called ${safeName(to)}.`);
    trying('rename', name, () => renameSync(from, target));
    return this.read(to);
  }

  /** Moves it to a folder within this one. */
  delete(name: string): void {
    trying('delete', name, () => {
      mkdirSync(join(this.path, DELETED), { recursive: true });
      renameSync(this.pathOf(name), unusedPath(join(this.path, DELETED), safeName(name)));
    });
  }

  private holds(name: string, revision: string): boolean {
    try {
      return this.read(name).revision === revision;
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  }

  private create(name: string, text: string): Source {
    trying('make', this.path, () => mkdirSync(this.path, { recursive: true }));
    const path = unusedPath(this.path, safeName(name));
    writeAtomically(path, text);
    return sourceOf(basename(path), text);
  }

  private pathOf(name: string): string {
    return join(this.path, safeName(name));
  }
}

function decode(name: string, bytes: Uint8Array): string {
  const text = sourceText(name, bytes).replace(/\r\n?/g, '\n');
  if (text.length > LONGEST_SOURCE) throw new UserError(`${name} is too long to edit: the limit is 1 MB.`);
  return text;
}

const revisionOf = (text: string): string => createHash('sha256').update(text).digest('base64');

const sourceOf = (name: string, text: string): Source => ({ name, text, revision: revisionOf(text) });
