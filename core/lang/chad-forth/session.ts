/** The host Forth as its users drive it: with text, with files, or at a prompt. */
import { ForthError } from './forth-error.ts';
import { Departure, Forth } from './forth.ts';
import type { ForthHost } from './host.ts';
import { sourceOf, type Source } from './input.ts';
import type { LiveProgram } from './live-program.ts';
import { dataStackOf, SHARED } from './target.ts';
import { addBuiltInWords } from './words/built-in.ts';

export interface ForthOptions {
  /** From 16 to 32; 24 unless given. */
  cellBits?: number;
}

export class ForthSession {
  /** Set by `bye`, `cold` and `boot`, after which no more source is read. */
  ended = false;
  /** What `cold` or `boot` has started, for the caller to run. */
  program: LiveProgram | undefined;
  readonly forth: Forth;

  constructor(host: ForthHost, { cellBits }: ForthOptions = {}) {
    this.forth = new Forth(host, cellBits);
    addBuiltInWords(this.forth);
  }

  /** Bottom first, as signed numbers. */
  get stack(): number[] {
    const { target } = this.forth;
    return dataStackOf(target.cpu).map((cell) => target.signed(cell));
  }

  /** Throws a `ForthError` at the first fault, after which the session can go on. Errors call the text `name`. */
  interpret(text: string, name = 'text'): void {
    this.guarded(() => this.forth.interpreter.read(sourceOf(name, false, text.split(/\r\n?|\n/))));
  }

  include(path: string): void {
    this.guarded(() => this.forth.interpreter.include(path));
  }

  /** Prompts for lines until input or the session ends, and hands each fault to `report`. */
  converse(report: (error: ForthError) => void): void {
    const { terminal, interpreter } = this.forth;
    const keyboard: Source = { name: 'input', isFile: false, line: 0, nextLine: () => this.promptForLine() };
    while (!this.ended) {
      try {
        this.guarded(() => interpreter.read(keyboard));
        if (!this.ended) terminal.endLine();
        break;
      } catch (error) {
        if (!(error instanceof ForthError)) throw error;
        report(error);
      }
    }
    terminal.flush();
  }

  /** Throws if a definition was left open. */
  finish(): void {
    if (!this.ended) this.forth.interpreter.checkFinished();
  }

  private promptForLine(): string | undefined {
    const { terminal, target } = this.forth;
    this.saveOutputs();
    const base = target.get(SHARED.base);
    const cells = this.stack.map((cell) => `${cell.toString(base >= 2 && base <= 36 ? base : 10)} `);
    terminal.print(cells.length > 0 ? `\\ ${cells.join('').toUpperCase()}ok>` : 'ok>');
    return terminal.readLine();
  }

  private guarded(action: () => void): void {
    if (this.ended) return;
    const { terminal } = this.forth;
    try {
      action();
    } catch (error) {
      if (!(error instanceof Departure)) {
        this.recover();
        throw error;
      }
      this.ended = true;
      this.program = error.program;
    } finally {
      terminal.flush();
      this.saveOutputs();
    }
  }

  private saveOutputs(): void {
    this.forth.tracer.saveLog();
    this.forth.listings.save();
  }

  private recover(): void {
    const { compiler, dictionary, target, terminal } = this.forth;
    compiler.abandon();
    if (dictionary.order.length === 0) dictionary.only();
    Object.assign(target.cpu, { sp: 0, rp: 0, prefix: 0, interrupts: 0 });
    terminal.endLine();
  }
}
