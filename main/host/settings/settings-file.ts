import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import * as v from 'valibot';
import { messageOf, UserError } from '../../../core/errors.ts';
import { sourceText } from '../../../core/lang/source-text.ts';
import { writeAtomically } from '../../files/atomic.ts';
import { unusedPath } from '../../files/paths.ts';
import { codeOf, reasonOf, trying } from '../../files/system-errors.ts';
import { defaultSettings, SETTINGS_VERSION, settingsSchema, type SettingsData } from './schema.ts';

/** A slider that is being dragged makes one write in this time. */
const WRITE_DELAY_MS = 300;

type Change = (data: SettingsData) => void;

class NewerError extends UserError {}

function parse(path: string, bytes: Uint8Array): SettingsData {
  const json: unknown = JSON.parse(sourceText(path, bytes));
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(SETTINGS_VERSION)) }), json))
    throw new NewerError(`${path} is from a newer Windfall, and is left as it is`);
  return v.parse(settingsSchema, json);
}

/** The settings, and the file that keeps them. No fault in the file stops Windfall. */
export class SettingsFile {
  readonly data: SettingsData;
  private unwritten: Change[] = [];
  private timer: NodeJS.Timeout | undefined;
  private complaint: string | undefined;

  constructor(
    private readonly path: string,
    private readonly complain: (text: string) => void,
  ) {
    this.data = this.attempt(() => this.read()) ?? defaultSettings();
  }

  change(change: Change): void {
    change(this.data);
    this.unwritten.push(change);
    this.timer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS).unref();
  }

  /** The changes are made to the file as it now is, so that another Windfall's are kept. */
  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const changes = this.unwritten.splice(0);
    if (changes.length === 0) return;
    const written = this.attempt(() => {
      const data = this.read() ?? structuredClone(this.data);
      for (const change of changes) change(data);
      trying('make', dirname(this.path), () => mkdirSync(dirname(this.path), { recursive: true }));
      writeAtomically(this.path, `${JSON.stringify(data, null, 2)}\n`);
      return true;
    });
    if (!written) this.unwritten = [(data) => Object.assign(data, structuredClone(this.data))];
  }

  /** Undefined if there is no file, or no longer one. Throws if there is one that must not be replaced. */
  private read(): SettingsData | undefined {
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(this.path);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw new UserError(`cannot read ${this.path}: ${reasonOf(error)}`);
    }
    try {
      return parse(this.path, bytes);
    } catch (error) {
      if (error instanceof NewerError) throw error;
      this.setAside(v.isValiError(error) ? `at ${v.getDotPath(error.issues[0]) ?? 'its start'}` : 'not JSON');
      return undefined;
    }
  }

  private setAside(damage: string): void {
    const aside = unusedPath(dirname(this.path), 'settings (damaged).json');
    trying('set aside', this.path, () => renameSync(this.path, aside));
    this.complain(`The settings file was damaged (${damage}), and has been set aside as ${aside}`);
  }

  private attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      const complaint = `Settings will not be kept: ${messageOf(error)}.`;
      if (complaint !== this.complaint) this.complain(complaint);
      this.complaint = complaint;
      return undefined;
    }
  }
}
