import { NEVER } from '../../scheduler.ts';

/** One of a 6522's two counters, which is worked out from the clock and never ticked. */
export interface Timer {
  latch: number;
  /** The counter holds `start` in the cycle `startedAt`, and one less in each that follows. */
  start: number;
  startedAt: number;
  /** Its next time-out will set its flag. */
  armed: boolean;
}

export const newTimer = (now: number): Timer => ({
  latch: 0xffff,
  start: 0xffff,
  startedAt: now,
  armed: false,
});

/** The counter takes the latch in the cycle after the write. */
export function startTimer(timer: Timer, now: number): void {
  Object.assign(timer, { start: timer.latch, startedAt: now + 1, armed: true });
}

/** In the one cycle between a time-out and the reload, it is $FFFF. */
export const countAt = (timer: Timer, now: number): number =>
  now < timer.startedAt ? 0xffff : (timer.start - (now - timer.startedAt)) & 0xffff;

/** The cycle in which the counter passes from 0 to $FFFF. */
const timeOutOf = (timer: Timer): number => timer.startedAt + timer.start + 1;

export const flagDue = (timer: Timer): number => (timer.armed ? timeOutOf(timer) : NEVER);

/** Timer 1 takes its latch again after each time-out, whatever its mode, so its period is the latch plus 2. */
export function reloadUntil(timer: Timer, now: number): void {
  const timeOut = timeOutOf(timer);
  if (timeOut > now) return;
  timer.start = timer.latch;
  timer.startedAt = now + 1 - ((now - timeOut) % (timer.latch + 2));
}
