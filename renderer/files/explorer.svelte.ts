import type { BayId, FileContent, FileEntry, Listing } from '../../core/protocol.ts';
import { LARGEST_FILE, tooLarge } from '../../core/view/files.ts';
import type { BenchClient } from '../host/client.svelte.ts';
import type { HostFile } from '../input/files.ts';

const ROOT = '/';
/** A larger file is read again only when its entry has changed, since a busy guest causes many refreshes. */
const ALWAYS_READ = 1 << 20;

/** A view of one bay's volume, and the changes that the user can make to it. */
export class Explorer {
  /** The open folder. */
  path = $state(ROOT);
  listing = $state.raw<Listing>();
  /** Why there is no listing. */
  unreadable = $state('');
  /** The selected file's, with the address from which a download or a drag takes it. */
  content = $state.raw<FileContent>();
  address = $state('');
  /** Why the selected file has no content. */
  contentFailure = $state('');
  /** Why the last change was not made, or not all of it. */
  failures = $state.raw<string[]>([]);
  /** What is under way. */
  doing = $state('');
  convertText = $state(true);

  #selectedPath = $state<string>();
  readonly selected = $derived(this.listing?.entries.find(({ path }) => path === this.#selectedPath));
  readonly #bench: BenchClient;
  readonly #bay: BayId;

  constructor(bench: BenchClient, bay: BayId) {
    this.#bench = bench;
    this.#bay = bay;
  }

  async refresh(): Promise<void> {
    const before = JSON.stringify(this.selected);
    try {
      this.listing = await this.#bench.request({ ask: 'list', bay: this.#bay, path: this.path });
      this.unreadable = '';
    } catch (error) {
      // A guest may have removed the open folder.
      if (this.path !== ROOT) return this.#leaveFolder(error as Error);
      this.listing = undefined;
      this.unreadable = (error as Error).message;
    }
    const keeps =
      this.content && (this.selected?.size ?? 0) > ALWAYS_READ && JSON.stringify(this.selected) === before;
    if (!keeps) await this.#readSelected();
  }

  async open(path: string): Promise<void> {
    this.path = path;
    this.failures = [];
    this.select(undefined);
    await this.refresh();
  }

  select(path: string | undefined): void {
    if (path === this.#selectedPath) return;
    this.#selectedPath = path;
    this.content = undefined;
    void this.#readSelected();
  }

  /** One file's failure does not stop the rest. */
  async add(files: HostFile[]): Promise<void> {
    const { path } = this;
    let replaceAll = false;
    this.failures = [];
    for (const { file, within } of files) {
      this.doing = `Adding ${file.name}…`;
      try {
        if (file.size > LARGEST_FILE) throw new Error(tooLarge('it'));
        const bytes = new Uint8Array(await file.arrayBuffer());
        const { convertText } = this;
        const request = {
          ask: 'add',
          bay: this.#bay,
          path,
          within,
          name: file.name,
          bytes,
          convertText,
        } as const;
        const added = await this.#bench.request<'add'>({ ...request, replace: replaceAll });
        this.#selectedPath = added.path;
        this.content = undefined;
        if (added.written) continue;
        const choice = await this.#askToReplace(added.path, files.length > 1);
        if (!choice) break;
        replaceAll = choice === 'Replace all';
        if (choice !== 'Skip') await this.#bench.request({ ...request, replace: true });
      } catch (error) {
        this.failures = [...this.failures, `${file.name} was not added: ${(error as Error).message}`];
      }
    }
    this.doing = '';
    await this.refresh();
  }

  async makeFolder(): Promise<void> {
    const name = await this.#askName('New folder', '', 'Create');
    if (name)
      await this.#change(this.#bench.request({ ask: 'make-folder', bay: this.#bay, path: this.path, name }));
  }

  async rename(entry: FileEntry): Promise<void> {
    const name = await this.#askName(`Rename ${entry.name}`, entry.name, 'Rename');
    if (!name || name === entry.name) return;
    await this.#change(this.#bench.request({ ask: 'rename', bay: this.#bay, path: entry.path, name }));
    const renamed = this.listing?.entries.find((other) => other.name.toUpperCase() === name.toUpperCase());
    if (this.failures.length === 0) this.select(renamed?.path);
  }

  async remove({ name, path, directory }: FileEntry): Promise<void> {
    const sure = await this.#bench.questions.ask({
      title: `Delete ${name}?`,
      text: `${directory ? 'Everything in the folder goes with it. ' : ''}This cannot be undone.`,
      choices: ['Delete'],
      danger: 'Delete',
    });
    if (sure) await this.#change(this.#bench.request({ ask: 'remove', bay: this.#bay, path }));
  }

  async toggleLock({ path, locked }: FileEntry): Promise<void> {
    await this.#change(this.#bench.request({ ask: 'lock-file', bay: this.#bay, path, locked: !locked }));
  }

  setConvertText(on: boolean): void {
    this.convertText = on;
    void this.#readSelected();
  }

  async #leaveFolder({ message }: Error): Promise<void> {
    await this.open(ROOT);
    this.failures = [message];
  }

  async #readSelected(): Promise<void> {
    const { selected, convertText } = this;
    this.contentFailure = '';
    if (!selected || selected.directory) return void (this.content = undefined);
    const { path } = selected;
    try {
      const content = await this.#bench.request({ ask: 'read', bay: this.#bay, path, convertText });
      if (path === this.#selectedPath) this.content = content;
    } catch (error) {
      if (path !== this.#selectedPath) return;
      this.content = undefined;
      this.contentFailure = (error as Error).message;
    }
  }

  async #change(made: Promise<unknown>): Promise<void> {
    this.failures = await made.then(
      () => [],
      (error: Error) => [error.message],
    );
    await this.refresh();
  }

  async #askName(title: string, value: string, choice: string): Promise<string | undefined> {
    const answer = await this.#bench.questions.ask({
      title,
      field: { label: 'Name', value },
      choices: [choice],
    });
    return answer?.value.trim();
  }

  async #askToReplace(path: string, oneOfMany: boolean): Promise<string | undefined> {
    const choices = oneOfMany ? ['Skip', 'Replace all', 'Replace'] : ['Replace'];
    const text = `${path} is already on this volume.`;
    return (await this.#bench.questions.ask({ title: 'Replace the file?', text, choices, danger: 'Replace' }))
      ?.choice;
  }
}
