import { keysFor } from './apple2/typed-text.ts';
import { TextWatcher } from './apple2/video/text-watcher.ts';
import { TICKS_PER_SECOND, type Bench, type MachineId } from './bench.ts';
import { UserError } from './errors.ts';
import { toUtf8, utf8Reader } from './utf8.ts';

/** Reading the screen costs more than a tick's work, and no one could read what stays for less than this. */
const TICKS_BETWEEN_LOOKS = 8;

/** Something that the operator waited for did not happen in time. */
export class TimeoutError extends UserError {}

/** Something that takes emulated time. It yields the ticks to `advance` by, so that a host can do other work between. */
export type Wait = Generator<number, void>;

/** Works one machine as a person at its console does: types, waits and reads. Times are emulated seconds. */
export abstract class Operator {
  timeout = 120;
  /** Saves drawing the //e's picture, which is then whole again two frames after this is turned off. */
  skipsFrames = false;

  constructor(protected readonly bench: Bench) {}

  /** The //e's 24 lines, or all that chad has sent. */
  abstract text(): string;
  protected abstract shows(text: string): boolean;
  protected abstract send(text: string): void;
  protected abstract unread(): number;

  /** Ends when the guest has read it all. The time-out is for each character. */
  *typing(text: string): Wait {
    this.send(text);
    while (this.unread() > 0) {
      const before = this.unread();
      yield* this.waitingUntil(
        () => this.unread() < before,
        `the guest to read its input (${before} characters are left)`,
        1,
      );
    }
  }

  waitingFor(text: string): Wait {
    return this.waitingUntil(() => this.shows(text), JSON.stringify(text));
  }

  *runningFor(seconds: number): Wait {
    const end = this.bench.ticks + Math.round(seconds * TICKS_PER_SECOND);
    while (this.bench.ticks < end) yield Math.min(TICKS_BETWEEN_LOOKS, end - this.bench.ticks);
  }

  /** With no time-out. */
  *running(done: () => boolean): Wait {
    while (!done()) yield TICKS_BETWEEN_LOOKS;
  }

  /** `what` completes the sentence "timed out waiting for". */
  *waitingUntil(done: () => boolean, what: string, ticksBetweenLooks = TICKS_BETWEEN_LOOKS): Wait {
    const end = this.bench.ticks + this.timeout * TICKS_PER_SECOND;
    while (!done()) {
      if (this.bench.ticks >= end)
        throw new TimeoutError(`timed out after ${this.timeout} s waiting for ${what}`);
      yield ticksBetweenLooks;
    }
  }

  /** This and the next three do the same without a break. */
  type(text: string): void {
    this.finish(this.typing(text));
  }

  waitFor(text: string): void {
    this.finish(this.waitingFor(text));
  }

  runFor(seconds: number): void {
    this.finish(this.runningFor(seconds));
  }

  until(...what: Parameters<Operator['waitingUntil']>): void {
    this.finish(this.waitingUntil(...what));
  }

  advance(ticks: number): void {
    const { video, keyboard, clock } = this.bench.apple2;
    video.skipFrames(this.skipsFrames && !keyboard.typist.watchesScreen(clock.now), clock.now);
    this.bench.run(ticks);
  }

  private finish(wait: Wait): void {
    for (const ticks of wait) this.advance(ticks);
  }
}

class Apple2Operator extends Operator {
  private readonly watcher = new TextWatcher(this.bench.apple2.memory);
  /** What the last look did not find. */
  private missing: string | undefined;

  text(): string {
    return this.bench.apple2.video
      .textLines()
      .map((line) => `${line.trimEnd()}\n`)
      .join('');
  }

  /** Text may run over the end of a line, or have a line break of its own. */
  protected shows(text: string): boolean {
    const { video } = this.bench.apple2;
    if (!this.watcher.hasChanged() && text === this.missing) return false;
    const found = (text.includes('\n') ? this.text() : video.textLines().join('')).includes(text);
    this.missing = found ? undefined : text;
    return found;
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

  override advance(ticks: number): void {
    const { chad } = this.bench;
    if (chad.fault) throw new UserError(`chad has stopped: ${chad.fault}`);
    super.advance(ticks);
    const text = this.decode(this.bench.takeChadOutput());
    this.sent += text;
    this.sinceTyping += text;
  }
}

export function operatorOf(bench: Bench, machine: MachineId): Operator {
  return machine === 'chad' ? new ChadOperator(bench) : new Apple2Operator(bench);
}
