import type { Timestamp } from '../../../../media/fs/volume.ts';
import type { Dma } from '../dma.ts';
import { CallError, ErrorCode } from './errors.ts';
import { timeBytes, timeIn } from './global-page.ts';

const LONGEST_PATH = 64;

/** A call's parameter list. Offsets count from its first byte, the number of parameters. */
export class Parameters {
  constructor(
    private readonly dma: Dma,
    private readonly address: number,
  ) {}

  get(offset: number, length: number): number {
    return this.dma.fetch(this.address + offset, length);
  }

  set(offset: number, length: number, value: number): void {
    this.dma.put(this.address + offset, length, value);
  }

  getTime(offset: number): Timestamp | undefined {
    return timeIn(this.dma.bytes(this.address + offset, 4));
  }

  setTime(offset: number, time: Timestamp | undefined): void {
    this.dma.store(this.address + offset, timeBytes(time));
  }

  /** The counted string that the parameter points to, in upper case. */
  path(offset: number): string {
    const address = this.get(offset, 2);
    const length = this.dma.fetch(address, 1);
    if (length > LONGEST_PATH) throw new CallError(ErrorCode.badPath);
    return String.fromCharCode(
      ...this.dma.bytes(address + 1, length).map((code) => code & 0x7f),
    ).toUpperCase();
  }
}

/** The parameter count that a call must have, if it has parameters, and what it does. */
export type Call = readonly [parameterCount: number | undefined, perform: (parameters: Parameters) => void];
