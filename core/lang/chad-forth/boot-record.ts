import { BOOT_COMMAND, SPACE } from '../../chad/boot-stream.ts';
import { CRC32_START, crc32Step } from '../../chad/crc32.ts';
import { UserError } from '../../errors.ts';
import { bigEndian, type FlashUse } from './flash-space.ts';
import type { Forth } from './forth.ts';
import { SHARED } from './target.ts';

const WIDE_OPERAND = 1;

/** Appends to flash the boot stream that loads the code and data from these addresses up to their pointers. */
export function writeBootRecord(forth: Forth, codeStart: number, dataStart: number, use: FlashUse): void {
  const { target, flash } = forth;
  const code = target.cpu.code.subarray(codeStart, forth.compiler.code.here);
  if (code.length === 0) throw new UserError('there is no code to save');
  const firstCell = dataStart / target.cellSize;
  const addresses = target.get(SHARED.dataPointer) - dataStart;
  // Upstream's boot records hold a cell for each address in use, which is more cells than are needed.
  const cells = use === 'boot record' ? addresses : Math.ceil(addresses / target.cellSize);
  const data = target.cpu.data.subarray(firstCell, Math.min(firstCell + cells, target.dataCells));
  const stream = [
    BOOT_COMMAND.setClock,
    ...load(SPACE.code, codeStart, [...code], 2),
    ...load(SPACE.data, firstCell, [...data], target.cellBytes),
  ];
  flash.useBootKey();
  flash.write([...stream, BOOT_COMMAND.finish, ...bigEndian(stream.reduce(crc32Step, CRC32_START), 4)], use);
}

function load(space: number, address: number, words: number[], wordBytes: number): number[] {
  if (words.length === 0) return [];
  return [
    BOOT_COMMAND.setAddress | WIDE_OPERAND,
    ...bigEndian(address, 2),
    BOOT_COMMAND.setLength | WIDE_OPERAND,
    ...bigEndian(words.length - 1, 2),
    (space << 2) | (wordBytes - 1),
    ...words.flatMap((word) => bigEndian(word, wordBytes)),
  ];
}
