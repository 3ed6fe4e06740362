/** ca65 and ld65 must make the same bytes from the same source. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { disassemble } from '../../../../core/cpu6502/disassembler.ts';
import { CPU_NAMES } from '../../../../core/lang/asm6502/encoder.ts';
import { assembleFile, ROM_SOURCES } from '../../../../scripts/roms.ts';
import { examples, faults } from './examples.ts';
import { assembleText, hexOf, needCa65 } from './support.ts';

const SEED = 6502;

test('the examples', (context) => {
  const ca65 = needCa65(context);
  for (const { name, source, bytes } of examples) expect.soft(hexOf(ca65.text(source)), name).toBe(bytes);
});

test.for(Object.entries(ROM_SOURCES))('the %s ROM', ([, path], context) => {
  expect(assembleFile(path).bytes).toEqual(needCa65(context).file(path));
});

test('the faulty examples', (context) => {
  const ca65 = needCa65(context);
  for (const { source } of faults) expect.soft(() => ca65.text(source), source).toThrow(/^refused/);
});

test.for(['nmos', '65c02', 'wdc'] as const)('every opcode of the %s', (variant, context) => {
  const lines = [`.setcpu "${CPU_NAMES[variant]}"`];
  const expected: number[] = [];
  for (let opcode = 0; opcode < 256; opcode++) {
    const { text, bytes } = disassemble((address) => [opcode, 0x34, 0x92][address - 0x800], 0x800, variant);
    lines.push('.org $800', text);
    expected.push(...bytes);
  }
  const source = lines.join('\n');
  expect([...needCa65(context).text(source)]).toEqual(expected);
  expect([...assembleText(source).bytes]).toEqual(expected);
});

const INFIX = '+ - * & | ^ = <> < > <= >= && || .xor .and .or .bitand .bitor .bitxor'.split(' ');

function expressions(leaf: fc.Arbitrary<string>) {
  const small = fc.integer({ min: 1, max: 9 });
  return fc.letrec<{ any: string }>((tie) => {
    const any = tie('any');
    const spaced = (...parts: fc.Arbitrary<unknown>[]) => fc.tuple(...parts).map((all) => all.join(' '));
    return {
      any: fc.oneof(
        { maxDepth: 3 },
        leaf,
        leaf,
        spaced(any, fc.constantFrom(...INFIX), any),
        spaced(any, fc.constantFrom('+', '-'), any),
        spaced(any, fc.constantFrom('/', '.mod', '<<', '>>'), small),
        spaced(fc.constantFrom(...'+-~<>^'), any),
        fc
          .tuple(fc.constantFrom('(', '(!', '.lobyte(', '.hibyte(', '.loword('), any)
          .map(([open, e]) => `${open}${e})`),
      ),
    };
  }).any;
}

const numbers = fc.oneof(fc.nat(9), fc.nat(300), fc.nat(0xffff)).map(String);
const symbols = fc.constantFrom(
  'small',
  'large',
  '::small',
  '::large',
  'lateSmall',
  'lateLarge',
  'derived',
  'lowByte',
);
const BEFORE = '.org $1000\nsmall = $12\nlarge = $345\nderived = lateSmall + 1\nlowByte = <lateLarge';
const AFTER = 'lateSmall = 7\nlateLarge = $234';

test('random expressions', (context) => {
  const all = fc.sample(expressions(fc.oneof(numbers, symbols)), { seed: SEED, numRuns: 2000 });
  const source = [BEFORE, ...all.map((expression) => `.dword (${expression}) & $7fffffff`), AFTER].join('\n');
  const labelled = (bytes: Uint8Array) =>
    all.map((text, i) => `${text}: ${hexOf(bytes.slice(4 * i, 4 * i + 4))}`);
  expect(labelled(assembleText(source).bytes)).toEqual(labelled(needCa65(context).text(source)));
});

function assembles(source: string) {
  try {
    return assembleText(source).bytes.length > 0;
  } catch {
    return false;
  }
}

test.for([
  ['the outermost scope', '', ''],
  ['a .proc', '.proc inner', '.endproc'],
])('the size of random operands in %s', ([, open, close], context) => {
  const program = (operands: string[]) =>
    [BEFORE, open, ...operands.map((operand) => `lda +${operand}\n.align 4`), close, AFTER].join('\n');
  const ca65 = needCa65(context);
  const ours = fc
    .sample(expressions(fc.oneof(numbers, symbols)), { seed: SEED, numRuns: 1500 })
    .filter((operand) => assembles(program([operand])));
  // Within a scope, ca65 takes a few operands such as `large + ~57` for zero page and then refuses its own choice.
  const lines = program(ours).split('\n');
  const refused = ca65.linesOutOfRange(program(ours)).map((line) => lines[line - 1]);
  expect(refused.length).toBeLessThanOrEqual(open ? 3 : 0);
  const all = ours.filter((operand) => !refused.includes(`lda +${operand}`));
  const labelled = (bytes: Uint8Array) =>
    all.map((text, i) => `${text}: ${hexOf(bytes.slice(4 * i, 4 * i + 3))}`);
  expect(all.length).toBeGreaterThan(1000);
  expect(labelled(assembleText(program(all)).bytes)).toEqual(labelled(ca65.text(program(all))));
});

const PRELUDE = `
  .macro wait count, extra
    .local @again
    ldx #count
    @again: dex
    bne @again
    .ifnblank extra
      .byte extra, .paramcount
    .endif
  .endmacro`;

const address = fc.oneof(
  numbers,
  symbols,
  fc.constantFrom('@top', '@end', ':+', ':-', '*', 'own', 'own+1', 'routine0'),
);
const statement = fc.oneof(
  fc
    .tuple(fc.constantFrom('lda', 'sta', 'adc', 'cmp'), address, fc.constantFrom('', ',x', ',y'))
    .map((parts) => parts.join(' ')),
  fc
    .tuple(fc.constantFrom('jmp', 'inc', 'stz', 'ldx #<', 'ldy #>', '.word', '.dbyt'), address)
    .map((parts) => parts.join(' ')),
  fc.constantFrom(
    ':',
    ': nop',
    'bne :+',
    'bcc :-',
    'bra @end',
    'beq @top',
    'lda (small),y',
    'wait 3',
    'wait 4, 5',
  ),
  fc.nat(3).map((count) => `.repeat ${count}, i\n.if i & 1\n.res i, $ea\n.else\n.byte i\n.endif\n.endrepeat`),
);
const routine = fc.tuple(
  fc.array(statement, { maxLength: 12 }),
  fc.constantFrom('', 'small = $56'),
  numbers,
  fc.boolean(),
);

test('random programs', (context) => {
  const ca65 = needCa65(context);
  const property = fc.property(fc.array(routine, { minLength: 1 }), (routines) => {
    const procs = routines.flatMap(([body, shadow, own, early], i) => {
      const locals = `own = ${own} & $7fff\n${shadow}`;
      return [
        `.proc routine${i}`,
        early ? locals : '',
        '@top:\n:',
        ...body,
        ':\n@end: rts',
        early ? '' : locals,
        '.endproc',
      ];
    });
    const source = [BEFORE, PRELUDE, ...procs, AFTER].join('\n');
    expect(hexOf(assembleText(source).bytes)).toBe(hexOf(ca65.text(source)));
  });
  fc.assert(property, { seed: SEED, numRuns: 60 });
});
