import { Bench, type MachineId } from '../../core/bench.ts';
import { ByteQueue } from '../../core/devices/byte-queue.ts';
import { messageOf, UserError } from '../../core/errors.ts';
import type { Command, HostEvent, Request } from '../../core/protocol.ts';
import type { HardwareOptions } from '../../core/view/hardware.ts';
import type { SerialOptions } from '../telnet/options.ts';
import { SerialDesk } from '../telnet/serial-desk.ts';
import { A2osxDesk, bootCopy } from './a2osx.ts';
import { hasOurForth } from './built-in.ts';
import { CardDesk } from './card-desk.ts';
import { CodeDesk } from './code/code-desk.ts';
import { Debugging } from './debug/debugging.ts';
import { Keys } from './keys.ts';
import { LOOK_MS, type Media } from './media.ts';
import { Pictures } from './pictures.ts';
import { Reporter } from './reporter.ts';
import { loadRoms } from './roms.ts';
import { Runner } from './runner.ts';
import { resume, settingsOf } from './settings/bench-settings.ts';
import type { BenchSettings } from './settings/schema.ts';
import { Shelf } from './shelf.ts';
import { StatesDesk } from './states/states-desk.ts';

const STATUS_MS = 100;
/** How much of chad's output a page gets when it loads. */
const SCROLLBACK_BYTES = 64 * 1024;

export interface SessionOptions extends SerialOptions, HardwareOptions {
  images: string[];
  rom?: string;
  flashKey?: bigint;
}

/** A bench that runs in real time for a page: it obeys the page's commands and sends it what happens. */
export class Session {
  private readonly bench: Bench;
  private readonly shelf: Shelf;
  private readonly media: Media;
  private readonly runner: Runner;
  private readonly reporter: Reporter;
  private readonly pictures: Pictures;
  private readonly keys: Keys;
  private readonly debugging: Debugging;
  private readonly cards: CardDesk;
  private readonly states: StatesDesk;
  private readonly serial: SerialDesk;
  private readonly a2osx = new A2osxDesk((image) => {
    bootCopy(this.shelf, image);
    this.reporter.readLibrary();
  });
  private readonly scrollback = new ByteQueue();
  private code: CodeDesk | undefined;
  private statusSent = '';
  private statusAt = 0;
  private lookedAt = 0;
  private faultReported: string | undefined;

  /** Throws if the ROM or an image cannot be used. */
  constructor(
    options: SessionOptions,
    private readonly emit: (event: HostEvent) => void,
    settings: BenchSettings,
  ) {
    const roms = loadRoms(options.rom);
    const bench = (this.bench = new Bench(roms, new Date()));
    this.shelf = new Shelf(bench, {
      flashKey: options.flashKey,
      notify: (level, text) => emit({ type: 'notice', level, text }),
    });
    this.media = this.shelf.media;
    this.runner = new Runner(bench, {
      onSound: (samples) => emit({ type: 'sound', samples: new Uint8Array(samples.buffer) }),
      afterTurn: (now) => this.afterTurn(now),
    });
    this.serial = new SerialDesk(bench.serial, emit);
    this.reporter = new Reporter(bench, this.shelf, this.runner, this.serial);
    this.pictures = new Pictures(bench);
    this.keys = new Keys(bench.apple2);
    const ourFlash = (): boolean => hasOurForth(this.media);
    this.debugging = new Debugging(bench, { runner: this.runner, ourRom: !options.rom, ourFlash, emit });
    this.cards = new CardDesk(bench, this.media, settings.hardware, options);
    this.states = new StatesDesk(bench, this.shelf, this.runner, roms, {
      emit,
      redraw: () => this.pictures.forget(),
      leapt: () => this.afterLeap(),
    });
    for (const text of resume(bench, this.shelf, this.runner, options.images, settings))
      emit({ type: 'notice', level: 'error', text });
    this.shelf.start();
    if (!bench.on.apple2) bench.power('apple2', true);
    this.serial.start(options);
    this.runner.start();
  }

  get settings(): BenchSettings {
    return settingsOf(this.bench, this.shelf, this.runner, this.cards.kept);
  }

  /** A command that cannot be carried out becomes a notice, unless it has a reply of its own. */
  receive(command: Command): void {
    try {
      if (this.debugging.obey(command)) return;
      if (this.states.obey(command)) return this.reporter.readLibrary();
      if (this.cards.obey(command) || this.a2osx.obey(command)) return;
      if (this.obeyInput(command) || this.obeyControl(command) || this.serial.obey(command)) return;
      if (command.type !== 'request') this.shelf.obey(command);
      else this.emit({ type: 'reply', id: command.id, result: this.answer(command.request) });
      this.reporter.readLibrary();
    } catch (error) {
      if (!(error instanceof UserError)) console.error(error);
      if (command.type === 'request') this.emit({ type: 'reply', id: command.id, error: messageOf(error) });
      else this.emit({ type: 'notice', level: 'error', text: messageOf(error) });
    }
  }

  /** Throws if any changes could not be saved. */
  close(): void {
    this.runner.stop();
    this.a2osx.cancel();
    this.serial.close();
    this.shelf.close();
  }

  private answer(request: Request): unknown {
    if (request.ask !== 'code') return this.shelf.answer(request);
    return (this.code ??= new CodeDesk(this.bench, this.media)).answer(request.action);
  }

  private obeyInput(command: Command): boolean {
    const { apple2, chad, paddles, on } = this.bench;
    if (command.type === 'key' && command.down) this.runner.expectEcho();
    if (command.type === 'key') this.keys.set(command.code, command.down, performance.now());
    else if (command.type === 'key-held') this.keys.repeatIfDue(performance.now());
    else if (command.type === 'apple-key') apple2.gamePort.setAppleKey(command.key, command.down);
    else if (command.type === 'release-keys') this.keys.releaseAll();
    else if (command.type === 'type') this.keys.paste(command.text);
    else if (command.type === 'stop-typing') apple2.keyboard.typist.stop();
    else if (command.type === 'paddle') paddles.positions[command.paddle] = command.position;
    else if (command.type === 'button') paddles.setButton(command.button, command.down);
    else if (command.type === 'switches') chad.switches = command.value;
    else if (command.type !== 'serial') return false;
    else if (on.chad) chad.send(command.bytes);
    return true;
  }

  private obeyControl(command: Command): boolean {
    if (command.type === 'frame-shown') this.pictures.shown();
    else if (command.type === 'hello') this.greet();
    else if (command.type === 'power') this.power(command.machine, command.on);
    else if (command.type === 'reset') this.bench.reset(command.machine);
    else if (command.type === 'pause') this.runner.paused = command.paused;
    else if (command.type === 'speed') this.runner.speed = command.speed;
    else if (command.type === 'fast-disk') this.runner.fastDisk = command.on;
    else return false;
    return true;
  }

  private power(machine: MachineId, on: boolean): void {
    if (on && machine === 'apple2') this.media.beforeColdStart();
    this.bench.power(machine, on);
  }

  private greet(): void {
    this.statusSent = '';
    this.statusAt = -Infinity;
    this.keys.releaseAll();
    this.pictures.forget();
    this.reporter.readLibrary();
    this.serial.greet();
    if (this.scrollback.length > 0) this.emit({ type: 'serial', bytes: this.scrollback.contents() });
  }

  /** The keys and buttons that were down at that other time are not down now. */
  private afterLeap(): void {
    this.keys.releaseAll();
    this.bench.paddles.buttons = 0;
    this.reporter.measureAfresh();
  }

  private afterTurn(now: number): void {
    this.sendSerial();
    this.serial.afterTurn(now);
    const { rewind } = this.states;
    rewind.afterTurn(now);
    const frame = rewind.isOpen ? rewind.takeFrame() : this.pictures.take();
    if (frame) this.emit(frame);
    if (now - this.lookedAt >= LOOK_MS) {
      this.lookedAt = now;
      this.media.look();
    }
    if (now - this.statusAt >= STATUS_MS) this.sendStatus(now);
  }

  private sendSerial(): void {
    const { chad } = this.bench;
    const bytes = this.bench.takeChadOutput();
    if (bytes.length > 0) {
      this.emit({ type: 'serial', bytes });
      this.scrollback.pushAll(bytes);
      while (this.scrollback.length > SCROLLBACK_BYTES) this.scrollback.shift();
    }
    if (chad.fault === this.faultReported) return;
    this.faultReported = chad.fault;
    if (chad.fault) this.emit({ type: 'notice', level: 'error', text: `chad has stopped: ${chad.fault}` });
  }

  private sendStatus(now: number): void {
    this.statusAt = now;
    const status = { ...this.reporter.status(now), pasting: this.keys.pasting, a2osx: this.a2osx.status };
    // The page would cover the preview to say so.
    if (this.states.rewind.isOpen) status.paused = false;
    const text = JSON.stringify(status);
    if (text === this.statusSent) return;
    this.statusSent = text;
    this.emit({ type: 'status', status });
  }
}
