/** chad's speed, run in slices of 1 ms as the bench runs it. Times are the process's CPU time, compiler threads included. */
import { CHAD_HZ, type ChadBoard } from '../../core/chad/board.ts';
import { chadProgram, FIB, LCD_FILL, WAITING_GUESTS } from '../support/chad.ts';

const SLICE = CHAD_HZ / 1000;
const RUNS = 5;

/** The CPU seconds that an emulated second takes: the median of several, after one to warm up. */
function load(board: ChadBoard) {
  const times = Array.from({ length: RUNS + 1 }, () => {
    const start = process.cpuUsage();
    for (let slice = 0; slice < 1000; slice++) board.runUntil(board.cycles + SLICE);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  });
  return times.slice(1).sort((a, b) => a - b)[RUNS >> 1];
}

function mips(source: string) {
  const { board } = chadProgram(source);
  const seconds = load(board);
  if (board.idleCycles > 0) throw new Error('the benchmark was skipped over instead of run');
  return CHAD_HZ / seconds / 1e6;
}

export const chadBenchmarks: { name: string; unit: string; measure(): number }[] = [
  { name: 'chad: fib', unit: 'MIPS', measure: () => mips(`again: 22 call:fib drop jump:again ${FIB}`) },
  { name: 'chad: LCD fill', unit: 'MIPS', measure: () => mips(LCD_FILL) },
  ...WAITING_GUESTS.map(({ name, rig }) => ({
    name: `chad: ${name}`,
    unit: '% of a core',
    measure: () => 100 * load(rig().board),
  })),
];
