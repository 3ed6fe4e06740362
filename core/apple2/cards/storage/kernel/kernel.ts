import { countedBytes } from '../../../../ascii.ts';
import type { BlockDevice } from '../../../../media/block-device.ts';
import type { Clock } from '../../../../media/fs/volume.ts';
import { checkVersion, type Stateful } from '../../../../state.ts';
import type { Dma } from '../dma.ts';
import type { Context, OpenFile } from './context.ts';
import { deviceCalls } from './device-calls.ts';
import { CallError, codeOf, ErrorCode } from './errors.ts';
import { fileCalls } from './file-calls.ts';
import { Global, GLOBAL_PAGE, GlobalPage } from './global-page.ts';
import { Parameters, type Call } from './parameters.ts';
import { changePrefix, pathCalls } from './path-calls.ts';
import { HOME_UNIT, SYSTEM_UNIT, UNITS, Volumes, type Place } from './volumes.ts';

/** On the system volume. */
export const KERNEL_FILE = '/KERNEL';
const SHELL_FILE = '/SHELL.SYSTEM';

const STARTER = 0x1000;
const SYSTEM_PROGRAM = 0x2000;
/** Where a system program finds its own path. */
const PROGRAM_PATH = 0x280;

const QUIT = 0x65;
const MOST_OPEN_FILES = 8;

export interface KernelState {
  version: number;
  prefix: string;
  files: (OpenFile | null)[];
}

/** The ProDOS 8 call interface, carried out by the storage card with the file system in `core/media`. */
export class Kernel implements Stateful<KernelState>, Context {
  readonly page: GlobalPage;
  readonly volumes: Volumes;
  readonly files = new Array<OpenFile | null>(MOST_OPEN_FILES).fill(null);
  private readonly calls: Partial<Record<number, Call>>;

  constructor(
    readonly dma: Dma,
    deviceAt: (unit: number) => BlockDevice | undefined,
    clock: Clock,
  ) {
    this.page = new GlobalPage(dma, clock);
    this.volumes = new Volumes(deviceAt, () => this.page.now());
    this.calls = {
      ...deviceCalls(this),
      ...pathCalls(this),
      ...fileCalls(this),
      [QUIT]: [4, () => this.load(true)],
    };
  }

  readonly locate = (path: string): Place => {
    const place = this.volumes.locate(path);
    this.dma.put(Global.lastUnit, 1, place.unit);
    return place;
  };

  /** Loads the system, which then starts at $1000. */
  boot(): void {
    const home = this.volumes.nameAt(HOME_UNIT);
    this.volumes.prefix = `/${typeof home === 'string' ? home : this.volumes.nameAt(SYSTEM_UNIT)}`;
    this.load(false);
  }

  /** `stack` is the stack pointer once the flags have been pushed after the JSR. Returns the error code. */
  call(stack: number): number {
    const { dma } = this;
    const caller = dma.returnAddress(stack + 1);
    const command = dma.fetch(caller, 1);
    const parameters = new Parameters(dma, dma.fetch(caller + 1, 2));
    dma.put(Global.returnAddress, 2, caller + 3);
    const code = this.perform(command, parameters);
    dma.setReturnAddress(stack + 1, command === QUIT && code === 0 ? STARTER : caller + 3);
    dma.put(Global.lastError, 1, code);
    dma.put(Global.backupBit, 1, 0);
    return code;
  }

  save(): KernelState {
    return { version: 1, prefix: this.volumes.prefix, files: this.files.map((file) => file && { ...file }) };
  }

  restore(state: KernelState): void {
    checkVersion('kernel', state, 1);
    this.volumes.prefix = state.prefix;
    state.files.forEach((file, index) => (this.files[index] = file && { ...file }));
  }

  private perform(command: number, parameters: Parameters): number {
    try {
      const call = this.calls[command];
      if (!call) throw new CallError(ErrorCode.badCall);
      const [count, perform] = call;
      if (count !== undefined && parameters.get(0, 1) !== count)
        throw new CallError(ErrorCode.badParameterCount);
      perform(parameters);
      return 0;
    } catch (error) {
      return codeOf(error);
    }
  }

  /** All that the last program left is forgotten, except the prefix. */
  private load(restarted: boolean): void {
    const { dma, volumes } = this;
    const system = volumes.at(SYSTEM_UNIT);
    const kernel = system.read(KERNEL_FILE);
    this.files.fill(null);
    dma.store(GLOBAL_PAGE, kernel.subarray(0, 0x100));
    dma.store(STARTER, kernel.subarray(0x100));
    dma.store(SYSTEM_PROGRAM, system.read(SHELL_FILE));
    dma.store(PROGRAM_PATH, countedBytes(`/${system.label}${SHELL_FILE}`));
    dma.put(Global.lastUnit, 1, SYSTEM_UNIT);
    dma.store(Global.deviceCount, [UNITS.length - 1, ...UNITS.toReversed()]);
    dma.put(Global.restarted, 1, Number(restarted));
    changePrefix(this, volumes.prefix);
    this.page.now();
  }
}
