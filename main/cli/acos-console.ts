import type { PipeCard, PipeStream } from '../../core/lang/acos/pipe-card.ts';

const [CONTROL_C, LF, CR] = [0x03, 0x0a, 0x0d];
const MOST_WAITING_KEYS = 64 * 1024;
const CLEAR_SCREEN = '\x1b[H\x1b[2J';

/** Joins a program's console to standard input and output. A terminal gives each key as it is pressed. */
export class Console {
  private readonly input = process.stdin;
  private hasEnded = false;
  private lastByte = LF;
  private unfinishedError = '';

  constructor(
    private readonly pipe: PipeCard,
    private readonly print: (text: string) => void,
  ) {
    pipe.interrupts = this.input.isTTY === true;
    if (pipe.interrupts) this.input.setRawMode(true);
    this.input.on('data', (bytes: Buffer) => this.type(bytes));
    this.input.on('end', () => this.end()).on('error', () => this.end());
  }

  /** No key will ever come. */
  get isSpent(): boolean {
    return this.hasEnded && this.pipe.keys.length === 0;
  }

  /** Whoever was reading the output has left. */
  get isUnheard(): boolean {
    return !process.stdout.writable;
  }

  exchange(): void {
    const [output, printed] = [this.take('output'), this.take('printer')];
    if (output) process.stdout.write(output.replaceAll('\f', process.stdout.isTTY ? CLEAR_SCREEN : ''));
    if (printed) this.print(printed);
    const errors = (this.unfinishedError + this.take('errors')).split('\n');
    this.unfinishedError = errors.pop() ?? '';
    for (const error of errors) console.error(`windfall: ${error}`);
    if (this.pipe.keys.length < MOST_WAITING_KEYS) this.input.resume();
  }

  close(): void {
    if (this.pipe.interrupts) this.input.setRawMode(false);
    this.input.destroy();
  }

  private take(stream: PipeStream): string {
    return Buffer.from(this.pipe.take(stream)).toString('latin1').replaceAll('\r', '\n');
  }

  /** Any line ending is Return, and a character that is not ASCII is a question mark. */
  private type(bytes: Buffer): void {
    for (const byte of bytes) {
      const isContinuation = byte >> 6 === 2;
      if (byte === CONTROL_C && this.pipe.interrupts) process.emit('SIGINT', 'SIGINT');
      else if (byte === LF) this.pipe.keys.pushAll(this.lastByte === CR ? [] : [CR]);
      else if (!isContinuation) this.pipe.keys.push(byte < 0x80 ? byte : '?'.charCodeAt(0));
      this.lastByte = byte;
    }
    if (this.pipe.keys.length >= MOST_WAITING_KEYS) this.input.pause();
  }

  /** The last line needs no ending. */
  private end(): void {
    if (this.lastByte !== LF && this.lastByte !== CR) this.type(Buffer.from([CR]));
    this.hasEnded = true;
  }
}
