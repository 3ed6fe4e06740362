import * as v from 'valibot';
import type { Catalogue, CodeAction, CodeReply, Problem, Source } from '../../core/code-protocol.ts';
import type { ImageFile } from '../../core/protocol.ts';
import type { BenchClient } from '../host/client.svelte.ts';
import { keepDraft, keptDraft } from './draft.ts';
import { forthErrorIn } from './forth-errors.ts';

const SAVE_DELAY_MS = 400;
const RETRY_MS = 3000;

const workspaces = new WeakMap<BenchClient, Workspace>();

/** It outlives the panel, so that text which could not be saved is still there when that is next opened. */
export function workspaceOf(bench: BenchClient): Workspace {
  const workspace = workspaces.get(bench) ?? new Workspace(bench);
  workspaces.set(bench, workspace);
  return workspace;
}

/** The file that is being edited. It saves itself, and no other takes its place until it has. */
export class Workspace {
  catalogue = $state.raw<Catalogue>();
  /** As the host last confirmed it. */
  saved = $state.raw<Source>();
  text = $state('');
  /** Rises when `text` is replaced other than by editing. */
  opened = $state(0);
  problems = $state.raw<Problem[]>([]);
  failure = $state('');

  readonly #bench: BenchClient;
  readonly #last: { value: string };
  #queue: Promise<unknown> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The machine's name for the program, while it runs as it stands in the editor. */
  #started: string | undefined;
  #allowedCard: string | undefined;

  constructor(bench: BenchClient) {
    this.#bench = bench;
    this.#last = bench.preferences.choice('code.file', v.string(), '');
  }

  get unsaved(): boolean {
    return this.saved !== undefined && this.text !== this.saved.text;
  }

  start(): Promise<void> {
    return this.#inTurn(async () => {
      const draft = this.saved ? undefined : keptDraft();
      if (draft) this.#last.value = (await this.#ask({ do: 'save', ...draft })).source?.name ?? '';
      keepDraft(undefined);
      await this.#showAny();
    });
  }

  edit(text: string): void {
    this.text = text;
    this.#started = undefined;
    if (this.saved) keepDraft(this.unsaved ? { ...this.saved, text } : undefined);
    this.#saveAfter(SAVE_DELAY_MS);
  }

  save(): Promise<void> {
    return this.#inTurn(() => this.#check());
  }

  /** `action` is one that gives a file. */
  open(action: CodeAction): Promise<void> {
    return this.#inTurn(async () => {
      await this.#show(action);
      this.catalogue = (await this.#ask({ do: 'list' })).catalogue;
    });
  }

  delete(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.saved) await this.#ask({ do: 'delete', name: this.saved.name });
      this.saved = undefined;
      this.problems = [];
      await this.#showAny();
    });
  }

  /** Says whether the program has started. */
  async run(): Promise<boolean> {
    let card: CodeReply['card'];
    this.#started = undefined;
    await this.#inTurn(async () => {
      if (!this.saved) return;
      const reply = await this.#ask({ do: 'run', name: this.saved.name, card: this.#allowedCard });
      this.problems = reply.problems ?? [];
      this.#started = reply.started;
      ({ card } = reply);
    });
    if (card) return (await this.#mayUse(card)) && this.run();
    return this.#started !== undefined;
  }

  /** Looks in what a machine has printed for an error in the program that was started. */
  hear(output: string): void {
    const problem = this.#started && forthErrorIn(output, this.#started);
    if (!problem) return;
    this.#started = undefined;
    this.problems = [problem];
  }

  async #mayUse({ name, path }: ImageFile): Promise<boolean> {
    const answer = await this.#bench.questions.ask({
      title: `Copy the program to ${name}?`,
      text: 'chad reads programs from the SD card. This one would go in a folder called CODE, and no file of yours is replaced.',
      choices: ['Copy and run'],
    });
    if (answer) this.#allowedCard = path;
    return answer !== undefined;
  }

  async #showAny(): Promise<void> {
    this.catalogue = (await this.#ask({ do: 'list' })).catalogue;
    const files = this.catalogue?.files ?? [];
    const name = files.find((each) => each === this.#last.value) ?? files.at(0);
    if (name) await this.#show({ do: 'read', name });
  }

  async #show(action: CodeAction): Promise<void> {
    const { source } = await this.#ask(action);
    if (!source) return;
    // Keys may have been typed in the old file while the new one was on its way.
    await this.#flush();
    if (source.name !== this.saved?.name || source.text !== this.text) this.opened++;
    this.saved = source;
    this.problems = [];
    this.text = source.text;
    this.#last.value = source.name;
    this.#started = undefined;
    await this.#check();
  }

  async #check(): Promise<void> {
    if (!this.saved || this.#started) return;
    const { problems = [] } = await this.#ask({ do: 'check', name: this.saved.name });
    if (!this.unsaved) this.problems = problems;
  }

  async #flush(): Promise<void> {
    while (this.saved && this.unsaved) {
      const sent = { ...this.saved, text: this.text };
      const { source = sent } = await this.#ask({ do: 'save', ...sent });
      this.saved = { ...source, text: sent.text };
      keepDraft(this.unsaved ? { ...source, text: this.text } : undefined);
      if (source.name === sent.name) continue;
      this.#last.value = source.name;
      this.#bench.notices.add(
        'info',
        `${sent.name} was changed elsewhere, so your text is now in ${source.name}.`,
      );
      this.catalogue = (await this.#ask({ do: 'list' })).catalogue;
    }
  }

  #saveAfter(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), milliseconds);
  }

  /** Jobs go one at a time, each after the text has been saved. */
  #inTurn(job: () => Promise<void>): Promise<void> {
    const turn = this.#queue.then(async () => {
      try {
        clearTimeout(this.#timer);
        await this.#flush();
        this.failure = '';
        await job();
      } catch (error) {
        this.failure = (error as Error).message;
        if (this.unsaved) this.#saveAfter(RETRY_MS);
      }
    });
    this.#queue = turn;
    return turn;
  }

  #ask(action: CodeAction): Promise<CodeReply> {
    return this.#bench.request({ ask: 'code', action });
  }
}
