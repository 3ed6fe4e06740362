import { createContext } from 'svelte';
import type {
  BayId,
  Command,
  HostEvent,
  Replies,
  Request,
  RequestOf,
  ScreenFrame,
  Status,
} from '../../core/protocol.ts';
import { PADDLE_CENTRE, PADDLES, type GameControls } from '../input/paddles.ts';
import { isState, offerToLoad } from '../states/import.ts';
import { Kept } from '../states/kept.svelte.ts';
import { Notices } from './notices.svelte.ts';
import { Questions } from './questions.svelte.ts';
import { Requests } from './requests.ts';
import { Setting } from './setting.svelte.ts';
import type { LinkState, Transport } from './transport.ts';

/** What passes by and leaves no state. `connected` comes before the host repeats the terminal's recent output. */
interface Streams {
  connected: undefined;
  sound: Uint8Array;
  serial: Uint8Array;
  'apple-serial': Uint8Array;
}

/** The page's view of the bench, and its way to command it. */
export class BenchClient {
  link = $state<LinkState>('connecting');
  status = $state.raw<Status>();
  screen = $state.raw<ScreenFrame>();
  lcd = $state.raw<Uint8Array>();
  /** The name of the file that is on its way to the host. */
  opening = $state<string>();

  /** The bay whose files the Files panel shows, while it is open. */
  browsing = $state<BayId>();

  readonly transport: Transport;
  readonly notices = new Notices();
  readonly questions = new Questions();
  readonly kept = new Kept((command) => this.send(command));
  readonly preferences = this.kept.preferences;
  readonly switches = new Setting(0, (value) => this.send({ type: 'switches', value }));
  readonly paddles = PADDLES.map(
    (paddle) => new Setting(PADDLE_CENTRE, (position) => this.send({ type: 'paddle', paddle, position })),
  );
  readonly gameControls: GameControls = {
    turn: (paddle, position) => (this.paddles[paddle].value = position),
    press: (button, down) => this.send({ type: 'button', button, down }),
  };

  readonly #requests = new Requests();
  readonly #streams = new EventTarget();

  constructor(transport: Transport) {
    this.transport = transport;
  }

  connect(): void {
    this.link = 'connecting';
    this.transport.connect({
      onEvent: (event) => this.#receive(event),
      onLink: (link) => {
        this.link = link;
        if (link !== 'open') return this.#requests.abandon();
        this.#emit('connected', undefined);
        this.send({ type: 'hello' });
      },
    });
  }

  send(command: Command): void {
    this.transport.send(command);
  }

  /** Rejects with a reason that can be shown as it is. */
  request<Ask extends Request['ask']>(request: RequestOf<Ask>): Promise<Replies[Ask]> {
    const { id, reply } = this.#requests.start<Replies[Ask]>();
    if (this.link === 'open') this.send({ type: 'request', id, request });
    else this.#requests.abandon();
    return reply;
  }

  /** Returns the function that stops listening. */
  on<Name extends keyof Streams>(name: Name, listener: (value: Streams[Name]) => void): () => void {
    const handle = (event: Event): void => listener((event as CustomEvent<Streams[Name]>).detail);
    this.#streams.addEventListener(name, handle);
    return () => this.#streams.removeEventListener(name, handle);
  }

  /** The first file goes into `bay`. Any other, and any saved state, goes where its content belongs. */
  async open(files: File[], bay?: BayId): Promise<void> {
    for (const [index, file] of files.entries()) {
      if (await isState(file)) {
        await offerToLoad(this, file);
        continue;
      }
      this.opening = file.name;
      try {
        const path = await this.transport.pathOf(file);
        this.send({ type: 'mount', path, bay: index === 0 ? bay : undefined });
      } catch (error) {
        this.notices.add('error', (error as Error).message);
      }
    }
    this.opening = undefined;
  }

  #emit<Name extends keyof Streams>(name: Name, detail: Streams[Name]): void {
    this.#streams.dispatchEvent(new CustomEvent(name, { detail }));
  }

  #receive(event: HostEvent): void {
    this.kept.hear(event);
    switch (event.type) {
      case 'status':
        this.status = event.status;
        this.switches.report(event.status.switches);
        this.paddles.forEach((paddle, index) => paddle.report(event.status.paddles[index]));
        break;
      case 'frame':
        this.screen = event.screen ?? this.screen;
        this.lcd = event.lcd ?? this.lcd;
        requestAnimationFrame(() => this.send({ type: 'frame-shown' }));
        break;
      case 'sound':
        this.#emit('sound', event.samples);
        break;
      case 'serial':
      case 'apple-serial':
        this.#emit(event.type, event.bytes);
        break;
      case 'reply':
        this.#requests.settle(event);
        break;
      case 'notice':
        this.notices.add(event.level, event.text);
        break;
    }
  }
}

export const [useBench, provideBench] = createContext<BenchClient>();
