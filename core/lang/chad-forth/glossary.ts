import { folderOf, isAbsolute, tidyPath } from './files.ts';
import type { Forth } from './forth.ts';
import { anchorOf, escapeHtml, link, PAGE_END, pageStart } from './html.ts';
import { articleHtml, Wiki } from './wiki.ts';
import type { Word } from './word.ts';

/** Parses the names of a wiki file and of a page, and writes there the glossary of the list that is searched first. */
export function writeGlossary(forth: Forth): void {
  const { dictionary, files, listings } = forth;
  const wiki = new Wiki(forth.readSource().lines);
  const path = forth.input.fileName();
  const list = dictionary.list(dictionary.context);
  const byName = new Map(list.words.filter(({ hidden }) => !hidden).map((word) => [word.name, word]));
  const words = [...byName.values()].reverse();
  listings.addGlossary(path, words);

  const mention = (name: string): string => {
    const word = byName.get(name);
    return word ? link('', anchorOf(word), escapeHtml(name)) : escapeHtml(name);
  };
  const inline = (text: string): string =>
    text
      .split('`')
      .map((part, i) => (i % 2 ? `<code>${mention(part)}</code>` : escapeHtml(part)))
      .join('');
  // Several words may share a reference number, and only the first of them can have it as its id.
  const anchored = new Map(words.toReversed().map((word) => [anchorOf(word), word]));
  const entries = words.flatMap((word) => {
    const article = wiki.articleOn(word);
    const id = anchored.get(anchorOf(word)) === word ? ` id="${escapeHtml(anchorOf(word))}"` : '';
    const heading = headingOf(word, article?.reference, nameHtml(forth, word, path));
    return [`<h3${id}>${heading}</h3>`, ...articleHtml(article?.lines ?? [], inline)];
  });
  const index = `<nav>\n${[...byName.keys()].sort().map(mention).join('\n')}\n</nav>`;
  files.write(path, [wiki.opening.trim() || pageStart(list.name), index, ...entries, PAGE_END].join('\n'));
}

function headingOf({ reference, effect }: Word, fromWiki: string | undefined, name: string): string {
  const number = reference ?? fromWiki;
  const before = number ? `<span class="reference">${escapeHtml(number)}</span> ` : '';
  const after = effect ? ` <span class="effect">( ${escapeHtml(effect)} )</span>` : '';
  return before + name + after;
}

/** The name links to the line in the listing, if there is one beside the glossary, or else to the source file. */
function nameHtml({ listings }: Forth, { name, place }: Word, glossary: string): string {
  const html = escapeHtml(name);
  if (!place || !listings.linesOf(place.file)) return html;
  const page = listings.pageOf(place.file, glossary);
  if (page) return link(page, `L${place.line}`, html);
  if (isAbsolute(place.file)) return link(place.file, '', html);
  const folder = folderOf(tidyPath(glossary));
  if (isAbsolute(folder) || folder.startsWith('../')) return html;
  return link(tidyPath(folder.replace(/[^/]+/g, '..') + place.file), '', html);
}
