/** `npm run bench [-- TEXT]` measures the benchmarks whose names contain TEXT, each in a fresh process. */
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { acosBenchmarks } from './acos.ts';
import { apple2Benchmarks } from './apple2.ts';
import { basicBenchmarks } from './basic.ts';
import { chadBenchmarks } from './chad.ts';
import { forthBenchmarks } from './forth.ts';

const benchmarks = [
  ...apple2Benchmarks,
  ...basicBenchmarks,
  ...chadBenchmarks,
  ...forthBenchmarks,
  ...acosBenchmarks,
];
const [filter = '', index] = process.argv.slice(2);

if (filter === '--one') console.log(benchmarks[Number(index)].measure());
else {
  console.log(`${cpus()[0].model}, Node ${process.versions.node}`);
  for (const [at, { name, unit }] of benchmarks.entries()) {
    if (!name.includes(filter)) continue;
    const output = execFileSync(process.execPath, [
      ...process.execArgv,
      import.meta.filename,
      '--one',
      String(at),
    ]);
    console.log(`${name.padEnd(60)} ${String(Number(Number(output).toPrecision(3))).padStart(7)} ${unit}`);
  }
}
