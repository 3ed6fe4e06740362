/** What `cold` and `boot` start: a program on the whole MCU, with a terminal on its UART. */
import { CHAD_HZ } from '../../chad/board.ts';
import { Mcu, type McuBuild } from '../../chad/mcu.ts';
import { Peripherals } from '../../chad/peripherals.ts';
import { IO } from '../../chad/registers.ts';
import { Ili9341 } from '../../devices/ili9341/ili9341.ts';
import { Paddles } from '../../devices/paddles.ts';
import { SdCard } from '../../devices/sd/sd-card.ts';
import { SerialLine } from '../../devices/serial-line.ts';
import { UserError } from '../../errors.ts';
import type { Forth } from './forth.ts';
import { HOST_IO, thrown } from './host-bus.ts';
import { isDebugRequest } from './primitives.ts';
import { Silence } from './silence.ts';
import { SHOW } from './tracer.ts';

/** On the line, each of the four bytes from this one up travels as this one and then its own low two bits. */
const ESCAPE = 0x10;
const SLICE = CHAD_HZ / 100;
/** A trace leaves off when the program has asked this often for a key that is not there. */
const POLLS_TRACED = 16;

class WatchedMcu extends Mcu {
  emptyPolls = 0;
  thrown = 0;

  override read(register: number): number {
    if (register === IO.uartFull && !this.uart.state.full) this.emptyPolls++;
    return super.read(register);
  }

  override write(register: number, value: number): void {
    if (register === HOST_IO.throw) this.thrown ||= value;
    super.write(register, value);
  }
}

export class LiveProgram {
  private readonly line = new SerialLine();
  private readonly mcu: WatchedMcu;
  private readonly hasDebugRequests: boolean;
  private silence = new Silence();
  private inputEnded = false;
  private escaped = false;
  /** Whether the tracer has seen the next instruction, which the UART may then have held back. */
  private traced = false;

  /** Boots from flash, or else starts at address 0 with the code and data that have been compiled. */
  constructor(
    private readonly forth: Forth,
    build: McuBuild,
    from: 'flash' | 'memory',
  ) {
    const devices = { lcd: new Ili9341(), sd: new SdCard(), paddles: new Paddles() };
    const mcu = new WatchedMcu(build, this.line, new Peripherals(devices));
    if (from === 'flash') mcu.reset();
    else {
      const state = mcu.save();
      state.cpu.code.set(forth.target.cpu.code);
      state.cpu.data.set(forth.target.cpu.data);
      state.control.mode = 'running';
      state.flash.registers.bootGood = true;
      mcu.restore(state);
    }
    this.mcu = mcu;
    this.hasDebugRequests = mcu.cpu.code.some(isDebugRequest);
    forth.stats.dataDepth = forth.stats.returnDepth = 0;
    this.type(forth.terminal.keys.contents());
  }

  /** How long it has run by the MCU's clock. */
  get seconds(): number {
    return this.mcu.cpu.cycles / CHAD_HZ;
  }

  /** Whether input has ended, and the program only waits for more. */
  get finished(): boolean {
    return this.inputEnded && this.silence.isWaiting;
  }

  /** How many bytes it has been given and has not taken. */
  get unread(): number {
    return this.line.input.length + (this.mcu.uart.state.full ? 1 : 0);
  }

  type(bytes: Uint8Array): void {
    const escaped = [...bytes].flatMap((byte) => ((byte & 0xfc) === ESCAPE ? [ESCAPE, byte & 3] : byte));
    this.mcu.uart.send(Uint8Array.from(escaped), this.mcu.cpu.cycles);
    this.silence = new Silence();
  }

  endInput(): void {
    this.inputEnded = true;
  }

  /** Runs for a hundredth of a second. Throws if the program stops, or is stuck when no key can come to free it. */
  run(): void {
    const { mcu, unread } = this;
    const { terminal, tracer, target } = this.forth;
    const { skipped } = mcu.skipper;
    const end = mcu.cpu.cycles + SLICE;
    mcu.emptyPolls = 0;
    while (mcu.cpu.cycles < end && this.tracing) this.traceStep();
    mcu.runUntil(end);
    this.silence.add(SLICE, { polled: mcu.emptyPolls > 0, idle: mcu.skipper.skipped - skipped > SLICE / 2 });
    if (this.unread < unread) this.silence = new Silence();
    this.showOutput();
    terminal.flush();
    if (this.finished || mcu.fault || mcu.thrown) tracer.saveLog();
    if (mcu.fault) throw new UserError(mcu.fault);
    if (mcu.thrown) throw thrown(target.signed(mcu.thrown));
    if (this.inputEnded) this.checkProgress();
  }

  private checkProgress(): void {
    if (this.finished && this.unread > 0) throw new UserError('the program has stopped reading its input');
    if (this.silence.isRunaway(this.forth.runner.cycleLimit)) {
      throw new UserError('the program has run for a minute or more without reading or printing');
    }
  }

  private get tracing(): boolean {
    const { tracer } = this.forth;
    const wanted = tracer.active || tracer.shows(SHOW.depths) || this.hasDebugRequests;
    const waitsForKey = this.unread === 0 && (this.mcu.emptyPolls > POLLS_TRACED || this.silence.isPolling);
    return tracer.logging || (wanted && !waitsForKey);
  }

  private traceStep(): void {
    const { mcu, unread } = this;
    const { tracer } = this.forth;
    const { stalled } = mcu;
    if (!this.traced) tracer.before(mcu.cpu);
    mcu.runUntil(mcu.cpu.cycles + 1);
    this.traced = mcu.stalled > stalled;
    tracer.noteDepths(mcu.cpu);
    if (this.unread < unread || this.line.output.length > 0) mcu.emptyPolls = 0;
    this.showOutput();
  }

  private showOutput(): void {
    if (this.line.output.length === 0) return;
    this.silence = new Silence();
    for (const byte of this.line.takeOutput()) {
      if (this.escaped || byte !== ESCAPE)
        this.forth.terminal.emit(this.escaped ? ESCAPE | (byte & 3) : byte);
      this.escaped = !this.escaped && byte === ESCAPE;
    }
  }
}
