import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemblyOf } from '../../../../core/lang/chad-forth/disassembler.ts';
import { forthWith, printedBy, stackAfter } from './support.ts';

const lines = (...text: string[]) => `${text.join('\n')}\n`;

test('see names what it can', () => {
  const text =
    ': one 1 ; : x $12345 -2 one if [ 3 cotrig ] a{ T+N T->A alu } + exit then one ; immediate see x';
  expect(printedBy(text)).toBe(
    lines(
      'x',
      '  0002  A012  prefix $12',
      '  0003  4345  74565',
      '  0004  5FFE  -2',
      '  0005  E000  call one',
      '  0006  800A  jump if 0 $000A',
      '  0007  B003  $3 cotrig',
      '  0008  04F0  T+N T->A alu',
      '  0009  040B  + exit',
      '  000A  C000  jump one',
      'immediate',
    ),
  );
});

test('see describes words that have no code', () => {
  expect(printedBy('see dup see cell see .')).toBe(
    lines('dup is T T->N s+ alu', 'cell is the constant 2', '. is a host word ( n -- )'),
  );
});

test('dasm lists a range, with the fields on request', () => {
  expect(printedBy(': x ; : y dup ; ~see verbosity 0 there dasm')).toBe(
    lines('x', '  0000  0008  exit \\ T ret alu', 'y', '  0001  0019  dup exit \\ T T->N s+ ret alu'),
  );
});

test('any instruction assembles again from its listing', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(0xffff), { minLength: 100, maxLength: 100 }), (instructions) => {
      const { session } = forthWith();
      session.interpret(`CODE x\n${instructions.map(assemblyOf).join('\n')}\n;CODE`);
      expect([...session.forth.target.cpu.code.subarray(0, 100)]).toEqual(instructions);
    }),
    { seed: 2, numRuns: 30 },
  );
});

test('locate shows the source', () => {
  const files = { 'a.f': '\n: x\n  1 ;' };
  expect(printedBy('include a.f locate x locate dup', { files })).toBe(
    lines('a.f:2', '   2  : x', '   3    1 ;', 'dup is built in'),
  );
});

test('sstep traces until the count or the return', () => {
  const { run, session } = forthWith();
  expect(run(": x 1 + ; 5 ' x 9 sstep")).toBe(
    lines(
      '0000  4001  1                        ( 5 ) ( R: $0000 ) A=$0 carry=0',
      '0001  040B  + exit                   ( 5 1 ) ( R: $0000 ) A=$0 carry=0',
    ),
  );
  expect(run("' x 1 sstep spstat").split('\n')).toHaveLength(2);
  expect(session.stack).toEqual([6, 1, 2]);
});

test('logsteps logs as the Verilog model does', () => {
  const { run, text } = forthWith();
  run(': x 10 dup + ; 2 logsteps x');
  expect(text('output.txt')).toBe(
    lines(
      'PC=0000,insn=400a,T=000000,N=000000,R=000000,sp=00,rp=01',
      'PC=0001,insn=0011,T=00000a,N=000000,R=000000,sp=01,rp=01',
    ),
  );
});

test.for([
  ['~source verbosity\n1 2', lines('text:2: 1 2')],
  ['~token verbosity 1 dup', lines('verbosity ( )', '1 ( 1 )', 'dup ( 1 1 )')],
  ['~/source verbosity 1', lines('unread: 1', 'unread: ')],
  [': x ; ~trace verbosity x', lines(`${'0000  0008  exit'.padEnd(37)}( ) ( R: $0000 ) A=$0 carry=0`)],
  [': x 1 ; ~depth verbosity x', lines('data stack 1 deep, return stack 1 deep, at $0001 in x')],
  [': x 1 2 stacks? ; x', lines('( 1 2 ) ( R: $0000 ) A=$0 carry=0')],
  [': x 3 regs? ; x', lines('PC=0001,insn=b800,T=000003,N=000000,R=000000,sp=01,rp=01')],
  ['variable v : x 1 v _! /data 2 swap _! data? data? ; x', lines('$0038: 1 -> 2')],
  ['1 -2 hex .s', lines('1 -2 <-Top')],
  [
    ': y ; : x 1 2 drop y drop ; x\nstats',
    lines('6 cycles, data stack 2 deep, return stack 2 deep, latency 5'),
  ],
])('%s', ([text, printed]) => {
  expect(printedBy(text)).toBe(printed);
});

test('debug+ and debug- bracket a trace', () => {
  const traced = printedBy(': x 1 drop debug+ nop debug- 2 ; x').match(/^\w{4} {2}\w{4} {2}\S+/gm);
  expect(traced).toEqual(['0003  0000  nop', '0004  B802  debug-']);
});

test('assert passes equal cells', () => {
  expect(stackAfter('7 -1 $FFFFFF assert')).toEqual([7]);
});

test('save-dump lists both memories', () => {
  const { run, text } = forthWith();
  run(': x dup ; $ABCDEF 80 _! save-dump d');
  expect(text('d')).toMatch(/^chad dump, version 1\ncode\n0000: 0019 0000 .*\n0028: ABCDEF 000000 /s);
  expect(text('d').split('\n')).toHaveLength(3 + 4096 / 16 + 2048 / 8 + 1);
});
