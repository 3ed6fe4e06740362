import { BUTTONS, PADDLE_CENTRE, PADDLES, positionAt, type GameControls } from './paddles.ts';

/** A stick at rest wanders by about this much. */
const DEAD_ZONE = 0.08;

interface Pad {
  axes: readonly number[];
  buttons: readonly { pressed: boolean }[];
}

/** A stick reaches its rim at this much, even if it is worn. */
const RIM = 0.95;
/** On the rim, an axis is at its end within about 8 degrees of a diagonal. */
const CORNER = 0.75;

/** The //e's joystick moves in a square and a gamepad's in a circle, so each direction is stretched to the square. */
function positionOf(axis = 0, across = 0): number {
  const [along, other] = [Math.abs(axis), Math.abs(across)];
  if (along <= DEAD_ZONE) return PADDLE_CENTRE;
  const reach = Math.min(1, (Math.hypot(along, other) - DEAD_ZONE) / (RIM - DEAD_ZONE));
  const travel = reach * Math.min(1, (along - DEAD_ZONE) / Math.max(0, CORNER * other - DEAD_ZONE));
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
      const position = positionOf(pad?.axes[paddle], pad?.axes[paddle ^ 1]);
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
