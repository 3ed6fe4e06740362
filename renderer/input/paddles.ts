export const PADDLES = [0, 1, 2, 3];
export const BUTTONS = [0, 1, 2];
export const PADDLE_MAX = 255;
export const PADDLE_CENTRE = 127;

export interface GameControls {
  turn(paddle: number, position: number): void;
  press(button: number, down: boolean): void;
}

export function clampPosition(position: number): number {
  return Math.min(PADDLE_MAX, Math.max(0, position));
}

/** The position that lies this fraction of the way through a paddle's travel. */
export function positionAt(fraction: number): number {
  return clampPosition(Math.ceil(fraction * (PADDLE_MAX + 1)) - 1);
}
