import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chadRig } from '../../support/chad.ts';
import { ChadRig } from './rig.ts';

const rig = new ChadRig();
const ask = (line: string) => rig.ask(`empty decimal ${line}`);

describe('words', () => {
  it.for([
    ['1 2 + . 7 Dup XOR . 5 invert . 3 2* . -7 2/ . 0 0= .', '3 0 -6 6 -4 -1'],
    ['1 2 3 rot . . . 1 2 3 -rot . . . 1 2 tuck . . . 1 2 3 4 2swap . . . .', '1 3 2 2 1 3 2 1 2 2 1 4 3'],
    ['1 2 3 2 pick . 2 roll . . . 1 2 3 4 2over . . 2drop 2drop depth .', '1 1 3 2 2 1 0'],
    ["$ff . #-12 . -$10 . %101 . 'a' . hex 10 . ff decimal . 12. d.", '255 -12 -16 5 97 10 255 12'],
    ['-7 2 /mod . . -7. 2 sm/rem . . 100000 100000 7 */ . 5 2 9 within .', '-4 1 -3 -1 1428571428 -1'],
    ['1000000 dup um* d. -1 u. 1. -2. d< . 5000000000. 7 11 m*/ d.', '1000000000000 4294967295 0 3181818181'],
    ['-1234 dup abs 0 <# # # char . hold #s rot sign #> type 5 4 .r', '-12.34   5'],
    [': t 3 0 do 2 0 do j 10 * i + . loop loop ; t', '0 1 10 11 20 21'],
    [': t 0 6 do i . -3 +loop 6 0 do i . 4 +loop 2 2 ?do 9 . loop ; t', '6 3 0 0 4'],
    [': t 9 0 do i 2 = if leave then i . loop 9 0 do i 1 = if unloop exit then 7 . loop 8 . ; t', '0 1 7'],
    [': t 3 begin dup while dup . 1- repeat begin 1+ dup 2 = until . 2 for r@ . next ; t', '3 2 1 2 2 1'],
    [': t case 1 of ." one " endof 2 of ." two " endof dup . endcase ; 2 t 1 t 5 t depth .', 'two one 5 0'],
    [": array create cells allot does> swap cells + ; 3 array a 7 2 a ! 2 a ? ' a >body 8 + ?", '7 7'],
    ['variable v 5 v ! 2 v +! v ? 3 constant c c . 4 value w : t 9 to w ; w . t w . 1 to w w .', '7 3 4 9 1'],
    ["1 2 2constant p p . . 2variable q 3 4 q 2! q 2@ . . defer d ' negate is d 5 d .", '2 1 4 3 -5'],
    [': t s" ab" type c" cd" count type [char] e emit ; t s" f" s" g" type type .( h)', 'abcdegfh'],
    [': fib dup 2 < if drop 1 else dup 1- recurse swap 2 - recurse + then ; 25 fib .', '121393'],
    [': unless postpone 0= postpone if ; immediate : t unless [ 6 7 * ] literal . then ; 0 t 1 t', '42'],
    [": t ['] + execute ; 1 2 t . :noname 4 . ; execute bl word dup find . drop ' bl execute .", '3 4 -1 32'],
    ['s" : sq dup * ; 5 sq" evaluate . : t s" 6 sq" evaluate ; t .', '25 36'],
    ['here unused-code marker m : a ; variable b m unused-code = . here = . [defined] a .', '-1 -1 0'],
    [': a 1 ; : a 2 ; : b ; forget a a . [undefined] b .', '1 -1'],
    ['0 [if] 1 [if] [else] [then] 2 . [ELSE] 3 . [then] ( 4 . ) 5 . \\ 6 .', '3 5'],
    ['s" abcdef" pad swap move pad pad 1+ 4 move pad 5 + 1 char x fill pad 6 type', 'aabcdx'],
    [
      's" a" s" b" compare . s" ab" s" a" compare . s" a  " -trailing nip . 0. s" 12x" >number . drop d.',
      '-1 1 1 1 12',
    ],
    [': t 1 2 2>r 2r@ 2r> . . . . ; t 8 >r r@ . r> .', '2 1 2 1 8 8'],
    ['create t 4 0 do i i * , loop t 3 cells + ? 1 if 5 . else 6 . then', '9 5'],
    ['1 2 3 .s . . .', '<3> 1 2 3 3 2 1'],
    [': t {: a b | s -- n :} a b - to s s 0< if 0 exit then s 2/ ; 10 4 t . 1 4 t .', '3 0'],
    [': t { n } n 0= if 1 else n 1- recurse n * then ; 10 t .', '3628800'],
    [": t 7 throw ; 1 2 ' t catch . . . :noname 3 ; catch . . 1 0 ' / catch . 2drop", '7 2 1 0 3 -10'],
    [": a { x } x throw ; : b { y } 5 ['] a catch . drop y . ; 6 b", '5 6'],
    ['$41 0 io! $5A5A $18 cells io! $34 cells io@ .', 'A0'],
  ])('%s', ([line, printed]) => expect(ask(line)).toBe(printed));

  it('keeps the frame stack from line to line', () => {
    ask('1 >f 2 >f');
    expect(ask('f@ . f> . f> .')).toBe('2 2 1');
  });

  it('dumps memory', () => {
    expect(ask('s" Hello, chad! 0123" pad swap move pad 17 dump').replace(/^\w{4}/gm, '')).toBe(
      `  48 65 6C 6C 6F 2C 20 63 68 61 64 21 20 30 31 32  Hello, chad! 012\n  33${' '.repeat(47)}3`,
    );
  });

  it("lists every word of the standard's Core set, and can find all that it lists", () => {
    const core = `! # #> #s ' ( * */ */mod + +! +loop , - . ." / /mod 0< 0= 1+ 1- 2! 2* 2/ 2@ 2drop 2dup 2over 2swap
      : ; < <# = > >body >in >number >r ?dup @ abort abort" abs accept align aligned allot and base begin bl c! c, c@
      cell+ cells char char+ chars constant count cr create decimal depth do does> drop dup else emit environment?
      evaluate execute exit fill find fm/mod here hold i if immediate invert j key leave literal loop lshift m* max min
      mod move negate or over postpone quit r> r@ recurse repeat rot rshift s" s>d sign sm/rem source space spaces
      state swap then type u. u< um* um/mod unloop until variable while word xor [ ['] [char] ]`;
    const words = ask(': mine ; words').split(/\s+/);
    expect(words[0]).toBe('mine');
    expect(words).toEqual(expect.arrayContaining(core.split(/\s+/)));
    expect(new Set(words).size).toBe(words.length);
    expect(rig.ask(`0 ${words.map((word) => `[defined] ${word} -`).join(' ')} .`)).toBe(`${words.length}`);
  });

  it('computes as BigInt does', () => {
    const cell = fc.integer();
    const property = fc.property(cell, cell, cell.filter(Boolean), (a, b, c) => {
      const [x, y, z] = [a, b, c].map(BigInt);
      const rest = ((x % z) + z) % z;
      const expected = [
        x * y,
        BigInt.asIntN(32, x * y),
        BigInt.asIntN(32, (x - rest) / z),
        rest,
        -(a < b) + 0,
      ];
      expect(ask(`${a} ${b} 2dup m* d. * . ${a} ${c} /mod . . ${a} ${b} < .`)).toBe(expected.join(' '));
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

describe('errors', () => {
  it.for([
    ['nope', 'nope: unknown word'],
    ['12x', '12x: unknown word'],
    ['+', '+: stack underflow'],
    ['.', '.: stack underflow'],
    ['1 0 /', '/: division by zero'],
    ['0 1 1 um/mod', 'um/mod: the result is out of range'],
    ['1 '.repeat(21), '1: stack overflow'],
    [': t 100 0 do i loop ; t', 't: stack overflow'],
    [': t recurse 1 ; t', 't: return stack overflow'],
    [': t 99999 >r ; t', 't: bad return address'],
    [': t s" t" evaluate ; t', 't: frame stack overflow: nested too deeply'],
    ['f>', 'f>: frame stack underflow'],
    ['100000 allot', 'allot: the dictionary is full'],
    [': t 9000 0 do postpone dup loop ; immediate : u t', 't: the dictionary is full'],
    [': t if ;', ';: unmatched control structure'],
    [': t begin then', 'then: unmatched control structure'],
    [': t leave', 'leave: unmatched control structure'],
    ['exit', 'exit: works only inside a definition'],
    [':', ':: a name must follow'],
    ['forget dup', 'dup: a built-in word cannot be changed'],
    ['1 to dup', 'dup: not a value or a local'],
    [': t abort" too hot" ; 0 t 1 t', 't: too hot'],
    ['99 throw', 'throw: error 99'],
    ['5 0 base ! .', '.: base must be from 2 to 36'],
    ['1 2 abort 3 .', ''],
  ])('%s', ([line, message]) => {
    const room = ask('unused . unused-code .');
    expect(ask(line)).toBe(message);
    expect(rig.ask('depth . 6 7 * .')).toBe('0 42');
    expect(ask('unused . unused-code .')).toBe(room);
  });

  it('takes away a definition that fails', () => {
    expect(ask(': t 1 ; : t 2 nope ;')).toBe('nope: unknown word');
    expect(rig.ask('t .')).toBe('1');
  });
});

describe('the cipher', () => {
  function xtea([v0, v1]: number[], key: number[]) {
    const mixed = (v: number, sum: number, n: number) => (((v << 4) ^ (v >>> 5)) + v) ^ (sum + key[n & 3]);
    for (let round = 0, sum = 0; round < 32; round++) {
      v0 = (v0 + mixed(v1, sum, sum)) | 0;
      sum = (sum + 0x9e3779b9) | 0;
      v1 = (v1 + mixed(v0, sum, sum >>> 11)) | 0;
    }
    return [v0, v1];
  }

  it("gives XTEA's published answer", () => {
    expect(
      ask('hex create k 00010203 , 04050607 , 08090A0B , 0C0D0E0F , 41424344 45464748 k encipher swap u. u.'),
    ).toBe('497DF3D0 72612CB5');
  });

  it('agrees with a model, and deciphers', () => {
    const cells = (length: number) => fc.array(fc.integer(), { minLength: length, maxLength: length });
    const property = fc.property(cells(2), cells(4), (block, key) => {
      const line = `create k ${key.join(' , ')} , ${block.join(' ')} k encipher 2dup swap . . k decipher swap . .`;
      expect(ask(line)).toBe([...xtea(block, key), ...block].join(' '));
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

describe('time', () => {
  it('waits for the milliseconds asked, across an overflow of the cycle counter, at almost no cost', () => {
    const { board, run } = chadRig(rig.chad.flashFile());
    run(2 ** 32 - 5e7);
    const { idleCycles } = board;
    board.send(Buffer.from('cycles 1000 ms cycles 2swap d- d. cycles . drop\r'));
    const [waited, overflows] = run(1.01e8).toString().split('\n')[1].split(' ').map(Number);
    expect(board.idleCycles - idleCycles).toBeGreaterThan(1e8);
    expect(waited).toBeGreaterThanOrEqual(1e8);
    expect(waited).toBeLessThan(1.001e8);
    expect(overflows).toBe(1);
  });
});
