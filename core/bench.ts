import { Apple2, type Apple2State } from './apple2/apple2.ts';
import { Disk2Card } from './apple2/cards/disk2/disk2-card.ts';
import { PanelCard } from './apple2/cards/panel-card.ts';
import type { CableState } from './apple2/cards/serial/cable.ts';
import { SerialPort } from './apple2/cards/serial/port.ts';
import { SerialCard } from './apple2/cards/serial/serial-card.ts';
import { SYSTEM_UNIT } from './apple2/cards/storage/kernel/volumes.ts';
import { StorageCard } from './apple2/cards/storage/storage-card.ts';
import { Fittings } from './apple2/fittings.ts';
import { APPLE2_HZ } from './apple2/scheduler.ts';
import { isSounding } from './apple2/sound.ts';
import { BAY_KINDS, BAY_NAMES, BAY_UNITS, KIND_NAMES, type BayId } from './bays.ts';
import { CHAD_HZ, ChadBoard, type ChadBoardState } from './chad/board.ts';
import { DiskWrites } from './debug/disk-writes.ts';
import { Ili9341, type Ili9341State } from './devices/ili9341/ili9341.ts';
import { Paddles, type PaddlesState } from './devices/paddles.ts';
import { SdCard, type SdCardState } from './devices/sd/sd-card.ts';
import { UserError } from './errors.ts';
import type { BlockDevice } from './media/block-device.ts';
import { MemoryStore } from './media/byte-store.ts';
import { localTime } from './media/fs/time.ts';
import { StoredBlocks } from './media/images/stored-blocks.ts';
import type { Image } from './media/images/image.ts';
import type { Roms } from './roms.ts';
import { checkVersion, type Stateful } from './state.ts';
import type { Hardware } from './view/hardware.ts';

export type MachineId = 'apple2' | 'chad';

/** The machines take turns of one tick each, whatever the host's pace, so that results never depend on it. */
export const TICKS_PER_SECOND = 1000;

/** A debugger, which may stop the bench in the middle of a tick. */
export interface Pilot {
  /** Asked before each tick, or the rest of one. */
  mayRun(): boolean;
  /** May run a machine towards the cycle at which its turn ends. False stops the bench there. */
  lead(machine: MachineId, until: number): boolean;
}

export interface BenchState {
  version: number;
  startedAt: number;
  ticks: number;
  turn: Bench['turn'];
  on: Record<MachineId, boolean>;
  ticksOn: Record<MachineId, number>;
  hardware: Hardware;
  apple2: Apple2State;
  chad: ChadBoardState;
  lcd: Ili9341State;
  sd: SdCardState;
  paddles: PaddlesState;
  cable: CableState;
}

/** Both machines, the devices that they share, and one clock. Both start switched off. */
export class Bench implements Stateful<BenchState> {
  readonly lcd = new Ili9341();
  readonly sd = new SdCard();
  readonly paddles = new Paddles();
  readonly apple2: Apple2;
  readonly chad = new ChadBoard(this);
  readonly panel: PanelCard;
  readonly disk2: Disk2Card;
  readonly storage: StorageCard;
  readonly serial: SerialPort;
  readonly fittings: Fittings;

  /** Emulated time. */
  ticks = 0;
  /** How far the present tick has come. */
  turn: MachineId | 'between' = 'between';
  pilot: Pilot | undefined = undefined;
  readonly diskWrites = new DiskWrites();
  readonly on: Record<MachineId, boolean> = { apple2: false, chad: false };
  /** A machine's clock stops while it is off. */
  private readonly ticksOn: Record<MachineId, number> = { apple2: 0, chad: 0 };
  /** By ProDOS unit number, floppies included. */
  private readonly disks = new Map<number, BlockDevice>();

  constructor(
    roms: Roms,
    private startedAt = new Date(0),
  ) {
    this.apple2 = new Apple2(roms, this.paddles);
    this.panel = this.apple2.plug(1, () => new PanelCard(this.lcd, this.sd));
    const { acia } = this.apple2.plug(2, (pins) => new SerialCard(pins, roms.serial));
    this.serial = new SerialPort(acia, this.chad, () => this.on.chad);
    this.disk2 = this.apple2.plug(6, (pins) => new Disk2Card(pins, roms.disk2));
    const surroundings = {
      diskAt: (unit: number) => (this.fittings.reaches(unit) ? this.disks.get(unit) : undefined),
      clock: () => localTime(this.date),
    };
    this.storage = this.apple2.plug(7, (pins) => new StorageCard(pins, roms.storage, surroundings));
    this.fittings = new Fittings(this.apple2, roms.mouse, () => this.date);
    if (roms.system)
      this.disks.set(SYSTEM_UNIT, new StoredBlocks(new MemoryStore(roms.system), 'prodos', true));
  }

  get apple2HasPanel(): boolean {
    return this.on.apple2 && this.panel.used;
  }

  /** The calendar, which moves with emulated time. */
  get date(): Date {
    return new Date(this.startedAt.getTime() + (this.ticks * 1000) / TICKS_PER_SECOND);
  }

  /** Ends early if the pilot stops it. The next run then takes up the same tick where it was left. */
  run(ticks: number): void {
    for (let tick = 0; tick < ticks; tick++) {
      if (this.pilot && !this.pilot.mayRun()) return;
      if (this.turn === 'between') {
        this.serial.tick();
        this.turn = 'apple2';
      }
      if (this.turn === 'apple2' && this.on.apple2 && !this.takeTurn('apple2', APPLE2_HZ)) return;
      this.turn = 'chad';
      if (this.on.chad && !this.serial.cable.holdsChad) {
        if (!this.takeTurn('chad', CHAD_HZ)) return;
        if (this.serial.plugged === 'cable') this.serial.cable.chadRan();
      }
      this.turn = 'between';
      this.ticks++;
    }
  }

  /** What chad has sent since the last taking, whether or not the cable has also carried it to the //e. */
  takeChadOutput(): Uint8Array {
    // The cable gets a turn's output when that turn ends.
    if (this.turn === 'chad' && this.serial.plugged === 'cable') return new Uint8Array(0);
    return this.serial.cable.takeChadOutput();
  }

  /** A floppy is turning in silence, so hurrying would spoil nothing. */
  get waitsForDisk(): boolean {
    return this.on.apple2 && this.disk2.spinning && !isSounding(this.apple2);
  }

  /** Rises whenever the //e works this bay's disk itself, as against through the built-in system's file calls. */
  directUses(bay: BayId): number {
    const turning = BAY_KINDS[bay] === 'floppy' ? this.disk2.activity(driveOf(bay)) : 0;
    return turning + (this.storage.blockCalls.get(unitOf(bay)) ?? 0);
  }

  /** Switching on a machine that is already on starts it from cold. */
  power(machine: MachineId, on: boolean): void {
    this.on[machine] = on;
    if (on) this[machine].powerOn();
    else if (machine === 'apple2') this.apple2.slots.reset();
  }

  /** A change to anything but the CPU's speed starts the //e from cold, if it is on. */
  fit(hardware: Hardware): void {
    if (this.fittings.fit(hardware) && this.on.apple2) this.power('apple2', true);
  }

  reset(machine: MachineId): void {
    if (this.on[machine]) this[machine].reset();
  }

  /** A flash image starts chad. If this throws, the bay is as it was. */
  insert(bay: BayId, image: Image, flashKey?: bigint): void {
    if (image.kind !== BAY_KINDS[bay]) {
      throw new UserError(
        `${BAY_NAMES[bay]} takes ${KIND_NAMES[BAY_KINDS[bay]]}, not ${KIND_NAMES[image.kind]}`,
      );
    }
    this.fittings.checkBay(bay);
    switch (image.kind) {
      case 'floppy':
        this.disk2.insert(driveOf(bay), image.floppy);
        this.diskWrites.floppies[driveOf(bay)] = image.floppy;
        return void this.disks.set(unitOf(bay), image.floppy.blocks);
      case 'blocks':
        return void this.disks.set(unitOf(bay), this.diskWrites.watched(image.device));
      case 'sd':
        return this.sd.insert(this.diskWrites.watched(image.device));
      case 'flash':
        this.chad.loadFlash(image.bytes, flashKey);
        this.on.chad = true;
    }
  }

  eject(bay: BayId): void {
    this.disks.delete(unitOf(bay));
    if (BAY_KINDS[bay] === 'floppy') this.disk2.insert(driveOf(bay), undefined);
    else if (bay === 'sd') this.sd.eject();
    else if (bay === 'flash') this.on.chad = false;
  }

  /** Starts the //e from cold, from the built-in system or from the first drive of a bay's slot. */
  boot(from: BayId | 'system'): void {
    this.storage.firstChoice = from === 'system' ? from : BAY_KINDS[from] === 'floppy' ? 'floppy' : 'drive';
    this.power('apple2', true);
  }

  /** The images are not included, nor is what the serial card is plugged into. */
  save(): BenchState {
    return {
      version: 1,
      startedAt: this.startedAt.getTime(),
      ticks: this.ticks,
      turn: this.turn,
      on: { ...this.on },
      ticksOn: { ...this.ticksOn },
      hardware: this.fittings.hardware,
      apple2: this.apple2.save(),
      chad: this.chad.save(),
      lcd: this.lcd.save(),
      sd: this.sd.save(),
      paddles: this.paddles.save(),
      cable: this.serial.cable.save(),
    };
  }

  restore(state: BenchState): void {
    checkVersion('bench', state, 1);
    this.fittings.fit(state.hardware);
    this.startedAt = new Date(state.startedAt);
    this.ticks = state.ticks;
    this.turn = state.turn;
    Object.assign(this.on, state.on);
    Object.assign(this.ticksOn, state.ticksOn);
    this.apple2.restore(state.apple2);
    this.chad.restore(state.chad);
    this.lcd.restore(state.lcd);
    this.sd.restore(state.sd);
    this.paddles.restore(state.paddles);
    this.serial.cable.restore(state.cable);
  }

  /** False if the pilot has stopped it. */
  private takeTurn(machine: MachineId, hertz: number): boolean {
    const until = Math.floor(((this.ticksOn[machine] + 1) * hertz) / TICKS_PER_SECOND);
    if (this.pilot && !this.pilot.lead(machine, until)) return false;
    this[machine].runUntil(until);
    this.ticksOn[machine]++;
    return true;
  }
}

const driveOf = (bay: BayId): 0 | 1 => (bay.endsWith('2') ? 1 : 0);
const unitOf = (bay: BayId): number => BAY_UNITS[bay] ?? 0;
