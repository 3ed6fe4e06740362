export interface Size {
  width: number;
  height: number;
}

/** A picture gives up this much of its width, at most, to have a whole number of pixels for each dot. */
const SNAP = 0.12;

/** The size, in device pixels, at which to show a picture that is `dotsWide` across in `room`. */
export function fitPicture(room: Size, dotsWide: number, aspect: number): Size {
  const widest = Math.floor(Math.min(room.width, room.height * aspect));
  const whole = widest - (widest % dotsWide);
  const width = Math.max(1, whole >= widest * (1 - SNAP) ? whole : widest);
  return { width, height: Math.max(1, Math.floor(width / aspect)) };
}
