import type { SlotPins } from '../card.ts';

const onStack = (stack: number): number => 0x100 | (stack & 0xff);

/** The //e's memory, as a card reaches it. Numbers are little-endian. */
export class Dma {
  constructor(private readonly pins: SlotPins) {}

  fetch(address: number, length: number): number {
    let value = 0;
    for (let index = 0; index < length; index++) value |= this.pins.dmaRead(address + index) << (8 * index);
    return value;
  }

  put(address: number, length: number, value: number): void {
    for (let index = 0; index < length; index++)
      this.pins.dmaWrite(address + index, (value >> (8 * index)) & 0xff);
  }

  bytes(address: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let index = 0; index < length; index++) bytes[index] = this.pins.dmaRead(address + index);
    return bytes;
  }

  store(address: number, bytes: ArrayLike<number>): void {
    for (let index = 0; index < bytes.length; index++) this.pins.dmaWrite(address + index, bytes[index]);
  }

  /** Where an RTS would go with this stack pointer. */
  returnAddress(stack: number): number {
    return (this.fetch(onStack(stack + 1), 1) | (this.fetch(onStack(stack + 2), 1) << 8)) + 1;
  }

  setReturnAddress(stack: number, address: number): void {
    this.put(onStack(stack + 1), 1, address - 1);
    this.put(onStack(stack + 2), 1, (address - 1) >> 8);
  }
}
