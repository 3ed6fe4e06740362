/** chad's speed, run in slices of 1 ms as the bench runs it. */
import { CHAD_HZ, type ChadBoard } from '../../core/chad/board.ts';
import { chadProgram, FIB, LCD_FILL, WAITING_GUESTS } from '../support/chad.ts';
import { cpuSeconds, typical } from './measure.ts';

const SLICE = CHAD_HZ / 1000;

/** The CPU seconds that an emulated second takes. */
const load = (board: ChadBoard) =>
  typical(() =>
    cpuSeconds(() => {
      for (let slice = 0; slice < 1000; slice++) board.runUntil(board.cycles + SLICE);
    }),
  );

function mips(source: string) {
  const { board } = chadProgram(source);
  const seconds = load(board);
  if (board.idleCycles > 0) throw new Error('the benchmark was skipped over instead of run');
  return CHAD_HZ / seconds / 1e6;
}

export const chadBenchmarks = [
  { name: 'chad: fib', unit: 'MIPS', measure: () => mips(`again: 22 call:fib drop jump:again ${FIB}`) },
  { name: 'chad: LCD fill', unit: 'MIPS', measure: () => mips(LCD_FILL) },
  ...WAITING_GUESTS.map(({ name, rig }) => ({
    name: `chad: ${name}`,
    unit: '% of a core',
    measure: () => 100 * load(rig().board),
  })),
];
