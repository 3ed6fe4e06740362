import type { HostEvent } from '../../core/protocol.ts';

type Reply = HostEvent & { type: 'reply' };

/** Matches the host's replies to the requests that wait for them. */
export class Requests {
  readonly #waiting = new Map<number, (reply: Pick<Reply, 'result' | 'error'>) => void>();
  #nextId = 0;

  start<Result>(): { id: number; reply: Promise<Result> } {
    const id = this.#nextId++;
    const reply = new Promise<Result>((resolve, reject) => {
      this.#waiting.set(id, ({ result, error }) =>
        error ? reject(new Error(error)) : resolve(result as Result),
      );
    });
    return { id, reply };
  }

  settle(reply: Reply): void {
    this.#waiting.get(reply.id)?.(reply);
    this.#waiting.delete(reply.id);
  }

  abandon(): void {
    for (const id of this.#waiting.keys())
      this.settle({ type: 'reply', id, error: 'Windfall is not answering' });
  }
}
