import { HANDLED, type Bus } from '../../core/cpu6502/cpu.ts';

export type BusCycle = [address: number, value: number, kind: 'read' | 'write'];

/** 64K of RAM. With `logged`, every access goes through the handlers and is recorded. */
export class FlatBus implements Bus {
  readonly memory = new Uint8Array(0x10000);
  readonly readPages: Int32Array;
  readonly writePages: Int32Array;
  log: BusCycle[] = [];

  constructor({ logged = false } = {}) {
    this.readPages = Int32Array.from({ length: 256 }, (_, page) => (logged ? HANDLED : page << 8));
    this.writePages = this.readPages;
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
