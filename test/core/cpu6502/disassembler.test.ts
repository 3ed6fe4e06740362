import fc from 'fast-check';
import { expect, test } from 'vitest';
import { disassemble } from '../../../core/cpu6502/disassembler.ts';
import { OPCODES } from '../../../core/cpu6502/opcodes.ts';
import { CPU_NAMES } from '../../../core/lang/asm6502/encoder.ts';
import { assembleText } from '../lang/asm6502/support.ts';

const memory = (start: number, bytes: number[]) => (address: number) => bytes[(address - start) & 0xffff];

test.for([
  ['RTS', 0x300, [0x60]],
  ['ASL A', 0x300, [0x0a]],
  ['LDA #$0F', 0x300, [0xa9, 0x0f]],
  ['LDA ($3C),Y', 0x300, [0xb1, 0x3c]],
  ['STA a:$0012,X', 0x300, [0x9d, 0x12, 0x00]],
  ['JSR $00B1', 0x300, [0x20, 0xb1, 0x00]],
  ['JMP ($1234,X)', 0xffff, [0x7c, 0x34, 0x12]],
  ['BNE $02F2', 0x300, [0xd0, 0xf0]],
  ['BRA *-14', 0x000, [0x80, 0xf0]],
  ['BBS7 $12,$0308', 0x300, [0xff, 0x12, 0x05]],
  ['.byte $02', 0x300, [0x02]],
] as const)('writes %s', ([text, address, bytes]) => {
  expect(disassemble(memory(address, [...bytes]), address, 'wdc')).toEqual({ text, bytes });
});

test.for([
  ['nmos', 151],
  ['65c02', 178],
  ['wdc', 212],
] as const)('the %s has %i documented opcodes, and any bytes assemble back', ([variant, count]) => {
  expect(OPCODES[variant].filter(Boolean)).toHaveLength(count);
  const byte = fc.oneof(fc.nat(0xff), fc.constantFrom(0, 0x7f, 0x80, 0xff));
  const address = fc.oneof(fc.nat(0xffff), fc.constantFrom(0, 0xfffe, 0xffff));
  fc.assert(
    fc.property(address, byte, byte, (start, low, high) => {
      const all = OPCODES[variant].map((_, opcode) =>
        disassemble(memory(start, [opcode, low, high]), start, variant),
      );
      const source = [
        `.setcpu "${CPU_NAMES[variant]}"`,
        ...all.flatMap(({ text }) => [`.org ${start}`, text]),
      ];
      expect([...assembleText(source.join('\n')).bytes]).toEqual(all.flatMap(({ bytes }) => bytes));
    }),
    { seed: 65, numRuns: 50 },
  );
});
