import type { Floppy } from '../../../media/floppy/floppy.ts';
import { NIBBLE_OF_GROUP } from '../../../media/floppy/six-and-two.ts';
import { TICKS_PER_CYCLE } from '../../../media/floppy/track.ts';
import { checkVersion, type Versioned } from '../../../state.ts';
import { APPLE2_HZ, NEVER } from '../../scheduler.ts';
import { type Card, slotPage, type SlotPins, UNDRIVEN } from '../card.ts';
import { Drive, type DriveState } from './drive.ts';
import { Sequencer, type SequencerState } from './sequencer.ts';

/** The card's eight switches. An even register turns one off, and the odd one after it turns it on. */
const MAGNETS = 0x0f;
const PHASE_1 = 0x02;
const MOTOR = 0x10;
const DRIVE_2 = 0x20;
/** Q6: senses write protection, or with WRITE takes a byte from the bus. */
const LOAD = 0x40;
/** Q7. */
const WRITE = 0x80;
/** The register that turns LOAD off, through which programs read. */
const DATA = 0xc;

const RUN_ON_CYCLES = APPLE2_HZ;
/** The head's inertia: it does not answer to magnets that change again sooner than this. */
const SETTLE_CYCLES = 60;

/**
 * Our one addition, which makes room in the boot ROM. A read of the motor-on register straight after a write to
 * it gives the six-bit value of the nibble written, or NOT_DATA, with NO_DISK added for an empty drive.
 */
const HELPER = { register: 9, notData: 0x40, noDisk: 0x80 } as const;
const UNASKED = -1;

const VERSION = 1;

export interface Disk2State extends Versioned {
  switches: number;
  /** Null stands for never. */
  stopsAt: number | null;
  settlesAt: number | null;
  asked: number;
  sequencer: SequencerState;
  drives: DriveState[];
}

/** The Disk II controller and its two drives. */
export class Disk2Card implements Card<Disk2State> {
  readonly rom: Uint8Array;
  private readonly drives = [new Drive(), new Drive()];
  private readonly sequencer = new Sequencer();
  private switches = 0;
  /** The cycle at which the selected drive loses power. */
  private stopsAt = 0;
  /** The cycle at which the head follows the magnets. */
  private settlesAt = NEVER;
  private asked = UNASKED;

  constructor(
    private readonly pins: SlotPins,
    firmware: Uint8Array,
  ) {
    this.rom = slotPage(firmware, pins);
  }

  insert(drive: 0 | 1, floppy: Floppy | undefined): void {
    this.catchUp();
    this.drives[drive].floppy = floppy;
  }

  /** The motor is on or running on, with a disk in the selected drive. */
  get spinning(): boolean {
    return this.powered && this.drive.floppy !== undefined;
  }

  /** A counter that rises with use, for the drive's light. */
  activity(drive: 0 | 1): number {
    return this.drives[drive].activity;
  }

  /** The track under a drive's head, in steps of a quarter. */
  track(drive: 0 | 1): number {
    this.catchUp();
    return this.drives[drive].quarter / 4;
  }

  read(register: number): number {
    // Nearly every access is a loop waiting for a nibble.
    if (register === DATA && this.readingSteadily) {
      const { drive, sequencer } = this;
      sequencer.read(drive, this.pins.clock.now * TICKS_PER_CYCLE);
      drive.activity++;
      this.asked = UNASKED;
      return sequencer.value;
    }
    this.access(register);
    const value = this.output(register);
    this.asked = UNASKED;
    return value;
  }

  write(register: number, value: number): void {
    this.access(register);
    this.asked = register === HELPER.register ? value : UNASKED;
    if (this.powered && (this.switches & (LOAD | WRITE)) === (LOAD | WRITE)) this.sequencer.load(value);
  }

  peek(register: number): number {
    this.catchUp();
    return this.output(register);
  }

  /** Reset also cuts the run-on short. */
  reset(): void {
    this.catchUp();
    this.switches = 0;
    this.stopsAt = 0;
    this.settlesAt = NEVER;
    this.asked = UNASKED;
  }

  private get drive(): Drive {
    return this.drives[this.switches & DRIVE_2 ? 1 : 0];
  }

  private get powered(): boolean {
    return this.pins.clock.now < this.stopsAt;
  }

  private get readingSteadily(): boolean {
    return (this.switches & (LOAD | WRITE)) === 0 && this.settlesAt === NEVER && this.powered;
  }

  /** The drive's wiring also forbids writing while phase 1 is on. */
  private get writeProtected(): boolean {
    return (this.switches & PHASE_1) !== 0 || (this.drive.floppy?.writeProtected ?? false);
  }

  private output(register: number): number {
    if ((register & 1) === 0) return this.sequencer.value;
    if (register !== HELPER.register || this.asked === UNASKED) return UNDRIVEN;
    const group = NIBBLE_OF_GROUP.indexOf(this.asked);
    return (group < 0 ? HELPER.notData : group) | (this.drive.floppy ? 0 : HELPER.noDisk);
  }

  private access(register: number): void {
    this.catchUp();
    const bit = 1 << (register >> 1);
    const switches = register & 1 ? this.switches | bit : this.switches & ~bit;
    if (switches !== this.switches) this.flip(bit, switches);
    if (this.powered) this.drive.activity++;
  }

  private flip(bit: number, switches: number): void {
    const { now } = this.pins.clock;
    this.switches = switches;
    if (bit === MOTOR) this.stopsAt = switches & MOTOR ? NEVER : now + RUN_ON_CYCLES;
    if (bit & (MAGNETS | MOTOR | DRIVE_2)) this.settlesAt = now + SETTLE_CYCLES;
    if (!this.powered) return;
    if (bit & switches & WRITE) this.sequencer.startWriting();
    this.sense();
  }

  private sense(): void {
    if ((this.switches & (LOAD | WRITE)) === LOAD) this.sequencer.load(this.writeProtected ? 0xff : 0);
  }

  private catchUp(): void {
    const { now } = this.pins.clock;
    if (this.settlesAt <= now) {
      this.turnUntil(this.settlesAt);
      if (this.settlesAt < this.stopsAt) this.drive.pull(this.switches & MAGNETS);
      this.settlesAt = NEVER;
    }
    this.turnUntil(now);
  }

  private turnUntil(cycle: number): void {
    const { sequencer, drive } = this;
    const until = Math.min(cycle, this.stopsAt) * TICKS_PER_CYCLE;
    if (until > sequencer.time) {
      if (this.switches & WRITE) sequencer.write(drive, until, !this.writeProtected);
      else sequencer.read(drive, until);
      this.sense();
    }
    if (cycle > this.stopsAt) sequencer.rest(cycle * TICKS_PER_CYCLE);
  }

  /** The disks are not part of the state. */
  save(): Disk2State {
    this.catchUp();
    return {
      version: VERSION,
      switches: this.switches,
      stopsAt: this.stopsAt === NEVER ? null : this.stopsAt,
      settlesAt: this.settlesAt === NEVER ? null : this.settlesAt,
      asked: this.asked,
      sequencer: this.sequencer.save(),
      drives: this.drives.map((drive) => drive.save()),
    };
  }

  restore(state: Disk2State): void {
    checkVersion('Disk II', state, VERSION);
    this.switches = state.switches;
    this.stopsAt = state.stopsAt ?? NEVER;
    this.settlesAt = state.settlesAt ?? NEVER;
    this.asked = state.asked;
    this.sequencer.restore(state.sequencer);
    this.drives.forEach((drive, index) => drive.restore(state.drives[index]));
  }
}
