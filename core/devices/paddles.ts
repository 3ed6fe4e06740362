import { checkVersion, type Stateful } from '../state.ts';

export const PADDLE_COUNT = 4;
export const BUTTON_COUNT = 3;
const CENTRE = 127;

export interface PaddlesState {
  version: number;
  positions: number[];
  buttons: number;
}

/** The four dials and three buttons that both machines read. */
export class Paddles implements Stateful<PaddlesState> {
  /** 0 is fully anticlockwise and 255 fully clockwise. */
  readonly positions = new Uint8Array(PADDLE_COUNT).fill(CENTRE);
  /** Bit n is set while button n is down. */
  buttons = 0;

  setButton(button: number, down: boolean): void {
    this.buttons = down ? this.buttons | (1 << button) : this.buttons & ~(1 << button);
  }

  save(): PaddlesState {
    return { version: 1, positions: [...this.positions], buttons: this.buttons };
  }

  restore(state: PaddlesState): void {
    checkVersion('paddles', state, 1);
    this.positions.set(state.positions);
    this.buttons = state.buttons;
  }
}
