import { keysFor } from './apple2/typed-text.ts';
import { TICKS_PER_SECOND, type Bench, type MachineId } from './bench.ts';
import { UserError } from './errors.ts';
import { toUtf8, utf8Reader } from './utf8.ts';

/** Reading the screen costs more than a tick's work, and no one could read what stays for less than this. */
const TICKS_BETWEEN_LOOKS = 8;

/** Something that the operator waited for did not happen in time. */
export class TimeoutError extends UserError {}

/** Works one machine as a person at its console does: types, waits and reads. Times are emulated seconds. */
export abstract class Operator {
  timeout = 120;
  /** Called now and then while time passes. */
  onProgress?: () => void;

  constructor(protected readonly bench: Bench) {}

  /** The //e's 24 lines, or all that chad has sent. */
  abstract text(): string;
  protected abstract shows(text: string): boolean;
  protected abstract send(text: string): void;
  protected abstract unread(): number;

  /** Ends when the guest has read it all. The time-out is for each character. */
  type(text: string): void {
    this.send(text);
    while (this.unread() > 0) {
      const before = this.unread();
      this.until(
        () => this.unread() < before,
        `the guest to read its input (${before} characters are left)`,
        1,
      );
    }
  }

  waitFor(text: string): void {
    this.until(() => this.shows(text), JSON.stringify(text));
  }

  runFor(seconds: number): void {
    const end = this.bench.ticks + Math.round(seconds * TICKS_PER_SECOND);
    while (this.bench.ticks < end) this.run(Math.min(TICKS_BETWEEN_LOOKS, end - this.bench.ticks));
  }

  /** `what` completes the sentence "timed out waiting for". */
  until(done: () => boolean, what: string, ticksBetweenLooks = TICKS_BETWEEN_LOOKS): void {
    const end = this.bench.ticks + this.timeout * TICKS_PER_SECOND;
    while (!done()) {
      if (this.bench.ticks >= end)
        throw new TimeoutError(`timed out after ${this.timeout} s waiting for ${what}`);
      this.run(ticksBetweenLooks);
    }
  }

  protected run(ticks: number): void {
    this.bench.run(ticks);
    this.onProgress?.();
  }
}

class Apple2Operator extends Operator {
  private lookedFor = '';
  private lookedAt = -1;

  text(): string {
    return this.bench.apple2.video
      .textLines()
      .map((line) => `${line.trimEnd()}\n`)
      .join('');
  }

  /** Text may run over the end of a line, or have a line break of its own. */
  protected shows(text: string): boolean {
    const { video } = this.bench.apple2;
    if (text === this.lookedFor && video.changedAt === this.lookedAt) return false;
    if ((text.includes('\n') ? this.text() : video.textLines().join('')).includes(text)) return true;
    this.lookedFor = text;
    this.lookedAt = video.changedAt;
    return false;
  }

  protected send(text: string): void {
    this.bench.apple2.keyboard.typist.add(keysFor(text));
  }

  protected unread(): number {
    return this.bench.apple2.keyboard.typist.left;
  }
}

class ChadOperator extends Operator {
  private readonly decode = utf8Reader();
  private sent = '';
  private sinceTyping = '';

  text(): string {
    return this.sent;
  }

  protected shows(text: string): boolean {
    return (text.includes('\n') ? this.sinceTyping.replaceAll('\r\n', '\n') : this.sinceTyping).includes(
      text,
    );
  }

  protected send(text: string): void {
    this.sinceTyping = '';
    this.bench.chad.send(toUtf8(text.replace(/^\uFEFF/, '').replace(/\r\n?|\n/g, '\r')));
  }

  protected unread(): number {
    return this.bench.chad.inputPending;
  }

  protected override run(ticks: number): void {
    const { chad } = this.bench;
    if (chad.fault) throw new UserError(`chad has stopped: ${chad.fault}`);
    super.run(ticks);
    const text = this.decode(this.bench.takeChadOutput());
    this.sent += text;
    this.sinceTyping += text;
  }
}

export function operatorOf(bench: Bench, machine: MachineId): Operator {
  return machine === 'chad' ? new ChadOperator(bench) : new Apple2Operator(bench);
}
