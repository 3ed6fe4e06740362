import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measureForth, subroutineBytes } from '../../bench/forth.ts';
import { assembleText } from '../../support/bench.ts';
import { forthRig } from '../../support/system.ts';

const CONTROL_C = '\x03';

describe('the prompt', () => {
  test('takes either case, and numbers in every form', () => {
    const rig = forthRig();
    expect(rig.enter(': Square DUP * ; 7 sQUARE .')).toBe('49  ok');
    expect(rig.enter("$fF . #-12 . %101 . 'A' .")).toBe('255 -12 5 65  ok');
    expect(rig.enter('-100000. d. hex 1f decimal .')).toBe('-100000 31  ok');
    expect(rig.enter(': two')).toBe('compiled');
    expect(rig.enter('2 ; two .')).toBe('2  ok');
  });

  test('leaves 24 KB free, clear of the hi-res page', () => {
    const rig = forthRig();
    expect(rig.enter('create big 24576 allot  big 24576 255 fill  hgr-full text  big $4000 u< .')).toBe(
      '0  ok',
    );
    expect(rig.enter('unused allot 1 c,')).toBe('c,: the dictionary is full');
    expect(rig.enter('forget big  : fine 1 . ; fine')).toBe('1  ok');
  });

  test('answers each mistake with a line, and goes on with an empty stack', () => {
    const rig = forthRig();
    for (const [line, message] of [
      ['1 2 nonesuch', 'nonesuch: unknown word'],
      ["' nonesuch", 'nonesuch: unknown word'],
      ['12x', '12x: unknown word'],
      ['70000', '70000: too large for a cell: end it with a point to make a double'],
      ['0 set-order dup', 'dup: unknown word'],
      ['-', '-: stack underflow'],
      ['dup', 'dup: stack underflow'],
      ['5 !', '!: stack underflow'],
      ['1 2 3 d+', 'd+: stack underflow'],
      ['1 5 pick', 'pick: stack underflow'],
      [': a 1 + ; a', 'a: stack underflow'],
      [': b begin drop again ; b', 'b: stack underflow'],
      [': c begin 1 again ; c', 'c: stack overflow'],
      [': d recurse ; d', 'd: return stack overflow'],
      [': e begin 1 >r again ; e', 'e: return stack overflow'],
      ['1 0 /', '/: division by zero'],
      ['0 execute', 'execute: ran something that is not code'],
      ['code f brk, end-code f', 'f: ran something that is not code'],
      ['r> drop', 'r>: only for use in a definition'],
      ['1 if', 'if: only for use in a definition'],
      [': g if ;', ';: unbalanced control structure'],
      [': g begin then ;', 'then: unbalanced control structure'],
      [': g leave ;', 'leave: unbalanced control structure'],
      [':', ':: a name must follow'],
      ['1 constant h 2 to h', 'to: the wrong kind of word'],
      ['defer k k', 'k: the deferred word has not been set'],
      ['forget dup', "forget: the system's words cannot be forgotten"],
      [': m 1 abort" too hot" ; m', 'm: too hot'],
      ['77 throw', 'throw: error 77'],
      [': n s" n" evaluate ; n', 'n: return stack overflow'],
      ['include nowhere', 'nowhere: no such file or directory'],
    ]) {
      expect(rig.enter(line)).toBe(message);
      expect(rig.enter('depth .')).toBe('0  ok');
    }
  });

  test('a definition with a mistake leaves nothing behind', () => {
    const rig = forthRig();
    const before = rig.enter(': w 1 ; latest @ .');
    const here = parseInt(rig.enter('here .'));
    rig.enter(': w 2 oops ;');
    expect(rig.enter('latest @ .')).toBe(before);
    expect(parseInt(rig.enter('here .')) - here).toBeLessThan(2);
    rig.enter('code w oops');
    expect(rig.enter('w . order')).toBe('1 forth forth  current: forth  ok');
  });

  test.each(['begin again', '0 0 do 0 0 do loop loop', 'key', '30000 ms'])('Control-C stops %s', (body) => {
    const rig = forthRig();
    rig.enter(`: spin ${body} ;`);
    rig.type('spin\n').runFor(0.5).type(CONTROL_C).waitFor('spin: interrupted', 1);
    expect(rig.enter('1 .')).toBe('1  ok');
  });

  test('Reset keeps the dictionary, and brings the text back', () => {
    const rig = forthRig();
    rig.enter(': kept 42 . ;  code hang begin, again, end-code');
    rig.type('hgr-full hang\n').runFor(1);
    rig.bench.reset('apple2');
    rig.waitFor('Reset: your Forth words are still here.', 2);
    expect(rig.enter('kept $C01A c@ 127 > .')).toBe('42 -1  ok');
    expect(rig.enter('bye')).toBe('');
    expect(rig.enter('pwd')).toBe('/HOME/');
  });
});

test('arithmetic agrees with BigInt, and division is floored', () => {
  const rig = forthRig();
  const cell = fc.integer({ min: -32768, max: 32767 });
  const wrap = (value: bigint) => BigInt.asIntN(16, value);
  const agrees = (a: number, b: number) => {
    const quotient = Math.floor(a / b);
    const product = BigInt(a) * BigInt(b);
    const results = [
      wrap(product),
      product,
      wrap(BigInt(quotient)),
      a - quotient * b,
      -(a < b) || 0,
      Math.max(a, b),
    ];
    expect(rig.enter(`${a} ${b} all`)).toBe(`${results.join(' ')}  ok`);
  };
  rig.enter(': all 2dup * . 2dup m* d. 2dup /mod . . 2dup < . max . ;');
  fc.assert(fc.property(cell, cell.filter(Boolean), agrees), { seed: 5, numRuns: 25 });
});

test('the standard words that the outside suite leaves alone', () => {
  const rig = forthRig({ f: '6 7 *' });
  expect(rig.enter('s" MAX-N" environment? . .  s" nope" environment? .')).toBe('-1 32767 0  ok');
  expect(rig.enter('s" f" r/o open-file throw include-file .')).toBe('42  ok');
  expect(rig.enter(': my-if [compile] if ; immediate  : t my-if 1 . then ; 0 t 1 t')).toBe('1  ok');
  rig.enter(': q 1 2 quit 3 ; q 4');
  expect(rig.enter('.s abort')).toBe('<2> 1 2');
  expect(rig.enter('depth .')).toBe('0  ok');
});

describe('beyond the standard', () => {
  test('names can be inspected and hidden', () => {
    const rig = forthRig();
    expect(rig.enter(': Mine 5 ; immediate  latest @ dup id. dup ?immediate . ?hidden .')).toBe(
      'Mine -1 0  ok',
    );
    expect(rig.enter("latest @ >cfa ' mine = .  hide mine  latest @ ?hidden .")).toBe('-1 -1  ok');
    expect(rig.enter('mine')).toBe('mine: unknown word');
    expect(rig.enter('7 value v  3 +to v  : up 10 +to v ; 1 value u  latest @ >dfa ?  up v .')).toBe(
      '1 20  ok',
    );
    expect(rig.enter('1. 2value big  70000. +to big  big d.')).toBe('70001  ok');
  });

  test('quotations nest, and RECURSIVE reveals a name', () => {
    const rig = forthRig();
    rig.enter(': times 0 do dup execute loop drop ;');
    expect(rig.enter(': q 2 0 do { { 42 emit } 2 times space } 2 times loop ; q')).toBe('** ** ** **  ok');
    expect(rig.enter('5 { dup if dup 1- recurse + then } execute .')).toBe('15  ok');
    expect(rig.enter(': down recursive dup . ?dup if 1- down then ; 3 down')).toBe('3 2 1 0  ok');
  });

  test('word lists can be walked', () => {
    const rig = forthRig();
    rig.enter('wordlist constant w  w set-current  : a ; : b ; : c ;  forth definitions');
    expect(rig.enter('w show-wordlist')).toBe('c b a  ok');
    expect(rig.enter('w { dup id. name>string s" b" compare 0= } with-wordlist')).toBe('c b  ok');
    expect(rig.enter('words')).toMatch(/\bswap\b/);
  });

  test('there may be many more than 256 words', () => {
    const many = Array.from({ length: 300 }, (_, index) => `${index} constant w${index}`);
    const rig = forthRig({ many: many.join('\n') });
    expect(rig.enter('include many  : sum w1 w150 w299 + + ; sum .')).toBe('450  ok');
  });
});

describe('tools', () => {
  test.each([
    ': t dup 0< if negate else 1+ then 300 + ;',
    ': t begin dup while 1- repeat begin key until begin again ;',
    ': t 10 0 ?do i 5 = if leave then 2 +loop 3 0 do loop ;',
    ': t ." Hello" s" text" abort" no" ;',
    ': t if exit then { -5 { 1 } } create does> @ ; immediate',
    '12 constant t',
  ])('SEE gives back %s', (source) => {
    const rig = forthRig();
    rig.enter(source);
    expect(rig.enter('see t')).toBe(`${source}  ok`);
  });

  test('UNTHREAD, DUMP, .S and .RS', () => {
    const rig = forthRig();
    expect(rig.enter(": t 300 dup . ;  ' t 4 unthread")).toBe('300 dup . exit  ok');
    expect(rig.enter('s" Hi!" $300 swap move  $300 3 dump')).toMatch(/^0300 {2}48 69 21 +Hi!\n ok$/);
    expect(rig.enter('1 -2 .s')).toBe('<2> 1 -2  ok');
    rig.enter(': r $1234 >r $ABCD >r .rs rdrop rdrop ;');
    expect(rig.enter('r')).toMatch(/ 1234 ABCD {2}ok$/);
  });

  test('FORGET gives the memory back, and uncovers an older word', () => {
    const rig = forthRig();
    rig.enter(': a 1 . ; 0 c, here 1 and allot here  : a 2 . ; variable b synonym c dup');
    expect(rig.enter('forget a  here = . a [defined] b .')).toBe('-1 1 0  ok');
  });

  test('HELP finds the first word, the last and those between', () => {
    const rig = forthRig();
    for (const name of ['!', '#>', 'Dup', '[if]', 'xor', '}'])
      expect(rig.enter(`help ${name}`).split(' ')[0]).toBe(name.toLowerCase());
    expect(rig.enter('help zzz')).toBe('zzz: no help for that');
  });
});

describe('CODE', () => {
  test('runs with branches and loops', () => {
    const rig = forthRig();
    rig.enter('code bits 0 # ldy, begin, lo ,x lsr, cs if, iny, then, lo ,x lda, eq until,');
    expect(rig.enter('lo ,x sty, next, end-code  %10110101 bits .')).toBe('5  ok');
    expect(rig.enter('code bad 5 # sta,')).toBe('sta,: no such addressing mode');
  });

  test("assembles every mode as the project's assembler does", () => {
    const modes = Object.entries({
      $12: '$12',
      $1234: '$1234',
      '$12 ,x': '$12,x',
      '$1234 ,x': '$1234,x',
      '$12 ,y': '$12,y',
      '$1234 ,y': '$1234,y',
      '$12 )': '($12)',
      '$1234 )': '($1234)',
      '$12 x)': '($12,x)',
      '$1234 x)': '($1234,x)',
      '$12 #': '#$12',
      '$12 )y': '($12),y',
      '.a': 'a',
    });
    const operations =
      'ora and eor adc sta lda cmp sbc asl rol lsr ror dec inc bit ldx ldy stx sty stz cpx cpy tsb trb jmp jsr';
    const implied =
      'brk php clc plp sec rti pha cli phy rts pla sei ply dey txa tya txs tay tax clv tsx iny dex cld phx inx nop sed plx';
    const lines = [
      ...operations
        .split(' ')
        .flatMap((name) => modes.map(([forth, ca65]) => [`${forth} ${name},`, `${name} ${ca65}`])),
      ...implied.split(' ').map((name) => [`${name},`, name]),
    ].flatMap(([forth, ca65]) => {
      try {
        return { forth, bytes: [...assembleText(ca65, 0x300).bytes] };
      } catch {
        return [];
      }
    });
    const rig = forthRig({ all: `code all\n${lines.map(({ forth }) => forth).join('\n')}\nend-code` });
    const start = parseInt(rig.enter("include all  ' all 1+ ."));
    const expected = lines.flatMap(({ bytes }) => bytes);
    expect(lines.length).toBeGreaterThan(168);
    expect(rig.peek(start, expected.length)).toEqual(expected);
  });
});

test.each(['sieve', 'fib'] as const)('%s is at most half the size of subroutine threading', (name) => {
  expect(measureForth(name).bytes).toBeLessThanOrEqual(subroutineBytes(name) / 2);
});
