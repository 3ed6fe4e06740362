import { SerialLine, type SerialLineState } from '../devices/serial-line.ts';
import { UserError } from '../errors.ts';
import { checkVersion, type Stateful } from '../state.ts';
import { surveyBoot, USUAL_CELL_BITS } from './boot-survey.ts';
import { MAX_CELL_BITS, MIN_CELL_BITS, type Cpu } from './cpu.ts';
import { formatFlashImage, parseFlashImage } from './flash-image.ts';
import { Mcu, type McuBuild, type McuState } from './mcu.ts';
import { Peripherals, type PortsState, type SharedDevices } from './peripherals.ts';

export const CHAD_HZ = 100e6;

const NO_CONTENTS = new Uint8Array(0);

export interface ChadBoardState {
  version: number;
  loaded: boolean;
  cellBits: number;
  key: string;
  baseBlock: number;
  productId: number;
  switches: number;
  ports: PortsState;
  line: SerialLineState;
  mcu: McuState;
}

/** The chad MCU with its flash chip, terminal line, LEDs and switches. It lies still until it has a flash image. */
export class ChadBoard implements Stateful<ChadBoardState> {
  private readonly line = new SerialLine();
  private readonly peripherals: Peripherals;
  private mcu: Mcu;
  private loaded = false;
  private executed = 0;
  private written = 0;

  constructor(devices: SharedDevices) {
    this.peripherals = new Peripherals(devices);
    const image = { contents: NO_CONTENTS, baseBlock: 0, productId: 0 };
    this.mcu = this.build({ cellBits: USUAL_CELL_BITS, key: 0n, image });
  }

  /** Loading an image or restoring a state replaces it. */
  get cpu(): Cpu {
    return this.mcu.cpu;
  }

  /** Keeps counting across resets and images. */
  get cycles(): number {
    return this.mcu.cpu.cycles;
  }

  /** How many cycles since the image was loaded the guest spent waiting or stopped, at no cost to the host. */
  get idleCycles(): number {
    return this.mcu.skipper.skipped + this.mcu.stalled;
  }

  /** The instructions that have really been run, which leaves out idle cycles. It never falls. */
  get instructions(): number {
    return this.executed;
  }

  /** Rises whenever the flash is programmed or erased, but not when an image is loaded. It never falls. */
  get flashWrites(): number {
    return this.written;
  }

  /** The key with which the flash boots. */
  get key(): bigint {
    return this.mcu.build.key;
  }

  get leds(): number {
    return this.mcu.leds;
  }

  get switches(): number {
    return this.peripherals.switches;
  }

  set switches(value: number) {
    this.peripherals.switches = value;
  }

  /** Why the CPU has stopped, if it has. A reset tries again. */
  get fault(): string | undefined {
    return this.mcu.fault;
  }

  /** The bytes of terminal input that the guest has yet to read. */
  get inputPending(): number {
    return this.line.input.length + (this.mcu.uart.state.full ? 1 : 0);
  }

  /**
   * Puts a flash file, in any of its forms, on the chip and boots it. The key and the cell size are worked out
   * unless they are given. If the image cannot boot this throws, and the board is as it was.
   */
  loadFlash(file: Uint8Array, key?: bigint, cellBits?: number): void {
    if (
      cellBits !== undefined &&
      !(Number.isInteger(cellBits) && cellBits >= MIN_CELL_BITS && cellBits <= MAX_CELL_BITS)
    ) {
      throw new UserError(`chad's cells have ${MIN_CELL_BITS} to ${MAX_CELL_BITS} bits, not ${cellBits}`);
    }
    const image = parseFlashImage(file);
    const found = surveyBoot(image.contents, key);
    const { cycles } = this;
    this.mcu = this.build({ image, key: found.key, cellBits: cellBits ?? found.cellBits });
    this.mcu.cpu.cycles = cycles;
    this.loaded = true;
    this.reset();
  }

  /** The chip as it is now, as an image file with a header. */
  flashFile(): Uint8Array {
    return formatFlashImage({ ...this.mcu.build.image, contents: this.mcu.flash.chip.contents() });
  }

  /** Both stacks as unsigned cells, top last. */
  stacks(): { data: number[]; return: number[] } {
    const { dataStack, returnStack, sp, rp, t } = this.cpu;
    // The first push saves the T of the empty stack in cell 1.
    const data = sp === 0 ? [] : [...dataStack.subarray(2, sp + 1), t];
    const unsigned = (cell: number): number => cell >>> 0;
    return { data: data.map(unsigned), return: Array.from(returnStack.subarray(1, rp + 1), unsigned) };
  }

  /** Boots again, dropping unread input. RAM that the boot stream does not fill keeps its contents. */
  reset(): void {
    this.line.input.clear();
    this.peripherals.reset();
    if (this.loaded) this.mcu.reset();
  }

  powerOn(): void {
    this.cpu.code.fill(0);
    this.cpu.codeRevision++;
    this.cpu.data.fill(0);
    this.reset();
  }

  runUntil(cycle: number): void {
    const { chip } = this.mcu.flash;
    const { writes } = chip;
    const busy = this.cycles - this.idleCycles;
    this.mcu.runUntil(Math.floor(cycle));
    this.executed += this.cycles - this.idleCycles - busy;
    this.written += chip.writes - writes;
    this.loaded ||= chip.writes > 0;
  }

  /** Queues terminal input, which arrives as fast as the guest reads it, and not between its XOFF and XON. */
  send(bytes: Uint8Array): void {
    this.mcu.uart.send(bytes, this.cycles);
  }

  takeOutput(): Uint8Array {
    return this.line.takeOutput();
  }

  /** The shared devices are not included. */
  save(): ChadBoardState {
    const { cellBits, key, image } = this.mcu.build;
    return {
      version: 1,
      loaded: this.loaded,
      cellBits,
      key: String(key),
      baseBlock: image.baseBlock,
      productId: image.productId,
      switches: this.switches,
      ports: { ...this.peripherals.state },
      line: this.line.save(),
      mcu: this.mcu.save(),
    };
  }

  restore(state: ChadBoardState): void {
    checkVersion('chad board', state, 1);
    const image = { contents: NO_CONTENTS, baseBlock: state.baseBlock, productId: state.productId };
    const mcu = this.build({ cellBits: state.cellBits, key: BigInt(state.key), image });
    mcu.restore(state.mcu);
    this.line.restore(state.line);
    this.mcu = mcu;
    this.loaded = state.loaded;
    this.switches = state.switches;
    this.peripherals.state = { ...state.ports };
  }

  private build(build: McuBuild): Mcu {
    return new Mcu(build, this.line, this.peripherals);
  }
}
