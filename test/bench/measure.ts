/** Nothing, if what the benchmark needs is not there. */
type Figures = number | number[] | undefined;

export interface Benchmark {
  name: string;
  unit: string;
  /** It takes minutes, and so runs only when it is asked for by name. */
  long?: boolean;
  measure(): Figures | Promise<Figures>;
}

const RUNS = 5;

export const median = (values: number[]) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** The median of several runs, after one to warm up. */
export const typical = (run: () => number) => median(Array.from({ length: RUNS + 1 }, run).slice(1));

/** The process's CPU time, compiler threads included. */
export function cpuSeconds(work: () => void) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export function wallSeconds(work: () => void) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}
