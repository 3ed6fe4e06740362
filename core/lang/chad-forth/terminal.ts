import { fromUtf8, toUtf8 } from '../../utf8.ts';
import { ByteQueue } from '../../devices/byte-queue.ts';
import type { ForthHost } from './host.ts';

const LINE_FEED = 10;
const RETURN = 13;
const LONGEST_WAIT = 1 << 14;

/** The screen and keyboard, which the prompt shares with the code that it runs. */
export class Terminal {
  /** Typed, and not yet read. */
  readonly keys = new ByteQueue();
  private readonly output = new ByteQueue();
  private lastPrinted = LINE_FEED;
  private afterReturn = false;

  constructor(private readonly host: ForthHost) {}

  emit(byte: number): void {
    this.output.push(byte);
    this.lastPrinted = byte;
    if (this.output.length >= LONGEST_WAIT) this.flush();
  }

  print(text: string): void {
    for (const byte of toUtf8(text)) this.emit(byte);
  }

  /** Prints on a line of its own. */
  printLine(text: string): void {
    this.endLine();
    this.print(`${text}\n`);
  }

  endLine(): void {
    if (this.lastPrinted !== LINE_FEED) this.emit(LINE_FEED);
  }

  flush(): void {
    if (this.output.length === 0) return;
    const bytes = this.output.contents();
    this.output.clear();
    this.host.print(bytes);
  }

  /** Waits for a key, and gives nothing once input has ended. */
  peekKey(): number | undefined {
    while (this.keys.length === 0) {
      this.flush();
      const typed = this.host.readKeys?.();
      if (!typed) return undefined;
      this.keys.pushAll(typed);
    }
    return this.keys.peek();
  }

  /** A line that ends in CR, LF or both. The reply to it follows the prompt, as if on a new line. */
  readLine(): string | undefined {
    if (this.afterReturn && this.peekKey() === LINE_FEED) this.keys.shift();
    if (this.peekKey() === undefined) return undefined;
    const line: number[] = [];
    let key = this.nextKey();
    for (; key !== undefined && key !== LINE_FEED && key !== RETURN; key = this.nextKey()) line.push(key);
    this.afterReturn = key === RETURN && this.keys.length === 0;
    if (key === RETURN && this.keys.peek() === LINE_FEED) this.keys.shift();
    this.lastPrinted = LINE_FEED;
    return fromUtf8(Uint8Array.from(line));
  }

  nextKey(): number | undefined {
    this.peekKey();
    return this.keys.shift();
  }
}
