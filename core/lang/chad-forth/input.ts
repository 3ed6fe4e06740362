import { fromUtf8, toUtf8 } from '../../utf8.ts';
import { UserError } from '../../errors.ts';
import type { Place } from './forth-error.ts';
import { LINE_BYTES, SHARED, type Target } from './target.ts';

const BLANK = 32;
const QUOTE = 34;
const BACKSLASH = 92;

/** A file, the command line or the keyboard. */
export interface Source {
  name: string;
  isFile: boolean;
  /** The number of the line being read. */
  line: number;
  nextLine(): string | undefined;
}

export function sourceOf(name: string, isFile: boolean, lines: string[]): Source {
  let next = 0;
  return { name, isFile, line: 0, nextLine: () => lines[next++] };
}

/** Where the text last parsed lies in its line, in bytes. */
export interface Span {
  start: number;
  end: number;
}

/**
 * Parses the current line. Compiled code can do so too, for the line is copied to the target's input buffer and
 * the position lives in `>in`. A line too long for that buffer shows there from the current token on.
 */
export class Input {
  /** Innermost last. */
  readonly sources: Source[] = [];
  span: Span = { start: 0, end: 0 };
  private line: Uint8Array = new Uint8Array(0);
  private windowStart = 0;

  constructor(private readonly target: Target) {}

  get source(): Source {
    return this.sources[this.sources.length - 1];
  }

  get place(): Place {
    return { file: this.source.name, line: this.source.line };
  }

  get text(): string {
    return fromUtf8(this.line);
  }

  get unread(): string {
    return fromUtf8(this.line.subarray(this.position));
  }

  private get position(): number {
    return Math.min(this.line.length, this.windowStart + this.target.get(SHARED.toIn));
  }

  private set position(at: number) {
    this.target.set(SHARED.toIn, Math.min(at, this.line.length) - this.windowStart);
  }

  /** Reads from `source` while `action` runs, and then goes back to where it was. */
  within(source: Source, action: () => void): void {
    const { line, position } = this;
    this.sources.push(source);
    try {
      action();
    } finally {
      this.sources.pop();
      this.line = line;
      this.show(position);
    }
  }

  refill(): boolean {
    const text = this.source.nextLine();
    if (text === undefined) return false;
    this.source.line++;
    this.line = toUtf8(text.replaceAll('\t', ' '));
    this.show(0);
    return true;
  }

  /** Copies the line to the target again, to be read from `position`. */
  show(position = this.position): void {
    const { target, line } = this;
    this.windowStart = line.length > LINE_BYTES ? position : 0;
    const shown = line.subarray(this.windowStart, this.windowStart + LINE_BYTES);
    for (let at = 0; at < shown.length; at += target.cellSize) {
      const cell = shown
        .subarray(at, at + target.cellSize)
        .reduceRight((high, byte) => (high << 8) | byte, 0);
      target.set((target.lineAddress + at) / target.cellSize, cell);
    }
    target.set(SHARED.lineLength, shown.length);
    target.set(SHARED.lineAddress, target.lineAddress);
    this.position = position;
  }

  /** The next run of characters between blanks, or nothing at the end of the line. */
  word(): string {
    this.skip((byte) => byte <= BLANK);
    const word = fromUtf8(this.take((byte) => byte <= BLANK));
    if (this.line.length > LINE_BYTES) this.show();
    return word;
  }

  name(): string {
    const name = this.word();
    if (name === '') throw new UserError('a name must follow on the same line');
    return checkEncoding(name);
  }

  /** In quotes if it has blanks. */
  fileName(): string {
    this.skip((byte) => byte <= BLANK);
    const name = this.line[this.position] === QUOTE ? this.quoted(false) : this.word();
    if (name === '') throw new UserError("a file's name must follow on the same line");
    return name;
  }

  /** The text up to `delimiter`, or to the end of the line. */
  upTo(delimiter: string): string {
    return fromUtf8(this.take((byte) => byte === delimiter.charCodeAt(0)));
  }

  restOfLine(): string {
    return fromUtf8(this.take(() => false));
  }

  /** The text up to a quote. Quotes that come first are passed over, and upstream's images depend on it. */
  quoted(withEscapes: boolean): string {
    let escaped = false;
    this.skip((byte) => byte === QUOTE);
    const text = this.take((byte) => {
      const ends = byte === QUOTE && !escaped;
      escaped = withEscapes && byte === BACKSLASH && !escaped;
      return ends;
    });
    return checkEncoding(fromUtf8(text));
  }

  private skip(isSkipped: (byte: number) => boolean): void {
    let at = this.position;
    while (at < this.line.length && isSkipped(this.line[at])) at++;
    this.position = at;
  }

  private take(isDelimiter: (byte: number) => boolean): Uint8Array {
    const start = this.position;
    let end = start;
    while (end < this.line.length && !isDelimiter(this.line[end])) end++;
    this.position = end + 1;
    this.span = { start, end };
    return this.line.subarray(start, end);
  }
}

function checkEncoding(text: string): string {
  if (text.includes('\ufffd')) throw new UserError('this text is not UTF-8: save the file in that encoding');
  return text;
}
