import { UserError } from '../../errors.ts';
import { BLOCK_SIZE, type BlockDevice } from '../block-device.ts';
import { noSystemBootSector, prodosBootBlock } from './boot-code.ts';
import { appleText } from './fields.ts';
import { isVolumeHeader, ROOT_BLOCK } from './prodos/layout.ts';
import { ProdosVolume } from './prodos/volume.ts';
import { localTime } from './time.ts';

const SYSTEM_NAME = 'PRODOS';

/**
 * False only when booting is sure to lead nowhere: the disk is blank, or its loader says that it has no system, or
 * would look for a file that is not there. A disk that cannot be read this way may be copy-protected, and gets its try.
 */
export function mayBoot(device: BlockDevice): boolean {
  const read = (block: number): Uint8Array => {
    const bytes = new Uint8Array(BLOCK_SIZE);
    if (block < device.blockCount) device.readBlock(block, bytes);
    return bytes;
  };
  try {
    const loader = read(0);
    const is = (code: Uint8Array): boolean => code.every((byte, at) => byte === loader[at]);
    if (loader[1] === 0 || is(noSystemBootSector())) return false;
    if (!appleText(loader).includes(SYSTEM_NAME) || !isVolumeHeader(read(ROOT_BLOCK))) return true;
    const files = new ProdosVolume(device, () => localTime(new Date(0))).list('/');
    // Some loaders that speak of ProDOS start another system program without it.
    const startsAny = !is(prodosBootBlock());
    return files.some(
      ({ name, type }) => name.toUpperCase() === SYSTEM_NAME || (startsAny && type === 'SYS'),
    );
  } catch (error) {
    if (error instanceof UserError) return true;
    throw error;
  }
}
