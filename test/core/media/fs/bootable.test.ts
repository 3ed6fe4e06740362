import { expect, test } from 'vitest';
import { MemoryStore } from '../../../../core/media/byte-store.ts';
import { mayBoot } from '../../../../core/media/fs/bootable.ts';
import { newDisk } from '../../../../core/media/fs/new-image.ts';
import { openVolume } from '../../../../core/media/fs/open.ts';
import { localTime } from '../../../../core/media/fs/time.ts';
import { StoredBlocks } from '../../../../core/media/images/stored-blocks.ts';

const now = () => localTime(new Date(0));

test.each([
  ['our', 'PRODOS', 'SYS', true],
  ['our', 'GAME.SYSTEM', 'SYS', false],
  ['another', 'GAME.SYSTEM', 'SYS', true],
  ['another', 'NOTES', 'TXT', false],
])('%s loader for PRODOS, on a disk with %s (%s), may boot: %s', (whose, name, type, boots) => {
  const bytes = newDisk('po', { kind: 'prodos', blockCount: 280 }, now);
  if (whose === 'another') bytes.fill(0, 0, 512).set(Buffer.from('\x01\x18NO PRODOS'));
  const device = new StoredBlocks(new MemoryStore(bytes), 'prodos');
  openVolume(device, now).write(name, new Uint8Array(600).fill(1), { type });
  expect(mayBoot(device)).toBe(boots);
});
