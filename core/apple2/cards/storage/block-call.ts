/** The ProDOS block driver, which takes its parameters from the zero page. */
import { Status, type Drives, type Reply } from './drives.ts';

const COMMAND = 0x42;
const UNIT = 0x43;
const BUFFER = 0x44;
const BLOCK = 0x46;

const Command = { status: 0, read: 1, write: 2, format: 3 } as const;
const MOST_BLOCKS = 0xffff;

export function blockCall(drives: Drives): Reply {
  const command = drives.dma.fetch(COMMAND, 1);
  const unit = drives.dma.fetch(UNIT, 1) & 0xf0;
  const buffer = drives.dma.fetch(BUFFER, 2);
  const block = drives.dma.fetch(BLOCK, 2);
  const count = Math.min(drives.diskAt(unit)?.blockCount ?? 0, MOST_BLOCKS);
  const reply = (status: number): Reply => ({
    // A ProDOS driver has no code of its own for a block past the end.
    status: status === Status.badBlock ? Status.ioError : status,
    count,
  });
  switch (command) {
    case Command.status:
    case Command.format:
      return reply(drives.writability(unit));
    case Command.read:
      return reply(drives.read(unit, block, buffer));
    case Command.write:
      return reply(drives.write(unit, block, buffer));
    default:
      return reply(Status.badCommand);
  }
}
