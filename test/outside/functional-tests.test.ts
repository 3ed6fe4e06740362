/** Klaus Dormann's functional tests. Each ends in a jump to itself, at a known address if all went well. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Cpu6502 } from '../../core/cpu6502/cpu.ts';
import { FlatBus } from '../support/flat-bus.ts';
import { needOutside } from '../support/needs.ts';

test.for([
  ['6502_functional_test', 'nmos', 0x3469],
  ['6502_functional_test', '65c02', 0x3469],
  ['65C02_extended_opcodes_test', 'wdc', 0x24f1],
] as const)('%s passes on %s', ([name, variant, success], context) => {
  const bus = new FlatBus();
  bus.memory.set(readFileSync(needOutside(context, `6502_65C02_functional_tests/bin_files/${name}.bin`)));
  const cpu = new Cpu6502(bus, variant);
  cpu.pc = 0x400;
  cpu.runUntil(100_000_000);
  expect(cpu.pc).toBe(success);
});
