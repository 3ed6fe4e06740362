import type { Bench } from '../../../core/bench.ts';
import type { Command, HostEvent } from '../../../core/protocol.ts';
import type { Roms } from '../../../core/roms.ts';
import { stemOf } from '../../files/paths.ts';
import { mountChadForth } from '../built-in.ts';
import type { Runner } from '../runner.ts';
import type { Shelf } from '../shelf.ts';
import { BenchStates } from './bench-states.ts';
import { Rewind } from './rewind.ts';
import { StateFolder } from './state-folder.ts';

/** Commands that leave the choice of a moment open. Any other shows that the user has gone on to something else. */
const WHILE_REWINDING = new Set<Command['type']>([
  'rewind-open',
  'rewind-preview',
  'rewind-close',
  'frame-shown',
  'preference',
  'release-keys',
  'key',
  'key-held',
  'apple-key',
  'paddle',
  'button',
]);

export interface StatesListener {
  emit(event: HostEvent): void;
  /** The page no longer shows the bench's own pictures. */
  redraw(): void;
  /** The bench's clocks have leapt. */
  leapt(): void;
}

/** All that a page can do with saved states and the last minute. */
export class StatesDesk {
  readonly rewind: Rewind;
  private readonly states: BenchStates;
  private readonly folder = new StateFolder();
  private wasPaused = false;

  constructor(
    private readonly bench: Bench,
    private readonly shelf: Shelf,
    private readonly runner: Runner,
    roms: Roms,
    private readonly listener: StatesListener,
  ) {
    this.states = new BenchStates(bench, shelf.media, roms);
    this.rewind = new Rewind(bench, shelf.media, listener.emit);
  }

  /** Must see every command first. Returns whether it was one of its own. */
  obey(command: Command): boolean {
    if (!WHILE_REWINDING.has(command.type)) this.closeRewind();
    if (command.type === 'frame-shown') this.rewind.shown();
    if (command.type === 'rewind-open') this.openRewind();
    else if (command.type === 'rewind-preview') this.rewind.preview(command.moment);
    else if (command.type === 'rewind-close') this.closeRewind(command.moment);
    else if (command.type === 'load-state') this.load(command.name);
    else if (command.type === 'export-state')
      this.listener.emit({ type: 'state-file', ...this.folder.read(command.name) });
    else return this.obeyListing(command);
    return true;
  }

  private obeyListing(command: Command): boolean {
    if (command.type === 'save-state') this.save(command.name);
    else if (command.type === 'delete-state') this.folder.remove(command.name);
    else if (command.type === 'import-state') this.bringIn(command);
    else if (command.type !== 'list-states') return false;
    this.listener.emit({ type: 'states', states: this.folder.list() });
    return true;
  }

  private bringIn({ name, bytes, load }: Command & { type: 'import-state' }): void {
    const kept = this.folder.add(name, bytes);
    if (load) this.load(kept);
    else this.listener.emit({ type: 'notice', level: 'info', text: `${kept} is among your saved states.` });
  }

  private save(name: string): void {
    const path = this.folder.newPath(name);
    this.states.save(path, this.bench.on.apple2 ? 'apple2' : 'chad');
    this.listener.emit({ type: 'notice', level: 'info', text: `Saved ${stemOf(path)}.` });
  }

  private load(name: string): void {
    const { media, flash } = this.shelf;
    const rescueFlash = flash.rescuer(media.at('flash')?.file.name);
    const warnings = this.states.load(this.folder.pathOf(name));
    if (!media.at('flash')) this.fitFlash();
    this.rewind.forget();
    this.listener.leapt();
    const [level, text] =
      warnings.length > 0 ? (['error', warnings.join(' ')] as const) : (['info', `Loaded ${name}.`] as const);
    this.listener.emit({ type: 'notice', level, text });
    rescueFlash();
  }

  /** `run` leaves chad without firmware unless it is used. It gets its own, and stays off. */
  private fitFlash(): void {
    const { bench } = this;
    const loaded = bench.save();
    mountChadForth(this.shelf.media);
    bench.restore({ ...loaded, chad: bench.chad.save() });
  }

  private openRewind(): void {
    if (!this.rewind.isOpen) this.wasPaused = this.runner.paused;
    this.runner.paused = true;
    this.rewind.open();
  }

  private closeRewind(moment?: number): void {
    if (!this.rewind.isOpen) return;
    this.rewind.close();
    this.runner.paused = this.wasPaused;
    this.listener.redraw();
    if (moment === undefined) return;
    this.rewind.returnTo(moment);
    this.listener.leapt();
  }
}
