/** 0 is the left. */
export const ear = (samples: Float32Array, side: number) => [...samples.filter((_, at) => at % 2 === side)];

/** How much of one pitch there is in the middle of a second's samples. */
export function strength(samples: number[], hertz: number) {
  const steady = samples.slice(8000, 40000);
  const part = (wave: (angle: number) => number) =>
    steady.reduce(
      (sum, sample, at) =>
        sum +
        sample * Math.sin((Math.PI * at) / steady.length) ** 2 * wave((2 * Math.PI * hertz * at) / 48000),
      0,
    );
  return Math.hypot(part(Math.sin), part(Math.cos)) / steady.length;
}
