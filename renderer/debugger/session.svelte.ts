import type { Action, DebugReply, DebugView, Focus } from '../../core/debug/protocol.ts';
import type { MachineId } from '../../core/protocol.ts';
import type { BenchClient } from '../host/client.svelte.ts';

const LOOK_MS = 200;

export const MACHINE_NAMES = { apple2: '//e', chad: 'chad' };

export const hex = (value: number, digits: number): string =>
  value.toString(16).toUpperCase().padStart(digits, '0');

/** The panel's view of the debugger, which it asks for afresh several times a second. */
export class DebugSession {
  view = $state.raw<DebugView>();
  failure = $state('');
  machine = $state<MachineId>('apple2');

  readonly #places: Record<MachineId, Omit<Focus, 'machine'>> = $state({
    apple2: { bank: 'CPU', memoryAt: 0 },
    chad: { bank: 'Data', memoryAt: 0 },
  });
  readonly #bench: BenchClient;
  #open = false;

  constructor(bench: BenchClient) {
    this.#bench = bench;
  }

  get place(): Omit<Focus, 'machine'> {
    return this.#places[this.machine];
  }

  /** Returns the function that closes it. */
  open(): () => void {
    let timer: ReturnType<typeof setTimeout>;
    const keepLooking = async (): Promise<void> => {
      await this.#look();
      if (this.#open) timer = setTimeout(keepLooking, LOOK_MS);
    };
    this.#open = true;
    void keepLooking();
    return () => {
      clearTimeout(timer);
      void this.#ask({ do: 'close' });
      this.#open = false;
    };
  }

  choose(machine: MachineId): void {
    this.machine = machine;
    this.failure = '';
    void this.#look();
  }

  move(place: Partial<Omit<Focus, 'machine'>>): void {
    Object.assign(this.place, place);
    void this.#look();
  }

  /** Undefined if it fails, and `failure` then says why. */
  async act(action: Action): Promise<DebugReply | undefined> {
    this.failure = '';
    const reply = await this.#ask(action);
    await this.#look();
    return reply;
  }

  async goTo(part: 'codeAt' | 'memoryAt', text: string): Promise<boolean> {
    const reply = await this.act({ do: 'find', machine: this.machine, text });
    if (reply) this.move({ [part]: reply.address });
    return reply !== undefined;
  }

  async #look(): Promise<void> {
    const view = (await this.#ask({ do: 'look', focus: { machine: this.machine, ...this.place } }))?.view;
    if (!view) return;
    const { stop } = view;
    const stoppedAnew = stop && stop.count !== this.view?.stop?.count;
    this.view = view;
    if (!stoppedAnew) return;
    this.machine = stop.machine;
    if (view.machine !== stop.machine || this.place.codeAt !== undefined) this.move({ codeAt: undefined });
  }

  async #ask(action: Action): Promise<DebugReply | undefined> {
    if (!this.#open || this.#bench.link !== 'open') return undefined;
    try {
      return await this.#bench.request({ ask: 'debug', action });
    } catch (error) {
      this.failure = (error as Error).message;
      return undefined;
    }
  }
}
