/** The two volumes of the built-in system. */
import { KERNEL_FILE } from './apple2/cards/storage/kernel/kernel.ts';
import { BLOCK_SIZE } from './media/block-device.ts';
import { MemoryStore, type ByteStore } from './media/byte-store.ts';
import { formatVolume } from './media/fs/open.ts';
import type { Clock, Volume } from './media/fs/volume.ts';
import { StoredBlocks } from './media/images/stored-blocks.ts';

export interface SystemFile {
  /** From the volume's root. Its directories are made as needed. */
  path: string;
  /** Such as 'SYS' or 'TXT'. */
  type: string;
  auxType?: number;
  bytes: Uint8Array;
}

/** As large as ProDOS allows. */
export const HOME_BYTES = 65_535 * BLOCK_SIZE;

/** For the boot blocks, the directories and the bitmap. */
const SPARE_BLOCKS = 16;
/** Gives every build the same bytes. */
const undated: Clock = () => ({ year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0 });

export function putFiles(volume: Volume, files: SystemFile[]): void {
  for (const { path, bytes, type, auxType } of files) {
    const names = path.split('/').filter((name) => name !== '');
    for (let depth = 1; depth < names.length; depth++) {
      const folder = names.slice(0, depth).join('/');
      if (!volume.find(folder)) volume.makeDirectory(folder);
    }
    volume.write(path, bytes, { type, auxType });
  }
}

/** The image of /WINDFALL. The kernel starts whichever of the files is SHELL.SYSTEM. */
export function systemVolume(kernel: Uint8Array, files: SystemFile[]): Uint8Array {
  const all = [{ path: KERNEL_FILE, type: 'BIN', bytes: kernel }, ...files];
  const blocks = all.reduce(
    (total, { bytes }) => total + 3 + Math.ceil(bytes.length / (BLOCK_SIZE - 2)),
    SPARE_BLOCKS,
  );
  const store = new MemoryStore(new Uint8Array(blocks * BLOCK_SIZE));
  putFiles(
    formatVolume(new StoredBlocks(store, 'prodos'), { kind: 'prodos', label: 'WINDFALL' }, undated),
    all,
  );
  return store.bytes;
}

/** Makes an empty /HOME in a store of HOME_BYTES zeros. */
export function formatHome(store: ByteStore, now: Clock = undated): StoredBlocks {
  const device = new StoredBlocks(store, 'prodos');
  formatVolume(device, { kind: 'prodos', label: 'HOME' }, now);
  return device;
}
