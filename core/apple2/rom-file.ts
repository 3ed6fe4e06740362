import { UserError } from '../errors.ts';
import { ROM_SIZE } from './memory.ts';

/** The $C000-$FFFF of a user's ROM file. A 32K file has it in its second half, as an EPROM of that size does. */
export function systemRom(name: string, file: Uint8Array): Uint8Array {
  if (file.length !== ROM_SIZE && file.length !== 2 * ROM_SIZE) {
    throw new UserError(`${name}: a //e ROM has 16,384 or 32,768 bytes, and this file has ${file.length}`);
  }
  const rom = file.subarray(file.length - ROM_SIZE);
  const resetPage = rom[ROM_SIZE - 3];
  if (resetPage < 0xc1)
    throw new UserError(`${name}: this is no //e ROM: its reset vector points outside it`);
  return rom;
}
