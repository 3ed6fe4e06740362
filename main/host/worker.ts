/** The thread that runs the bench, so that neither a window nor a server can make it stumble. */
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf, UserError } from '../../core/errors.ts';
import type { Command, HostEvent } from '../../core/protocol.ts';
import { Session, type SessionOptions } from './session.ts';
import type { BenchSettings } from './settings/schema.ts';

export interface WorkerData {
  options: SessionOptions;
  settings: BenchSettings;
}

export type ToWorker = Command | { type: 'quit' };
/** `ended` is the last message. It has a `failure` if the bench could not start, broke down or could not save. */
export type FromWorker =
  | HostEvent
  | { type: 'started' }
  | { type: 'settings'; settings: BenchSettings }
  | { type: 'ended'; failure?: string };

const post = (message: FromWorker): void => parentPort?.postMessage(message);

let session: Session | undefined;
let settingsSent = '';

function sendSettings(): void {
  const settings = session?.settings;
  if (!settings || JSON.stringify(settings) === settingsSent) return;
  settingsSent = JSON.stringify(settings);
  post({ type: 'settings', settings });
}

function end(cause?: unknown): void {
  const failures: unknown[] = cause === undefined ? [] : [cause];
  try {
    session?.close();
  } catch (error) {
    failures.push(error);
  }
  session = undefined;
  const describe = (error: unknown): string =>
    error instanceof UserError || !(error instanceof Error)
      ? messageOf(error)
      : `internal error: ${error.stack}`;
  post({ type: 'ended', failure: failures.map(describe).join('; ') || undefined });
  parentPort?.close();
}

// Even after a fault of our own, the disks are saved.
process.on('uncaughtException', end);

parentPort?.on('message', (message: ToWorker) => {
  if (message.type === 'quit') return end();
  session?.receive(message);
  if (message.type !== 'frame-shown') sendSettings();
});

try {
  const { options, settings } = workerData as WorkerData;
  session = new Session(options, post, settings);
  sendSettings();
  post({ type: 'started' });
} catch (error) {
  end(error);
}
