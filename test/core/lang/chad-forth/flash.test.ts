import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseFlashImage } from '../../../../core/chad/flash-image.ts';
import { forthWith, KERNEL, KEYED_KERNEL, printedBy, runToEnd, stackAfter } from './support.ts';

/** The flash as far as `text` filled it. */
function flashAfter(text: string, files = {}) {
  const { session, written } = forthWith({ files });
  session.interpret(`${text}\n0 0. 0 save-flash raw fhere`);
  return Buffer.from(written.get('raw')!.subarray(0, session.stack.at(-1)));
}

describe('data and strings', () => {
  test.for([
    ['1 8, $203 16, $40506 f, $708090A. 32,', '0102030405060708090a'],
    ['2 forg 7 8,', 'ffff07'],
    ['," aé" ," b', '0361c3a90162'],
    [String.raw`,\" \e\l\n\r\0\x7F\"\\\q"`, '091b0a0a0d007f225c71'],
    ['," "\n," " a', '00022061'],
    ['3 load-flash ab 5 forg', 'ffffff4142'],
  ])('%s', ([text, bytes]) => {
    expect(flashAfter(text, { ab: 'AB' }).toString('hex')).toBe(bytes);
  });

  test('a string in a definition gives its address', () => {
    expect(stackAfter(String.raw`9 forg : x ," ab" ,\" \n" ; x fhere`)).toEqual([9, 12, 14]);
  });

  test('keys are given a cell at a time', () => {
    expect(stackAfter('1 +tkey 2 +tkey tkey : x tkey ; x')).toEqual([2, 1, 2, 1]);
  });

  test('text is encrypted by its address, and code can read it back', () => {
    expect(flashAfter('1 +tkey ," secret"').includes('secret')).toBe(false);
    const text = String.raw`: x ." héllo " .\" \x41\n" ; x  fhere /, 1 8, 66 8, f$type`;
    expect(printedBy(KEYED_KERNEL + text)).toBe('héllo A\nB');
  });

  test('any string comes back under any key', () => {
    const text = fc
      .string({ unit: 'grapheme', minLength: 1, maxLength: 20 })
      .filter((s) => !/["\t\ufffd\ufeff]/.test(s));
    fc.assert(
      fc.property(text, fc.integer({ min: 1, max: 0xffffff }), fc.nat(0x1ff000), (string, key, address) => {
        expect(printedBy(`${key} +tkey ${KERNEL} ${address} forg : x ." ${string}" ; x`)).toBe(string);
      }),
      { seed: 3, numRuns: 25 },
    );
  });

  test('what code programs into flash is saved', () => {
    const send = (bytes: number[]) =>
      [0, bytes.length - 1, 0x82, ...bytes, 0x80].map((b) => `${b} flash-command`).join('\n');
    const text = `${KERNEL} ${send([6])} ${send([2, 0, 0, 1, 0x42])} 7 8, 2 forg`;
    expect(flashAfter(text).toString('hex')).toBe('0742');
  });
});

describe('headers', () => {
  const HANDLERS = ['noop', 'lit,', 'InstExec', ',c', 'or', 'noCompile', 'execute', 'compile,'];
  const prelude = HANDLERS.map((name) => `: ${name} ;`).join('\n');

  test('a list is its name, and then its words, each linked to the next newer', () => {
    const words = ': a ; no-tail-recursion : b ; immediate 9 equ c marker d';
    const text = `${prelude} lexicon my my set-current ${words}\nmake-heads wids 6 + _@ _@_ 40 assert 58 forg`;
    // Link, name, value, the two handlers, applet page and flags.
    const expected = `02 6d79 02
      000000 0163 000009 000000 000001 000000 7f
      000004 0162 000009 000006 000006 000000 7f
      000016 0161 000008 000006 000007 000000 7e`;
    expect(flashAfter(text).toString('hex')).toBe(expected.replace(/\s/g, ''));
  });

  test("the built-in words have headers, unless they are the host's", () => {
    const flash = flashAfter(`${prelude} make-heads`);
    const has = (name: string) => flash.includes(`${String.fromCharCode(name.length)}${name}`);
    expect(['swapb', 'cm-size', 'T->N', '0branch', 'include'].map(has)).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });
});

describe('files', () => {
  const image = ': x ; make-boot';

  test('a boot record loads the code, and then the data', () => {
    const flash = flashAfter(image).toString('hex');
    expect(flash).toMatch(/^80c10000c30000010008c10000c3003706(......){56}e0.{8}$/);
  });

  test('the forms hold the same bytes, in whole pages', () => {
    const { run, written, text } = forthWith();
    run(`${image}\n${[0, 1, 2, 3].map((form) => `${form} $123456. 7 save-flash f${form}`).join('\n')}`);
    const [raw, ...others] = [0, 1, 2, 3].map((form) => parseFlashImage(written.get(`f${form}`)!));
    expect(raw.contents).toHaveLength(256);
    for (const other of others) expect(other).toMatchObject({ contents: raw.contents, baseBlock: 7 });
    expect(text('f1').slice(0, 12)).toBe('chad\x07\x56\x34\x12\0\x01\0\0');
    expect(text('f2')).toMatch(/^@070000\n80\nC1\n/);
  });

  test('an image can be loaded, changed and saved', () => {
    const text = `1 8, 2 8, 2 0. 0 save-flash f  9 8, 0 load-flash f  1 forg 3 8, 3 forg`;
    expect(flashAfter(text).toString('hex')).toBe('0103ff');
  });

  test("boot-test loads an image's code and data, and drops the rest of the line", () => {
    const text = `${KEYED_KERNEL} variable v 5 v ! 0 forg make-boot\n1 0. 0 save-flash f 6 v !\nboot-test f nope\nv @`;
    expect(stackAfter(text)).toEqual([5]);
  });

  test.for([
    ['make-boot', 'there is no code to save'],
    ['9 forg ," a" 0 forg : x ; make-boot', 'the boot record would overwrite the strings at $0009'],
    ['$200000 forg 1 8,', 'runs past the 2097152 bytes of flash'],
    ['make-heads', 'needs a definition of'],
    [`${'lexicon x '.repeat(7)} make-heads`, 'only 9 word lists'],
    [': x ." a" ;', 'needs a definition of f$type'],
    [`," ${'a'.repeat(256)}"`, 'at most 255 bytes'],
    [String.raw`,\" \xZ"`, 'two hexadecimal digits'],
    ['4 0. 0 save-flash f', 'not 4'],
    ['1 0. 256 save-flash f', 'not 256'],
    ['include x.f 1 0. 0 save-flash ./x.f', 'cannot write ./x.f: it is one of the source files'],
    ['0 applet', 'an applet starts between $100 and $7FF00'],
    ['256 applet 512 applet', 'the last applet has not ended'],
    ['end-applet', 'there is no applet to end'],
    [`256 applet : x ${'1 '.repeat(513)}`, 'does not fit the code cache'],
    ['256 applet : x ; end-applet 3584 cp _! drop : y ;', 'code memory is full: it has 3584 words'],
    ['256 applet : x ; end-applet : y postpone x', 'cannot be postponed'],
    ['256 applet : x ; end-applet 512 applet x', 'would overwrite this one'],
    [`${KERNEL} 9 load`, 'holds no applet'],
    ['cold', 'there is no code to run'],
    [': x ; 9 +bkey make-boot 1 0. 0 save-flash f 1 +bkey boot f', 'wrong key'],
  ])('%s is refused', ([text, message]) => {
    expect(() => stackAfter(text, { files: { 'x.f': '' } })).toThrow(message);
  });
});

describe('applets', () => {
  const applets = `${KEYED_KERNEL} $8001 paged!
    paged applet  variable v 66 v !  : inner v @ emit ;  inner  end-applet
    paged applet  : outer 65 emit inner 67 emit ;  end-applet
    : main outer inner ;`;

  test('are loaded from flash when they are called, and again on the way back', () => {
    const { run, session } = forthWith();
    expect(run(`${applets} paged 8 right`)).toBe('B');
    expect(session.stack).toEqual([0x82]);
    expect(run('main outer')).toBe('ABCBABC');
    expect(run('see inner')).toMatch(/^\ninner\n {2}0E00 .*jump emit\n\\ in the applet at \$8100\n$/s);
  });

  test('work in a saved image', () => {
    const { run, session, output } = forthWith();
    run(
      `${applets} :noname main begin key again ; resolves start\n0 forg make-boot 1 0. 0 save-flash f boot f`,
    );
    runToEnd(session.program);
    expect(output()).toBe('ABCB');
  });
});
