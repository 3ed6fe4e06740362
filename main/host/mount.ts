import type { BlockDevice } from '../../core/media/block-device.ts';
import type { Image } from '../../core/media/images/image.ts';
import type { ImageFile } from '../files/image-file.ts';

/** A floppy that the guest keeps changing is saved after this many looks all the same. */
const MOST_LOOKS_UNSAVED = 4;

/** An image in a bay: its lock switch, its activity, and whether its file is keeping up with it. */
export class Mount {
  /** How many blocks the guest has read or written. A floppy's drive counts for itself. */
  uses = 0;
  /** Why the image and its file have parted. */
  trouble: string | undefined;
  /** The name to suggest for a copy. */
  copyName: string;
  /** How often it has been changed from outside the guests. */
  edits = 0;
  /** Called before a guest replaces a block. A floppy's writes do not come this way. */
  beforeWrite: ((block: number) => void) | undefined;
  private barredBecause: string | undefined;
  private switchedToLock: boolean;
  private writes = 0;
  private revisionSeen: number;
  private looksUnsaved = 0;
  private driveUsesSeen = 0;

  /** `builtIn` marks an image that comes with Windfall. */
  constructor(
    public file: ImageFile,
    readonly builtIn = false,
  ) {
    this.switchedToLock = file.image.locked;
    if (file.inMemory) this.trouble = file.interference();
    this.copyName = file.copyName();
    this.revisionSeen = this.revision;
    this.applyLock();
  }

  /** Why the guest may not write until it has restarted. */
  get barred(): string | undefined {
    return this.barredBecause;
  }

  get lockReason(): string | undefined {
    return this.file.whyReadOnly ?? this.barred;
  }

  get locked(): boolean {
    return this.switchedToLock || this.lockReason !== undefined;
  }

  set locked(locked: boolean) {
    this.switchedToLock = locked;
    this.applyLock();
  }

  get lockedBySwitch(): boolean {
    return this.switchedToLock;
  }

  /** Whether the guest has written since the last look. */
  get changing(): boolean {
    return this.revision !== this.revisionSeen;
  }

  /** The host's own writes must not pass for the guest's. */
  noteEdit(): void {
    this.edits++;
    this.revisionSeen = this.revision;
    this.file.tryFlush();
  }

  bar(reason: string | undefined): void {
    this.barredBecause = reason;
    this.applyLock();
  }

  /** Goes on with a copy of the same image. A block device in the bench follows; a floppy must be inserted again. */
  continueWith(copy: ImageFile): void {
    this.file.close();
    this.file = copy;
    this.trouble = undefined;
    this.copyName = copy.copyName();
    this.revisionSeen = this.revision;
    this.applyLock();
  }

  /** What the bench is given. */
  image(): Image {
    const { image } = this.file;
    return 'device' in image ? { ...image, device: new GuestDevice(this, () => this.writes++) } : image;
  }

  /** Called a few times a second. It waits for a lull, since a track that is half written fits no format. */
  look(driveUses: number): void {
    const { changing } = this;
    const midway = changing || driveUses !== this.driveUsesSeen;
    this.driveUsesSeen = driveUses;
    this.revisionSeen = this.revision;
    if (changing && ++this.looksUnsaved < MOST_LOOKS_UNSAVED) return;
    this.looksUnsaved = 0;
    const trouble = this.file.tryFlush() ?? this.file.interference();
    if (trouble === this.trouble || (trouble && midway && this.file.image.kind === 'floppy')) return;
    this.trouble = trouble;
    this.copyName = this.file.copyName();
  }

  private get revision(): number {
    const { image } = this.file;
    return image.kind === 'floppy' ? image.floppy.revision : this.writes;
  }

  private applyLock(): void {
    const { image } = this.file;
    if (image.kind === 'floppy') image.floppy.writeProtected = this.locked;
  }
}

class GuestDevice implements BlockDevice {
  readonly blockCount: number;

  constructor(
    private readonly mount: Mount,
    private readonly onWrite: () => void,
  ) {
    this.blockCount = mount.file.blocks.blockCount;
  }

  get writeProtected(): boolean {
    return this.mount.locked;
  }

  readBlock(block: number, into: Uint8Array): void {
    this.mount.uses++;
    this.mount.file.blocks.readBlock(block, into);
  }

  writeBlock(block: number, from: Uint8Array): void {
    this.mount.uses++;
    this.onWrite();
    this.mount.beforeWrite?.(block);
    this.mount.file.blocks.writeBlock(block, from);
  }
}
