import type { Command, HostEvent } from '../../core/protocol.ts';
import type { ListedState, RecentImage } from '../../core/states/protocol.ts';
import { download } from '../input/files.ts';
import { Preferences } from './preferences.svelte.ts';

/** Long enough for the user to answer a save dialog. */
const DOWNLOAD_MS = 600_000;

function offer(name: string, bytes: Uint8Array): void {
  const address = URL.createObjectURL(new Blob([bytes.slice()]));
  download(address, name);
  setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_MS);
}

/** The page's view of what the host keeps: preferences, recent images, saved states and the last minute. */
export class Kept {
  readonly preferences: Preferences;
  recent = $state.raw<RecentImage[]>([]);
  states = $state.raw<ListedState[]>();
  /** Not empty while the machines are held for rewinding. */
  moments = $state.raw<number[]>([]);

  constructor(send: (command: Command) => void) {
    this.preferences = new Preferences(send);
  }

  hear(event: HostEvent): void {
    if (event.type === 'preferences') this.preferences.receive(event.values);
    else if (event.type === 'recent') this.recent = event.images;
    else if (event.type === 'states') this.states = event.states;
    else if (event.type === 'rewind') this.moments = event.moments;
    else if (event.type === 'state-file') offer(event.name, event.bytes);
  }
}
