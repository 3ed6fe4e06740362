import type { SerialLine } from '../devices/serial-line.ts';
import { checkVersion, type Stateful } from '../state.ts';
import type { Surroundings } from './checkpoint.ts';
import { Cpu, type CpuState, type IoBus } from './cpu.ts';
import { FlashController, type FlashControllerState, type ResetRequest } from './flash-controller.ts';
import type { FlashImage } from './flash-image.ts';
import { IdleSkipper } from './idle-skipper.ts';
import { VECTOR } from './instructions.ts';
import type { Peripherals } from './peripherals.ts';
import { FIRST_PERIPHERAL, IO } from './registers.ts';
import { idleUart, Uart, type UartState } from './uart.ts';

const CODE_ADDRESS_BITS = 13;
const DATA_ADDRESS_BITS = 13;
const BOOT_GOOD = 2;

// Registers that a waiting guest may change on each turn of its loop.
const BUS_INPUT = 0;
const UPPER_OUTPUT = 1;
const LEDS = 2;

/** What a real MCU has fixed when it is built. */
export interface McuBuild {
  cellBits: number;
  key: bigint;
  image: FlashImage;
}

interface Control {
  /** `restarting` lasts only until the instruction that asked for it has ended. */
  mode: 'stopped' | 'running' | 'restarting';
  fault: string | undefined;
  /** The cycle at which the counter last read zero. */
  counterStart: number;
  heldUntil: number;
  codeAddress: number;
}

export interface McuState {
  version: number;
  control: Control;
  latches: Int32Array;
  cpu: CpuState;
  uart: UartState;
  flash: FlashControllerState;
}

/** The CPU with its register map, interrupt sources and flash controller. */
export class Mcu implements IoBus, Surroundings, Stateful<McuState> {
  readonly cpu: Cpu;
  readonly uart: Uart;
  readonly skipper: IdleSkipper;
  readonly latches = new Int32Array(LEDS + 1);
  effects = 0;
  clockReads = 0;
  /** The cycles in which the CPU was stopped or held. */
  stalled = 0;
  readonly flash: FlashController;
  private readonly counterPeriod: number;
  private control: Control = {
    mode: 'stopped',
    fault: undefined,
    counterStart: 0,
    heldUntil: 0,
    codeAddress: 0,
  };

  constructor(
    readonly build: McuBuild,
    line: SerialLine,
    private readonly peripherals: Peripherals,
  ) {
    const { cellBits, image, key } = build;
    this.cpu = new Cpu(this, {
      cellBits,
      codeWords: 1 << CODE_ADDRESS_BITS,
      dataCells: 1 << DATA_ADDRESS_BITS,
    });
    this.uart = new Uart(line, {
      interrupt: (vector) => this.cpu.requestInterrupt(vector),
      program: (byte) => this.program(byte),
    });
    this.flash = new FlashController(this.cpu, image, key);
    this.skipper = new IdleSkipper(this.cpu, this);
    this.counterPeriod = 2 ** cellBits;
  }

  get leds(): number {
    return this.latches[LEDS];
  }

  get fault(): string | undefined {
    return this.control.fault;
  }

  /** Resets all but the memories, then boots. */
  reset(): void {
    this.cpu.reset();
    this.flash.reset();
    this.uart.state = idleUart();
    this.uart.forgetCpu();
    this.latches.fill(0);
    this.control = {
      mode: 'running',
      fault: undefined,
      counterStart: this.cpu.cycles,
      heldUntil: 0,
      codeAddress: 0,
    };
    const outcome = this.flash.boot(0);
    if (outcome === 'badCrc') this.stop('the boot code in flash has a bad CRC');
    if (outcome === 'unfinished') this.stop('the flash holds no boot code');
  }

  /** Events are dealt with just before the instruction that they precede, wherever a call happens to end. */
  runUntil(target: number): void {
    const { cpu, control, uart } = this;
    while (cpu.cycles < target) {
      this.catchUp();
      const limit = Math.min(target, control.counterStart + this.counterPeriod, uart.nextEvent);
      const held = control.mode === 'stopped' || uart.state.heldByte !== undefined;
      const stall = (held ? limit : Math.min(limit, control.heldUntil)) - cpu.cycles;
      cpu.stopRequested = false;
      if (stall > 0) {
        cpu.cycles += stall;
        this.stalled += stall;
      } else this.skipper.run(limit);
    }
  }

  strobe(register: number): void {
    if (register >= FIRST_PERIPHERAL) {
      this.latches[BUS_INPUT] = this.peripherals.read(register);
      if (register === IO.lcdData) this.effects++;
    } else if (register === IO.uartData && this.uart.state.full) {
      this.uart.acknowledge(this.cpu.cycles);
      this.effects++;
      this.cpu.stopRequested = true;
    }
  }

  read(register: number): number {
    if (register === IO.cycles) this.clockReads++;
    return register >= FIRST_PERIPHERAL ? this.latches[BUS_INPUT] : this.peek(register);
  }

  // prettier-ignore
  peek(register: number): number {
    const { uart, flash, build } = this;
    switch (register) {
      case IO.uartData: return uart.state.received;
      case IO.uartFull: return uart.state.full ? 1 : 0;
      case IO.uartBusy: return uart.busy ? 1 : 0;
      case IO.flashByte: return flash.byte;
      case IO.cycles: return (this.cpu.cycles - this.control.counterStart) | 0;
      case IO.upperBits: return this.aboveCell(this.latches[BUS_INPUT]);
      case IO.flashWordHigh: return this.aboveCell(flash.word);
      case IO.flashWord: return flash.word;
      case IO.bootStatus: return flash.bootGood ? BOOT_GOOD : 0;
      case IO.productId: return build.image.productId & 0xffff;
      case IO.sizes: return (DATA_ADDRESS_BITS << 12) | (CODE_ADDRESS_BITS << 8) | build.image.baseBlock;
      default: return this.peripherals.peek(register);
    }
  }

  write(register: number, value: number): void {
    const { cellBits } = this.cpu;
    if (register === IO.leds || register === IO.ledStrip) this.latches[LEDS] = value & 0xffff;
    else if (register === IO.upperBits) this.latches[UPPER_OUTPUT] = cellBits === 32 ? 0 : value << cellBits;
    else {
      this.effects++;
      if (register >= FIRST_PERIPHERAL) this.peripherals.write(register, this.latches[UPPER_OUTPUT] | value);
      else this.writeInternal(register, value);
    }
  }

  save(): McuState {
    return {
      version: 1,
      control: { ...this.control },
      latches: this.latches.slice(),
      cpu: this.cpu.save(),
      uart: { ...this.uart.state },
      flash: this.flash.save(),
    };
  }

  restore(state: McuState): void {
    checkVersion('chad MCU', state, 1);
    this.cpu.restore(state.cpu);
    this.flash.restore(state.flash);
    this.control = { ...state.control };
    this.latches.set(state.latches);
    this.uart.state = { ...state.uart };
  }

  private catchUp(): void {
    const { cpu, control } = this;
    if (control.mode === 'restarting') this.restart();
    if (cpu.cycles >= control.counterStart + this.counterPeriod) {
      control.counterStart = cpu.cycles - ((cpu.cycles - control.counterStart) % this.counterPeriod);
      cpu.requestInterrupt(VECTOR.counterOverflow);
    }
    this.uart.catchUp(cpu.cycles);
  }

  private writeInternal(register: number, value: number): void {
    const { cpu, flash, control } = this;
    switch (register) {
      case IO.uartData:
        control.heldUntil = this.uart.transmit(value & 0xff, cpu.cycles);
        cpu.stopRequested = true;
        return;
      case IO.codeAddress:
        control.codeAddress = value & (cpu.code.length - 1);
        return;
      case IO.codeData:
        cpu.writeCode(control.codeAddress, value);
        control.codeAddress = (control.codeAddress + 1) & (cpu.code.length - 1);
        return;
      case IO.flashInterpret:
        flash.interpret(value);
        return;
      case IO.flashCommand:
        return this.flashCommand(value & 0xff);
      case IO.flashKey:
        return flash.shiftKey(value);
      case IO.flashFormat:
        return flash.configure(value);
      case IO.flashRead:
        flash.startRead(value);
        return flash.readWord();
      case IO.flashNext:
        return flash.readWord();
    }
  }

  private flashCommand(byte: number): void {
    const request = this.flash.command(byte);
    if (request === 'none' || request === 'release') return;
    this.cpu.stopRequested = true;
    if (request === 'restart') this.control.mode = 'restarting';
    else this.stop('the program has put its own CPU in reset');
  }

  private program(byte: number): number[] {
    const reply: number[] = [];
    this.driveReset(this.flash.command(byte, reply));
    return reply;
  }

  private driveReset(request: ResetRequest): void {
    const released = request === 'release' && this.control.mode === 'stopped' && this.flash.bootGood;
    if (request === 'restart' || released) this.restart();
    if (request === 'hold') this.stop('the programmer on the serial line holds the CPU in reset');
    if (request === 'badBoot') this.stop('the flash holds no boot code with a good CRC');
  }

  /** Resets the CPU alone. */
  private restart(): void {
    this.cpu.reset();
    this.uart.forgetCpu();
    this.control.mode = 'running';
    this.control.fault = undefined;
  }

  private stop(fault: string): void {
    this.control.mode = 'stopped';
    this.control.fault = fault;
  }

  private aboveCell(value: number): number {
    return this.cpu.cellBits === 32 ? 0 : value >>> this.cpu.cellBits;
  }
}
