/** The //e's Forth on a sieve and a recursive fib: exact counts of bytes and cycles, not timings of the host. */
import { forthRig, shellRig } from '../support/system.ts';

/** `result` is what `run` must leave. The sieve is the usual one over 8190 odd numbers. */
export const PROGRAMS = {
  sieve: {
    data: '8190 constant size  create flags size allot',
    body:
      'flags size 1 fill 0 size 0 do flags i + c@ if i dup + 3 + dup i + ' +
      'begin dup size < while 0 over flags + c! over + repeat drop drop 1+ then loop',
    run: 'sieve',
    result: 1899,
  },
  fib: {
    data: '',
    body: 'dup 2 < if exit then dup 1- recurse swap 2 - recurse +',
    run: '20 fib',
    result: 6765,
  },
};
type Name = keyof typeof PROGRAMS;

/** A byte of page 3, which the program sets as it starts and as it ends. */
const SIGNAL = 0x300;

/** Three bytes for each call and one for the return, with nothing for literals' values or branches' addresses. */
export function subroutineBytes(name: Name): number {
  const calls = PROGRAMS[name].body.split(' ').filter((word) => word !== 'then' && word !== 'begin');
  return 3 * calls.length + 1;
}

export function measureForth(name: Name): { bytes: number; cycles: number } {
  const { data, body, run, result } = PROGRAMS[name];
  const rig = forthRig();
  rig.enter(`${data} : ${name} ${body} ;`);
  const bytes = parseInt(rig.enter(`here ' ${name} - .`));
  rig.enter(`: timed 1 ${SIGNAL} c! ${run} 2 ${SIGNAL} c! ;`);
  rig.poke(SIGNAL, [0]).type('timed\n');
  const { clock } = rig.apple2;
  const reached = (signal: number): number => {
    while (rig.peek(SIGNAL)[0] < signal) clock.runUntil(clock.now + 100);
    return clock.now;
  };
  const start = reached(1);
  const cycles = reached(2) - start;
  rig.settle();
  if (parseInt(rig.enter('.')) !== result) throw new Error(`${name} gave the wrong result:\n${rig.text()}`);
  return { bytes, cycles };
}

const programBenchmarks = (['sieve', 'fib'] as const).flatMap((name) => [
  { name: `//e Forth: ${name}, size`, unit: 'bytes', measure: () => measureForth(name).bytes },
  {
    name: `//e Forth: ${name}, size beside subroutine threading`,
    unit: '%',
    measure: () => (100 * measureForth(name).bytes) / subroutineBytes(name),
  },
  {
    name: `//e Forth: ${name}, time`,
    unit: 'million cycles',
    measure: () => measureForth(name).cycles / 1e6,
  },
]);

export const forthBenchmarks: { name: string; unit: string; measure(): number }[] = [
  ...programBenchmarks,
  { name: '//e Forth: from power to the prompt', unit: 'emulated ms', measure: () => shellRig().bench.ticks },
  { name: '//e Forth: free', unit: 'KB', measure: () => parseInt(forthRig().enter('unused .')) / 1024 },
];
