import { describe, expect, test } from 'vitest';
import { assembleText } from '../../support/bench.ts';
import { shellRig } from '../../support/system.ts';

const [LEFT, RIGHT, UP, DOWN, DELETE] = ['\b', '\x15', '\x0b', '\x0e', '\x7f'];
const control = (letter: string) => String.fromCharCode(letter.charCodeAt(0) & 31);
const noise = (length: number) =>
  Uint8Array.from({ length }, (_, index) => (index * 37 + (index >> 8)) & 0xff);

test('it starts within two seconds, in 80 columns, with three lines on what to try', () => {
  const rig = shellRig();
  expect(rig.bench.ticks).toBeLessThan(2000);
  const lines = rig.lines().filter(Boolean);
  expect(lines).toHaveLength(4);
  expect(lines[0].length).toBeGreaterThan(40);
  expect(rig.enter('help')).toMatch(/^ls .*\n(.*\n)+getty /);
  expect(rig.enter('help keys')).toContain('Control-C');
  expect(rig.enter('date')).toBe('1970-01-01 00:00');
});

describe('files', () => {
  test('ls, cd and pwd', () => {
    const many = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`many/f${index}`, '']));
    const rig = shellRig({ 'a.txt': 'hello', 'sub/deep/b': noise(70_000), ...many });
    expect(rig.enter('ls').split(/\s+/)).toEqual(['A.TXT', 'SUB/', 'MANY/']);
    expect(rig.enter('ls many').split(/\s+/)).toEqual(
      Object.keys(many).map((path) => path.slice(5).toUpperCase()),
    );
    expect(rig.enter('ls /').split(/\s+/)).toEqual(['WINDFALL/', 'HOME/']);
    expect(rig.enter('ls -l sub/deep/b')).toBe('rw TXT $0000    70000  1970-01-01 00:00  B');
    expect(rig.enter('ls -l /')).toMatch(/\d+ KB free of +4096 KB {2}HOME\/$/);
    for (const [to, where] of [
      ['Sub/deep/', '/HOME/SUB/DEEP/'],
      ['../.././many', '/HOME/MANY/'],
      ['../../..', '/'],
      ['windfall', '/WINDFALL/'],
      ['', '/HOME/'],
    ]) {
      rig.enter(`cd ${to}`.trim());
      expect(rig.enter('pwd')).toBe(where);
    }
  });

  test('echo, cat, > and >>', () => {
    const rig = shellRig();
    rig.enter(`echo one "two  2" 'a"b>' >f # not this`);
    rig.enter('echo -n three>>f');
    expect(rig.read('f')).toBe('one two  2 a"b>\rthree');
    expect(rig.enter('cat f f')).toBe('one two  2 a"b>\nthree\none two  2 a"b>\nthree');
    rig.type('cat > g\n1 2\n\n3\n.\n').settle();
    rig.enter('cat f g > h');
    expect(rig.read('h')).toBe(`${rig.read('f')}1 2\r\r3\r`);
    rig.enter('rm g h');
    rig.enter('ls > f');
    expect(rig.read('f')).toBe('F\r');
  });

  test('cp, mv, rm and mkdir keep bytes and types, and leave a sound volume', () => {
    const rig = shellRig({ other: 'old' });
    const bytes = noise(20_000);
    rig.put({ path: 'pic', type: 'BIN', auxType: 0x2000, bytes });
    for (const line of [
      'mkdir d e',
      'cp pic other',
      'cp pic other d',
      'mv d/pic e/new',
      'mv other pic',
      'mv e f',
    ])
      expect(rig.enter(line)).toBe('');
    for (const path of ['pic', 'd/other', 'f/new']) {
      expect(rig.home.find(path)).toMatchObject({ type: 'BIN', auxType: 0x2000 });
      expect(Buffer.from(rig.home.read(path)).equals(bytes)).toBe(true);
    }
    expect(rig.enter('rm d/other d pic')).toBe('');
    expect(rig.home.list('/').map(({ name }) => name)).toEqual(['F']);
    expect(rig.home.check()).toEqual([]);
  });

  test('a copy that does not fit leaves the target as it was', () => {
    const rig = shellRig({ from: noise(30_000), to: 'precious' });
    rig.put({ path: 'filler', type: 'BIN', bytes: new Uint8Array(rig.home.freeBytes - 30_000).fill(1) });
    expect(rig.enter('cp from to')).toBe('cp: to: the disk is full');
    expect(rig.read('to')).toBe('precious');
    expect(rig.home.list('/')).toHaveLength(3);
  });

  test('a move that is refused leaves both files', () => {
    const rig = shellRig({ LOCKED: 'one', FREE: 'two' });
    rig.home.setLocked('locked', true);
    expect(rig.enter('mv locked free')).toBe('mv: free: access denied');
    expect(rig.enter('mv free locked')).toBe('mv: locked: access denied');
    expect(rig.home.list('/').map(({ name }) => rig.read(name) + name)).toEqual(['oneLOCKED', 'twoFREE']);
  });

  test('more and Control-S hold a long listing', () => {
    const rig = shellRig({ f: Array.from({ length: 90 }, (_, line) => `line ${line}`).join('\n') });
    rig.type('more f\n').settle();
    expect([rig.lines()[0], rig.lines()[23]]).toEqual(['line 0', 'More?']);
    rig.type(' ').settle();
    expect(rig.lines()[0]).toBe('line 23');
    rig.type('q').settle();
    expect(rig.lines().slice(22)).toEqual(['line 45', '/HOME/$']);
    rig.type('cat f\n').waitFor('line 5\n');
    rig.apple2.keyboard.press(control('S').charCodeAt(0));
    rig.runFor(5);
    expect(rig.text()).not.toContain('line 89');
    rig.type(' ').waitFor('line 89\n/HOME/$', 10);
  });

  test('each mistake gets a line that names its cause, and nothing is lost', () => {
    const rig = shellRig({ f: 'text', 'd/g': '' });
    rig.put({ path: 'data', type: 'BIN', bytes: noise(10) });
    for (const [line, message] of [
      ['nonesuch', 'nonesuch: command not found'],
      ['cat nope', 'cat: nope: no such file or directory'],
      ['cat d', 'cat: d: is a directory'],
      ['cta d/g > f', 'cta: command not found'],
      ['cat d/g ./f > f', 'f: the source and the target are the same file'],
      ['rm /home', 'rm: /home: is a volume'],
      ['mv /home /away', 'mv: /away: is a volume'],
      [`cd ${'a/'.repeat(30)}`, `cd: ${'a/'.repeat(30)}: the path is lo\nnger than 64 characters`],
      ['cat', 'usage: cat FILE...'],
      ['cd f', 'cd: f: not a directory'],
      ['cd /nowhere', 'cd: /nowhere: no such volume'],
      ['ls -z', 'ls: -z: no such option'],
      ['rm d', 'rm: d: the directory is locked or not empty'],
      ['rm ""', 'rm: : bad name: use a letter, then up to 14 letters, digits or dots'],
      ['mkdir d', 'mkdir: d: already exists'],
      ['mkdir 1_x', 'mkdir: 1_x: bad name: use a letter, then up to 14 letters, digits or dots'],
      ['cp f ./F', 'cp: ./F: the source and the target are the same file'],
      ['cp f data nope', 'cp: nope: not a directory'],
      ['cp d e', 'cp: d: is a directory'],
      ['mv f /windfall', 'mv: /windfall: the disk is write-protected'],
      ['mv f nope/f', 'mv: nope/f: no such directory'],
      ['echo x > /windfall/x', '/windfall/x: the disk is write-protected'],
      ['echo >', '>: a file name must follow >'],
      ['echo "open', 'a quote is not closed'],
      ['ls | cat', '|: not something that this shell can do'],
      ['data', 'data: not a Forth script, a BASIC program or a SYS program'],
      ['d', 'd: is a directory'],
      ['kill 4', 'kill: 4: no such task'],
      ['kill x', 'kill: x: not a valid number'],
      ['kill 0', 'kill: 0: the first shell cannot be killed'],
    ])
      expect.soft(rig.enter(line)).toBe(message);
    expect(rig.enter('ls').split(/\s+/)).toEqual(['F', 'D/', 'DATA']);
    expect(rig.read('f')).toBe('text');
  });
});

describe('line editing', () => {
  test.each([
    [`echo ac${LEFT}b`, 'abc'],
    [`echo abx${DELETE}c`, 'abc'],
    [`cho axbc${control('A')}e${RIGHT.repeat(5)}${control('D')}`, 'abc'],
    [`nonsense${control('X')}echo abc def ${control('W')}`, 'abc'],
    [`echo ${'x'.repeat(90)}abc${LEFT.repeat(3)}${DELETE.repeat(90)}${control('E')}d`, 'abcd'],
  ])('%j', (keys, output) => {
    const rig = shellRig();
    rig.type(`${keys}\n`).settle();
    expect(rig.lines().slice(4, 7)).toEqual([`/HOME/$ echo ${output}`, output, '/HOME/$']);
  });

  test('the history keeps the newest lines', () => {
    const rig = shellRig();
    for (let line = 0; line < 12; line++) rig.enter(`echo ${line} # ${'x'.repeat(60)}`);
    rig.enter('clear');
    rig.type(`${UP.repeat(4)}${DOWN}\n`).settle();
    expect(rig.lines()[1]).toBe('10');
    const listed = rig.enter('history').split('\n');
    expect(listed.at(-1)).toBe('history');
    expect(listed.length).toBeGreaterThan(9);
    for (const line of listed.slice(0, -3)) expect(line).toMatch(/^echo \d+ # x{60}$/);
  });
});

describe('scripts', () => {
  const SOURCE = ['\\ café', ':\tgreet ( naïve )', '  ." hi " 1 arg type ;', '', 'greet'];
  const ascii = SOURCE.map((line) => line.replace(/[éï]/, ''));

  test.each(
    Object.entries({
      LF: SOURCE.join('\n'),
      CR: `${SOURCE.join('\r')}\r`,
      'CR LF, with a byte-order mark and Control-Z': `\uFEFF${SOURCE.join('\r\n')}\r\n\x1a`,
      'high bits': Uint8Array.from(`${ascii.join('\r')}\r`, (character) => character.charCodeAt(0) | 0x80),
    }),
  )('run and list with %s', (_, text) => {
    const rig = shellRig({ 's.fs': text });
    expect(rig.enter('s there')).toBe('hi there');
    expect(rig.enter('cat s.fs').split('\n').slice(2, 5)).toEqual(SOURCE.slice(2));
  });

  test('errors name the file and the line', () => {
    const rig = shellRig({
      'lib/a.fs': '\r\ninclude b.fs',
      'lib/b.fs': '1\r\n2\r\n: x oops ;',
      open: ': x 1',
      long: `\n${'1 '.repeat(128)}`,
      wide: Buffer.from('\uFEFF1 .', 'utf16le'),
      self: 'include self',
    });
    expect(rig.enter('lib/a')).toBe('/HOME/LIB/B.FS:3: oops: unknown word');
    expect(rig.enter('open')).toBe('open: the file ends inside a definition');
    expect(rig.enter('long')).toBe('/HOME/LONG:2: the line is longer than 255 characters');
    expect(rig.enter('wide')).toMatch(/^\/HOME\/WIDE:.* not ASCII or UTF-8 text$/);
    expect(rig.enter('self')).toBe('/HOME/SELF:1: self: the file is open');
    expect(rig.enter('rm lib/b.fs')).toBe('');
  });

  test("a script's words go when it ends, but those typed in Forth stay", () => {
    const rig = shellRig({ 'bin/big.fs': '#! forth\ncreate big 20000 allot hex s" echo ran" sh bye oops' });
    rig.enter('forth');
    rig.enter(': mine 17 . ; bye');
    expect([rig.enter('big'), rig.enter('big')]).toEqual(['ran', 'ran']);
    rig.enter('forth');
    expect(rig.enter('mine [defined] big .')).toBe('17 0  ok');
  });
});

describe('SYS programs', () => {
  /** Shows its argument, waits for a key, overwrites all that it may, and quits. */
  const GREEDY = `
          jmp start
          .byte $EE, $EE, 65
    path: .res 65
    start: ldx #0
    :     lda path + 1,x
          ora #$80
          jsr COUT
          inx
          cpx path
          bcc :-
          jsr RDKEY
          stz $00
          lda #$21
          sta $01
          ldy #0
    wipe: sta RAMWRTON
          sta ($00),y
          sta RAMWRTOFF
          sta ($00),y
          iny
          bne wipe
          inc $01
          ldx $01
          cpx #$BF
          bne wipe
          jsr $BF00
          .byte $65
          .addr quit
    quit: .byte 4, 0, 0, 0, 0, 0, 0`;

  test('run by name, and come back to the same directory and history', () => {
    const rig = shellRig();
    rig.put({ path: 'd/greedy.system', type: 'SYS', bytes: assembleText(GREEDY, 0x2000).bytes });
    rig.enter('cd d');
    expect(rig.enter('greedy > f')).toBe("greedy: this program needs the //e's own screen and keyboard");
    rig.type('greedy notes\n').waitFor('/HOME/D/NOTES', 2).type(' ').waitFor('/HOME/D/$ ', 4);
    expect(rig.text().trim()).toBe('/HOME/D/$');
    expect(rig.enter('history')).toBe('cd d\ngreedy > f\ngreedy notes\nhistory');

    rig.enter('forth');
    rig.enter('variable v bye');
    rig.type('greedy x\n').waitFor('/HOME/D/X', 2);
    rig.bench.reset('apple2');
    expect(rig.waitFor('$ ', 3).lines()[0]).toContain('took the memory of your Forth words');
  });
});

describe('tasks', () => {
  test('&, ps and kill', () => {
    const rig = shellRig({ 'count.fs': ': page begin 1 $300 +! pause again ; page' });
    const count = () => rig.runFor(0.1).peek(0x300, 2);
    expect(rig.enter('count &')).toBe('[1]');
    expect(rig.enter('sleep 100 &')).toBe('[2]');
    expect(rig.enter('ps').split('\n').slice(1)).toEqual([
      ' 0  console   running  shell',
      ' 1  console   ready    count &',
      ' 2  console   waiting  sleep 100 &',
    ]);
    expect(count()).not.toEqual(count());
    expect(rig.enter('kill 1 2')).toBe('');
    expect(count()).toEqual(count());
    expect(rig.enter('rm count.fs')).toBe('');
    rig.enter('forth');
    expect(rig.enter('see page')).not.toContain('pause');
  });

  test('each has its own output, directory and errors', () => {
    const rig = shellRig({
      'd/n.fs': ': n 5 0 do i . cr 10 frames loop ; n  s" pwd" sh',
      bad: '30 frames key',
    });
    rig.enter('cd d');
    rig.enter('n > out &');
    rig.enter('cd');
    rig.enter('bad &');
    rig.waitFor('/HOME/BAD:1: key: a background task cannot read the terminal', 3).runFor(1);
    expect(rig.read('d/out')).toBe('0 \r1 \r2 \r3 \r4 \r/HOME/D/\r');
    expect(rig.enter('ps').split('\n').at(-1)).toContain('shell');
  });

  test('Control-C reaches one that never pauses, and there is a limit to their number', () => {
    const rig = shellRig({ hog: ': hog begin again ; hog' });
    rig.type('hog &\n').runFor(1).type(control('C')).waitFor('hog: interrupted', 3);
    rig.type('\n').settle();
    for (let task = 1; task < 6; task++) expect(rig.enter('sleep 99 &')).toBe(`[${task}]`);
    expect(rig.enter('sleep 99 &')).toBe('sleep: too many tasks');
  });

  test('SPAWN runs a word, and forgetting the word ends it', () => {
    const rig = shellRig();
    rig.enter('forth');
    rig.enter('variable n  marker gone  : add begin dup n +! 2 frames again ;');
    expect(rig.enter("5 ' add spawn . drop  20 frames  n @ 5 mod . n @ 0> .")).toBe('1 0 -1  ok');
    expect(rig.enter('gone  n @ 10 frames n @ = .')).toBe('-1  ok');
  });
});
