import { expect, test } from 'vitest';
import { MemoryStore } from '../../../../core/media/byte-store.ts';
import { newDisk } from '../../../../core/media/fs/new-image.ts';
import { openVolume } from '../../../../core/media/fs/open.ts';
import { StoredBlocks } from '../../../../core/media/images/stored-blocks.ts';
import { Rig } from '../../../support/bench.ts';
import { now, pattern } from './volumes.ts';

test.for([
  ['dos33', 280],
  ['prodos', 280],
  ['prodos', 1600],
] as const)('a new %s disk of %i blocks says that it holds no system', ([kind, blockCount]) => {
  const rig = new Rig();
  const { bytes, bay } = rig.boot(newDisk('po', { kind, blockCount }, now));
  if (bay === 's7d1') {
    // Our own card passes over such a disk, so enter its first block as any other card would.
    rig.runFor(2).poke(0x800, bytes.subarray(0, 512));
    Object.assign(rig.apple2.cpu, { pc: 0x801, x: 0x70 });
  }
  expect(rig.waitFor('START.', 10).lines()[0]).toBe('THIS DISK HOLDS NO SYSTEM TO START.');
});

test.for([
  [280, 0x60],
  [1600, 0x70],
])('a ProDOS disk of %i blocks starts the file PRODOS, wherever it lies', ([blockCount, unit]) => {
  const bytes = newDisk('po', { kind: 'prodos', blockCount }, now);
  const volume = openVolume(new StoredBlocks(new MemoryStore(bytes), 'prodos'), now);
  const system = pattern(5000);
  system.set([0x4c, 0x00, 0x20]);
  for (let i = 0; i < 27; i++) volume.write(`PRODOS${i}`, pattern(8 * 512));
  volume.write('PRODOS', system, { type: 'SYS' });
  const rig = new Rig();
  rig.boot(bytes);
  rig.runFor(8);
  expect([rig.apple2.cpu.pc, rig.peek(0x43)]).toEqual([0x2000, [unit]]);
  expect(rig.peek(0x2000, 5000)).toEqual([...system]);
});
