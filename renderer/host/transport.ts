import type { Command, HostEvent } from '../../core/protocol.ts';

/** `lost` mends itself once the host answers. `taken` lasts until the user connects again. */
export type LinkState = 'connecting' | 'open' | 'lost' | 'taken' | 'no-token';

export interface TransportListener {
  onEvent(event: HostEvent): void;
  onLink(state: LinkState): void;
}

/** The page's way to the host. */
export interface Transport {
  connect(listener: TransportListener): void;
  /** Does nothing while the link is down. */
  send(command: Command): void;
  /** A path at which the host can open the file. Rejects with a reason that can be shown as it is. */
  pathOf(file: File): Promise<string>;
  /** The system's save dialog. A browser has none that gives a path, so there new images go to the library. */
  chooseSavePath?(suggestedName: string): Promise<string | undefined>;
  /** Where a browser can download an image in the library. */
  downloadAddress?(name: string): string;
}
