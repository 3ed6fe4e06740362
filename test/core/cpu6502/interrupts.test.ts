import { expect, test } from 'vitest';
import { Cpu6502, type Variant } from '../../../core/cpu6502/cpu.ts';

const [START, IRQ, NMI] = [0x200, 0x300, 0x400];
const [NOP, CLI, SEI, SED, RTI, WAI, STP] = [0xea, 0x58, 0x78, 0xf8, 0x40, 0xcb, 0xdb];

function machine(variant: Variant, program: number[]) {
  const memory = new Uint8Array(0x10000).fill(NOP);
  memory.set(program, START);
  memory.set([0, NMI >> 8, 0, START >> 8, 0, IRQ >> 8], 0xfffa);
  const pages = Int32Array.from({ length: 256 }, (_, page) => page << 8);
  const cpu = new Cpu6502(
    { memory, readPages: pages, writePages: pages, read: () => 0, write() {} },
    variant,
  );
  cpu.reset();
  const trace = (steps: number) => Array.from({ length: steps }, () => (cpu.step(), cpu.pc));
  return { cpu, memory, trace };
}

test('reset takes seven cycles, masks interrupts and writes nothing', () => {
  const { cpu, memory } = machine('65c02', []);
  expect([cpu.cycles, cpu.pc, cpu.s, cpu.p & 4, memory[0x100]]).toEqual([7, START, 0xfd, 4, NOP]);
});

test('a held IRQ is taken one instruction after CLI, in seven cycles, with B clear', () => {
  const { cpu, memory, trace } = machine('65c02', [NOP, CLI, NOP]);
  cpu.setIrq(1, true);
  expect(trace(4)).toEqual([START + 1, START + 2, START + 3, IRQ]);
  expect([cpu.cycles, ...memory.subarray(0x1fb, 0x1fe)]).toEqual([7 + 6 + 7, 0x20, 0x03, 0x02]);
});

test('an IRQ still gets in straight after SEI, and again straight after RTI', () => {
  const sei = machine('nmos', [CLI, SEI]);
  sei.cpu.setIrq(1, true);
  expect(sei.trace(3)).toEqual([START + 1, START + 2, IRQ]);

  const rti = machine('nmos', [CLI, NOP]);
  rti.memory[IRQ] = RTI;
  rti.cpu.setIrq(1, true);
  expect(rti.trace(5)).toEqual([START + 1, START + 2, IRQ, START + 2, IRQ]);
});

test('the line stays low while any source holds it', () => {
  const { cpu, trace } = machine('65c02', [CLI]);
  cpu.setIrq(1, true);
  cpu.setIrq(2, true);
  cpu.setIrq(1, false);
  expect(trace(3).at(-1)).toBe(IRQ);
});

test.each([
  ['nmos', 8],
  ['65c02', 0],
] as const)('NMI ignores the mask, and on %s leaves D as %i', (variant, decimal) => {
  const { cpu, trace } = machine(variant, [SED]);
  cpu.step();
  cpu.nmi();
  expect([...trace(2), cpu.p & 8]).toEqual([NMI, NMI + 1, decimal]);
});

test('WAI waits for an interrupt, even a masked one, and STP for reset', () => {
  const { cpu } = machine('wdc', [WAI, STP]);
  cpu.runUntil(1000);
  expect([cpu.activity, cpu.pc]).toEqual(['waiting', START + 1]);
  cpu.setIrq(1, true);
  cpu.runUntil(2000);
  expect(cpu.activity).toBe('stopped');
  cpu.reset();
  expect([cpu.activity, cpu.pc]).toEqual(['running', START]);
});

test("the //e's 65C02 takes WAI, STP and the bit instructions as one-cycle no-ops", () => {
  const { cpu, trace } = machine('65c02', [WAI, STP, 0x07, 0x8f]);
  expect([...trace(4), cpu.cycles]).toEqual([START + 1, START + 2, START + 3, START + 4, 7 + 4]);
});
