/** Samples for each second of real time. */
export const SAMPLE_RATE = 48_000;
