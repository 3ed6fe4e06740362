/** Line-by-line tokenisers, which colour the text and decide nothing else. */
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import type { Catalogue } from '../../core/code-protocol.ts';
import type { Language } from '../../core/view/languages.ts';

type Token = 'comment' | 'string' | 'number' | 'keyword' | 'labelName' | 'meta' | null;
type Tokeniser = (stream: StringStream) => Token;

const FORTH_KEYWORDS = new Set(
  `; if else then begin until while repeat again do ?do loop +loop leave unloop exit for next case of endof endcase
   recurse does> immediate postpone [ ] literal to is catch throw include :noname end-code {: :} { }`.split(
    /\s+/,
  ),
);
const FORTH_DEFINERS = /^(:|2?variable|2?constant|2?value|create|defer|buffer:|marker|code)$/;

function forth(stream: StringStream): Token {
  const before = /(\S+)\s+$/.exec(stream.string.slice(0, stream.pos))?.[1].toLowerCase() ?? '';
  stream.eatWhile(/\S/);
  const word = stream.current().toLowerCase();
  const through = (end: string, token: Token): Token => {
    if (stream.skipTo(end)) stream.next();
    else stream.skipToEnd();
    return token;
  };
  if (FORTH_DEFINERS.test(before)) return 'labelName';
  if (before === 'char' || before === '[char]') return 'string';
  if (word === '\\') return through('\n', 'comment');
  if (word === '(' || word === '.(') return through(')', word === '(' ? 'comment' : 'string');
  if (/^(\.|s|s\\|c|abort)"$/.test(word)) return through('"', 'string');
  if (/^(#?-?\d+\.?|\$-?[\da-f]+\.?|%-?[01]+|'.')$/.test(word)) return 'number';
  return FORTH_KEYWORDS.has(word) || FORTH_DEFINERS.test(word) ? 'keyword' : null;
}

/** Takes the first rule that matches. */
function byRules(
  rules: [RegExp, Token][],
  word: RegExp,
  kindOf: (word: string, first: boolean) => Token,
): Tokeniser {
  return (stream) => {
    const first = stream.sol();
    const rule = rules.find(([pattern]) => stream.match(pattern));
    if (rule) return rule[1];
    if (stream.match(word)) return kindOf(stream.current().toLowerCase(), first);
    stream.next();
    return null;
  };
}

/** A semicolon starts a comment only where a statement could. Elsewhere it joins what is printed. */
function acos(keywords: Set<string>): Tokeniser {
  const rest = byRules(
    [
      [/^"[^"]*"?/, 'string'],
      [/^\d+/, 'number'],
    ],
    /^[a-z_][\w.]*\$?/i,
    (word, first) => (keywords.has(word) ? 'keyword' : first ? 'labelName' : null),
  );
  return (stream) =>
    /^\S*\s*$|:\s*$/.test(stream.string.slice(0, stream.pos)) && stream.match(/^;.*/)
      ? 'comment'
      : rest(stream);
}

function assembly(mnemonics: Set<string>): Tokeniser {
  return byRules(
    [
      [/^;.*/, 'comment'],
      [/^("[^"]*"?|'.')/, 'string'],
      [/^(\$[\da-f]+|%[01]+|\d+)/i, 'number'],
      [/^\.[a-z]\w*/i, 'meta'],
      [/^@?\w+:(?!:)/, 'labelName'],
    ],
    /^@?\w+/,
    (word) => (mnemonics.has(word) ? 'keyword' : null),
  );
}

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--text-soft)', fontStyle: 'italic' },
  { tag: tags.string, color: 'light-dark(#1d6b30, #8fdc9f)' },
  { tag: tags.number, color: 'light-dark(#8a3a9e, #dda8f0)' },
  { tag: [tags.keyword, tags.meta], color: 'light-dark(#8a4b00, #f5b04a)' },
  { tag: tags.labelName, color: 'light-dark(#0b5c9e, #84c7f7)' },
]);

const setOf = (words: readonly string[]): Set<string> =>
  new Set(words.flatMap((word) => word.toLowerCase().split(' ')));

export function highlighting(language: Language | undefined, keywords: Catalogue['keywords']): Extension {
  if (!language) return [];
  const inForth = language === 'forth' || language === 'chad';
  const token = inForth ? forth : { acos, assembly }[language](setOf(keywords[language]));
  const parser = StreamLanguage.define({
    token: (stream) => (stream.eatSpace() ? null : token(stream)),
    languageData: { commentTokens: { line: inForth ? '\\' : ';' } },
  });
  return [parser, syntaxHighlighting(COLOURS)];
}
