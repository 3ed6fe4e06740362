import { HANDLED, type Bus } from '../../core/cpu6502/cpu.ts';
import { pagedMemory } from '../../core/cpu6502/fast-path.ts';
import { buildFastPath } from '../../scripts/fast-path/build.ts';

const FAST_PATH = buildFastPath();

export type BusCycle = [address: number, value: number, kind: 'read' | 'write'];

/** 64K of RAM. With `logged`, every access goes through the handlers and is recorded. */
export class FlatBus implements Bus {
  private readonly paged = pagedMemory(0x10000, FAST_PATH);
  readonly memory = this.paged.memory;
  readonly readPages = this.paged.readPages;
  readonly writePages = this.paged.writePages;
  readonly fastPath = this.paged.fastPath;
  log: BusCycle[] = [];

  constructor({ logged = false } = {}) {
    for (let page = 0; page < 256; page++)
      this.readPages[page] = this.writePages[page] = logged ? HANDLED : page << 8;
  }

  read(address: number) {
    this.log.push([address, this.memory[address], 'read']);
    return this.memory[address];
  }

  write(address: number, value: number) {
    this.log.push([address, value, 'write']);
    this.memory[address] = value;
  }
}
