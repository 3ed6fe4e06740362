import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Bench, MachineId } from '../../core/bench.ts';
import { UserError } from '../../core/errors.ts';
import { operatorOf, type Operator, type Wait } from '../../core/operator.ts';
import { LOOK_MS, type Media } from '../host/media.ts';
import { Pacer } from '../host/pacer.ts';
import type { SerialOptions } from './options.ts';
import { announce, TelnetServer } from './server.ts';

const QUIT_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Sockets and signals are served between turns. */
const LONGEST_TURN_MS = 10;
const REST_MS = 3;

export class Interrupted extends UserError {}

/**
 * Runs a bench for a command that has no window: at full speed, or in real time while it has a telnet port.
 *
 *     await Headless.run(bench, media, 'apple2', options, async (headless) => {
 *       await headless.perform(headless.operator.waitingFor('READY'));
 *       await headless.serve();
 *     });
 */
export class Headless {
  readonly operator: Operator;
  private telnet: TelnetServer | undefined;
  private readonly pacer = new Pacer(performance.now());
  private turnedAt = performance.now();
  private lookedAt = performance.now();
  private signal: string | undefined;

  /** A signal does not end the process while the job runs. It ends `perform` instead, so that images can be saved. */
  static async run(
    bench: Bench,
    media: Pick<Media, 'look'>,
    machine: MachineId,
    options: SerialOptions,
    job: (headless: Headless) => Promise<void>,
  ): Promise<void> {
    const headless = new Headless(bench, media, machine);
    // These stay, so that a second signal cannot cut the saving short.
    for (const signal of QUIT_SIGNALS) process.on(signal, () => (headless.signal = signal));
    try {
      await headless.plugIn(options);
      await job(headless);
    } finally {
      headless.telnet?.close();
    }
  }

  private constructor(
    private readonly bench: Bench,
    private readonly media: Pick<Media, 'look'>,
    private readonly machine: MachineId,
  ) {
    this.operator = operatorOf(bench, machine);
  }

  /** Lets time pass until the wait is over. Throws `Interrupted` after a signal. */
  async perform(wait: Wait): Promise<void> {
    for (const ticks of wait) {
      while (this.mustRest(ticks)) await this.betweenTurns(setTimeout(REST_MS));
      this.operator.advance(ticks);
      this.pacer.ran(ticks);
      if (performance.now() - this.turnedAt >= LONGEST_TURN_MS) await this.betweenTurns(setImmediate());
    }
  }

  /** Runs until `done`, with no time-out. A signal is an ordinary way for it to end. */
  async serve(done: () => boolean = () => false): Promise<void> {
    try {
      await this.perform(this.operator.running(done));
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      this.signal = undefined;
    }
  }

  private async plugIn({ telnet, cable }: SerialOptions): Promise<void> {
    const { serial } = this.bench;
    if (cable) serial.plugInto('cable');
    if (!telnet) return;
    serial.plugInto('modem');
    this.telnet = await TelnetServer.listen(serial.modem, telnet);
    announce(this.telnet);
    this.pacer.restart(performance.now());
  }

  private mustRest(ticks: number): boolean {
    return this.telnet !== undefined && this.pacer.due(performance.now(), 1) < ticks;
  }

  private async betweenTurns(pause: Promise<void>): Promise<void> {
    this.telnet?.pump();
    await pause;
    if (this.signal) throw new Interrupted(`stopped by ${this.signal} before the job was done`);
    // No one will read it.
    if (this.machine !== 'chad') this.bench.takeChadOutput();
    this.turnedAt = performance.now();
    if (this.turnedAt - this.lookedAt < LOOK_MS) return;
    this.media.look();
    this.lookedAt = this.turnedAt;
  }
}
