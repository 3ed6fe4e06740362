import { closeSync, openSync, readdirSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../main/files/atomic.ts';
import { scratchFolder } from '../../support/needs.ts';

test('a write that fails part-way leaves the old file, and nothing beside it', () => {
  const folder = scratchFolder();
  const path = join(folder, 'a');
  writeFileSync(path, 'old');
  const failing = (descriptor: number) => {
    writeSync(descriptor, 'new');
    throw new Error('no more');
  };
  expect(() => writeAtomically(path, failing)).toThrow(`cannot write ${path}: no more`);
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a'], 'old']);
});

test.skipIf(process.platform === 'win32')(
  'a redirected stream is added to, and its file not replaced',
  () => {
    const path = join(scratchFolder(), 'log');
    writeFileSync(path, 'one ');
    const descriptor = openSync(path, 'a');
    writeAtomically(`/dev/fd/${descriptor}`, 'two');
    closeSync(descriptor);
    expect(readFileSync(path, 'utf8')).toBe('one two');
  },
);
