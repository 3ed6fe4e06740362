import { Fault, type Place } from './diagnostics.ts';
import type { Dialect } from './dialect.ts';
import type { Token } from './lexer.ts';

/** The parser's place in a line of tokens. */
export class Cursor {
  at = 0;
  /** Of expressions within expressions. */
  depth = 0;
  /** Slips that GBBS Pro lets pass, by the token at which each was seen. */
  readonly slips = new Map<Place, string>();

  constructor(
    private readonly tokens: Token[],
    readonly dialect: Dialect,
  ) {}

  get token(): Token {
    return this.tokens[this.at];
  }

  get previous(): Token {
    return this.tokens[this.at - 1];
  }

  get atLineEnd(): boolean {
    return this.token.kind === 'end';
  }

  get atStatementEnd(): boolean {
    return this.atLineEnd || this.sees(':', 'ELSE');
  }

  take(): Token {
    return this.atLineEnd ? this.token : this.tokens[this.at++];
  }

  /** Whether the next token is one of these words or symbols. */
  sees(...values: string[]): boolean {
    const { kind, value } = this.token;
    return (kind === 'word' || kind === 'symbol') && values.includes(value);
  }

  accept<Value extends string>(...values: Value[]): Value | undefined {
    return this.sees(...values) ? (this.take().value as Value) : undefined;
  }

  expect(value: string): void {
    if (this.accept(value)) return;
    if (value !== ')' || this.dialect !== 'gbbs' || !this.sees(':'))
      throw this.expected(/\w/.test(value) ? value : `"${value}"`);
    this.slips.set(this.token, 'a ) is missing');
  }

  expected(what: string): Fault {
    const { token } = this;
    return new Fault(
      token,
      token.kind === 'fault' ? token.value : `expected ${what}, but found ${describe(token)}`,
    );
  }
}

function describe({ kind, value }: Token): string {
  if (kind === 'end') return 'the end of the line';
  if (kind === 'word') return `the word ${value}`;
  if (kind === 'symbol') return `"${value}"`;
  return kind === 'text' ? 'a string' : value;
}
