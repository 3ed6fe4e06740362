import type { Bus } from '../cpu6502/cpu.ts';
import type { FastPathParts } from '../cpu6502/fast-path.ts';
import { UNDRIVEN, type Card } from './cards/card.ts';
import { LONGEST_PULSE, type GamePort } from './game-port.ts';
import type { Keyboard } from './keyboard.ts';
import { MAIN, ROM_BASE, type Memory } from './memory.ts';
import { ROM_ANSWERS, type NoSlotClock } from './no-slot-clock.ts';
import { APPLE2_HZ, type Scheduler } from './scheduler.ts';
import type { Slots } from './slots.ts';
import type { Speaker } from './speaker.ts';
import {
  accessedSwitch,
  afterLanguageCardAccess,
  displayMode,
  INTC8ROM,
  INTCXROM,
  REPORTED,
  ROM_WATCHED,
  SLOTC3ROM,
  writtenSwitch,
} from './switches.ts';
import { inVerticalBlank, scannedAddress } from './video/scanner.ts';
import type { Video } from './video/video.ts';

/** What answers at each 16 addresses from $C000. From $C090 up it is the cards. */
const KEY_AND_SWITCHES = 0;
const STROBE_AND_STATES = 1;
const SPEAKER = 3;
const DISPLAY_SWITCHES = 5;
const GAME_INPUTS = 6;
const PADDLE_TRIGGER = 7;
const LANGUAGE_CARD = 8;

const INTCXROM_OFF = 0xc006;
const INTCXROM_ON = 0xc007;
const KEY_STROBE = 0xc010;
const VERTICAL_BLANK = 0xc019;
/** RamWorks decodes $C071, $C073, $C075 and $C077 alike. */
const AUX_BANK = 0xc071;
const AUX_BANK_MASK = 0xfff9;
const DISK2_SWITCHES = 14;

/** An accelerator waits for longer than half a wave of the lowest note, and than a step of the disk's head. */
const SLOW_CYCLES = Math.round(APPLE2_HZ / 20);

export interface BusDevices {
  readonly memory: Memory;
  readonly cpu: { readonly pc: number };
  readonly noSlotClock: NoSlotClock | undefined;
  readonly clock: Scheduler;
  readonly video: Video;
  readonly keyboard: Keyboard;
  readonly gamePort: GamePort;
  readonly speaker: Speaker;
  readonly slots: Slots;
}

/** Decodes the accesses that are more than plain memory: $C000-$CFFF, and writes to the pages on display. */
export class Apple2Bus implements Bus {
  readonly memory: Uint8Array;
  readonly readPages: Int32Array;
  readonly writePages: Int32Array;
  readonly fastPath: FastPathParts | undefined;

  constructor(private readonly devices: BusDevices) {
    this.memory = devices.memory.bytes;
    this.readPages = devices.memory.readPages;
    this.writePages = devices.memory.writePages;
    this.fastPath = devices.memory.fastPath;
  }

  read(address: number): number {
    const { keyboard } = this.devices;
    if (address < KEY_STROBE) return keyboard.read();
    if (address >= 0xc100) return this.readRom(address);
    if (address >= 0xc090) return this.orFloating(this.accessCard(address)?.read(address & 15));
    const value = this.peek(address);
    if (address === KEY_STROBE) keyboard.clearStrobe();
    else this.access(address, true);
    return value;
  }

  write(address: number, value: number): void {
    if (address < 0xc000) this.writeDisplay(address, value);
    else if (address >= 0xc100) this.writeRom(address, value);
    else if (address >= 0xc090) this.accessCard(address)?.write(address & 15, value);
    else if (address < KEY_STROBE) this.writeSwitch(address);
    else if (address < 0xc020) this.devices.keyboard.clearStrobe();
    else if ((address & AUX_BANK_MASK) === AUX_BANK) this.selectAuxBank(value);
    else this.access(address, false);
  }

  /** What a read of any address would give, with none of its effects. */
  peek(address: number): number {
    const page = this.readPages[address >> 8];
    if (page >= 0) return this.memory[page | (address & 0xff)];
    if (address >= 0xc100) return this.peekRom(address);
    const { keyboard, gamePort, slots, clock } = this.devices;
    switch ((address >> 4) & 15) {
      case KEY_AND_SWITCHES:
        return keyboard.peek();
      case STROBE_AND_STATES:
        return (this.state(address) ? 0x80 : 0) | (keyboard.peek() & 0x7f);
      case GAME_INPUTS:
        return (gamePort.peek(address & 7, clock.now) ? 0x80 : 0) | (this.floating() & 0x7f);
      default:
        return address < 0xc090
          ? this.floating()
          : this.orFloating(slots.cardAt(address)?.peek(address & 15));
    }
  }

  /** A write to any address, which takes no time. */
  poke(address: number, value: number): void {
    const page = this.writePages[address >> 8];
    if (page < 0) this.write(address, value);
    else this.memory[page | (address & 0xff)] = value;
  }

  setSwitches(switches: number): void {
    const { memory, video, clock } = this.devices;
    if (switches === memory.switches) return;
    if (displayMode(switches) !== displayMode(memory.switches)) video.willChange(clock.now);
    memory.setSwitches(switches);
  }

  private state(address: number): boolean {
    const { keyboard, memory, clock } = this.devices;
    if (address === KEY_STROBE) return keyboard.anyKeyDown;
    if (address === VERTICAL_BLANK) return !inVerticalBlank(clock.now - 1);
    return (memory.switches & REPORTED[address & 15]) !== 0;
  }

  /** The effects that reads and writes share. */
  private access(address: number, reading: boolean): void {
    const { memory, speaker, gamePort, clock } = this.devices;
    switch ((address >> 4) & 15) {
      case SPEAKER:
        clock.slowFor(SLOW_CYCLES);
        return speaker.toggle(clock.now);
      case DISPLAY_SWITCHES:
        return this.turn(accessedSwitch(address), address);
      case PADDLE_TRIGGER:
        clock.slowFor(LONGEST_PULSE);
        return gamePort.trigger(clock.now);
      case LANGUAGE_CARD:
        return this.setSwitches(afterLanguageCardAccess(memory.switches, address, reading));
    }
  }

  private accessCard(address: number): Card | undefined {
    const { slots, clock } = this.devices;
    const card = slots.cardAt(address);
    if (((address >> 4) & 15) === DISK2_SWITCHES && card) clock.slowFor(SLOW_CYCLES);
    return card;
  }

  /** The address also starts the paddles' timers, but no one is about to read them. */
  private selectAuxBank(bank: number): void {
    const { memory, gamePort, clock } = this.devices;
    gamePort.trigger(clock.now);
    memory.selectAuxBank(bank);
  }

  private writeSwitch(address: number): void {
    const { memory, cpu, noSlotClock } = this.devices;
    if (address === INTCXROM_OFF) this.turn(INTCXROM | ROM_WATCHED, address);
    else if (address === INTCXROM_ON && noSlotClock && memory.isRam(cpu.pc))
      this.turn(INTCXROM | ROM_WATCHED, address);
    else this.turn(writtenSwitch(address), address);
  }

  private turn(which: number, address: number): void {
    const { switches } = this.devices.memory;
    this.setSwitches(address & 1 ? switches | which : switches & ~which);
  }

  private writeDisplay(address: number, value: number): void {
    const { memory, video, clock } = this.devices;
    const target = memory.writeTarget(address);
    if (this.memory[target] === value) return;
    video.willWrite(clock.now, address);
    this.memory[target] = value;
  }

  /** Of $C100-$CFFF. */
  showsBuiltInRom(address: number): boolean {
    const { switches } = this.devices.memory;
    if (switches & INTCXROM) return true;
    if (address >= 0xc800) return (switches & INTC8ROM) !== 0;
    return address >> 8 === 0xc3 && (switches & SLOTC3ROM) === 0;
  }

  private peekRom(address: number): number {
    const { slots, noSlotClock } = this.devices;
    return this.showsBuiltInRom(address)
      ? this.builtInRom(address, noSlotClock?.peek(address))
      : this.orFloating(slots.peekRom(address));
  }

  private readRom(address: number): number {
    const { slots, noSlotClock } = this.devices;
    const value = this.showsBuiltInRom(address)
      ? this.builtInRom(address, noSlotClock?.read(address))
      : this.orFloating(slots.readRom(address));
    this.switchExpansionRom(address);
    return value;
  }

  private writeRom(address: number, value: number): void {
    if (!this.showsBuiltInRom(address)) this.devices.slots.writeRom(address, value);
    this.switchExpansionRom(address);
  }

  /** The clock turns the ROM off, and drives only the lowest bit. */
  private builtInRom(address: number, clockBit: number = ROM_ANSWERS): number {
    return clockBit === ROM_ANSWERS ? this.memory[ROM_BASE + address] : (this.floating() & ~1) | clockBit;
  }

  private switchExpansionRom(address: number): void {
    const { memory } = this.devices;
    if (address === 0xcfff) this.setSwitches(memory.switches & ~INTC8ROM);
    else if (address >> 8 === 0xc3 && (memory.switches & SLOTC3ROM) === 0)
      this.setSwitches(memory.switches | INTC8ROM);
  }

  private floating(): number {
    const { memory, clock } = this.devices;
    return this.memory[MAIN + scannedAddress(memory.switches, clock.now - 1)];
  }

  private orFloating(value: number = UNDRIVEN): number {
    return value === UNDRIVEN ? this.floating() : value;
  }
}
