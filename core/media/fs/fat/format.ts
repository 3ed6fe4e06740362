import { asciiBytes } from '../../../ascii.ts';
import { BLOCK_SIZE, type BlockDevice } from '../../block-device.ts';
import { clearBlocks, Draft } from '../draft.ts';
import { FileSystemError } from '../errors.ts';
import { setNumber, setWord } from '../fields.ts';
import type { FormatOptions, Timestamp } from '../volume.ts';
import { NO_LABEL } from './driver.ts';
import { ATTRIBUTE, newEntry, packTime } from './entry.ts';
import {
  BOOT,
  BOOT32,
  ENTRY_SIZE,
  EXTENDED,
  EXTENDED_MARK,
  extendedOffset,
  FIRST_CLUSTER,
  INFO,
  INFO_LEAD_MARK,
  INFO_MARK,
  PARTITION,
  PARTITION_TABLE,
  SIGNATURE,
  SIGNATURE_OFFSET,
} from './layout.ts';
import { SHORT_NAME_SIZE } from './names.ts';
import { FIXED_DISK, planVolume, TABLE_COUNT, type Plan } from './plan.ts';
import { Table } from './table.ts';

const INFO_SECTOR = 1;
const BACKUP_SECTOR = 6;
const END_OF_CHAIN = -1;
/** For a PC that boots from the volume: INT 18h, which tries the next device, then a jump to itself. */
const NOT_BOOTABLE = [0xcd, 0x18, 0xeb, 0xfe];
/** The cylinder, head and sector that tell a reader to use the block number instead. */
const BEYOND_CYLINDERS = [0xfe, 0xff, 0xff];
const PARTITION_TYPES = { 12: 0x01, 16: 0x0e, 32: 0x0c };

export function formatFat(device: BlockDevice, options: FormatOptions, now: Timestamp): void {
  const label = legalLabel(options.label ?? '');
  const plan = planVolume(device.blockCount, options);
  const { start, bits } = plan;
  const rootStart = start + plan.reserved + TABLE_COUNT * plan.tableLength;
  clearBlocks(device, 0, rootStart + (bits === 32 ? plan.clusterLength : plan.rootLength));

  const draft = new Draft(device);
  if (start > 0) writePartitionTable(draft.edit(0), plan, packTime(now));
  for (const copy of bits === 32 ? [0, BACKUP_SECTOR] : [0]) {
    writeParameters(draft.edit(start + copy), plan);
    writeIdentity(draft.edit(start + copy), plan, label, packTime(now));
    if (bits === 32) writeInfo(draft.edit(start + copy + INFO_SECTOR), plan);
  }
  const table = new Table(draft);
  table.set(0, ~0xff | plan.media);
  table.set(1, END_OF_CHAIN);
  if (bits === 32) table.set(FIRST_CLUSTER, END_OF_CHAIN);
  if (label) {
    draft.edit(rootStart).set(newEntry(ATTRIBUTE.label, now));
    draft.edit(rootStart).set(asciiBytes(label.padEnd(SHORT_NAME_SIZE)));
  }
  draft.commit();
}

function legalLabel(label: string): string {
  if (/^(?! )[\w !#$%&'()@^`{}~-]{0,11}$/.test(label)) return label.toUpperCase();
  const rule = 'it takes up to 11 letters, digits, spaces, hyphens and the like';
  throw new FileSystemError('bad-name', `"${label}" is not a FAT label: ${rule}`);
}

function writePartitionTable(block: Uint8Array, { start, length, bits }: Plan, serial: number): void {
  const entry = block.subarray(PARTITION_TABLE);
  block.set(NOT_BOOTABLE);
  setNumber(block, PARTITION_TABLE - 6, 4, serial);
  entry.set(BEYOND_CYLINDERS, PARTITION.firstPlace);
  entry[PARTITION.type] = PARTITION_TYPES[bits];
  entry.set(BEYOND_CYLINDERS, PARTITION.lastPlace);
  setNumber(entry, PARTITION.start, 4, start);
  setNumber(entry, PARTITION.length, 4, length);
  setWord(block, SIGNATURE_OFFSET, SIGNATURE);
}

function writeParameters(boot: Uint8Array, plan: Plan): void {
  setWord(boot, BOOT.sectorSize, BLOCK_SIZE);
  boot[BOOT.sectorsPerCluster] = plan.clusterLength;
  setWord(boot, BOOT.reservedSectors, plan.reserved);
  boot[BOOT.tableCount] = TABLE_COUNT;
  setWord(boot, BOOT.rootEntries, (plan.rootLength * BLOCK_SIZE) / ENTRY_SIZE);
  if (plan.length <= 0xffff) setWord(boot, BOOT.smallTotal, plan.length);
  else setNumber(boot, BOOT.total, 4, plan.length);
  boot[BOOT.media] = plan.media;
  setWord(boot, BOOT.sectorsPerTrack, plan.sectorsPerTrack);
  setWord(boot, BOOT.heads, plan.heads);
  setNumber(boot, BOOT.hiddenSectors, 4, plan.start);
  if (plan.bits !== 32) return setWord(boot, BOOT.smallTableSize, plan.tableLength);
  setNumber(boot, BOOT32.tableSize, 4, plan.tableLength);
  setNumber(boot, BOOT32.rootCluster, 4, FIRST_CLUSTER);
  setWord(boot, BOOT32.infoSector, INFO_SECTOR);
  setWord(boot, BOOT32.backupSector, BACKUP_SECTOR);
}

function writeIdentity(boot: Uint8Array, { bits, media }: Plan, label: string, serial: number): void {
  const extended = boot.subarray(extendedOffset(bits));
  const jumpToCode = [0xeb, extendedOffset(bits) + EXTENDED.code - 2, 0x90];
  boot.set(jumpToCode);
  boot.set(asciiBytes('WINDFALL'), BOOT.maker);
  extended[EXTENDED.drive] = media === FIXED_DISK ? 0x80 : 0;
  extended[EXTENDED.mark] = EXTENDED_MARK;
  setNumber(extended, EXTENDED.serial, 4, serial);
  extended.set(asciiBytes((label || NO_LABEL).padEnd(SHORT_NAME_SIZE)), EXTENDED.label);
  extended.set(asciiBytes(`FAT${bits}   `), EXTENDED.kind);
  extended.set(NOT_BOOTABLE, EXTENDED.code);
  setWord(boot, SIGNATURE_OFFSET, SIGNATURE);
}

function writeInfo(info: Uint8Array, { clusters }: Plan): void {
  setNumber(info, INFO.leadMark, 4, INFO_LEAD_MARK);
  setNumber(info, INFO.mark, 4, INFO_MARK);
  setNumber(info, INFO.freeCount, 4, clusters - 1);
  setNumber(info, INFO.nextFree, 4, FIRST_CLUSTER);
  setWord(info, SIGNATURE_OFFSET, SIGNATURE);
}
