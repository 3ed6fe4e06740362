/** Fetches A2osX when the user asks for it, and at no other time. */
import { createHash } from 'node:crypto';
import { messageOf, UserError } from '../../core/errors.ts';
import type { Command, DownloadStatus } from '../../core/protocol.ts';
import { A2OSX } from '../../core/view/a2osx.ts';
import { writeAtomically } from '../files/atomic.ts';
import type { Shelf } from './shelf.ts';

export interface Source {
  address: string;
  sha256: string;
  /** Anything longer is given up. */
  bytes: number;
}

const LONGEST_SILENCE_MS = 30_000;

/** The environment can name a mirror. */
function a2osxSource(): Source {
  const { WINDFALL_A2OSX_URL: address, WINDFALL_A2OSX_SHA256: sha256 } = process.env;
  return { address: address || A2OSX.address, sha256: sha256 || A2OSX.sha256, bytes: A2OSX.bytes };
}

async function download(
  source: Source,
  signal: AbortSignal,
  onProgress: (bytes: number) => void,
): Promise<Uint8Array> {
  const { host } = new URL(source.address);
  const response = await fetch(source.address, { signal }).catch(() => {
    throw new UserError(`${host} could not be reached`);
  });
  if (!response.ok || !response.body) throw new UserError(`${host} answered with error ${response.status}`);
  const bytes = new Uint8Array(source.bytes);
  let length = 0;
  try {
    for await (const piece of response.body as AsyncIterable<Uint8Array>) {
      if (length + piece.length > bytes.length) throw new UserError(`${host} sent a file that is too large`);
      bytes.set(piece, length);
      onProgress((length += piece.length));
    }
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`the connection to ${host} was lost`);
  }
  const file = bytes.subarray(0, length);
  if (createHash('sha256').update(file).digest('hex') !== source.sha256.toLowerCase())
    throw new UserError(`${host} sent a file with the wrong checksum`);
  return file;
}

/** One download at a time. `use` gets only a file that has passed its check. */
export class A2osxDesk {
  status: DownloadStatus | undefined;
  private running: AbortController | undefined;

  constructor(
    private readonly use: (image: Uint8Array) => void,
    private readonly source: Source = a2osxSource(),
    private readonly longestSilenceMs = LONGEST_SILENCE_MS,
  ) {}

  obey(command: Command): boolean {
    if (command.type === 'get-a2osx') void this.get();
    else if (command.type === 'cancel-a2osx') this.cancel();
    else return false;
    return true;
  }

  /** Also forgets a failure. */
  cancel(): void {
    this.running?.abort();
    this.running = this.status = undefined;
  }

  /** Never rejects: `status` says what went wrong. */
  async get(): Promise<void> {
    if (this.running) return;
    const attempt = (this.running = new AbortController());
    const silence = setTimeout(() => attempt.abort(), this.longestSilenceMs);
    const report = (status?: DownloadStatus): void => {
      if (this.running === attempt) this.status = status;
    };
    const total = this.source.bytes;
    try {
      report({ done: 0, total });
      const image = await download(this.source, attempt.signal, (done) => {
        silence.refresh();
        report({ done, total });
      });
      if (this.running === attempt) this.use(image);
      report(undefined);
    } catch (error) {
      report({ done: 0, total, failure: messageOf(error) });
    } finally {
      clearTimeout(silence);
      attempt.abort();
      if (this.running === attempt) this.running = undefined;
    }
  }
}

/** Boots a new copy in the library. One that the user already has is left alone. */
export function bootCopy({ library, media }: Shelf, image: Uint8Array): void {
  const path = library.newPath('A2osX.po');
  writeAtomically(path, image);
  media.boot(media.mount(path, 'any'));
}
