/** The fast path is held to the cycle-by-cycle interpreter, on random programs under random page tables. */
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cpu6502, HANDLED } from '../../../core/cpu6502/cpu.ts';
import { FastPath, pagedMemory } from '../../../core/cpu6502/fast-path.ts';
import { OPCODES } from '../../../core/cpu6502/opcodes.ts';
import { ourRoms } from '../../support/bench.ts';
import { FlatBus } from '../../support/flat-bus.ts';

const SIZE = 0x20000;
/** Half of all bytes are these, so that addresses gather at the ends of pages, on the stack and at the top of memory. */
const EDGES = [0x00, 0x01, 0x02, 0x7f, 0x80, 0xfc, 0xfd, 0xfe, 0xff];

/** Its devices record each access with its cycle, and some of them switch banks, take cycles or move the IRQ line. */
function machine(fast: boolean) {
  const paged = pagedMemory(SIZE, ourRoms().fastPath);
  const log: number[] = [];
  const access = (address: number, value: number) => {
    log.push(address, value, cpu.cycles, cpu.pc);
    if (address % 7 === 0) cpu.setIrq(1, address % 2 === 0);
    if (address % 11 === 0) cpu.stall(3);
    if (address % 13 === 0) paged.readPages[0] = paged.writePages[0] = 0x10000;
    if (address % 5 === 0) paged.readPages[cpu.pc >> 8] = (address & 0x1ff) << 8;
    return (address * 37 + cpu.cycles) & 0xff;
  };
  const fastPath = fast ? paged.fastPath : undefined;
  const cpu = new Cpu6502({ ...paged, fastPath, read: (at) => access(at, -1), write: access }, '65c02');
  return { ...paged, cpu, log, atReset: cpu.save() };
}

function randomFrom(seed: number) {
  let state = seed | 1;
  return (limit: number) => ((state = Math.imul(state, 0x2c9277b5) + 0x3c6ef35f) >>> 12) % limit;
}

test('it agrees with the interpreter on registers, cycles, memory and every access that a device sees', () => {
  const pair = [machine(true), machine(false)];
  const memory = new Uint8Array(SIZE);
  const property = fc.property(fc.integer(), (seed) => {
    const random = randomFrom(seed);
    const someByte = () => (random(2) ? EDGES[random(EDGES.length)] : random(256));
    const somePage = (page: number) => [HANDLED, random(512) << 8][random(page < 2 ? 30 : 6)] ?? page << 8;
    memory.forEach((_, at) => (memory[at] = someByte()));
    for (const one of pair) one.memory.set(memory);

    const tables = Array.from({ length: 16 }, () =>
      Int32Array.from({ length: 256 }, (_, page) => somePage(page)),
    );
    for (let round = 0; round < 1000; round++) {
      const [read, write] = [tables[random(16)], tables[random(16)]];
      const [a, x, y, s, p, low, high] = Array.from({ length: 7 }, someByte);
      const [opcode, cycles] = [random(256), 1 + random(40)];
      const [fast, slow] = pair.map(({ cpu, log, atReset, memory, readPages, writePages }) => {
        readPages.set(read);
        writePages.set(write);
        if (read[high] >= 0) memory[read[high] | low] = opcode;
        cpu.restore({ ...atReset, a, x, y, s, p, pc: low | (high << 8) });
        cpu.runUntil(cycles);
        return { state: cpu.save(), log: log.splice(0) };
      });
      if (!isDeepStrictEqual(fast, slow)) expect(fast, `opcode ${opcode.toString(16)}`).toEqual(slow);
    }
    expect(Buffer.compare(pair[0].memory, pair[1].memory)).toBe(0);
  });
  fc.assert(property, { seed: 6502, numRuns: 25, endOnFailure: true });
});

test('in plain memory it runs every instruction but those that change the interrupt mask', () => {
  const bus = new FlatBus();
  const left = OPCODES['65c02'].flatMap((instruction, opcode) => {
    const cpu = Object.assign(new Cpu6502(bus, '65c02'), { pc: 0x1000, budget: 1 });
    bus.memory.fill(0x24)[0x1000] = opcode;
    new FastPath(cpu, bus, bus.fastPath!).run();
    return instruction && cpu.budget === 1 ? [instruction.mnemonic] : [];
  });
  expect(left).toEqual(['brk', 'rti', 'cli']);
});

test('a JSR on the stack jumps by the byte that it has just pushed over its own operand', () => {
  const bus = new FlatBus();
  bus.memory.set([0x20, 0x34, 0x12], 0x180);
  const cpu = Object.assign(new Cpu6502(bus, '65c02'), { pc: 0x180, s: 0x82 });
  cpu.step();
  expect(cpu.pc).toBe(0x0134);
});
