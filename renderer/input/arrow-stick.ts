import { PADDLE_CENTRE, PADDLE_MAX, type GameControls } from './paddles.ts';

const PUSHES: Partial<Record<string, { paddle: number; position: number }>> = {
  ArrowLeft: { paddle: 0, position: 0 },
  ArrowRight: { paddle: 0, position: PADDLE_MAX },
  ArrowUp: { paddle: 1, position: 0 },
  ArrowDown: { paddle: 1, position: PADDLE_MAX },
};

/** The arrow keys as a joystick that centres itself. Of two opposite keys, the later wins. */
export class ArrowStick {
  readonly #controls: Pick<GameControls, 'turn'>;
  #held: string[] = [];

  constructor(controls: Pick<GameControls, 'turn'>) {
    this.#controls = controls;
  }

  /** Returns whether the key is an arrow. */
  press(key: string): boolean {
    const push = PUSHES[key];
    if (!push) return false;
    if (this.#held.includes(key)) return true;
    this.#held.push(key);
    this.#controls.turn(push.paddle, push.position);
    return true;
  }

  release(key: string): void {
    const paddle = PUSHES[key]?.paddle;
    if (paddle === undefined || !this.#held.includes(key)) return;
    this.#held = this.#held.filter((other) => other !== key);
    const opposite = this.#held.map((other) => PUSHES[other]).find((push) => push?.paddle === paddle);
    this.#controls.turn(paddle, opposite?.position ?? PADDLE_CENTRE);
  }

  releaseAll(): void {
    for (const key of this.#held) this.release(key);
  }
}
