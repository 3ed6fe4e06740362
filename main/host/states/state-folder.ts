import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../../../core/errors.ts';
import { MemoryStore } from '../../../core/media/byte-store.ts';
import type { ListedState } from '../../../core/states/protocol.ts';
import { LARGEST_SENT_STATE, STATE_EXTENSION as EXTENSION } from '../../../core/view/states.ts';
import { writeAtomically } from '../../files/atomic.ts';
import { safeName, stemOf, unusedPath } from '../../files/paths.ts';
import { trying } from '../../files/system-errors.ts';
import { dataFolder } from '../library.ts';
import { readingState } from './bench-states.ts';
import { summaryOf, unpackState } from './state-file.ts';

/** The window's saved states. A state's name is its file's, without the extension. */
export class StateFolder {
  private readonly folder = join(dataFolder(), 'states');

  list(): ListedState[] {
    return this.names()
      .map((name) => this.describe(name))
      .sort((one, other) => other.savedAt - one.savedAt);
  }

  pathOf(name: string): string {
    if (!this.names().includes(name)) throw new UserError(`there is no saved state called ${name}`);
    return join(this.folder, name + EXTENSION);
  }

  /** A path that nothing has yet, as near to `name` as is safe. */
  newPath(name: string): string {
    trying('make', this.folder, () => mkdirSync(this.folder, { recursive: true }));
    return unusedPath(
      this.folder,
      safeName(name.replace(/[/\\]/g, '-').replace(/^[. ]*$/, 'Untitled') + EXTENSION),
    );
  }

  remove(name: string): void {
    const path = this.pathOf(name);
    trying('delete', path, () => rmSync(path));
  }

  read(name: string): { name: string; bytes: Uint8Array } {
    const path = this.pathOf(name);
    if (statSync(path).size > LARGEST_SENT_STATE)
      throw new UserError(`${path} is too large to send: copy it from there`);
    return { name: name + EXTENSION, bytes: trying('read', path, () => readFileSync(path)) };
  }

  /** A file that is not a sound state is not kept, nor is one kept twice. Returns its name. */
  add(fileName: string, bytes: Uint8Array): string {
    try {
      unpackState(new MemoryStore(bytes));
    } catch (error) {
      throw new UserError(`${fileName}: ${messageOf(error)}`);
    }
    const name = stemOf(fileName);
    if (this.holds(name, bytes)) return name;
    const path = this.newPath(name);
    writeAtomically(path, bytes);
    return stemOf(path);
  }

  private holds(name: string, bytes: Uint8Array): boolean {
    if (!this.names().includes(name)) return false;
    const path = this.pathOf(name);
    return trying(
      'read',
      path,
      () => statSync(path).size === bytes.length && readFileSync(path).equals(bytes),
    );
  }

  private names(): string[] {
    if (!existsSync(this.folder)) return [];
    const files = trying('read', this.folder, () => readdirSync(this.folder));
    return files.filter((file) => file.endsWith(EXTENSION) && !file.startsWith('.')).map(stemOf);
  }

  private describe(name: string): ListedState {
    const path = join(this.folder, name + EXTENSION);
    try {
      const { savedAt, images, thumbnail } = readingState(path, summaryOf);
      return { name, savedAt, images, thumbnail };
    } catch (error) {
      const savedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      return { name, savedAt, images: [], fault: messageOf(error).replace(`${path}: `, '') };
    }
  }
}
