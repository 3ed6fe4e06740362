import { toUtf8 } from '../../utf8.ts';
import { UserError } from '../../errors.ts';
import { SHARED, type Target } from './target.ts';
import type { Definition, Word } from './word.ts';

/** The ids of the built-in word lists. */
export const LIST = { root: 1, forth: 2, asm: 3 } as const;

const LONGEST_NAME = 31;
const DEEPEST_ORDER = 8;

export interface WordList {
  name: string;
  /** Oldest first. */
  words: Word[];
}

/** The word lists. The search order and the current list are in the target's memory, where its code can set them. */
export class Dictionary {
  /** A list's id is one more than its index. */
  lists: WordList[] = Object.keys(LIST).map((name) => ({ name, words: [] }));
  /** Every definition that has code, even those of modules that have ended. */
  definitions: Definition[] = [];

  constructor(private readonly target: Target) {
    this.only();
    this.current = LIST.forth;
  }

  get current(): number {
    return this.target.get(SHARED.current);
  }

  set current(id: number) {
    this.list(id);
    this.target.set(SHARED.current, id);
  }

  /** The last is searched first. */
  get order(): number[] {
    const length = Math.min(this.target.get(SHARED.orderDepth), DEEPEST_ORDER);
    return Array.from({ length }, (_, i) => this.target.get(SHARED.order + i));
  }

  set order(ids: number[]) {
    if (ids.length > DEEPEST_ORDER)
      throw new UserError(`the search order holds only ${DEEPEST_ORDER} word lists`);
    for (const id of ids) this.list(id);
    ids.forEach((id, i) => this.target.set(SHARED.order + i, id));
    this.target.set(SHARED.orderDepth, ids.length);
  }

  /** The list that is searched first. */
  get context(): number {
    const id = this.order.at(-1);
    if (id === undefined) throw new UserError('the search order is empty');
    return id;
  }

  only(): void {
    this.order = [LIST.root, LIST.forth];
  }

  pushOrder(id: number): void {
    this.order = [...this.order, id];
  }

  popOrder(): void {
    this.order = this.order.slice(0, -1);
  }

  list(id: number): WordList {
    const list = this.lists[id - 1];
    if (!list) throw new UserError(`there is no word list ${id}`);
    return list;
  }

  addList(name: string): number {
    return this.lists.push({ name, words: [] });
  }

  /** Its id is used again only if no list was made after it. */
  removeList(id: number): void {
    this.list(id).words = [];
    if (id === this.lists.length) this.lists.pop();
  }

  add(word: Word, id = this.current): void {
    if (toUtf8(word.name).length > LONGEST_NAME) {
      throw new UserError(`${word.name} is too long: a name has at most ${LONGEST_NAME} bytes`);
    }
    this.list(id).words.push(word);
    if (word.kind === 'definition') this.definitions.push(word);
  }

  remove(word: Word): void {
    for (const list of this.lists) list.words = list.words.filter((other) => other !== word);
    this.definitions = this.definitions.filter((other) => other !== word);
  }

  find(name: string): Word | undefined {
    for (const id of this.order.reverse()) {
      const word = this.lists[id - 1]?.words.findLast((word) => word.name === name && !word.hidden);
      if (word) return word;
    }
    return undefined;
  }

  /** A word that the source must have defined, because the host compiles calls to it. */
  need(name: string): Definition {
    const word = this.find(name);
    if (word?.kind !== 'definition') throw new UserError(`this needs a definition of ${name} first`);
    return word;
  }

  /** The newest definition that starts at `address`, in an applet's page or else outside any. */
  startingAt(address: number, page = 0): Definition | undefined {
    return this.definitions.findLast(
      (word) => word.address === address && (word.page === page || word.page === 0),
    );
  }

  /** Gives a function that forgets all that is defined after now. */
  mark(): () => void {
    const { order, current } = this;
    const lists = this.lists.map(({ name, words }) => ({ name, words: [...words] }));
    const definitions = [...this.definitions];
    return () => Object.assign(this, { lists, definitions, order, current });
  }
}
