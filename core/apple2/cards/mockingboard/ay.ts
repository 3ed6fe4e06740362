/** The AY-3-8910's registers, by number. Each channel has two for its tone's period, from 0, and one for its level. */
const NOISE_PERIOD = 6;
const MIXER = 7;
const LEVELS = 8;
const ENVELOPE_PERIOD = 11;
const ENVELOPE_SHAPE = 13;

const REGISTER_COUNT = 16;
// prettier-ignore
const MASKS = [0xff, 0x0f, 0xff, 0x0f, 0xff, 0x0f, 0x1f, 0xff, 0x1f, 0x1f, 0x1f, 0xff, 0xff, 0x0f, 0xff, 0xff];
export const CHANNELS = 3;
const FOLLOWS_ENVELOPE = 0x10;

// The envelope's shape.
const HOLD = 1;
const ALTERNATE = 2;
const ATTACK = 4;
const CONTINUE = 8;
const RAMP_STEPS = 16;

/** What the BC1, BDIR and RESET pins ask for, from bit 0 up. */
const IDLE = 4;
const READ = 5;
const WRITE = 6;
const LATCH = 7;

export interface AyState {
  registers: number[];
  /** The register that was last addressed. The chip ignores an address above 15. */
  address: number;
  control: number;
  /** The envelope has made this many steps, the last of them in the cycle `steppedAt`. */
  steps: number;
  steppedAt: number;
  levelChangedAt: number | null;
}

/**
 * The part of an AY-3-8910 that a program can see or a state must keep. Periods are in the //e's cycles.
 * `Voice` adds the oscillators when someone listens.
 */
export class Ay {
  /** Called before anything changes what the chip plays. */
  willChange?: (now: number) => void;
  private state: AyState = {
    registers: new Array<number>(REGISTER_COUNT).fill(0),
    address: REGISTER_COUNT,
    control: 0,
    steps: RAMP_STEPS,
    steppedAt: 0,
    levelChangedAt: null,
  };

  /** What the chip puts on its bus. */
  get output(): number {
    const { control, registers, address } = this.state;
    return control === READ && address < REGISTER_COUNT ? registers[address] : 0xff;
  }

  /** The chip acts as a command begins, and only if it was idle before. */
  drive(control: number, bus: number, now: number): void {
    const { state } = this;
    const before = state.control;
    state.control = control;
    if (control === before) return;
    if (control < IDLE) this.reset(now);
    else if (before > IDLE) return;
    else if (control === LATCH) state.address = bus;
    else if (control === WRITE && state.address < REGISTER_COUNT) this.set(state.address, bus, now);
  }

  /** Half a wave. A period of 0 acts as 1, here and below. */
  tonePeriod(channel: number): number {
    return 8 * (this.word(2 * channel) || 1);
  }

  get noisePeriod(): number {
    return 16 * (this.state.registers[NOISE_PERIOD] || 1);
  }

  /** A bit for each channel that ignores its tone, then one for each that ignores the noise. */
  get mixer(): number {
    return this.state.registers[MIXER];
  }

  /** From 0 to 15. */
  level(channel: number, now: number): number {
    const level = this.state.registers[LEVELS + channel];
    return level & FOLLOWS_ENVELOPE ? envelopeLevel(this.shape, this.stepsAt(now)) : level;
  }

  /** The next cycle in which a level may change by itself. */
  nextStep(now: number): number {
    const { registers, steppedAt } = this.state;
    const followed = (registers[LEVELS] | registers[LEVELS + 1] | registers[LEVELS + 2]) & FOLLOWS_ENVELOPE;
    if (!followed || (!repeats(this.shape) && this.stepsAt(now) >= RAMP_STEPS)) return Infinity;
    return now + this.stepPeriod - ((now - steppedAt) % this.stepPeriod);
  }

  /** A wave is playing, or a level has been set within `cycles`, as it is between notes and for sampled sound. */
  soundedWithin(cycles: number, now: number): boolean {
    if (now - (this.state.levelChangedAt ?? -Infinity) <= cycles || this.nextStep(now) < Infinity)
      return true;
    for (let channel = 0; channel < CHANNELS; channel++)
      if ((~this.mixer >> channel) & 0b1001 && this.level(channel, now) > 0) return true;
    return false;
  }

  reset(now: number): void {
    for (let register = 0; register < REGISTER_COUNT; register++) this.set(register, 0, now);
    this.state.address = REGISTER_COUNT;
  }

  save(): AyState {
    return { ...this.state, registers: [...this.state.registers] };
  }

  restore(state: AyState): void {
    this.state = { ...state, registers: [...state.registers] };
  }

  private get shape(): number {
    return this.state.registers[ENVELOPE_SHAPE];
  }

  private get stepPeriod(): number {
    return 16 * (this.word(ENVELOPE_PERIOD) || 1);
  }

  private stepsAt(now: number): number {
    return this.state.steps + Math.floor((now - this.state.steppedAt) / this.stepPeriod);
  }

  private word(register: number): number {
    const { registers } = this.state;
    return registers[register] | (registers[register + 1] << 8);
  }

  private set(register: number, byte: number, now: number): void {
    const { state } = this;
    const value = byte & MASKS[register];
    if (value === state.registers[register] && register !== ENVELOPE_SHAPE) return;
    this.willChange?.(now);
    const sinceStep = (now - state.steppedAt) % this.stepPeriod;
    state.steps = this.stepsAt(now);
    state.registers[register] = value;
    // A counter that is past a new, shorter period ends its step at once.
    state.steppedAt = now - Math.min(sinceStep, this.stepPeriod - 1);
    if (register === ENVELOPE_SHAPE) Object.assign(state, { steps: 0, steppedAt: now });
    else if (register >= LEVELS && register < LEVELS + CHANNELS) state.levelChangedAt = now;
  }
}

const repeats = (shape: number): boolean => (shape & (CONTINUE | HOLD)) === CONTINUE;

function envelopeLevel(shape: number, steps: number): number {
  const ramps = Math.floor(steps / RAMP_STEPS);
  const attacks = (shape & ATTACK) !== 0;
  const alternates = (shape & ALTERNATE) !== 0;
  if (ramps > 0 && !repeats(shape)) return shape & CONTINUE && attacks !== alternates ? 15 : 0;
  const rising = attacks !== (alternates && ramps % 2 === 1);
  return rising ? steps % RAMP_STEPS : 15 - (steps % RAMP_STEPS);
}
