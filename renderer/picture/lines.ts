const GAP_BRIGHTNESS = 0.45;

/** Fills `doubled` with each line of `rgba` twice. With `scanlines` the second is dim, as between a beam's passes. */
export function doubleLines(rgba: Uint8Array, width: number, scanlines: boolean, doubled: Uint8Array): void {
  const bytes = width * 4;
  for (let start = 0; start < rgba.length; start += bytes) {
    const line = rgba.subarray(start, start + bytes);
    const second = start * 2 + bytes;
    doubled.set(line, start * 2);
    doubled.set(line, second);
    for (let index = 0; scanlines && index < bytes; index++) {
      if (index % 4 !== 3) doubled[second + index] = line[index] * GAP_BRIGHTNESS;
    }
  }
}
