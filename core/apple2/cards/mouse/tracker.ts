/** Turns the host's pointer, which has a place on the screen, into the position of a mouse, which has none. */

export const X = 0;
export const Y = 1;

const USUAL_MAX = 1023;
/** The counts that crossing the screen adds when only movement is passed on. */
const SCREEN_COUNTS = [560, 384];
/** Clamps wider than this stand for no screen. */
const WIDEST_SPAN = 2048;
/** A guest that lets this many moves pass without putting the mouse back wants positions after all. */
const PATIENT_MOVES = 16;

interface Axis {
  position: number;
  min: number;
  max: number;
  /** The positions at the screen's two edges. */
  first: number;
  last: number;
  /** The host's, from 0 to 1, once it is known. */
  pointer: number | null;
}

export interface TrackerState {
  axes: Axis[];
  /** Since the guest last set the position. */
  moves: number;
  /** The guest keeps setting the position, so it wants only to know how far the mouse has gone. */
  relative: boolean;
}

export function newTracker(pointers: (number | null)[] = [null, null]): TrackerState {
  const axes = pointers.map((pointer) => ({
    position: 0,
    min: 0,
    max: USUAL_MAX,
    first: 0,
    last: USUAL_MAX,
    pointer,
  }));
  return { axes, moves: 0, relative: false };
}

export const copyTracker = (tracker: TrackerState): TrackerState => ({
  ...tracker,
  axes: tracker.axes.map((axis) => ({ ...axis })),
});

const clamped = (axis: Axis, position: number): number => Math.min(axis.max, Math.max(axis.min, position));

/** Returns whether the mouse moved. One that is off only notes where the pointer is. */
export function followPointer(tracker: TrackerState, pointers: number[], on: boolean): boolean {
  if (tracker.axes.every((axis, id) => axis.pointer === pointers[id])) return false;
  if (on && ++tracker.moves > PATIENT_MOVES) tracker.relative = false;
  let moved = false;
  tracker.axes.forEach((axis, id) => {
    const position = on
      ? clamped(axis, aim(axis, pointers[id], SCREEN_COUNTS[id], tracker.relative))
      : axis.position;
    moved ||= position !== axis.position;
    axis.position = position;
    axis.pointer = pointers[id];
  });
  return moved;
}

function aim(axis: Axis, pointer: number, counts: number, relative: boolean): number {
  const span = axis.last - axis.first + 1;
  if (!relative && span <= WIDEST_SPAN) return axis.first + Math.floor(pointer * span);
  return axis.position + Math.floor(pointer * counts) - Math.floor((axis.pointer ?? pointer) * counts);
}

export function place(tracker: TrackerState, positions: number[]): void {
  tracker.axes.forEach((axis, id) => (axis.position = positions[id]));
  tracker.relative ||= tracker.moves > 0;
  tracker.moves = 0;
}

/** Clamps that are set during a drag only fence it in. Any others are taken to be the edges of the screen. */
export function setClamps(axis: Axis, min: number, max: number, dragging: boolean): void {
  Object.assign(axis, { min, max }, dragging ? {} : { first: min, last: max });
  axis.position = clamped(axis, axis.position);
}
