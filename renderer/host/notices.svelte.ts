export interface Notice {
  id: number;
  level: 'info' | 'error';
  text: string;
}

const MOST_SHOWN = 3;
const INFO_MS = 6000;

/** Information goes by itself. An error stays until it is dismissed or newer notices push it out. */
export class Notices {
  shown = $state.raw<Notice[]>([]);
  #nextId = 0;

  add(level: Notice['level'], text: string): void {
    const id = this.#nextId++;
    const others = this.shown.filter((notice) => notice.text !== text);
    this.shown = [...others, { id, level, text }].slice(-MOST_SHOWN);
    if (level === 'info') setTimeout(() => this.dismiss(id), INFO_MS);
  }

  dismiss(id: number): void {
    this.shown = this.shown.filter((notice) => notice.id !== id);
  }
}
