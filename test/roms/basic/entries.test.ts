import { expect, test } from 'vitest';
import { callEntries, ENTRY_CALLS } from './entries.ts';
import { BasicRig } from './support.ts';

test('machine code can use the documented entries', () => {
  const rig = new BasicRig();
  for (const [source, rest, printed] of ENTRY_CALLS)
    expect(callEntries(rig, source, rest), source).toBe(printed);
});
