import { fromUtf8, toUtf8 } from '../../utf8.ts';
import { folderOf, tidyPath } from './files.ts';
import type { Forth } from './forth.ts';
import { anchorOf, escapeHtml, link, PAGE_END, pageStart } from './html.ts';
import type { Span } from './input.ts';
import type { Word } from './word.ts';

const FOLDER = 'html';

type Meaning = Word | 'number' | 'name' | 'comment';

interface Listing {
  lines: string[];
  /** By line number, in order. */
  marks: Map<number, (Span & { meaning: Meaning })[]>;
  page: string;
}

/** Remembers what each token of each included file meant, and makes pages of them if there is an `html` folder. */
export class Listings {
  private readonly files = new Map<string, Listing>();
  /** The page of the glossary in which each word appears. */
  private readonly glossaries = new Map<Word, string>();
  /** Pages that no listing may take. */
  private readonly reserved = new Set(['index.html']);
  private changed = false;

  constructor(private readonly forth: Forth) {}

  add(path: string, lines: string[]): void {
    const page = this.files.get(path)?.page ?? this.freePage(path);
    this.files.set(path, { lines, marks: new Map(), page });
    this.changed = true;
  }

  addGlossary(path: string, words: Word[]): void {
    if (folderOf(tidyPath(path)) !== `${FOLDER}/`) return;
    const page = tidyPath(path).slice(FOLDER.length + 1);
    for (const word of words) this.glossaries.set(word, page);
    this.reserved.add(page);
    for (const [source, listing] of this.files)
      if (listing.page === page) listing.page = this.freePage(source);
    this.changed = true;
  }

  linesOf(path: string): string[] | undefined {
    return this.files.get(path)?.lines;
  }

  /** The listing of a source file, as a glossary at `from` can link to it. */
  pageOf(path: string, from: string): string | undefined {
    return folderOf(tidyPath(from)) === `${FOLDER}/` ? this.files.get(path)?.page : undefined;
  }

  /** Gives a meaning to the text that was parsed last. */
  mark(meaning: Meaning): void {
    const { source, span } = this.forth.input;
    const marks = source.isFile && this.files.get(source.name)?.marks;
    if (!marks) return;
    const line = marks.get(source.line) ?? [];
    if (span.start >= (line.at(-1)?.end ?? 0)) line.push({ ...span, meaning });
    marks.set(source.line, line);
  }

  save(): void {
    const { files } = this.forth;
    if (!this.changed) return;
    this.changed = false;
    if (!files.hasFolder(FOLDER)) return;
    for (const [path, listing] of this.files) {
      const lines = listing.lines.map((_, index) => this.lineHtml(listing, index + 1));
      files.write(
        `${FOLDER}/${listing.page}`,
        `${pageStart(path)}\n<pre>\n${lines.join('\n')}\n</pre>\n${PAGE_END}`,
      );
    }
  }

  /** A page is named after its file, with a number if that name is taken. */
  private freePage(path: string): string {
    const stem = path.slice(folderOf(path).length).replace(/\.[^.]*$/, '');
    const taken = [...this.reserved, ...Array.from(this.files.values(), ({ page }) => page)];
    let page = `${stem}.html`;
    for (let count = 2; taken.includes(page); count++) page = `${stem}-${count}.html`;
    return page;
  }

  private lineHtml({ lines, marks }: Listing, number: number): string {
    const bytes = toUtf8(lines[number - 1]);
    const text = (start: number, end?: number): string => escapeHtml(fromUtf8(bytes.subarray(start, end)));
    let html = `<span class="line" id="L${number}">${String(number).padStart(4)}  </span>`;
    let done = 0;
    for (const { start, end, meaning } of marks.get(number) ?? []) {
      html += text(done, start) + this.tokenHtml(text(start, end), meaning);
      done = end;
    }
    return html + text(done);
  }

  /** A word links to its glossary entry, or else to its definition. */
  private tokenHtml(html: string, meaning: Meaning): string {
    if (typeof meaning === 'string') return `<span class="${meaning}">${html}</span>`;
    const { place, kind } = meaning;
    const glossary = this.glossaries.get(meaning);
    const source = place && this.files.get(place.file)?.page;
    if (glossary) return `<span class="${kind}">${link(glossary, anchorOf(meaning), html)}</span>`;
    return `<span class="${kind}">${source ? link(source, `L${place.line}`, html) : html}</span>`;
  }
}
