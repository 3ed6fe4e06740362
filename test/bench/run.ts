/** `npm run bench [-- TEXT]` measures the benchmarks whose names contain TEXT, each in a fresh process and folder. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { acosBenchmarks } from './acos.ts';
import { apple2Benchmarks } from './apple2.ts';
import { basicBenchmarks } from './basic.ts';
import { chadBenchmarks } from './chad.ts';
import { forthBenchmarks } from './forth.ts';
import { hostBenchmarks } from './host.ts';
import type { Benchmark } from './measure.ts';

const benchmarks: Benchmark[] = [
  ...apple2Benchmarks,
  ...chadBenchmarks,
  ...hostBenchmarks,
  ...basicBenchmarks,
  ...forthBenchmarks,
  ...acosBenchmarks,
];

function measureApart(index: number): number[] {
  const folder = mkdtempSync(join(tmpdir(), 'windfall-'));
  const command = [...process.execArgv, '--expose-gc', import.meta.filename, '--one', String(index)];
  try {
    const env = { ...process.env, WINDFALL_DATA_DIR: folder };
    return JSON.parse(execFileSync(process.execPath, command, { env, encoding: 'utf8' }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const [filter = '', chosen] = process.argv.slice(2);

if (filter === '--one')
  console.log(JSON.stringify([(await benchmarks[Number(chosen)].measure()) ?? []].flat()));
else {
  console.log(`${cpus()[0].model}, Node ${process.versions.node}`);
  for (const [index, { name, unit, long }] of benchmarks.entries()) {
    if (!name.includes(filter) || (long && filter === '')) continue;
    const figures = measureApart(index).map((figure) => Number(figure.toPrecision(3)));
    const result = figures.length === 0 ? 'skipped' : `${figures.join(', ').padStart(7)} ${unit}`;
    console.log(`${name.padEnd(60)} ${result}`);
  }
}
