/** What the glossaries and the source listings share. */
import type { Word } from './word.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const STYLE = `
:root { color-scheme: light dark }
body { font-family: system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
h3, nav { font-family: monospace }
nav a { margin-right: 1ch }
pre a { color: inherit; text-decoration: none }
pre a:hover { text-decoration: underline }
:target { background: #fc04 }
.reference, .line { color: gray }
.line { user-select: none }
.comment, .effect { color: #2a8a4a }
.name { color: #d33; font-weight: bold }
.number, .constant, .local { color: #b5650d }
.definition { color: #3b78e0 }
.primitive, .field, .opcode { color: #a050d0 }
.host { color: #138c95 }
`;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** `html` is already escaped. */
export function link(path: string, anchor: string, html: string): string {
  const address = path.split('/').map(encodeURIComponent).join('/');
  return `<a href="${escapeHtml(anchor ? `${address}#${encodeURIComponent(anchor)}` : address)}">${html}</a>`;
}

export function anchorOf(word: Word): string {
  return word.reference ?? `word-${word.name}`;
}

export function pageStart(title: string): string {
  const head = `<meta charset="utf-8">\n<title>${escapeHtml(title)}</title>\n<style>${STYLE}</style>`;
  return `<!DOCTYPE html>\n<html lang="en">\n<head>\n${head}\n</head>\n<body>\n<h1>${escapeHtml(title)}</h1>`;
}

export const PAGE_END = '</body>\n</html>\n';
