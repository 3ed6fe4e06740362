import { describe, expect, test } from 'vitest';
import { disassemble } from '../../../core/cpu6502/disassembler.ts';
import { OPCODES } from '../../../core/cpu6502/opcodes.ts';
import { assembleText } from '../../support/bench.ts';
import { at, FirmwareRig, plugRomCard, word } from './support.ts';

/** What the Monitor prints, without the lines that were typed. */
const replies = (keys, rig = new FirmwareRig()) => rig.monitor(keys).filter((line) => !/^[*!]/.test(line));

test.for([
  ['stores and shows', '1006:1 2 f\n:ab\n1006.1009\n', ['1006- 01 02', '1008- 0F AB']],
  [
    'goes on from the last address',
    '1000:1 2 3\n1000\n.1001\n\n',
    ['1000- 01', '1001- 02', ' 03 00 00 00 00 00'],
  ],
  ['stores characters', "1000:'A 'z\n1000.1001\n", ['1000- C1 FA']],
  ['moves', '1000:1 2 3\n2000<1000.1001M\n2000.2002\n', ['2000- 01 02 00']],
  ['verifies', '1000:0 2 0\n2000<1000.1002V\n', ['1001-02 (00)']],
  ['searches for one byte', '1000:1 2 1 3\n1<1000.1004S\n', ['1000-', '1002-']],
  ['searches for two', '1000:1 2 1 3\n301<1000.1004S\n', ['1002-']],
  ['adds and subtracts', 'f0+11\n3-4\n', ['=01', '=FF']],
  [
    'runs with the saved registers',
    '\x05\n:7 8 9\n1000:85 10 86 11 84 12 60 N 1000G 10.12\n',
    [/ A=/, '0010- 07 08 09'],
  ],
  ['calls Control-Y', '3F8:E6 10 60\n\x19\x19 10\n', ['0010- 02']],
  ['has no tape', '0.1W\n0.1R\n', ['ERR', 'ERR']],
  ['drops the rest of a line after a wrong command', 'Q 1+1\n2+2\n', ['=04']],
] as const)('the Monitor %s', ([, keys, expected]) => {
  expect(replies(keys)).toEqual(
    expected.map((line) => (line instanceof RegExp ? expect.stringMatching(line) : line)),
  );
});

test('I and N set the text style', () => {
  const rig = new FirmwareRig();
  rig.monitor('I 1+1 N 1+1\n');
  expect(rig.row(2).slice(0, 6)).toEqual([0x3d, 0x30, 0x32, 0xbd, 0xb0, 0xb2]);
});

test('Control-P and Control-K hand the hooks to a card, which the Monitor can list', () => {
  const rig = new FirmwareRig();
  const rom = new Uint8Array(256);
  rom.set(assembleText('inc $10\njmp COUT1', 0xc400).bytes);
  plugRomCard(rig, 4, rom);
  expect(replies('4\x10\nC400L\n', rig)).toContain('C402-   4C F0 FD    JMP   $FDF0');
  expect(rig.peek(at.CSWL, 2)).toEqual(word(0xc400));
  rig.monitor('0\x10\n3\x0b\n');
  expect(rig.switchIsOn('COL80')).toBe(true);
});

describe('the disassembler and the mini-assembler', () => {
  const instructions = Array.from({ length: 256 }, (_, opcode) => {
    const { bytes, text } = disassemble((address) => [opcode, 0xf4, 0x12][address - 0x1000], 0x1000, '65c02');
    return { opcode, bytes, text: OPCODES['65c02'][opcode] ? text.replace(/ A$/, '') : '???' };
  });

  test('list every opcode as the host does', () => {
    const rig = new FirmwareRig();
    for (const { opcode, bytes, text } of instructions) {
      rig.poke(0x1000, [opcode, 0xf4, 0x12]).poke(at.PCL, word(0x1000)).poke(at.CV, [0]);
      rig.poke(0x480, Array(40).fill(0xa0)).call(at.INSTDSP);
      expect(rig.lines()[1].slice(20).replace(/ +/, ' ')).toBe(text);
      expect(rig.peek(at.LENGTH)).toEqual([bytes.length - 1]);
    }
  });

  test('assemble every instruction', () => {
    const rig = new FirmwareRig().jump(at.MONZ).type('!\n');
    for (const { bytes, text } of instructions.filter(({ text }) => text !== '???')) {
      rig.poke(0x1000, [0xff, 0xff, 0xff]).type(`1000:${text}\n`).runFor(0.09);
      expect(rig.peek(0x1000, bytes.length), text).toEqual(bytes);
    }
  });

  test('replace each line with its listing', () => {
    expect(replies('!\n1000:ldx #a\n dex\n bne 1002\n lda 12,y\n\n')).toEqual([
      '1000-   A2 0A       LDX   #$0A',
      '1002-   CA          DEX',
      '1003-   D0 FD       BNE   $1002',
      '1005-   B9 12 00    LDA   $0012,Y',
    ]);
  });

  test.for([
    'foo',
    'ld',
    'lda',
    'lda (1,y)',
    'sta #1',
    'lda #100',
    'bne 1082',
    'bne f81',
    'nop 1',
    'lda 1 2',
  ])('mark "%s" as wrong, and store nothing', (line) => {
    const rig = new FirmwareRig();
    expect(replies(`!\n1000:${line}\n`, rig)).toEqual([expect.stringMatching(/^ +\^$/)]);
    expect(rig.peek(0x1000, 3)).toEqual([0, 0, 0]);
  });
});
