import { PADDLE_COUNT, type Paddles } from '../devices/paddles.ts';
import { checkVersion, type Stateful } from '../state.ts';

/** PREAD looks at the timer 10 cycles after starting it, and every 11 from then on. */
const CYCLES_PER_COUNT = 11;
const SHORTEST_PULSE = 5;
/** A real paddle's 150K outlasts a count of 255, and programs with their own loops wait for that. */
export const LONGEST_PULSE = 3200;

export type AppleKey = 'open' | 'solid';

export interface GamePortState {
  version: number;
  pulseEnds: number[];
  appleKeys: number;
}

/** The four paddle timers, and the three button inputs, two of which the Apple keys share. */
export class GamePort implements Stateful<GamePortState> {
  private pulseEnds = new Array<number>(PADDLE_COUNT).fill(0);
  private appleKeys = 0;

  constructor(private readonly paddles: Paddles) {}

  setAppleKey(key: AppleKey, down: boolean): void {
    const bit = key === 'open' ? 1 : 2;
    this.appleKeys = down ? this.appleKeys | bit : this.appleKeys & ~bit;
  }

  /** A timer that is still running takes no notice. */
  trigger(now: number): void {
    for (let paddle = 0; paddle < PADDLE_COUNT; paddle++) {
      if (now < this.pulseEnds[paddle]) continue;
      const position = this.paddles.positions[paddle];
      this.pulseEnds[paddle] =
        now + (position === 255 ? LONGEST_PULSE : SHORTEST_PULSE + position * CYCLES_PER_COUNT);
    }
  }

  /** The inputs at $C060-$C067: the cassette, which is silent, then the buttons and the timers. */
  peek(input: number, now: number): boolean {
    if (input >= 4) return now < this.pulseEnds[input - 4];
    return (((this.paddles.buttons | this.appleKeys) << 1) & (1 << input)) !== 0;
  }

  save(): GamePortState {
    return { version: 1, pulseEnds: [...this.pulseEnds], appleKeys: this.appleKeys };
  }

  restore(state: GamePortState): void {
    checkVersion('//e game port', state, 1);
    this.pulseEnds = [...state.pulseEnds];
    this.appleKeys = state.appleKeys;
  }
}
