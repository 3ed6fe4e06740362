import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UserError } from '../../../../core/errors.ts';
import { compileForth } from '../../../../core/lang/chad-forth/compile.ts';
import { forthWith, KERNEL, printedBy, stackAfter } from './support.ts';

describe('numbers', () => {
  test.for<[string, number[]]>([
    ['12 -12 +12 $1f $FF #10 &17 %101', [12, -12, 12, 31, 255, 10, 15, 5]],
    ['-$10 $-10 hex 10 #10 decimal 10', [-16, -16, 16, 10, 10]],
    ['1. -1. 16777216. 1.5', [1, 0, -1, -1, 0, 1, 15, 0]],
    ['$FFC00001 char A char €uro char 😀', [-0x3fffff, 65, 0x20ac, 0x1f600]],
  ])('%s', ([text, stack]) => {
    expect(stackAfter(text)).toEqual(stack);
  });

  test.for(['-', '$', '..', '12a', '%2', '1-', '1E0'])('%s is not one', (token) => {
    expect(() => stackAfter(token)).toThrow(`${token}: no such word`);
  });

  test('what is printed in any base reads back', () => {
    const cell = fc.integer({ min: -(2 ** 23), max: 2 ** 23 - 1 });
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 36 }), cell, (base, value) => {
        const { run, session } = forthWith();
        run(run(`${base} base _! drop #${value} .`));
        expect(session.stack).toEqual([value]);
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  test('floats are read once the exponent has a size', () => {
    expect(printedBy('8 set-expbits 1.5e3 f. -0.1e f. 0e f. : x 2.5e-3 ; x f.')).toBe('1500 -0.1 0 0.0025 ');
    expect(stackAfter('4 set-expbits 1.5e0')).toEqual([0, 0x440000]);
    expect(() => stackAfter('4 set-expbits 1e3')).toThrow('does not fit an exponent of 4 bits');
  });
});

describe('source', () => {
  test('comments and messages', () => {
    expect(printedBy('( a ) .( b c) cr ( ) 1 . \\ 2 .\n( open\n3 .')).toBe('b c\n1 3 ');
  });

  test('conditionals nest, over several lines', () => {
    const text = '0 [if] 1 [if]\n2 [else] 3 [then]\n[else] 4 1 [if] 5 [else]\n6 [then] [then] 7';
    expect(stackAfter(text)).toEqual([4, 5, 7]);
  });

  test('a file is read before the rest of the line, from the working folder or beside its includer', () => {
    const files = {
      'a/m.f': '1 include n.f 3 include o.f include "..\\p q.f"',
      'a/n.f': '2',
      'a/o.f': '0',
      'o.f': '4',
      'p q.f': '5',
    };
    expect(stackAfter('include a/m.f 6', { files })).toEqual([1, 2, 3, 4, 5, 6]);
  });

  const source = ': é\t1 \\ ünï\n\t2 ;\né char 界\n';
  test.for([
    ['a BOM and CRLF', Buffer.from(`\ufeff${source.replaceAll('\n', '\r\n')}`)],
    ['CR', Buffer.from(source.replaceAll('\n', '\r'))],
    ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
  ] as const)('a file may have %s', ([, bytes]) => {
    expect(stackAfter('include x.f', { files: { 'x.f': bytes } })).toEqual([1, 2, 0x754c]);
  });

  test('a legacy code page is refused in a string, and harmless in a comment', () => {
    const files = { 'x.f': Buffer.from('\\ caf\xe9\n," caf\xe9"', 'latin1') };
    expect(() => stackAfter('include x.f', { files })).toThrow('x.f:2: ,": this text is not UTF-8');
  });

  test.for([0, 200])('compiled code can parse a line after %i blanks', (blanks) => {
    const take = ": take 'tib @ >in @ + dup @ swap 1 and if swapb then 255 and  >in @ 1 + >in ! ;";
    expect(stackAfter(`${KERNEL}${take}\n${' '.repeat(blanks)}take Z 7`)).toEqual([90, 7]);
  });

  test('bye ends it', () => {
    const { session } = forthWith({ files: { 'x.f': '1 bye 2' } });
    session.interpret('include x.f 3');
    session.interpret('4');
    expect([session.ended, session.stack]).toEqual([true, [1]]);
  });
});

describe('word lists', () => {
  test.for<[string, number[]]>([
    ['root forth-wordlist asm get-order', [1, 2, 3, 1, 2, 2]],
    ['also assembler get-order forth get-order', [1, 2, 3, 3, 1, 2, 2, 3]],
    ['previous get-order only get-order', [1, 1, 1, 2, 2]],
    ['3 1 2 set-order get-order -1 set-order get-order', [3, 1, 2, 1, 2, 2]],
    ['get-CURRENT root set-CURRENT get-current asm set-current get-CURRENT', [2, 1, 3]],
    [': x 1 ; lexicon mine mine +order definitions : x 2 ; x previous x mine', [2, 1, 4]],
    [': x 1 ; module : x 2 ; exportable : y x ; end-module x y get-current lexicon z z', [1, 2, 2, 4]],
    ['module exportable lexicon z end-module z +order definitions : x 1 ; x', [1]],
    [': (local) 100 + ; module 0 local p 2 local q exportable : x p q ; q end-module x', [106, 104, 106]],
    [': (local) ; module module 2 local p end-module 4 local q q end-module', [8]],
  ])('%s', ([text, stack]) => {
    expect(stackAfter(text)).toEqual(stack);
  });

  test('order and words', () => {
    expect(printedBy('lexicon mine mine +order Order order')).toBe(
      'searched: mine forth root\ncurrent: forth\n'.repeat(2),
    );
    expect(printedBy(': ab ; : bc ; : cd ; words\nWords b')).toBe('cd bc ab\nbc ab\n');
  });
});

describe('errors', () => {
  test('give the file, line and token, and the way there', () => {
    const files = { 'a.f': '\ninclude b.f', 'b.f': '\n\n: x nope ;' };
    expect(() => stackAfter('include a.f', { files })).toThrow(
      expect.objectContaining({
        message: 'b.f:3: nope: no such word (included from a.f:2)',
        place: { file: 'b.f', line: 3 },
        token: 'nope',
      }),
    );
  });

  const files = {
    'loop.f': 'include loop.f',
    'open.f': '\n: x 1',
    'skip.f': '0 [if]\n',
    'data.bin': '\x01\x02\0',
  };
  test.for([
    ['drop', 'drop: the data stack is empty'],
    ['.', '.: the data stack is empty'],
    ['1 '.repeat(30), '1: the data stack is full'],
    ['r>', 'the return stack is empty'],
    [': x drop ; x', 'x: the data stack is empty, at $0000 in x'],
    [': x begin 1 again ; x', 'the data stack is full'],
    [': x recurse 1 ; x', 'the return stack is full'],
    [': x begin dup drop again ; x', 'x: the program is in an endless loop'],
    ['1 cycle-limit : x 0 begin 1 + again ; x', 'passed its cycle-limit of 1 million'],
    [': x 5000 >r ; x', 'the program left code memory'],
    ['4096 _@', '$1000 is outside data memory'],
    [': x ; later y : z y ; z', 'has not been resolved, at $0001 in y'],
    [': x 0 _io@_ ; x', 'wants a key, and input has ended'],
    [': x begin 2 _io@_ until ; x', 'endless loop'],
    ['-7 $8000 _io!', 'the program threw -7'],
    ['write-protect 1 $8000 _io!', 'write-protect has closed'],
    [': x 0 >in _! drop ;\nx', 'this line is being read without end'],
    ['include loop.f', 'loop.f:1: include: loop.f includes itself'],
    ['include gone.f', 'cannot read gone.f: no such file'],
    ['include data.bin', 'not a text file'],
    ['include open.f', 'open.f:2: x: this definition has no end'],
    ['include skip.f', 'skip.f:1: [if]: there is no [then] to match'],
    ['include', "a file's name must follow"],
    [':', 'a name must follow'],
    [`: ${'x'.repeat(32)}`, 'at most 31 bytes'],
    ['if', 'works only inside a definition'],
    [': x include', 'cannot be compiled'],
    [': x if ;', 'the last if is still open'],
    [': x begin then', 'the last begin is still open'],
    [': x next', 'there is no begin or for to match'],
    ["' dup", 'dup has no address in code memory'],
    ["' nope", 'there is no word nope'],
    [': x ; 0 resolves x', 'x was not made by later'],
    ['1 equ x macro', 'only a finished definition'],
    ['immediate', 'nothing has been defined'],
    ['CODE x T+N ;CODE', 'the last instruction has no opcode'],
    ['CODE x $2000 + imm', "does not fit this instruction's 13 bits"],
    ['$800 cotrig', 'has 11 bits'],
    ['4095 cp _! drop : x 1 2', 'code memory is full'],
    ['5000 buffer: x', 'data memory is full'],
    ['3000 2048 memory-sizes', 'a power of two'],
    [': x ; 8192 8192 memory-sizes', 'before any code'],
    ['0 base _! drop 1', 'base holds 0'],
    ['9 +order', 'there is no word list 9'],
    ['also '.repeat(7), 'holds only 8'],
    ['0 local x', 'no module has begun'],
    ['module 0 local x x', 'needs a definition of (local)'],
    ['1 2 assert', 'expected 2, and got 1'],
  ])('%s', ([text, message]) => {
    expect(() => stackAfter(text, { files })).toThrow(message);
  });

  test('any run of words ends in a result or a plain error', () => {
    const { lists } = forthWith().session.forth.dictionary;
    const names = lists
      .flatMap(({ words }) => words.map(({ name }) => name))
      .filter((name) => name !== 'cycle-limit');
    const token = fc.oneof(
      fc.constantFrom(...names),
      fc.constantFrom('0', '1', '-1', '2', '300', 'x', ': x', ';'),
    );
    const lines = fc.array(fc.array(token, { maxLength: 6 }), { minLength: 30, maxLength: 30 });
    fc.assert(
      fc.property(lines, (tokens) => {
        const { session } = forthWith({ files: { x: '1' } });
        session.interpret('1 cycle-limit');
        for (const line of tokens) {
          try {
            session.interpret(`1 2 3 ${line.join(' ')}`);
          } catch (error) {
            expect(error).toBeInstanceOf(UserError);
          }
        }
      }),
      { seed: 7, numRuns: 100 },
    );
  });
});

describe('the prompt', () => {
  test('shows the stack, and takes a definition over several lines', () => {
    const { converse } = forthWith({ keys: '\ufeff1 2\r\n: x\r+ ;\nx .' });
    expect(converse()).toEqual({ output: 'ok>\\ 1 2 ok>\\ 1 2 ok>\\ 1 2 ok>3 ok>\n', errors: [] });
  });

  test('after an error drops the line, the stacks and the unfinished definition', () => {
    const { converse } = forthWith({
      keys: '1 : x 2 nope 3 .\nCODE y nope\n0 set-order nope\nthere . words\norder bye\n4 .',
    });
    const { output, errors } = converse();
    expect(output).toBe('ok>ok>ok>ok>0 \n\nok>searched: forth root\ncurrent: forth\n');
    expect(errors).toEqual([1, 2, 3].map((line) => `input:${line}: nope: no such word`));
  });

  test('shares the keyboard with the code that it runs', () => {
    const { run, converse } = forthWith({ keys: 'key .\nZ7 .\n' });
    run(KERNEL);
    expect(converse().output).toBe('ok>90 ok>7 ok>\n');
  });
});

test('compileForth keeps what is written and printed', () => {
  const readFile = () => Buffer.from(': x ; .( é) make-boot 0 0. 0 save-flash out/x.bin');
  const { files, output } = compileForth('x.f', { readFile });
  expect([output, [...files.keys()]]).toEqual(['é', ['out/x.bin']]);
  expect(() => compileForth('x.f', { readFile: () => Buffer.from('CODE x') })).toThrow(
    'x.f:1: x: this definition has no end',
  );
});
