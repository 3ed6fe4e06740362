import { Worker } from 'node:worker_threads';
import * as v from 'valibot';
import { messageOf, UserError } from '../../core/errors.ts';
import { commandSchema, type Command, type HostEvent } from '../../core/protocol.ts';
import { WORKER_SCRIPT } from './roms.ts';
import type { SessionOptions } from './session.ts';
import type { BenchSettings } from './settings/schema.ts';
import { Settings } from './settings/settings.ts';
import type { FromWorker, ToWorker, WorkerData } from './worker.ts';

type Notice = HostEvent & { type: 'notice' };
type Listener = (event: HostEvent) => void;

const MOST_UNSEEN_NOTICES = 20;
/** A bench that has been restarted this often in this time would only break down again. */
const RESTARTS = { most: 3, withinMs: 60_000 };

export interface Ending {
  /** Why the bench broke down, or what it could not save. */
  failure?: string;
  /** Errors that no page has shown, such as where changes were rescued to while quitting. */
  unseen: string[];
}

/** The main thread's handle on the bench. The desktop window and the web server each drive one. */
export class Host {
  readonly ended: Promise<Ending>;
  readonly settings: Settings;
  private readonly started: Promise<void>;
  private onStarted?: () => void;
  private worker?: Worker;
  private listener: Listener | undefined;
  private unseen: Notice[] = [];
  private readonly unanswered = new Set<number>();
  private stopping = false;
  /** The command line's key is for this run alone. */
  private givenKey: string | undefined;
  /** So is its serial plug, which holds until the page chooses another. */
  private givenPlug: boolean;

  /** Rejects if the ROM or an image cannot be used. */
  static async start(options: SessionOptions): Promise<Host> {
    const host = new Host(options);
    const ending = await Promise.race([host.started, host.ended]);
    if (ending)
      throw new UserError([...ending.unseen, ending.failure ?? 'the bench did not start'].join('; '));
    return host;
  }

  private constructor(options: SessionOptions) {
    this.settings = new Settings((event) => this.deliver(event));
    this.givenKey = options.flashKey?.toString();
    this.givenPlug = Boolean(options.telnet || options.cable);
    this.started = new Promise((resolve) => (this.onStarted = resolve));
    this.ended = this.keepRunning(options).then((failure) => {
      this.settings.flush();
      return {
        failure,
        unseen: this.unseen.filter(({ level }) => level === 'error').map(({ text }) => text),
      };
    });
  }

  /** One page listens at a time. Notices wait for the next while none does. */
  listen(listener: Listener | undefined): void {
    this.listener = listener;
    this.unanswered.clear();
    if (listener) for (const notice of this.unseen.splice(0)) listener(notice);
    else this.post({ type: 'release-keys' });
  }

  /** `message` comes from a page, and may be anything. */
  send(message: unknown): void {
    const parsed = v.safeParse(commandSchema, message);
    if (parsed.success) return this.obey(parsed.output);
    const [issue] = parsed.issues;
    const text = `The page sent a command that is not valid (${v.getDotPath(issue) ?? 'message'}: ${issue.message}).`;
    this.deliver({ type: 'notice', level: 'error', text });
  }

  /** Saves every image and ends the bench. */
  stop(): Promise<Ending> {
    this.listener = undefined;
    this.stopping = true;
    this.post({ type: 'quit' });
    return this.ended;
  }

  /** Resolves with the failure, if any, that ends the bench for good. */
  private async keepRunning(options: SessionOptions): Promise<string | undefined> {
    let restarts: number[] = [];
    let life = this.launch(options);
    for (;;) {
      const { started, failure } = await life;
      const now = performance.now();
      restarts = [...restarts.filter((at) => now - at < RESTARTS.withinMs), now];
      if (this.stopping || !started || restarts.length > RESTARTS.most) return failure;
      life = this.launch({ ...options, images: [] });
      this.reportRestart(failure);
    }
  }

  /** Resolves once the thread has gone, and its files are closed. */
  private launch(options: SessionOptions): Promise<{ started: boolean; failure?: string }> {
    const key = this.givenKey ?? this.settings.bench.flashKey;
    const workerData: WorkerData = {
      options: { ...options, flashKey: key ? BigInt(key) : undefined },
      settings: this.settings.bench,
    };
    const worker = (this.worker = new Worker(WORKER_SCRIPT, { workerData }));
    if (this.settings.serial && !this.givenPlug) this.post({ type: 'plug', ...this.settings.serial });
    let started = false;
    let failure: string | undefined = 'its thread ended unexpectedly';
    worker.on('message', (message: FromWorker) => {
      if (message.type === 'started') {
        started = true;
        this.onStarted?.();
      } else if (message.type === 'ended') {
        ({ failure } = message);
        void worker.terminate();
      } else if (message.type === 'settings') this.keep(message.settings);
      else this.deliver(message);
    });
    worker.on('error', (error) => (failure = messageOf(error)));
    return new Promise((resolve) => worker.on('exit', () => resolve({ started, failure })));
  }

  private reportRestart(failure = ''): void {
    console.error(`windfall: the bench is being restarted: ${failure}`);
    for (const id of this.unanswered) this.deliver({ type: 'reply', id, error: 'the bench was restarted' });
    this.deliver({ type: 'rewind', moments: [] });
    const text = `The bench stopped (${failure.split('\n')[0]}) and has been restarted. Your disks hold all that had been saved to them.`;
    this.deliver({ type: 'notice', level: 'error', text });
    if (this.listener) this.post({ type: 'hello' });
  }

  private keep(settings: BenchSettings): void {
    if (settings.flashKey !== this.givenKey) this.givenKey = undefined;
    const { flashKey } = this.givenKey === undefined ? settings : this.settings.bench;
    this.settings.bench = { ...settings, flashKey };
  }

  private obey(command: Command): void {
    if (command.type === 'request') this.unanswered.add(command.id);
    if (command.type === 'plug') this.givenPlug = false;
    this.settings.hear(command);
    this.post(command);
  }

  private post(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private deliver(event: HostEvent): void {
    if (event.type === 'reply') this.unanswered.delete(event.id);
    if (this.listener) this.listener(event);
    else if (event.type === 'notice') this.unseen = [...this.unseen, event].slice(-MOST_UNSEEN_NOTICES);
  }
}
