import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import * as v from 'valibot';
import { messageOf, UserError } from '../../core/errors.ts';
import { commandSchema, type HostEvent } from '../../core/protocol.ts';
import { DIST } from './roms.ts';
import type { SessionOptions } from './session.ts';
import type { FromWorker, ToWorker } from './worker.ts';

type Notice = HostEvent & { type: 'notice' };
type Listener = (event: HostEvent) => void;

const MOST_UNSEEN_NOTICES = 20;

export interface Ending {
  /** Why the bench broke down, or what it could not save. */
  failure?: string;
  /** Errors that no page has shown, such as where changes were rescued to while quitting. */
  unseen: string[];
}

/** The main thread's handle on the bench. The desktop window and the web server each drive one. */
export class Host {
  readonly ended: Promise<Ending>;
  private readonly started: Promise<void>;
  private readonly worker: Worker;
  private listener: Listener | undefined;
  private unseen: Notice[] = [];

  /** Rejects if the ROM or an image cannot be used. */
  static async start(options: SessionOptions): Promise<Host> {
    const host = new Host(options);
    const ending = await Promise.race([host.started, host.ended]);
    if (ending) throw new UserError(ending.failure ?? 'the bench did not start');
    return host;
  }

  private constructor(options: SessionOptions) {
    const worker = (this.worker = new Worker(join(DIST, 'main/worker.js'), { workerData: options }));
    this.started = new Promise((resolve) => {
      worker.on('message', (message: FromWorker) => {
        if (message.type === 'started') resolve();
        else if (message.type !== 'ended') this.deliver(message);
      });
    });
    this.ended = new Promise((resolve) => {
      const end = (failure?: string): void =>
        resolve({
          failure,
          unseen: this.unseen.filter(({ level }) => level === 'error').map(({ text }) => text),
        });
      worker.on('message', (message: FromWorker) => message.type === 'ended' && end(message.failure));
      worker.on('error', (error) => end(messageOf(error)));
      worker.on('exit', () => end('the bench stopped unexpectedly'));
    });
  }

  /** One page listens at a time. Notices wait for the next while none does. */
  listen(listener: Listener | undefined): void {
    this.listener = listener;
    if (listener) for (const notice of this.unseen.splice(0)) listener(notice);
    else this.post({ type: 'release-keys' });
  }

  /** `message` comes from a page, and may be anything. */
  send(message: unknown): void {
    const parsed = v.safeParse(commandSchema, message);
    if (parsed.success) return this.post(parsed.output);
    const [issue] = parsed.issues;
    const text = `The page sent a command that is not valid (${v.getDotPath(issue) ?? 'message'}: ${issue.message}).`;
    this.deliver({ type: 'notice', level: 'error', text });
  }

  /** Saves every image and ends the bench. */
  stop(): Promise<Ending> {
    this.listener = undefined;
    this.post({ type: 'quit' });
    return this.ended;
  }

  private post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private deliver(event: HostEvent): void {
    if (this.listener) this.listener(event);
    else if (event.type === 'notice') this.unseen = [...this.unseen, event].slice(-MOST_UNSEEN_NOTICES);
  }
}
