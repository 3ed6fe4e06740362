import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UserError } from '../../../../core/errors.ts';
import { assemble } from '../../../../core/lang/asm6502/assembler.ts';
import { examples, faults } from './examples.ts';
import { assembleText, failureOf, hexOf } from './support.ts';

test.for(examples)('assembles $name', ({ source, bytes }) => {
  expect(hexOf(assembleText(source).bytes)).toBe(bytes);
});

test('gives the origin, the public symbols and the warnings', () => {
  const source = `
    .org 0
    .org BASE
    .macro m
      .local hidden
      hidden:
    .endmacro
    .proc main
      @cheap: nop
      inner: m
    .endproc
    .assert * = 0, warning, "not at zero"
    .align 2
    .org $901
    .align 2`;
  const { origin, symbols, warnings } = assembleText(source, {}, { BASE: 0x800 });
  expect(origin).toBe(0x800);
  expect(Object.fromEntries(symbols)).toEqual({ BASE: 0x800, main: 0x800, 'main::inner': 0x801 });
  expect(warnings).toMatchObject([
    { line: 15, message: expect.stringContaining('.align counts from the start of the output') },
    { line: 12, message: 'not at zero' },
  ]);
});

describe('files', () => {
  test('are found from the file that names them', () => {
    const files = {
      'lib/a.s': '.include "..\\other\\b.s"',
      'other/b.s': '.incbin "./data", 1, 2\n.incbin "data", 3',
      'other/data': Uint8Array.of(1, 2, 3, 4),
    };
    expect(hexOf(assembleText('.include "lib/a.s"', files).bytes)).toBe('02 03 04');
  });

  test.for([
    ['C:\\src\\rom\\main.s', '../inc/a.s', 'C:/src/inc/a.s'],
    ['C:\\src\\main.s', 'D:\\a.s', 'D:/a.s'],
    ['\\\\server\\share\\main.s', 'a.s', '//server/share/a.s'],
    ['../main.s', '../a.s', '../../a.s'],
    ['/src/main.s', '/lib/a.s', '/lib/a.s'],
  ])('%s includes %s as %s', ([entry, name, expected]) => {
    const read: string[] = [];
    assemble(entry, { readFile: (path) => Buffer.from(read.push(path) === 1 ? `.include "${name}"` : '') });
    expect(read).toEqual([entry, expected]);
  });

  test('may include each other behind guards', () => {
    const guarded = (name: string, other: string) =>
      `.ifndef ${name}\n${name} = 1\n.include "${other}"\nnop\n.endif`;
    const files = { p: guarded('P', 'q'), q: guarded('Q', 'p') };
    expect(hexOf(assembleText('.include "p"', files).bytes)).toBe('ea ea');
  });

  test('may be in UTF-16, with tabs and any text in comments', () => {
    const source = Buffer.from('\ufeffstart:\tlda\t#1\t; “café” 🍎\r\n\trts\r\n', 'utf16le');
    expect(hexOf(assembleText(source).bytes)).toBe('a9 01 60');
  });
});

describe('errors', () => {
  test.for(faults)('$message', ({ source, message }) => {
    expect(failureOf(source).message).toContain(message);
  });

  // Kept out of the faulty examples because ca65 2.18 loops for ever on it.
  test('name a circular definition', () => {
    expect(failureOf('p = q\nq = p\n.byte p').message).toContain('defined in terms of itself');
  });

  test('come together, each with its place and its macro calls', () => {
    const macros = '.macro inner p\n  lda #p\n.endmacro\n.macro outer\n  inner 300\n.endmacro';
    const failure = failureOf('.include "m.inc"\nsta #1\n  outer\njmp gone', { 'm.inc': macros });
    expect(failure.message.split('\n')).toEqual([
      expect.stringMatching(/^main.s:2: error: sta has no #imm mode.*\(column 5\)$/),
      'm.inc:2: error: $12C does not fit in 8 bits (column 7)',
      'm.inc:5: note: in macro inner, called from here',
      'main.s:3: note: in macro outer, called from here',
      'main.s:4: error: gone is not defined (column 5)',
    ]);
    expect(failure.diagnostics[1].calls[1]).toEqual({ macro: 'outer', file: 'main.s', line: 3, column: 3 });
  });

  test('within a .repeat are given once', () => {
    expect(failureOf('.repeat 500\nlda #256\n.endrepeat').diagnostics).toHaveLength(1);
  });

  test.for([
    ['.include "main.s"', 'the includes form a cycle: main.s -> main.s'],
    ['.macro m\nm\n.endmacro\nm', 'nested 256 deep'],
    ['.macro m p\nm p p\n.endmacro\nm 1', 'over 2000 tokens'],
    ['.macro m p\nm .concat(p, p)\n.endmacro\nm "a"', 'over 65536 characters'],
    ['.repeat $ffffffff\nnop\n.endrepeat', 'the repeat count must be from 0 to 65536'],
    ['.repeat 60000\n.repeat 60000\n.if 0\n.endif\n.endrepeat\n.endrepeat', 'expand to over 1000000 lines'],
    ['.res $7fffffff', 'the size of .res must be from 0 to 65536'],
    ['.repeat 99\n.res $ffff\n.endrepeat', 'the output would exceed 1024K'],
    [`.byte ${'('.repeat(1990)}`, 'nested too deeply'],
    ['oops\n'.repeat(500), 'stopped after 100 errors'],
    ['.byte "é"', 'é (U+00E9) is not ASCII'],
    ['.byte “a”', 'unexpected character “ (U+201C)'],
    ['.incbin "main.s", 999', 'the offset must be from 0 to 21'],
  ])('stop what cannot be assembled (%#)', ([source, message]) => {
    const failure = failureOf(source);
    expect(failure.message).toContain(message);
    expect(failure.message.length).toBeLessThan(20_000);
  });

  test('are all that any jumble of source can throw', () => {
    const lines = [...examples, ...faults].flatMap(({ source }) => source.split('\n'));
    const words = fc.constantFrom(...new Set(lines.flatMap((line) => line.match(/[.@$]?\w+|\S/g) ?? [])));
    const line = fc.oneof(
      fc.constantFrom(...lines),
      fc.array(words, { maxLength: 5 }).map((some) => some.join(' ')),
    );
    const crashOf = (source: string[]) => {
      try {
        assembleText(source.join('\n'));
      } catch (error) {
        if (!(error instanceof UserError)) return error;
      }
      return undefined;
    };
    fc.assert(
      fc.property(fc.array(line), (source) => void expect(crashOf(source)).toBeUndefined()),
      { seed: 6502, numRuns: 1000 },
    );
  });
});
