import { extname } from 'node:path';
import { BAY_KINDS, BAY_NAMES, BAYS, baysFor, isDrive, KIND_NAMES, type BayId } from '../../core/bays.ts';
import type { Bench } from '../../core/bench.ts';
import { messageOf, UserError } from '../../core/errors.ts';
import type { BlockDevice } from '../../core/media/block-device.ts';
import { mayBoot } from '../../core/media/fs/bootable.ts';
import type { SectorOrder } from '../../core/media/images/image.ts';
import { writeAtomically } from '../files/atomic.ts';
import { ImageFile, type FileOptions } from '../files/image-file.ts';
import { identityOf, stemOf } from '../files/paths.ts';
import { Mount } from './mount.ts';

/** How often `look` should be called. Writes reach their file within two looks of the last one. */
export const LOOK_MS = 200;

const EDITED = 'its files were changed while the //e was using it, so it is locked until the //e restarts';

export interface MediaOptions {
  readOnly?: boolean;
  flashKey?: bigint;
  /** Ways to name a new file for changes that cannot go to their own. Each is tried in turn. */
  refuges: ((name: string, original: string) => string)[];
  notify(level: 'info' | 'error', text: string): void;
}

/** How to open an image that is meant for this bay. */
export function optionsFor(bay: BayId, order?: SectorOrder): FileOptions {
  const kind = BAY_KINDS[bay];
  return { as: kind === 'flash' ? undefined : kind, order };
}

/** The images in the bench's bays, and their files. No change is dropped unless the user asks. */
export class Media {
  private readonly mounts = new Map<BayId, Mount>();
  /** Each bay's activity when its guest last had no knowledge of the image. */
  private readonly unusedAt = new Map<BayId, number>();

  constructor(
    private readonly bench: Bench,
    private readonly options: MediaOptions,
  ) {}

  at(bay: BayId): Mount | undefined {
    return this.mounts.get(bay);
  }

  all(): [BayId, Mount][] {
    return [...this.mounts];
  }

  get readOnly(): boolean {
    return this.options.readOnly ?? false;
  }

  activity(bay: BayId): number {
    return this.bench.directUses(bay) + (this.at(bay)?.uses ?? 0);
  }

  /**
   * `where` is a bay, or 'empty' for the first empty one that suits the image, or 'any' to fall back on a full one.
   * The first disk to go into a first drive boots, but a running //e is not restarted for one that cannot.
   */
  mount(path: string, where: BayId | 'empty' | 'any'): BayId {
    const chosen = where === 'empty' || where === 'any' ? undefined : where;
    const file = this.open(path, chosen ? optionsFor(chosen) : {});
    const suitable = baysFor(file.image.kind);
    const bay = chosen ?? suitable.find((other) => !this.mounts.has(other)) ?? suitable[0];
    if (where === 'empty' && this.mounts.has(bay)) {
      file.close();
      throw new UserError(`${path}: there is no empty place left for ${KIND_NAMES[file.image.kind]}`);
    }
    const drivesWereEmpty = ![...this.mounts.keys()].some(isDrive);
    this.place(bay, file);
    const boots = drivesWereEmpty && isDrive(bay) && bay === suitable[0];
    if (boots && (!this.bench.on.apple2 || mayBoot(file.blocks))) this.boot(bay);
    return bay;
  }

  /** Puts an image back where it once was, and boots nothing. */
  remount(path: string, bay: BayId, order?: SectorOrder): void {
    this.place(bay, this.open(path, optionsFor(bay, order)));
  }

  /** Writes to it stay in memory, and a flash image finds its own key. */
  mountBuiltIn(file: string | ImageFile, bay: BayId): void {
    this.place(bay, typeof file === 'string' ? ImageFile.open(file, { readOnly: true }) : file, true);
  }

  /** Ejects none of them unless the changes of all are safe. */
  ejectTogether(bays: BayId[]): void {
    for (const [bay, mount] of this.mounts) if (bays.includes(bay)) this.secure(mount);
    for (const bay of bays) this.eject(bay, true);
  }

  /** Fills an empty bay of a bench that is about to be restored, flash chip and all. */
  adopt(bay: BayId, mount: Mount): void {
    this.mounts.set(bay, mount);
    this.unusedAt.delete(bay);
    if (bay !== 'flash') this.bench.insert(bay, mount.image());
  }

  /** A guest that has come back from another time may remember any of its disks. */
  assumeAllKnown(): void {
    this.unusedAt.clear();
  }

  /** The images of a command line. If one cannot be used, none stays. */
  mountAll(paths: string[]): BayId[] {
    try {
      return paths.map((path) => this.mount(path, 'empty'));
    } catch (error) {
      this.ejectAll();
      throw error;
    }
  }

  eject(bay: BayId, discard = false): void {
    const mount = this.at(bay);
    if (!mount) return;
    if (!discard) this.secure(mount);
    this.bench.eject(bay);
    this.mounts.delete(bay);
    mount.file.close();
  }

  /** Throws if any changes could be kept nowhere, once all the others are safe. */
  ejectAll(): void {
    const failures: string[] = [];
    for (const bay of BAYS) {
      try {
        this.eject(bay);
      } catch (error) {
        failures.push(messageOf(error));
      }
    }
    if (failures.length > 0) throw new UserError(failures.join('; '));
  }

  reload(bay: BayId, order?: SectorOrder): void {
    const mount = this.needed(bay);
    const { path } = mount.file;
    const options = { ...mount.file.options, readOnly: mount.builtIn || this.readOnly };
    // If the file can no longer be opened, the image that is in memory must stay.
    ImageFile.open(path, { ...options, order: order ?? options.order, readOnly: true }).close();
    this.eject(bay);
    this.place(bay, this.open(path, { ...options, order: order ?? options.order }));
    this.needed(bay).locked ||= mount.lockedBySwitch;
  }

  lock(bay: BayId, locked: boolean): void {
    const mount = this.needed(bay);
    if (!locked && mount.lockReason)
      throw new UserError(`${mount.file.name} stays locked: ${mount.lockReason}`);
    mount.locked = locked;
  }

  saveAs(bay: BayId, path: string): void {
    const mount = this.needed(bay);
    this.refuseIfMounted(path, bay);
    if (bay === 'flash') writeAtomically(path, this.bench.chad.flashFile());
    else mount.file.saveCopy(path);
    const { as, order } = mount.file.options;
    const sameFormat = extname(path) === extname(mount.file.path);
    mount.continueWith(ImageFile.open(path, { as, order: sameFormat ? order : undefined }));
    if (BAY_KINDS[bay] === 'floppy') this.bench.insert(bay, mount.image());
  }

  /** The home volume stands for the built-in system. */
  boot(bay: BayId): void {
    if (bay === 'home') {
      this.beforeColdStart();
      return this.bench.boot('system');
    }
    if (!isDrive(bay)) throw new UserError(`the //e cannot start from ${BAY_NAMES[bay]}`);
    this.needed(bay);
    const [first, second] = baysFor(BAY_KINDS[bay]);
    if (bay === second) this.swap(first, second);
    this.beforeColdStart();
    this.bench.boot(first);
  }

  /** A guest that starts afresh remembers nothing of its disks, so it can have them as their files now are. */
  beforeColdStart(): void {
    for (const bay of BAYS.filter((each) => isDrive(each) || each === 'home')) {
      const mount = this.at(bay);
      mount?.bar(undefined);
      if (mount?.file.interference() && !mount.file.unsaved) this.reloadIfPossible(bay);
      this.unusedAt.set(bay, this.bench.directUses(bay));
    }
  }

  /** The image's blocks, for reading. */
  blocks(bay: BayId): BlockDevice {
    return this.needed(bay).file.blocks;
  }

  /**
   * Changes a volume from outside. An operating system keeps parts of a volume in memory and would write them back
   * over the change, so a disk that the //e has used is locked against it, and an SD card is taken out and put back.
   */
  edit<Result>(bay: BayId, change: (device: BlockDevice) => Result): Result {
    const mount = this.needed(bay);
    const { file } = mount;
    const refusal = file.whyReadOnly ?? (mount.lockedBySwitch ? 'it is locked' : undefined);
    if (refusal) throw new UserError(`${file.name} cannot be changed: ${refusal}`);
    if (mount.changing)
      throw new UserError(`${file.name} is being written to: try again when its light is out`);
    const inUse =
      isDrive(bay) && this.bench.on.apple2 && this.bench.directUses(bay) !== this.unusedAt.get(bay);
    const { blocks } = file;
    let written = false;
    const writeBlock = (block: number, from: Uint8Array): void => {
      written = true;
      blocks.writeBlock(block, from);
    };
    try {
      const readBlock = blocks.readBlock.bind(blocks);
      return change({ blockCount: blocks.blockCount, writeProtected: false, readBlock, writeBlock });
    } finally {
      if (written && inUse) mount.bar(EDITED);
      if (written && bay === 'sd') this.bench.insert(bay, mount.image());
      if (written) mount.noteEdit();
    }
  }

  /** Saves what the guests have written, and notices what other programs have done. */
  look(): void {
    for (const [bay, mount] of this.mounts) {
      const before = mount.trouble;
      mount.look(this.bench.directUses(bay));
      if (mount.trouble === undefined || mount.trouble === before) continue;
      const consequence = mount.file.unsaved
        ? 'Changes are being kept in memory'
        : 'Windfall will not write to it';
      this.options.notify('error', `${mount.file.name}: ${mount.trouble}. ${consequence}.`);
    }
  }

  private needed(bay: BayId): Mount {
    const mount = this.at(bay);
    if (!mount) throw new UserError(`${BAY_NAMES[bay]} is empty`);
    return mount;
  }

  refuseIfMounted(path: string, except?: BayId): void {
    for (const [bay, { file, builtIn }] of this.mounts) {
      if (bay === except || bay === 'flash' || (builtIn && file.inMemory)) continue;
      if (identityOf(file.path) === identityOf(path))
        throw new UserError(`${path} is already in ${BAY_NAMES[bay]}`);
    }
  }

  private open(path: string, options: FileOptions): ImageFile {
    this.refuseIfMounted(path);
    return ImageFile.open(path, { readOnly: this.options.readOnly, ...options });
  }

  /** If this throws, the bay keeps what it had. */
  private place(bay: BayId, file: ImageFile, builtIn = false): void {
    const old = this.at(bay);
    const mount = new Mount(file, builtIn);
    try {
      if (old && file.image.kind === BAY_KINDS[bay]) this.secure(old);
      this.bench.insert(bay, mount.image(), builtIn ? undefined : this.options.flashKey);
    } catch (error) {
      file.close();
      throw error instanceof UserError ? new UserError(`${file.name}: ${error.message}`) : error;
    }
    old?.file.close();
    this.mounts.set(bay, mount);
    this.unusedAt.set(bay, this.bench.directUses(bay));
    if (file.whyReadOnly && bay !== 'flash')
      this.options.notify('info', `${file.name} is locked: ${file.whyReadOnly}.`);
  }

  private reloadIfPossible(bay: BayId): void {
    try {
      this.reload(bay);
    } catch (error) {
      this.options.notify('error', messageOf(error));
    }
  }

  private swap(one: BayId, other: BayId): void {
    const moves = [
      { bay: one, mount: this.at(other) },
      { bay: other, mount: this.at(one) },
    ];
    for (const { bay, mount } of moves) {
      this.bench.eject(bay);
      this.mounts.delete(bay);
      if (!mount) continue;
      this.mounts.set(bay, mount);
      this.bench.insert(bay, mount.image());
    }
  }

  /** Returns once the image's changes are in some file. */
  private secure({ file }: Mount): void {
    const trouble = file.tryFlush();
    if (trouble === undefined) return;
    const copyName = file.copyName();
    let failure: unknown;
    for (const refuge of this.options.refuges) {
      try {
        const path = refuge(`${stemOf(copyName)} (changed)${extname(copyName)}`, file.path);
        file.saveCopy(path);
        return this.options.notify('error', `${file.name}: ${trouble}. The changed image is in ${path}`);
      } catch (error) {
        failure = error;
      }
    }
    throw new UserError(`${file.name} has changes that cannot be saved: ${trouble}; ${messageOf(failure)}`);
  }
}
