/** What `cold` and `boot` start: a program on the whole MCU, with a terminal on its UART. */
import { CHAD_HZ } from '../../chad/board.ts';
import { Mcu, type McuBuild } from '../../chad/mcu.ts';
import { Peripherals } from '../../chad/peripherals.ts';
import { IO } from '../../chad/registers.ts';
import { CYCLES_PER_BYTE } from '../../chad/uart.ts';
import { Ili9341 } from '../../devices/ili9341/ili9341.ts';
import { Paddles } from '../../devices/paddles.ts';
import { SdCard } from '../../devices/sd/sd-card.ts';
import { SerialLine } from '../../devices/serial-line.ts';
import { UserError } from '../../errors.ts';
import type { Forth } from './forth.ts';
import { HOST_IO, thrown } from './host-bus.ts';
import { isDebugRequest } from './primitives.ts';
import { SHOW } from './tracer.ts';

const ESCAPE = 0x10;
const XON = 0x11;
const XOFF = 0x13;
const SLICE = CHAD_HZ / 100;
/** A silent program is taken to be waiting for a key once it has kept asking for one this long, */
const POLLING_CYCLES = CHAD_HZ / 2;
/** or has done nothing at all for this long, as one that leaves its input to an interrupt does. */
const IDLE_CYCLES = 60 * CHAD_HZ;

class WatchedMcu extends Mcu {
  polls = 0;
  thrown = 0;

  override read(register: number): number {
    if (register === IO.uartFull) this.polls++;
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
  private inputEnded = false;
  private escaped = false;
  private paused = false;
  /** Cycles since a byte last went either way: all of them, and the latest spent polling or idle. */
  private quiet = { all: 0, polling: 0, idle: 0 };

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
  }

  /** How long it has run by the MCU's clock. */
  get seconds(): number {
    return this.mcu.cpu.cycles / CHAD_HZ;
  }

  /** Whether input has ended, and the program only waits for more. */
  get finished(): boolean {
    return this.inputEnded && this.waiting;
  }

  /** The bytes that it has been given and has not taken. */
  get unread(): number {
    return this.forth.terminal.keys.length + this.line.input.length + (this.mcu.uart.state.full ? 1 : 0);
  }

  type(bytes: Uint8Array): void {
    this.forth.terminal.keys.pushAll(bytes);
    this.quiet = { all: 0, polling: 0, idle: 0 };
  }

  endInput(): void {
    this.inputEnded = true;
  }

  /** Runs for up to a hundredth of a second. Throws if the program stops, or is stuck when no key can free it. */
  run(): void {
    const { cpu } = this.mcu;
    const { terminal, tracer, runner } = this.forth;
    const end = cpu.cycles + SLICE;
    try {
      while (cpu.cycles < end) this.runUntil(this.feed() ? cpu.cycles + CYCLES_PER_BYTE : end);
    } finally {
      terminal.flush();
    }
    if (this.finished) tracer.saveLog();
    if (this.finished && this.unread > 0) throw new UserError('the program has stopped reading its input');
    if (this.inputEnded && this.quiet.all - this.quiet.idle >= runner.cycleLimit && !this.waiting) {
      throw new UserError(
        `the program has been silent past its cycle-limit of ${runner.cycleLimit / 1e6} million`,
      );
    }
  }

  private get waiting(): boolean {
    return this.quiet.polling >= POLLING_CYCLES || this.quiet.idle >= IDLE_CYCLES;
  }

  /** Keys go out one at a time, so that an XOFF holds back the very next. Says whether more are due soon. */
  private feed(): boolean {
    const { keys } = this.forth.terminal;
    const ready = !this.paused && this.line.input.length === 0 && !this.mcu.uart.state.full;
    const key = ready ? keys.shift() : undefined;
    if (key !== undefined) {
      this.line.send(Uint8Array.from((key & 0xfc) === ESCAPE ? [ESCAPE, key & 3] : [key]));
      this.quiet = { all: 0, polling: 0, idle: 0 };
    }
    return keys.length > 0 && this.quiet.all < SLICE;
  }

  private runUntil(cycle: number): void {
    const { mcu, quiet } = this;
    const { tracer } = this.forth;
    const { polls } = mcu;
    const { skipped } = mcu.skipper;
    const span = cycle - mcu.cpu.cycles;
    while (mcu.cpu.cycles < cycle && (tracer.active || tracer.shows(SHOW.depths) || this.hasDebugRequests)) {
      this.traceStep();
    }
    mcu.runUntil(cycle);
    quiet.all += span;
    quiet.polling = mcu.polls > polls ? quiet.polling + span : 0;
    quiet.idle = mcu.skipper.skipped > skipped ? quiet.idle + span : 0;
    for (const byte of this.line.takeOutput()) this.receive(byte);
    if (mcu.fault) throw new UserError(mcu.fault);
    if (mcu.thrown) throw thrown(this.forth.target.signed(mcu.thrown));
  }

  /** While the UART holds the CPU back, cycles pass and no instruction runs. */
  private traceStep(): void {
    const { mcu } = this;
    const { tracer } = this.forth;
    const { sending, sentAt } = mcu.uart.state;
    if (!sending || sentAt - mcu.cpu.cycles <= CYCLES_PER_BYTE) tracer.before(mcu.cpu);
    mcu.runUntil(mcu.cpu.cycles + 1);
    tracer.noteDepths(mcu.cpu);
  }

  private receive(sent: number): void {
    const byte = this.escaped ? ESCAPE | (sent & 3) : sent;
    this.escaped = !this.escaped && sent === ESCAPE;
    this.quiet = { all: 0, polling: 0, idle: 0 };
    if (this.escaped) return;
    if (byte === XON || byte === XOFF) this.paused = byte === XOFF;
    else this.forth.terminal.emit(byte);
  }
}
