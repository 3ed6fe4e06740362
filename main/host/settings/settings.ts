import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BAY_KINDS, baysFor } from '../../../core/bays.ts';
import type { Command, HostEvent } from '../../../core/protocol.ts';
import type { Json } from '../../../core/states/protocol.ts';
import { dataFolder } from '../library.ts';
import type { BenchSettings, SerialChoice, SettingsData, WindowBounds } from './schema.ts';
import { SettingsFile } from './settings-file.ts';

const MOST_RECENT_OF_A_KIND = 10;
const MOST_PREFERENCES = 256;

type Recent = SettingsData['recent'];

function withRecent(recent: Recent, image: Recent[number]): Recent {
  const others = recent.filter(({ path }) => path !== image.path);
  const dropped = others.filter(({ kind }) => kind === image.kind).slice(MOST_RECENT_OF_A_KIND - 1);
  return [image, ...others.filter((other) => !dropped.includes(other))];
}

/** All that outlasts a run. It lives in the main thread, so it outlasts the bench's thread too. */
export class Settings {
  private readonly file: SettingsFile;

  constructor(private readonly emit: (event: HostEvent) => void) {
    this.file = new SettingsFile(join(dataFolder(), 'settings.json'), (text) => this.complain(text));
  }

  get bench(): BenchSettings {
    return this.file.data.bench;
  }

  set bench(bench: BenchSettings) {
    const before = this.bench.mounted.map(({ path }) => path);
    const fresh = bench.mounted.filter(({ path }) => !before.includes(path));
    this.file.change((data) => {
      data.bench = { ...data.bench, ...bench };
      for (const { path, bay } of fresh)
        data.recent = withRecent(data.recent, { path, kind: BAY_KINDS[bay] });
    });
    if (fresh.length > 0) this.sendRecent();
  }

  /** What the page last plugged the serial card into. */
  get serial(): SerialChoice | undefined {
    return this.file.data.serial;
  }

  /** Where the desktop window last was. */
  get window(): WindowBounds | undefined {
    return this.file.data.window;
  }

  set window(bounds: WindowBounds | undefined) {
    this.file.change((data) => (data.window = bounds));
  }

  /** Sees every command, and acts on those that concern it. */
  hear(command: Command): void {
    if (command.type === 'preference') this.prefer(command.name, command.value);
    if (command.type === 'plug')
      this.file.change((data) => (data.serial = { plug: command.plug, port: command.port }));
    if (command.type === 'forget-recent') this.file.change((data) => (data.recent = []));
    if (command.type === 'hello') this.emit({ type: 'preferences', values: this.file.data.page });
    if (command.type === 'hello' || command.type === 'forget-recent') this.sendRecent();
  }

  flush(): void {
    this.file.flush();
  }

  private prefer(name: string, value: Json | undefined): void {
    const others = (data: SettingsData): [string, Json][] =>
      Object.entries(data.page).filter(([other]) => other !== name);
    if (others(this.file.data).length >= MOST_PREFERENCES)
      return this.complain(`The settings have no room for ${name}.`);
    this.file.change((data) => {
      data.page = value === undefined ? Object.fromEntries(others(data)) : { ...data.page, [name]: value };
    });
  }

  /** One that is missing stays on the list unseen, since its drive may be plugged in again. */
  private sendRecent(): void {
    const images = this.file.data.recent
      .filter(({ path }) => existsSync(path))
      .map(({ path, kind }) => ({ path, name: basename(path), bays: baysFor(kind) }));
    this.emit({ type: 'recent', images });
  }

  private complain(text: string): void {
    this.emit({ type: 'notice', level: 'error', text });
  }
}
