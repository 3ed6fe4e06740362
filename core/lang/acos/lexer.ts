/** Splits a segment into lines of tokens. */
import { known, type Place, type Report } from './diagnostics.ts';
import { labelKey, variableKey, type Dialect } from './dialect.ts';
import type { LabelUse } from './syntax.ts';
import { TAKE_LABELS, WORDS } from './words.ts';

export interface Token extends Place {
  /** A `fault` has its message as its value. */
  kind: 'word' | 'name' | 'label' | 'number' | 'text' | 'symbol' | 'fault' | 'end';
  value: string;
}

export interface TokenLine {
  number: number;
  label?: LabelUse;
  /** The last is the `end`. */
  tokens: Token[];
}

const LONGEST_FIRST = WORDS.toSorted((one, other) => other.length - one.length).map((word) =>
  word.replace('$', '\\$'),
);

const PATTERNS = {
  a2osx: {
    word: new RegExp(`(?:${LONGEST_FIRST.map(wholeWord).join('|')})`, 'iy'),
    name: /[a-z_]\w*\$?/iy,
    number: /\d+/y,
    label: /[a-z_][\w.]*/iy,
  },
  gbbs: {
    word: new RegExp(LONGEST_FIRST.join('|'), 'iy'),
    name: /[a-z][a-z\d]*\$?/iy,
    number: /\d(?: *\d)*/y,
    label: /[a-z][!-9;-~]*/iy,
  },
};

const SYMBOL = /<>|><|<=|=<|>=|=>|[-+*/=<>(),;:#@^\\]/y;
const SPELLINGS: Record<string, string> = { '><': '<>', '=<': '<=', '=>': '>=' };

function wholeWord(word: string): string {
  return word.endsWith('$') ? word : `${word.replace(' ', '\\s+')}(?![\\w$])`;
}

class Lexer {
  private index = 0;
  private at = 0;
  private readonly patterns;

  constructor(
    private readonly lines: string[],
    private readonly dialect: Dialect,
    private readonly report: Report,
  ) {
    this.patterns = PATTERNS[dialect];
  }

  *all(): Generator<TokenLine> {
    for (; this.index < this.lines.length; this.index++) {
      this.at = 0;
      const number = this.index + 1;
      if (/^(;|#!)/.test(this.line)) continue;
      const label = this.label();
      yield { number, label, tokens: this.tokens() };
    }
  }

  private get line(): string {
    return this.lines[this.index];
  }

  private get place(): Place {
    return { line: this.index + 1, column: this.at + 1 };
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.line)?.[0];
    if (found !== undefined) this.at += found.length;
    return found;
  }

  private label(): LabelUse | undefined {
    const { place } = this;
    const name = this.match(this.patterns.label);
    if (name === undefined) return undefined;
    if (this.dialect === 'a2osx' && this.match(/:?\s*(;.*)?$/y) === undefined) {
      this.report.add(
        'error',
        place,
        'what starts in column 1 is a label, and stands alone: indent statements',
      );
    }
    this.at = this.line.length;
    return { ...place, name: labelKey(name, this.dialect) };
  }

  private tokens(): Token[] {
    const tokens: Token[] = [];
    for (;;) {
      this.match(/\s+/y);
      const { place } = this;
      const last = tokens.at(-1);
      const startsStatement = !last || (last.kind === 'symbol' && last.value === ':');
      if (this.dialect === 'a2osx' && startsStatement) this.match(/;.*/y);
      if (this.at >= this.line.length) return [...tokens, { ...place, kind: 'end', value: '' }];
      const [kind, value] = this.token(last?.kind === 'word' && TAKE_LABELS.includes(last.value));
      tokens.push({ ...place, kind, value });
    }
  }

  private token(wantsLabel: boolean): [Token['kind'], string] {
    const { patterns, dialect } = this;
    let found;
    if (wantsLabel && (found = this.match(patterns.label))) return ['label', labelKey(found, dialect)];
    if ((found = this.match(patterns.word))) return ['word', found.toUpperCase().replace(/\s+/, ' ')];
    if ((found = this.match(patterns.name))) return ['name', variableKey(found, dialect)];
    if ((found = this.match(patterns.number))) return ['number', found.replaceAll(' ', '')];
    if ((found = this.match(SYMBOL))) return ['symbol', SPELLINGS[found] ?? found];
    if ((found = this.match(/["']/y))) return this.text(found);
    return ['fault', `${describeCharacter(known(this.match(/[^]/uy)))} has no meaning here`];
  }

  /** In GBBS Pro the line's end closes a double quote, and a single one runs on over it. */
  private text(quote: string): [Token['kind'], string] {
    const inside = new RegExp(`[^${quote}]*`, 'y');
    let text = known(this.match(inside));
    const runsOn = this.dialect === 'gbbs' && quote === "'";
    while (runsOn && this.at === this.line.length && this.index + 1 < this.lines.length) {
      this.index++;
      this.at = 0;
      text += `\r${this.match(inside)}`;
    }
    const closed = this.match(/["']/y) !== undefined;
    if (!closed && (runsOn || this.dialect === 'a2osx')) return ['fault', 'this quote is never closed'];
    const foreign = /[^\p{ASCII}]/u.exec(text);
    return foreign ? ['fault', `${describeCharacter(foreign[0])} is not ASCII`] : ['text', text];
  }
}

function describeCharacter(character: string): string {
  const code = `U+${known(character.codePointAt(0)).toString(16).toUpperCase().padStart(4, '0')}`;
  return /[!-~]/.test(character) ? character : `the character ${code}`;
}

export function tokenize(lines: string[], dialect: Dialect, report: Report): TokenLine[] {
  return [...new Lexer(lines, dialect, report).all()];
}
