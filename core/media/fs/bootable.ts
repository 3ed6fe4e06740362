import { UserError } from '../../errors.ts';
import { BLOCK_SIZE, type BlockDevice } from '../block-device.ts';
import { noSystemBootSector } from './boot-code.ts';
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
    if (loader[1] === 0 || noSystemBootSector().every((byte, at) => byte === loader[at])) return false;
    if (!appleText(loader).includes(SYSTEM_NAME) || !isVolumeHeader(read(ROOT_BLOCK))) return true;
    return new ProdosVolume(device, () => localTime(new Date(0))).find(SYSTEM_NAME) !== undefined;
  } catch (error) {
    if (error instanceof UserError) return true;
    throw error;
  }
}
