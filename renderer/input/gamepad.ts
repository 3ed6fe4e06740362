import { BUTTONS, PADDLES, positionAt, type GameControls } from './paddles.ts';

/** A stick at rest wanders by about this much. */
const DEAD_ZONE = 0.08;

interface Pad {
  axes: readonly number[];
  buttons: readonly { pressed: boolean }[];
}

function positionOf(axis = 0): number {
  const travel = Math.max(0, Math.abs(axis) - DEAD_ZONE) / (1 - DEAD_ZONE);
  return positionAt((1 + Math.sign(axis) * travel) / 2);
}

/** Passes on only what has moved, so a gamepad that lies idle leaves the dials to the mouse. */
export class GamepadReader {
  readonly #controls: GameControls;
  readonly #positions = PADDLES.map(() => positionOf(0));
  readonly #pressed = BUTTONS.map(() => false);

  constructor(controls: GameControls) {
    this.#controls = controls;
  }

  /** Without a pad, all that it held is let go. */
  read(pad?: Pad): void {
    for (const paddle of PADDLES) {
      const position = positionOf(pad?.axes[paddle]);
      if (position !== this.#positions[paddle]) this.#controls.turn(paddle, position);
      this.#positions[paddle] = position;
    }
    for (const button of BUTTONS) {
      const down = pad?.buttons[button]?.pressed ?? false;
      if (down !== this.#pressed[button]) this.#controls.press(button, down);
      this.#pressed[button] = down;
    }
  }
}
