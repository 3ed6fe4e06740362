import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test, type TestContext } from 'vitest';
import { MemoryStore } from '../../core/media/byte-store.ts';
import { newDisk } from '../../core/media/fs/new-image.ts';
import { openVolume } from '../../core/media/fs/open.ts';
import { localTime } from '../../core/media/fs/time.ts';
import { StoredBlocks } from '../../core/media/images/stored-blocks.ts';
import { Rig } from '../support/bench.ts';
import { kernelRig } from '../support/kernel.ts';
import { needOutside } from '../support/needs.ts';
import * as mli from '../support/prodos-calls.ts';

const now = () => localTime(new Date(2001, 1, 3, 4, 5));
const volumeIn = (bytes: Uint8Array) => openVolume(new StoredBlocks(new MemoryStore(bytes), 'prodos'), now);
const emptyDisk = (label: string) => newDisk('po', { kind: 'prodos', blockCount: 280, label }, now);

/** Runs one program on ProDOS 2.4.3 and on our kernel, and expects the same results from every call. */
function compare(context: TestContext, calls: mli.Call[]) {
  const program = mli.callingProgram(calls);
  const boot = emptyDisk('BOOT');
  const prodos = volumeIn(readFileSync(needOutside(context, 'AppleWin/bin/ProDOS_2_4_3.po'))).read('PRODOS');
  volumeIn(boot).write('PRODOS', prodos, { type: 'SYS' });
  volumeIn(boot).write('TEST.SYSTEM', program, { type: 'SYS' });
  const [real, ours] = [new Rig(), kernelRig(program)];
  real.boot(boot, 's7d1');
  const [, disk] = [real, ours].map((rig) => rig.insert(emptyDisk('T'), 's7d2').bytes);

  const [expected, results] = [real, ours].map((rig) => mli.resultsOf(rig, calls));
  expect(results).toEqual(expected);
  expect(volumeIn(disk).check()).toEqual([]);
}

test.for(Object.keys(mli.CASES))('as on ProDOS 2.4.3: %s', (name, context) => {
  compare(
    context,
    mli.CASES[name].map(([call]) => call),
  );
});

const path = fc.constantFrom('A', 'B', 'D', 'D/A', 'D/B');
const file = fc.integer({ min: 1, max: 3 });
const position = fc.oneof(fc.nat(3000), fc.constantFrom(0, 512, 1024, 131072, 140000));
const count = fc.oneof(fc.nat(1500), fc.constantFrom(512, 1024));
/** ProDOS brings a file's entry up to date only on a flush, and our kernel at once. */
const randomCalls: fc.Arbitrary<mli.Call[]> = fc.oneof(
  path.map((name) => [mli.create(name, name === 'D' ? 13 : 1)]),
  path.map((name) => [mli.destroy(name)]),
  fc.constantFrom(['A', 'B'], ['B', 'A'], ['D/A', 'D/B']).map(([from, to]) => [mli.rename(from, to)]),
  path.map((name) => [mli.flush(0), mli.getInfo(name)]),
  {
    weight: 2,
    arbitrary: fc
      .tuple(
        path.filter((name) => name !== 'D'),
        fc.nat(8),
      )
      .map(([name, at]) => [mli.open(name, at)]),
  },
  file.map((number) => [mli.close(number)]),
  { weight: 2, arbitrary: fc.tuple(file, count).map((both) => [mli.read(...both)]) },
  { weight: 2, arbitrary: fc.tuple(file, count).map((both) => [mli.write(...both)]) },
  {
    weight: 2,
    arbitrary: fc.tuple(file, position).map((both) => [mli.setMark(...both), mli.getMark(both[0])]),
  },
  fc.tuple(file, position).map((both) => [mli.setEof(...both), mli.getEof(both[0])]),
  fc.tuple(file, fc.constantFrom(0, 0x7f)).map(([number, mask]) => [mli.newline(number, mask, 13)]),
);

test.for([1, 2, 3, 4])('as on ProDOS 2.4.3: random calls from seed %i', (seed, context) => {
  compare(context, [mli.setPrefix('/T'), ...fc.sample(randomCalls, { seed, numRuns: 240 }).flat()]);
});
