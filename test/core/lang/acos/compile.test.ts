import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../../../core/errors.ts';
import { compile } from '../../../../core/lang/acos/compile.ts';
import { CompileError } from '../../../../core/lang/acos/diagnostics.ts';
import { DIALECTS } from '../../../../core/lang/acos/dialect.ts';
import type { Settings } from '../../../../core/lang/acos/settings.ts';
import { segmentName } from '../../../../core/lang/acos/source.ts';
import { WORDS } from '../../../../core/lang/acos/words.ts';
import { acosRuntime } from '../../../../scripts/acos.ts';

const compiled = (source: string | Uint8Array, settings?: Settings) =>
  compile([{ file: 'a.s', bytes: Buffer.from(source) }], acosRuntime(), settings);

function faults(source: string, settings?: Settings) {
  let found;
  try {
    found = compiled(source, settings).warnings;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    found = error.diagnostics;
  }
  return found.map(({ line, column, severity, message }) => `${line}:${column} ${severity}: ${message}`);
}

describe('source files', () => {
  const PLAIN = '; note\nstart\n print "Hi":goto start\n';

  it.for<[string, string | Uint8Array]>([
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['CRLF', PLAIN.replaceAll('\n', '\r\n')],
    ['bit 7 set', Buffer.from(PLAIN.replaceAll('\n', '\r')).map((byte) => byte | 0x80)],
    ['zeros at the end', `${PLAIN}\0\0\0`],
    ['a BOM', `\uFEFF${PLAIN}`],
    ['UTF-16', Buffer.from(`\uFEFF${PLAIN}`, 'utf16le')],
    ['tabs', PLAIN.replaceAll(' ', '\t')],
    ['other cases', PLAIN.replace('print', 'PRint').replace('start', 'Start')],
    ['#!', PLAIN.replace('; note', '#!/bin/acos')],
    ['an accent in a comment', PLAIN.replace('note', 'café')],
  ])('give the same program with %s', ([, source]) => {
    for (const dialect of DIALECTS) {
      expect(
        Buffer.compare(
          compiled(source, { dialect }).files[0].bytes,
          compiled(PLAIN, { dialect }).files[0].bytes,
        ),
      ).toBe(0);
    }
  });

  it("may be wrapped as A2osX's are, and keep their line numbers", () => {
    expect(faults('NEW\n  PREFIX\nAUTO 4,1\n#!/bin/acos\n goto x\n\b\bMAN\nTEXT a\n')).toEqual([
      '5:7 error: there is no label X',
    ]);
  });

  it('name their segments', () => {
    expect(['x/Main.Seg.S#040000', 'c:\\my_game.acos', 'demo.txt'].map(segmentName)).toEqual([
      'MAIN.SEG',
      'MY.GAME',
      'DEMO',
    ]);
    const twins = ['a/x.s', 'b/X.acos'].map((file) => ({ file, bytes: new Uint8Array() }));
    expect(() => compile(twins, acosRuntime())).toThrow('a/x.s and b/X.acos would both be the segment X');
  });
});

describe('faults', () => {
  it('are all reported at once, each with its line and a caret', () => {
    expect(() => compiled('\ta=:b$=1\n goto x')).toThrow(
      [
        'a.s:1:4: error: expected a number, but found ":"\n  \ta=:b$=1\n  \t  ^',
        'a.s:1:8: error: expected a string, but found 1\n  \ta=:b$=1\n  \t      ^',
        'a.s:2:7: error: there is no label X\n   goto x\n        ^',
      ].join('\n'),
    );
  });

  it.for([
    ['print', '1:1 warning: this file has no statements, which must be indented'],
    ['print "x"\n end', '1:1 error: what starts in column 1 is a label, and stands alone: indent statements'],
    [' prnt "x"', '1:2 error: PRNT is not a statement, and no = follows it'],
    [' a="x"', "1:4 error: A holds a number; a string's name ends in $"],
    [' a=1+"x"', '1:6 error: expected a number, but found a string'],
    [' print "x', '1:8 error: this quote is never closed'],
    [' print "é"', '1:8 error: the character U+00E9 is not ASCII'],
    [' print a%', '1:9 error: % has no meaning here'],
    [' a=65536', '1:4 error: 65536 is more than 65535'],
    [' a$=mid$(a$,1,)', '1:15 error: expected a number, but found ")"'],
    [' size=1', '1:2 error: expected a statement, but found the word SIZE'],
    [' get a', '1:6 error: expected a string variable, but found A'],
    [' close #', '1:9 error: expected a number, but found the end of the line'],
    ['a\nA:\n end', '2:1 error: the label A is already on line 1'],
    [` a$="${'x'.repeat(256)}"`, '1:2 error: only PRINT can take a string of more than 255 characters'],
    [` a=${'('.repeat(99)}`, '1:44 error: this expression is nested too deeply'],
    [
      ` a=${'a*a+('.repeat(9)}1${')'.repeat(9)}`,
      '1:2 error: this expression is too complex: work part of it out in a variable first',
    ],
    [
      ' link "b:other"',
      '1:2 warning: the segment OTHER is not among the files given, so this will raise error 16',
    ],
    [' link "a","x"', '1:2 warning: A has no PUBLIC label x, so this will raise error 19'],
  ])('include %j', ([source, fault]) => {
    expect(faults(source)).toEqual([fault]);
  });

  it("are warnings in GBBS Pro's dialect", () => {
    expect(faults(' a=val(a$:total=1\n a=40000\n input @2,a$\n a=free', { dialect: 'gbbs' })).toEqual([
      '1:10 warning: a ) is missing',
      '1:11 warning: expected a statement, but found the word TO; the statement will raise error 5',
      '2:4 warning: 40000 is more than 32767; the statement will raise error 5',
      '3:10 warning: expected a variable, but found ","; the statement will raise error 5',
      '4:4 warning: expected a number, but found the word FREE; the statement will raise error 5',
    ]);
  });

  it('say by how much a segment is too large', () => {
    const sized = (length: number) => ` end\n${` print "${'x'.repeat(200)}"\n`.repeat(length / 200)}`;
    const { room, segments } = compiled(sized(200));
    const excess = segments[0].size + 149 * 205 - room;
    expect(faults(sized(30_000))).toEqual([
      expect.stringContaining(`A is ${excess} bytes too large for memory`),
    ]);
  });

  it('include too many strings, and a bad drive', () => {
    expect(faults(Array.from({ length: 130 }, (_, at) => ` v${at}$=""`).join('\n'))).toEqual([
      '129:2 error: V128$ is one more than 128 string variables',
    ]);
    expect(() => compiled('', { drives: { B: 'two words' } })).toThrow(
      'drive B: two words is not a ProDOS path',
    );
  });

  it.for(DIALECTS)('are all that any text can cause in %s', (dialect) => {
    const piece = fc.constantFrom(...WORDS, ...'(((())),,,==+-*<#@\\;:"\'\n', 'a', 'a$', '1', '"x"', '\n ');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
        try {
          expect(compiled(` ${pieces.join(' ')}`, { dialect }).files).toHaveLength(1);
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          expect(error.message).toMatch(/^a\.s:\d+:\d+: /);
        }
      }),
      { seed: 6, numRuns: 150 },
    );
  });
});
