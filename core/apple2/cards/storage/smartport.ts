/** SmartPort calls, in which the JSR is followed by a command and the address of a parameter list. */
import { asciiBytes } from '../../../ascii.ts';
import { BLOCK_SIZE } from '../../../media/block-device.ts';
import { Status, type Drives, type Reply } from './drives.ts';

const Command = { status: 0, readBlock: 1, writeBlock: 2, format: 3, control: 4, init: 5 } as const;
const PARAMETER_COUNTS = [3, 3, 3, 1, 3, 1];
/** The IIgs's calls have this bit set, and an address of four bytes. */
const EXTENDED = 0x40;

const StatusCode = { device: 0, information: 3 } as const;
const ControlCode = { reset: 0 } as const;

/** A block device that can be read, written and formatted. */
const ABILITIES = 0xe8;
const ONLINE = 0x10;
const WRITE_PROTECTED = 0x04;
const MOST_BLOCKS = 0xffffff;
const NAME_LENGTH = 16;
/** A hard disk whose medium can be removed, version 1.0. */
const KIND_AND_VERSION = [0x02, 0x00, 0x00, 0x10];
const NO_INTERRUPT = 0x40;

const DRIVE_COUNT = 2;
const prodosUnit = (drive: number): number => drive << 7;

const only = (status: number): Reply => ({ status, count: 0 });

/** `stack` is the stack pointer just after the JSR. The return address is moved past the parameters. */
export function smartPortCall(drives: Drives, stack: number): Reply {
  const caller = drives.dma.returnAddress(stack);
  const command = drives.dma.fetch(caller, 1);
  const list = drives.dma.fetch(caller + 1, 2);
  drives.dma.setReturnAddress(stack, caller + (command & EXTENDED ? 5 : 3));

  if (command >= PARAMETER_COUNTS.length) return only(Status.badCommand);
  if (drives.dma.fetch(list, 1) !== PARAMETER_COUNTS[command]) return only(Status.badParameterCount);
  const unit = drives.dma.fetch(list + 1, 1);
  if (unit > DRIVE_COUNT) return only(Status.noDevice);
  return unit === 0 ? callPort(drives, command, list) : callDrive(drives, command, list, unit - 1);
}

/** Unit 0 is the port itself. */
function callPort(drives: Drives, command: number, list: number): Reply {
  if (command === Command.init) return only(Status.ok);
  if (command === Command.control) return only(Status.badCode);
  if (command !== Command.status) return only(Status.badUnit);
  if (drives.dma.fetch(list + 4, 1) !== StatusCode.device) return only(Status.badCode);
  return report(drives, list, [DRIVE_COUNT, NO_INTERRUPT, 0, 0, 0, 0, 0, 0]);
}

function callDrive(drives: Drives, command: number, list: number, drive: number): Reply {
  switch (command) {
    case Command.status:
      return driveStatus(drives, list, drive);
    case Command.readBlock:
    case Command.writeBlock: {
      const move = command === Command.readBlock ? 'read' : 'write';
      const status = drives[move](
        prodosUnit(drive),
        drives.dma.fetch(list + 4, 3),
        drives.dma.fetch(list + 2, 2),
      );
      return { status, count: status === Status.ok ? BLOCK_SIZE : 0 };
    }
    case Command.format:
      return only(drives.writability(prodosUnit(drive)));
    case Command.control:
      return only(drives.dma.fetch(list + 4, 1) === ControlCode.reset ? Status.ok : Status.badCode);
    default:
      return only(Status.badUnit);
  }
}

function driveStatus(drives: Drives, list: number, drive: number): Reply {
  const disk = drives.diskAt(prodosUnit(drive));
  const blocks = Math.min(disk?.blockCount ?? 0, MOST_BLOCKS);
  const state = ABILITIES | (disk ? ONLINE : 0) | (disk?.writeProtected ? WRITE_PROTECTED : 0);
  const status = [state, blocks & 0xff, (blocks >> 8) & 0xff, blocks >> 16];
  const code = drives.dma.fetch(list + 4, 1);
  if (code === StatusCode.device) return report(drives, list, status);
  if (code !== StatusCode.information) return only(Status.badCode);
  const name = `WINDFALL ${drive + 1}`;
  const letters = asciiBytes(name.padEnd(NAME_LENGTH));
  return report(drives, list, [...status, name.length, ...letters, ...KIND_AND_VERSION]);
}

function report(drives: Drives, list: number, bytes: number[]): Reply {
  drives.dma.store(drives.dma.fetch(list + 2, 2), bytes);
  return { status: Status.ok, count: bytes.length };
}
