import { BLOCK_SIZE, type BlockDevice } from '../../../../media/block-device.ts';
import { isLegalName, isVolumeHeader, ROOT_BLOCK } from '../../../../media/fs/prodos/layout.ts';
import { ProdosVolume } from '../../../../media/fs/prodos/volume.ts';
import type { Clock } from '../../../../media/fs/volume.ts';
import { CallError, codeOf, ErrorCode } from './errors.ts';

/** A unit is a slot times 16, plus $80 for drive 2. The two built-in volumes borrow slot 5. */
export const SYSTEM_UNIT = 0x50;
export const HOME_UNIT = 0xd0;
/** In the order of searching. */
export const UNITS = [SYSTEM_UNIT, HOME_UNIT, 0x70, 0xf0, 0x60, 0xe0];

/** A file or directory. */
export interface Place {
  unit: number;
  volume: ProdosVolume;
  /** From the volume's root, which is '/'. */
  path: string;
  /** With the volume's name in front. */
  fullPath: string;
}

/** Finds volumes by name. It remembers nothing of them, so disks may be swapped or changed between any two calls. */
export class Volumes {
  /** A full path, or empty. */
  prefix = '';

  constructor(
    readonly deviceAt: (unit: number) => BlockDevice | undefined,
    private readonly now: Clock,
  ) {}

  /** Throws the reason if the unit has no volume. */
  at(unit: number): ProdosVolume {
    if (!UNITS.includes(unit)) throw new CallError(ErrorCode.noDevice);
    const device = this.deviceAt(unit);
    if (!device) throw new CallError(ErrorCode.ioError);
    const root = new Uint8Array(BLOCK_SIZE);
    if (device.blockCount > ROOT_BLOCK) device.readBlock(ROOT_BLOCK, root);
    if (!isVolumeHeader(root)) throw new CallError(ErrorCode.notProdos);
    return new ProdosVolume(device, this.now);
  }

  /** The volume's name, or an error code. */
  nameAt(unit: number): string | number {
    try {
      return this.at(unit).label.toUpperCase();
    } catch (error) {
      return codeOf(error);
    }
  }

  unitNamed(name: string): number | undefined {
    return UNITS.find((unit) => this.deviceAt(unit) && this.nameAt(unit) === name);
  }

  /** The names along a path, from the volume's own. */
  names(path: string): string[] {
    const full = path.startsWith('/') ? path : `${this.prefix}/${path}`;
    const names = full.slice(1).replace(/\/$/, '').split('/');
    const complete = path.startsWith('/') || (this.prefix !== '' && path !== '');
    if (!complete || !names.every(isLegalName)) throw new CallError(ErrorCode.badPath);
    return names;
  }

  locate(path: string): Place {
    const names = this.names(path);
    const unit = this.unitNamed(names[0]);
    if (unit === undefined) throw new CallError(ErrorCode.noVolume);
    return {
      unit,
      volume: this.at(unit),
      path: `/${names.slice(1).join('/')}`,
      fullPath: `/${names.join('/')}`,
    };
  }
}
