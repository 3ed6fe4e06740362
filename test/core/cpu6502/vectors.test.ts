/** Thomas Harte's ProcessorTests: the final state and every bus cycle of single instructions. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Cpu6502, type Variant } from '../../../core/cpu6502/cpu.ts';
import { FlatBus, type BusCycle } from '../../support/flat-bus.ts';

const folder = process.env.WINDFALL_CPU_VECTORS;

interface Registers {
  pc: number;
  s: number;
  a: number;
  x: number;
  y: number;
  p: number;
  ram: [number, number][];
}
interface Vector {
  name: string;
  initial: Registers;
  final: Registers;
  cycles: BusCycle[];
}

/** Where the 65C02 vectors contradict the W65C02S data sheet, the cycles that the data sheet gives. */
function dataSheetCycles({ name, initial, cycles }: Vector): unknown[] {
  const opcode = parseInt(name.slice(0, 2), 16);
  // $5C is an eight-cycle no-op; the vectors give it four.
  if (opcode === 0x5c) return [...cycles, cycles[3], cycles[3], cycles[3], cycles[3]];
  if ((opcode & 0x0f) !== 0x0f) return cycles;

  // BBR and BBS write nothing, and take five cycles, plus one if they branch and one more across a page.
  // The vectors write the tested byte back and always take six.
  const [fetch, operand, tested, , offset] = cycles;
  const untaken = [fetch, operand, tested, tested, offset];
  if (((tested[1] >> ((opcode >> 4) & 7)) & 1) !== opcode >> 7) return untaken;
  const next = (initial.pc + 3) & 0xffff;
  const target = (next + ((offset[1] << 24) >> 24)) & 0xffff;
  const idle = (address: number) => [address, new Map(initial.ram).get(address) ?? 0, 'read'];
  const carry = (next ^ target) > 0xff ? [idle((next & 0xff00) | (target & 0xff))] : [];
  return [...untaken, idle(next), ...carry];
}

const bus = new FlatBus({ logged: true });

function run(variant: Variant, { initial: { ram, ...registers }, final }: Vector) {
  const cpu = Object.assign(new Cpu6502(bus, variant), registers);
  for (const [address, value] of ram) bus.memory[address] = value;
  bus.log = [];
  cpu.step();
  const { pc, s, a, x, y, p, cycles } = cpu;
  const finalRam = final.ram.map(([address]) => [address, bus.memory[address]]);
  for (const [address] of [...ram, ...bus.log]) bus.memory[address] = 0;
  return { final: { pc, s, a, x, y, p, ram: finalRam }, cycles: bus.log, count: cycles };
}

test.for([
  ['nmos', '6502.jsonl.gz'],
  ['wdc', 'wdc65c02.jsonl.gz'],
] as const)('the %s core matches %s', ([variant, file], context) => {
  if (!folder) return context.skip(`set WINDFALL_CPU_VECTORS to a folder that holds ${file}`);
  const lines = gunzipSync(readFileSync(join(folder, file)))
    .toString()
    .trim()
    .split('\n');
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) {
    const vector: Vector = JSON.parse(line);
    const cycles = variant === 'wdc' ? dataSheetCycles(vector) : vector.cycles;
    // Bits 4 and 5 of P exist only on the stack.
    const expected = { final: { ...vector.final, p: vector.final.p | 0x30 }, cycles, count: cycles.length };
    const actual = run(variant, vector);
    if (!isDeepStrictEqual(actual, expected)) expect.soft(actual, vector.name).toEqual(expected);
  }
});
