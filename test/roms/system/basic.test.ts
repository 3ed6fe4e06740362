import { describe, expect, test } from 'vitest';
import { listProgram } from '../../../core/lang/basic/listing.ts';
import type { ProdosVolume } from '../../../core/media/fs/prodos/volume.ts';
import { basicExamples, tokenise } from '../../../scripts/system/basic.ts';
import { basicRig, programFile, smallDisk } from '../../support/system-basic.ts';
import { shellRig, textFile } from '../../support/system.ts';

const MLI = 0xbf00;
const HELLO = '10 PRINT "Hello"\n20 PRINT 6*7\n';
const filler = (lines: number) =>
  Array.from({ length: lines }, (_, index) => `${index + 1} REM${'.'.repeat(194)}\n`).join('');

test('a program is typed, saved, and loaded again after a trip to the shell', () => {
  const rig = basicRig();
  expect(rig.text()).toContain('BYE leaves');
  rig.type(HELLO);
  expect(rig.command('save mine')).toBe('');
  expect(rig.home.find('MINE')).toMatchObject({ type: 'BAS', auxType: 0x0801, locked: false });
  expect(listProgram(rig.home.read('MINE'))).toBe(HELLO);
  rig.bye();
  expect(rig.enter('ls')).toBe('MINE');
  rig.basic();
  expect(rig.command('list')).toBe('');
  rig.command('A=5');
  rig.command('  Load  "Mine"  ');
  expect(rig.command('PRINT A')).toBe('0');
  rig.command('15 PRINT "more"');
  expect(rig.command('RUN')).toBe('Hello\nmore\n42');
  expect(rig.command('run 20')).toBe('42');
  rig.command('SAVEMINE');
  rig.command('NEW');
  expect(rig.command('run mine')).toBe('Hello\nmore\n42');
  expect(rig.home.list('/').map(({ name }) => name)).toEqual(['MINE']);
  expect(rig.home.check()).toEqual([]);
});

test('the shell runs a program by `basic FILE` or by its name, and refuses what is not one', () => {
  const rig = basicRig([programFile('BIN/GREET', HELLO), textFile('NOTES', 'x')]);
  for (const line of ['basic bin/greet', 'greet']) {
    rig.bye();
    expect(rig.basic(line).text()).toMatch(/^Hello\n42\n\n\]/);
  }
  rig.bye();
  expect(rig.enter('basic nothing')).toBe('basic: nothing: no such file or directory');
  expect(rig.enter('basic notes')).toBe('basic: notes: not a BASIC program');
  expect(rig.enter('basic bin')).toBe('basic: bin: is a directory');
  expect(rig.enter('basic a b')).toBe('usage: basic [FILE]');
  expect(rig.enter('greet > out')).toBe("greet: this program needs the //e's own screen and keyboard");
  expect(rig.enter('help')).toMatch(/^ls .*\n(.*\n)+basic \[FILE\] /);
});

test.each(basicExamples())('the example $name is what BASIC makes of its listing', ({ name, listing }) => {
  const rig = basicRig();
  rig.type(listing).command('SAVE TYPED');
  rig.command(`LOAD /WINDFALL/EXAMPLES/${name}`);
  rig.command('SAVE BUILT');
  expect(listProgram(rig.home.read('BUILT'))).toBe(listProgram(rig.home.read('TYPED')));
  expect(rig.command('RUN')).toContain('BYE goes back');
});

test('paths are as in the shell, and BYE goes back to where the shell was', () => {
  const rig = basicRig([programFile('A/B/DEEP', HELLO)]).bye();
  rig.enter('cd a');
  rig.basic();
  expect(rig.command('prefix')).toBe('/HOME/A/');
  expect(rig.command('run b/deep')).toBe('Hello\n42');
  rig.command('prefix b/');
  rig.command('save ../.././top');
  rig.command('save /home/a/middle');
  expect(['TOP', 'A/MIDDLE'].map((path) => rig.home.find(path)?.type)).toEqual(['BAS', 'BAS']);
  expect(rig.command('prefix deep')).toBe('?NOT A DIRECTORY: /HOME/A/B/DEEP');
  rig.command('prefix ../../../..');
  expect(rig.command('prefix')).toBe('/');
  expect(rig.command('cat')).toBe('/WINDFALL/\n/HOME/');
  expect(rig.command('run home/top')).toBe('Hello\n42');
  expect(rig.bye().enter('pwd')).toBe('/HOME/A/');
  rig.enter('cd /');
  expect(rig.basic().command('prefix')).toBe('/');
});

test('CAT fits 40 columns, and tells more in 80', () => {
  const rig = basicRig([programFile('A.VERY.LONGNAME', HELLO), textFile('SUB/T', 'x')]);
  const modified = { year: 2031, month: 11, day: 5, hour: 9, minute: 7, second: 0 };
  rig.home.write('BIG', new Uint8Array(70_000).fill(1), { type: '$F1', auxType: 0xbeef, modified });
  rig.command('lock big');
  const free = `BLOCKS FREE:${String(rig.home.freeBytes / 512).padStart(6)}`;
  expect(rig.command('cat').split('\n')).toEqual([
    '/HOME/',
    '',
    ' NAME            TYPE BLOCKS MODIFIED',
    ' A.VERY.LONGNAME BAS       1 1970-01-01',
    ' SUB             DIR       1 1970-01-01',
    '*BIG             $F1     138 2031-11-05',
    '',
    free,
  ]);
  rig.command('pr#3');
  expect(rig.command('catalog')).toContain('*BIG             $F1     138 2031-11-05 09:07     70000 $BEEF');
  rig.put(...Array.from({ length: 14 }, (_, index) => textFile(`SUB/F${index}`, '')));
  expect(rig.command('cat sub').match(/ TXT /g)).toHaveLength(15);
});

test('the commands outlast PR#, IN#, Reset and a cold start', () => {
  const rig = basicRig([programFile('P', '10 PR#3:IN#0:PRINT "wide":A=7\n20 GOTO 20\n')]);
  rig.type('RUN P\n').waitFor('wide', 1).type('\x03');
  expect(rig.command('PREFIX')).toBe('/HOME/');
  expect(rig.apple2.video.textLines()[0]).toHaveLength(80);
  rig.type('RUN\n').runFor(0.3).bench.reset('apple2');
  expect(rig.command('PRINT A')).toBe('7');
  rig.command('PR#0:IN#0');
  rig.command('SAVE Q');
  expect(rig.home.read('Q')).toEqual(rig.home.read('P'));
  rig.type('CALL -151\n3D0G\n');
  expect(rig.command('PREFIX')).toBe('/HOME/');
  rig.type('CALL -151\n\x02\n').runFor(0.2).bench.reset('apple2');
  expect(rig.command('PRINT PEEK(116)')).toBe('173');
  expect(rig.command('PREFIX')).toBe('/HOME/');
});

test("what only looks like a command is BASIC's, and a command disturbs no stopped program", () => {
  const rig = basicRig();
  for (const line of ['BYE=3', 'PREFIX$="x"', 'LOCKS = 2']) expect(rig.command(line)).toBe('');
  expect(rig.command('?BYE;PREFIX$;LOCKS')).toBe('3x2');
  expect(rig.command('BYE NOW')).toBe('?SYNTAX ERROR');
  expect(rig.command('&')).toBe('?SYNTAX ERROR');
  rig.type('10 INPUT A$:FOR I=1 TO 2:GOSUB 30:NEXT:END\n30 STOP:PRINT A$;I:RETURN\nRUN\nBYE\n');
  for (const line of ['SAVE P', 'CAT', 'LOAD MISSING']) rig.command(line);
  expect(rig.command('CONT')).toContain('BYE1');
  expect(rig.command('CONT')).toBe('BYE2');
});

test('strings that fill memory leave the commands whole', () => {
  const rig = basicRig();
  rig.type('10 DIM A$(300):B$="0123456789":FOR I=1 TO 4:B$=B$+B$:NEXT\n');
  rig.type('20 FOR I=0 TO 300:A$(I)=B$+".":NEXT\n');
  expect(rig.command('RUN')).toBe('?OUT OF MEMORY ERROR IN 20');
  expect(rig.command('CAT')).toContain('BLOCKS FREE');
});

describe('LOAD', () => {
  const loaded = (bytes: Uint8Array) => {
    const rig = basicRig([{ path: 'P', type: 'BAS', bytes }]);
    rig.command('99 REM OLD');
    expect(rig.command('LOAD P')).toBe('');
    rig.command('SAVE Q');
    return rig.home.read('Q');
  };

  test('relinks a program from another address, and keeps machine code after it', () => {
    const withCode = (start?: number) => Uint8Array.of(...tokenise(HELLO, start), 0xa9, 0, 0x60);
    expect(loaded(withCode(0x4001))).toEqual(withCode());
  });

  test('supplies a missing null link', () => {
    expect(loaded(tokenise(HELLO).slice(0, -2))).toEqual(tokenise(HELLO));
    expect(loaded(new Uint8Array(0))).toEqual(tokenise(''));
  });

  test('takes a program of 42,000 bytes', () => {
    expect(loaded(tokenise(filler(210)))).toEqual(tokenise(filler(210)));
  });
});

test('an error names its cause, and loses neither the program nor the old file', () => {
  const rig = basicRig([
    programFile('LOCKED', '1 END'),
    programFile('LARGE', filler(212)),
    { path: 'HUGE', type: 'BAS', bytes: new Uint8Array(0x10010) },
    { path: 'CUT', type: 'BAS', bytes: tokenise(HELLO).slice(0, 8) },
    { path: 'NOISE', type: 'BAS', bytes: new Uint8Array(600).fill(65) },
    textFile('SUB/NOTES', 'x'),
  ]);
  const full = smallDisk(rig, 'FULL', 's7d1', [programFile('OLD', '1 END')]);
  full.write('REST', new Uint8Array(full.freeBytes - 4 * 512).fill(1));
  rig.put(programFile('MINE', filler(5)));
  rig.command('PR#3');
  rig.command('LOAD MINE');
  rig.command('LOCK LOCKED');
  const before = [rig.home.list('/'), full.list('/'), full.freeBytes];
  for (const [line, message] of [
    ['LOAD NOTHING', 'FILE NOT FOUND: /HOME/NOTHING'],
    ['RUN NO/THING', 'DIRECTORY NOT FOUND: /HOME/NO/THING'],
    ['SAVE /NO/THING', 'VOLUME NOT FOUND: /NO/THING'],
    ['LOAD SUB/NOTES', 'NOT A BASIC PROGRAM: /HOME/SUB/NOTES'],
    ['SAVE SUB/NOTES', 'NOT A BASIC PROGRAM: /HOME/SUB/NOTES'],
    ['SAVE SUB', 'NOT A BASIC PROGRAM: /HOME/SUB'],
    ['LOAD LARGE', 'PROGRAM TOO LARGE: /HOME/LARGE'],
    ['LOAD HUGE', 'PROGRAM TOO LARGE: /HOME/HUGE'],
    ['LOAD CUT', 'DAMAGED PROGRAM: /HOME/CUT'],
    ['RUN NOISE', 'DAMAGED PROGRAM: /HOME/NOISE'],
    ['SAVE LOCKED', 'FILE LOCKED: /HOME/LOCKED'],
    ['DELETE LOCKED', 'FILE LOCKED: /HOME/LOCKED'],
    ['DELETE SUB', 'DIRECTORY NOT EMPTY: /HOME/SUB'],
    ['SAVE /FULL/OLD', 'DISK FULL: /FULL/OLD'],
    ['SAVE /FULL/NEW', 'DISK FULL: /FULL/NEW'],
    ['SAVE /WINDFALL/NEW', 'WRITE PROTECTED: /WINDFALL/NEW'],
    ['SAVE /WINDFALL/EXAMPLES/ROSE', 'WRITE PROTECTED: /WINDFALL/EXAMPLES/ROSE'],
    ['DELETE /WINDFALL/BASIC', 'WRITE PROTECTED: /WINDFALL/BASIC'],
    ['SAVE MY FILE', 'BAD NAME: /HOME/MY FILE'],
    ['SAVE /', 'BAD NAME'],
    ['SAVE', 'NO FILE NAMED'],
    ['DELETE ""', 'NO FILE NAMED'],
    [`SAVE ${'A/'.repeat(31)}`, 'PATH TOO LONG'],
    [`SAVE ${'A'.repeat(200)}`, 'PATH TOO LONG'],
  ])
    expect(rig.command(line), line).toBe(`?${message}`);
  expect([rig.home.list('/'), full.list('/'), full.freeBytes]).toEqual(before);
  expect(full.read('OLD')).toEqual(tokenise('1 END'));
  rig.command('UNLOCK LOCKED');
  rig.command('SAVE LOCKED');
  expect(rig.home.read('LOCKED')).toEqual(rig.home.read('MINE'));
  rig.command('DELETE LOCKED');
  expect(rig.home.find('LOCKED')).toBeUndefined();
  expect([rig.home.check(), full.check()]).toEqual([[], []]);
});

test("SAVE leaves alone a file that has the spare name, and keeps the old file's date of creation", () => {
  const rig = basicRig([programFile('P', HELLO), textFile('SAVE.PART0', 'mine')]);
  const modified = { year: 2031, month: 11, day: 5, hour: 9, minute: 7, second: 0 };
  (rig.home as ProdosVolume).setInfo('P', { created: modified, modified });
  rig.command('SAVE P');
  expect(rig.read('SAVE.PART0')).toBe('mine');
  expect(listProgram(rig.home.read('P'))).toBe('');
  expect(rig.home.find('P')).toMatchObject({ created: { year: 2031 }, modified: { year: 1970 } });
});

test("a Reset before any of SAVE's calls leaves the old program or the new one", () => {
  const [older, newer] = [tokenise('1 END'), tokenise(HELLO)];
  const rig = basicRig([programFile('NEW', HELLO)]);
  const { clock, cpu } = rig.apple2;
  const runToCall = () => {
    do clock.runUntil(clock.now + 1);
    while (cpu.pc !== MLI);
  };
  rig.command('LOAD NEW');
  const left = [1, 2, 3, 4, 5, 6, 7].map((calls) => {
    if (rig.home.find('SAVE.PART0')) rig.home.remove('SAVE.PART0');
    rig.put(programFile('P', '1 END'));
    rig.type('SAVE P').apple2.keyboard.press(0x0d);
    for (let call = 0; call < calls; call++) runToCall();
    rig.apple2.keyboard.release(0x0d);
    rig.bench.reset('apple2');
    expect(rig.runFor(0.2).command('RUN NEW')).toBe('Hello\n42');
    return rig.home.read(rig.home.find('P') ? 'P' : 'SAVE.PART0');
  });
  expect(left).toEqual([...Array(6).fill(older), newer]);
  expect(rig.home.check()).toEqual([]);
});

test('the shell says that BASIC took the Forth words', () => {
  const rig = shellRig();
  for (const line of ['forth', ': mine ;', 'bye']) rig.enter(line);
  rig.type('basic\n').waitFor('BYE leaves', 2).type('bye\n').waitFor('/HOME/$ ', 2);
  expect(rig.text()).toContain('took the memory of your Forth words');
});
