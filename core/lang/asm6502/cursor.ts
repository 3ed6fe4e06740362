import { SourceFault, type Place } from './diagnostics.ts';
import { isMark, placeOf, type Line, type Token } from './lexer.ts';

/** Reads the tokens of one line from left to right. */
export class Cursor {
  /** How many parentheses are open. */
  nesting = 0;
  private index = 0;

  constructor(
    readonly line: Line,
    private tokens: Token[] = line.tokens,
  ) {}

  get atEnd(): boolean {
    return this.index >= this.tokens.length;
  }

  /** Where the next token is. */
  get place(): Place {
    return placeOf(this.line, this.peek());
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.end();
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  accept(mark: string): boolean {
    const found = isMark(this.peek(), mark);
    if (found) this.index++;
    return found;
  }

  expect(mark: string): void {
    if (!this.accept(mark)) throw this.unexpected(`'${mark}'`);
  }

  expectEnd(): void {
    if (!this.atEnd) throw this.unexpected('the end of the line');
  }

  name(): string {
    if (this.peek().kind !== 'name') throw this.unexpected('a name');
    return this.next().text;
  }

  string(): string {
    if (this.peek().kind !== 'string') throw this.unexpected('a string in double quotes');
    return this.next().text;
  }

  /** Reads items for as long as commas separate them. */
  list<Item>(readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.accept(',')) items.push(readItem());
    return items;
  }

  /** The tokens before `terminator` or the end of the line, or else those within braces. */
  tokenList(terminator: string): Token[] {
    const braced = this.accept('{');
    const tokens: Token[] = [];
    while (!this.atEnd && !isMark(this.peek(), braced ? '}' : terminator)) tokens.push(this.next());
    if (braced) this.expect('}');
    return tokens;
  }

  /** Takes all that is left of the line. */
  rest(): Token[] {
    const tokens = this.tokens.slice(this.index);
    this.index = this.tokens.length;
    return tokens;
  }

  /** Makes `tokens` the next to be read. */
  insert(tokens: Token[]): void {
    this.tokens = [...tokens, ...this.tokens.slice(this.index)];
    this.index = 0;
  }

  unexpected(wanted: string): SourceFault {
    const { kind, text } = this.peek();
    if (kind === 'invalid') return new SourceFault(text, this.place);
    const found = kind === 'end' ? 'the end of the line' : kind === 'string' ? `"${text}"` : `'${text}'`;
    const hint = kind === 'punctuation' && /^[a-z]/.test(text) ? ', which is reserved' : '';
    return new SourceFault(`expected ${wanted} but found ${found}${hint}`, this.place);
  }

  private end(): Token {
    const last = this.line.tokens.at(-1);
    return { kind: 'end', text: '', column: last ? last.column + last.text.length : 1 };
  }
}
