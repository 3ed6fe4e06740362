/** The text file from which a glossary takes its opening and its descriptions. */
import type { Word } from './word.ts';

interface Article {
  reference: string;
  name: string;
  lines: string[];
}

export class Wiki {
  /** The page's own HTML, down to where the words begin. */
  readonly opening: string;
  private readonly articles: Article[] = [];

  constructor(lines: string[]) {
    const found = lines.findIndex((line) => line.startsWith('\\'));
    const end = found < 0 ? lines.length : found;
    this.opening = lines
      .slice(0, end)
      .filter((line) => !line.startsWith('#'))
      .join('\n');
    for (const line of lines.slice(end + 1)) {
      const [, reference, name] = /^=([^:\s]*):?\s*(\S*)/.exec(line) ?? [];
      if (reference === undefined) this.articles.at(-1)?.lines.push(line.replace(/^\t/, ' '));
      else this.articles.push({ reference, name, lines: [] });
    }
  }

  /** A word with no reference number is looked up by name. */
  articleOn(word: Word): Article | undefined {
    return this.articles.find(({ reference, name }) =>
      word.reference ? reference === word.reference : name === word.name,
    );
  }
}

/** A line's first character says what it is. `inline` escapes the text of paragraphs and lists. */
export function articleHtml(lines: string[], inline: (text: string) => string): string[] {
  const html: string[] = [];
  let inParagraph = false;
  for (const line of [...lines, '']) {
    const [kind, text] = [line.charAt(0), line.slice(1)];
    const isProse = kind === ' ' && text.trim() !== '';
    if (isProse !== inParagraph) html.push(isProse ? '<p>' : '</p>');
    inParagraph = isProse;
    if (isProse) html.push(inline(text));
    else if (kind === '-') html.push(`<li>${inline(text)}</li>`);
    else if (kind === '_') html.push('<hr>');
    else if (kind === 'H') html.push(text);
  }
  return html;
}
