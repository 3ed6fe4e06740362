import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeOf, forthWith, KERNEL, printedBy, stackAfter } from './support.ts';

const SEEDED = { seed: 4, numRuns: 60 };

describe('code', () => {
  const before = ': pad nop ; : callee dup ; : strict dup ; no-tail-recursion';

  test.for([
    [': x ;', '0008'],
    [': x dup ;', '0019'],
    [': x >r ;', '0927 0008'],
    [': x 5 ;', '4005 0008'],
    [': x -1 -4095 -4096 4095 4096 [ ;', '5FFF 5001 AFFF 4000 4FFF A001 4000'],
    [': x callee ;', 'C001'],
    [': x callee callee exit [ ;', 'E001 C001'],
    [': x strict ;', 'E002 0008'],
    [': x strict callee ;', 'E002 C001'],
    [': x if dup then ;', '8005 0011 0008'],
    [': x if callee else dup then ;', '8006 E001 C007 0011 0008'],
    [': x dup begin exit again ;', '0011 0008 C004 0008'],
    [': x begin dup while dup repeat ;', '0011 8007 0011 C003 0008'],
    [': x for next ;', '0927 0B11 0E20 8004 000C 0008'],
    [': x recurse recurse ;', 'E003 C003'],
    [': x dup [ ; : y ;', '0011 0008'],
    [': x [ 2 3 + ] literal [char] é ;', '4005 40E9 0008'],
    [": x ['] callee ;", '4001 0008'],
    [': x [ 18 cotrig ] ;', 'B012 0008'],
    ['later x', 'C000'],
    ["later x ' callee resolves x", 'C001'],
    [': m dup + ; macro : x m m ;', '0011 040B 0011 0403 0011 040B'],
    [': m callee ; macro : x m 1 ;', 'C001 E001 4001 0008'],
    [': m 8 [ ; macro : x m ;', '4008 4008 0008'],
    [': m if dup then [ ; macro : x m ;', '8005 0011 8007 0011 0008'],
    [': compile, ; : x postpone callee ;', '0008 4001 C003'],
    [': now ; immediate : x postpone now ;', '0008 C003'],
    ['CODE x T+N CO s- ret alu 7 + imm 2 + litx 3 + cop ;CODE', '04AB 4007 A002 B003'],
    ['CODE x 1 + branch 2 + 0branch 3 + scall ;CODE', 'C001 8002 E003'],
    [
      'CODE x begin if T alu else then while repeat begin until begin again ;CODE',
      '8006 0000 C006 8008 C003 8008 C009',
    ],
    [': x dup a{ ~T alu } ;', '0011 1608'],
  ])('%s is %s', ([text, code]) => {
    expect(codeOf(text, before)).toBe(code);
  });

  test('a 32-bit literal takes two prefixes', () => {
    expect(codeOf(': x $12345678 [ ;', '', { cellBits: 32 })).toBe('A012 A345 4678');
  });

  test.for(
    `T 0000 COP 1000 T0< 0100 C 1100 T2/ 0200 cT2/ 1200 T2* 0300 T2*c 1300 N 0900 A 1900 T^N 0600 ~T 1600 T&N 0500
     >< 0800 ><16 1800 T+N 0400 T0= 0E00 R 0A00 R-1 0B00 M 0D00 io 0C00 status 0F00 T->N 0010 T->A 00F0 T->R 0020
     N->[T] 0050 N->[T]B 0060 N->[T]S 0070 N->io[T] 0030 io[T]->io 00D0 [T]->M 0040 CO 00A0
     r+ 0004 r- 000C ret 0008 s+ 0001 s- 0003`.match(/\S+\s+\S+/g)!,
  )('the assembler field %s', (pair) => {
    const [name, code] = pair.split(' ');
    expect(codeOf(`CODE x ${name} alu ;CODE`)).toBe(code);
  });
});

describe('primitives do the same interpreted and compiled', () => {
  test.for<[string, number[]]>([
    ['1 nop invert', [-2]],
    ['-3 2* carry -3 2/ carry', [-6, 1, -2, 1]],
    ['1 >carry 4 2*c 1 >carry 0 2/c', [9, -0x800000]],
    ['12 10 xor 12 10 and 12 10 +', [6, 8, 22]],
    ['1 2 over swap dup drop 7 nip', [1, 1, 7]],
    ['0 0= 5 0= -5 0< 5 0<', [-1, 0, -1, 0]],
    ['1 >r 2 r@ r> 3 dup>r rdrop', [2, 1, 1, 3]],
    ['9 a! 1 a', [1, 9]],
    ['-1 2 +c carry', [1, 1]],
    ['77 100 _! _@ _@_ 100 _@ _dup@', [77, 100, 77]],
    ['12 10 2dupand 2dupxor 2dup+', [12, 10, 8, 2, 10]],
    ['$1234 swapb $120034 swapw', [0x3412, 0x340012]],
    ['12 10 overand overxor over+', [12, 16]],
    ['5 >r (R-1)@ _next_ r>', [0, 4]],
    ['7 7 spstat 255 and', [7, 7, 2]],
    ['4 _io@ _io@_ 1 48 _io!', [0, 48]],
  ])('%s', ([text, stack]) => {
    expect(stackAfter(text)).toEqual(stack);
    expect(stackAfter(`: x ${text} ; x`)).toEqual(stack);
  });

  test('the coprocessor multiplies', () => {
    expect(stackAfter(': * [ $2F2 cotrig ] drop drop [ 3 cotrig ] costat ; 123 45 *')).toEqual([5535]);
  });
});

describe('running', () => {
  test.for<[string, number[]]>([
    [': fib dup 2 - 0< if drop 1 exit then dup 1 - recurse swap 2 - recurse + ; 15 fib', [987]],
    [': x 0 4 for r@ + next ; x', [10]],
    [': x 0 begin 3 + dup 12 xor 0= until ; x', [12]],
    [': two 2 [ ; : more 1 + ; two', [3]],
    [':noname dup if 1 - recurse 2 + then ; 3 swap execute', [6]],
    [": x 1 ; : x x 1 + ; x ' x there - 0<", [2, -1]],
    [': five 5 ; immediate : x five literal ; x', [5]],
    ['later x : y x 1 + ; :noname 7 ; resolves x y', [8]],
    [': m 0< if 1 else 2 then ; macro : x m swap m ; 5 -5 x', [1, 2]],
    [': x [ 3 equ three ] three ; x 4 constant four four', [3, 4]],
    [': x [ 1 ] [if] 1 [else] 2 [then] 3 chars ; x', [1, 3]],
    ['variable u cvariable v 2variable w 3 buffer: x align dp @ u - v u - w u - x u -', [12, 2, 4, 8]],
    ['3 aligned 4 aligned', [4, 4]],
    ['there dp @ marker m : x ; variable y lexicon z z +order m dp @ - swap there - [defined] x', [0, 0, 0]],
    ['[defined] emit [defined] dup [defined] nope [undefined] emit [undefined] nope', [1, 0, 0, 0, -1]],
  ])('%s', ([text, stack]) => {
    expect(stackAfter(`${KERNEL}${text}`)).toEqual(stack);
  });

  test('a word at address 0 can resolve another', () => {
    expect(stackAfter(": x 3 ; later y ' x resolves y y")).toEqual([3]);
  });

  test('the counter interrupts a program that has a vector for it', () => {
    const wait = 'variable n :noname 1 n ! ; resolves tick : x begin n @ until 5 ; x';
    expect(stackAfter(KERNEL + wait)).toEqual([5]);
  });

  test('the counter leaves alone a program with no vectors, and one with full stacks', () => {
    const long = '9 for 9000 for next next';
    expect(stackAfter(`: x ${long} 1 ; x`, { cellBits: 16 })).toEqual([1]);
    const deep = `:noname 1 2 3 drop drop drop ; resolves tick : n ; : x 9 for 9000 for n next next ; ${'1 '.repeat(27)} x`;
    expect(stackAfter(KERNEL + deep, { cellBits: 16 })).toHaveLength(27);
  });

  test('irq! requests an interrupt', () => {
    expect(printedBy(`${KERNEL} :noname 33 emit ; resolves tick : x ; 2 irq! x x`)).toBe('!');
  });

  test('code reads keys, writes code and reads the cycle counter', () => {
    const text = "later x key key  ' x 1 port! $1608 2 port! 0 x  6 port@ 6 port@ swap - 0<";
    expect(stackAfter(KERNEL + text, { keys: 'AB' })).toEqual([65, 66, -1, 0]);
  });

  test('the sizes can be raised', () => {
    const sizes = "cm-size cm-cache dm-size dm-cache 'tib _@ _@_ |tib|";
    expect(stackAfter(sizes)).toEqual([3584, 512, 3584, 512, 4016, 80]);
    expect(stackAfter(`8192 4096 memory-sizes ${sizes}`)).toEqual([7680, 512, 7680, 512, 8112, 80]);
    expect(stackAfter('8192 8192 memory-sizes 8000 cp _! drop : x 5 16000 _! _@ _@_ ; x')).toEqual([5]);
  });

  test('the shared variables are where upstream has them', () => {
    const names =
      ">in #tib 'tib dp cp base wids #order orders current state api cell -cell cellbits hwoptions";
    expect(stackAfter(names)).toEqual([0, 2, 4, 6, 8, 10, 12, 30, 32, 50, 52, 54, 2, -2, 24, 15]);
  });
});

describe('properties', () => {
  test('a compiled literal is the number, at every cell size', () => {
    const numbers = fc.array(fc.oneof(fc.integer(), fc.integer({ min: -5000, max: 5000 })), {
      maxLength: 20,
    });
    fc.assert(
      fc.property(fc.integer({ min: 16, max: 32 }), numbers, (cellBits, values) => {
        const expected = values.map((value) => Number(BigInt.asIntN(cellBits, BigInt(value))));
        expect(stackAfter(`: x ${values.join(' ')} ; x`, { cellBits })).toEqual(expected);
      }),
      SEEDED,
    );
  });

  /** A piece of code that changes the top cell, with the function that it should compute. */
  type Piece = [text: string, meaning: (x: number) => number];
  const wrap = (x: number) => (x << 8) >> 8;
  const { piece } = fc.letrec<{ piece: Piece }>((tie) => ({
    piece: fc.oneof(
      { maxDepth: 3 },
      fc.integer({ min: -9000, max: 9000 }).map((n): Piece => [`${n} +`, (x) => wrap(x + n)]),
      fc.constantFrom<Piece>(['', (x) => x], ['invert', (x) => ~x], ['triple', (x) => wrap(3 * x)]),
      fc.tuple(tie('piece'), tie('piece')).map(([[a, f], [b, g]]): Piece => [`${a} ${b}`, (x) => g(f(x))]),
      fc
        .tuple(tie('piece'), tie('piece'))
        .map(([[a, f], [b, g]]): Piece => [`dup 1 and if ${a} else ${b} then`, (x) => (x & 1 ? f(x) : g(x))]),
      tie('piece').map(([a, f]): Piece => [`2 for ${a} next`, (x) => f(f(x))]),
    ),
  }));

  test('returns, tail calls and macros do not change what code computes', () => {
    fc.assert(
      fc.property(piece, fc.integer({ min: -99, max: 99 }), ([text, meaning], x) => {
        const { session } = forthWith();
        session.interpret(`: triple dup 2* + ; : p ${text} ; : m ${text} ; macro : q m m ; ${x} p ${x} q`);
        expect(session.stack).toEqual([meaning(x), meaning(meaning(x))]);
      }),
      SEEDED,
    );
  });
});
