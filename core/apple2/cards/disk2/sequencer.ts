import { CELL_TICKS, CELLS_PER_TURN, type Track } from '../../../media/floppy/track.ts';
import type { Drive } from './drive.ts';

/** After this many cells with no flux change, the drive's amplifier has turned its gain up into the noise. */
const QUIET_CELLS = 3;
/** The share of noisy cells that read as 1, out of 256. The WOZ reference gives 30%. */
const NOISE_ONES = 77;
const SEED = 0x5eed_d15c;

/** A whole nibble stays in the register for two cells, so that a seven-cycle loop cannot miss it. */
const HOLD_TICKS = 2 * CELL_TICKS;
const LONG_ABSENCE = 2 * CELLS_PER_TURN * CELL_TICKS;

/**
 * The spindle is not locked to the CPU's clock: it gains or loses a tick this often. Some loaders poll in step
 * with the nibbles, and rely on a later turn to show them one that they keep missing.
 */
const FLUTTER_CELLS = 32;

/** A byte drawn from the time alone, so that it does not depend on how often the card is looked at. */
function chanceAt(tick: number): number {
  let hash = Math.imul(tick ^ SEED, 0x9e37_79b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85eb_ca6b);
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2_ae35) >>> 24;
}

export interface SequencerState {
  time: number;
  nextCell: number;
  register: number;
  gathered: number;
  heldUntil: number;
  quiet: number;
}

/** The controller's data register, and the logic that moves cells between it and the disk. Times are in ticks. */
export class Sequencer {
  time = 0;
  private nextCell = 0;
  /** The last whole nibble, or what is being written. */
  private register = 0;
  /** The cells of the next nibble so far. Zeros before its first 1 leave no trace. */
  private gathered = 0;
  private heldUntil = 0;
  private quiet = 0;

  /** A nibble gives way only when the second cell of the next has come. */
  get value(): number {
    return this.gathered < 2 || this.time < this.heldUntil ? this.register : this.gathered;
  }

  /** Also drops the nibble in progress, which copy protection uses to read out of step. */
  load(value: number): void {
    this.register = value;
    this.gathered = 0;
  }

  /** The cells written are timed from here, and fall midway between the program's loads. */
  startWriting(): void {
    this.load(this.value);
    this.nextCell = this.time + CELL_TICKS / 2;
  }

  /** Lets time pass with the disk at rest. */
  rest(until: number): void {
    this.nextCell += until - this.time;
    this.heldUntil += until - this.time;
    this.time = until;
  }

  read(drive: Drive, until: number): void {
    this.time = until;
    if (this.nextCell > until) return;
    const track = drive.trackToRead();
    const cellTicks = drive.floppy?.cellTicks ?? CELL_TICKS;
    if (until - this.nextCell > LONG_ABSENCE) this.skipSpareTurns(track, cellTicks);
    const { cells } = track;
    const durations = track.flux?.durations;
    let { position } = drive;
    let { nextCell, gathered, quiet } = this;
    while (nextCell <= until) {
      let cell = cells[position];
      if (cell === 1) quiet = 0;
      else if (quiet < QUIET_CELLS) quiet++;
      else cell = chanceAt(nextCell) < NOISE_ONES ? 1 : 0;
      gathered = (gathered << 1) | cell;
      if (gathered >= 0x80) {
        this.register = gathered;
        this.heldUntil = nextCell + HOLD_TICKS;
        gathered = 0;
      }
      if (++position === cells.length) position = 0;
      nextCell += durations ? durations[position] : cellTicks;
      if ((position & (FLUTTER_CELLS - 1)) === 0) nextCell += (chanceAt(nextCell) & 2) - 1;
    }
    drive.position = position;
    this.nextCell = nextCell;
    this.gathered = gathered;
    this.quiet = quiet;
  }

  /** Shifts the register out. It reaches the disk only when `enabled`. */
  write(drive: Drive, until: number, enabled: boolean): void {
    this.time = until;
    if (this.nextCell > until) return;
    const written = enabled ? drive.trackToWrite() : undefined;
    const track = written ?? drive.trackToRead();
    if (until - this.nextCell > LONG_ABSENCE) this.skipSpareTurns(track, CELL_TICKS);
    for (; this.nextCell <= until; this.nextCell += CELL_TICKS) {
      if (written) written.cells[drive.position] = this.register >> 7;
      this.register = (this.register << 1) & 0xff;
      drive.position = (drive.position + 1) % track.cells.length;
    }
  }

  /** However long the card was left alone, only the last whole turn has a bearing on it. */
  private skipSpareTurns(track: Track, cellTicks: number): void {
    const behind = this.time - this.nextCell;
    const turn =
      track.flux?.durations.reduce((sum, ticks) => sum + ticks, 0) ?? track.cells.length * cellTicks;
    this.nextCell += Math.max(0, Math.floor(behind / turn) - 1) * turn;
  }

  save(): SequencerState {
    const { time, nextCell, register, gathered, heldUntil, quiet } = this;
    return { time, nextCell, register, gathered, heldUntil, quiet };
  }

  restore(state: SequencerState): void {
    this.time = state.time;
    this.nextCell = state.nextCell;
    this.register = state.register;
    this.gathered = state.gathered;
    this.heldUntil = state.heldUntil;
    this.quiet = state.quiet;
  }
}
