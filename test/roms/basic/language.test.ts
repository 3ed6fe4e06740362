import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LAYOUT, layOut } from '../../../roms/firmware/basic/pack.ts';
import { at } from '../firmware/support.ts';
import { SESSIONS, transcript } from './sessions.ts';
import { BasicRig } from './support.ts';

/** test/outside/basic.test.ts checks that the original ROM prints the same. */
test('every session prints its transcript', async () => {
  const printed = SESSIONS.map(({ name, lines }) => `# ${name}\n${transcript(new BasicRig(), lines)}\n`);
  await expect(printed.join('')).toMatchFileSnapshot('transcripts.txt');
});

test('layout.s is up to date', () => {
  expect(readFileSync(LAYOUT, 'utf8').replaceAll('\r', '')).toBe(layOut());
});

test('lays out a program, variables, arrays and strings as documented', () => {
  const rig = new BasicRig();
  rig.program('10 A=1:B%=-2:C$="X"+"Y":DIM D%(1,2)');
  expect(rig.peek(0x800, 10)).toEqual([0, 0x23, 8, 10, 0, 0x41, 0xd0, 0x31, 0x3a, 0x42]);
  expect(rig.peek(rig.pointer(at.VARTAB), 30)).toEqual([
    ...[0x41, 0x00, 0x81, 0, 0, 0, 0],
    ...[0xc2, 0x80, 0xff, 0xfe, 0, 0, 0],
    ...[0x43, 0x80, 2, 0xfe, 0xbf, 0, 0],
    ...[0xc4, 0x80, 21, 0, 2, 0, 3, 0, 2],
  ]);
  expect(rig.pointer(at.FRETOP)).toBe(0xbffe);
});

test('the tape commands say that there is no tape', () => {
  const rig = new BasicRig();
  for (const line of ['LOAD', 'SAVE', 'SHLOAD', 'STORE A', 'RECALL A']) {
    expect(rig.answer(line)).toBe('?NO TAPE ERROR');
  }
});

test('Control-C stops a program, CONT goes on, and ONERR sees it as error 255', () => {
  const rig = new BasicRig();
  rig.send('5 GET A$:I=0\n10 I=I+1:IF I<50 THEN 10\n20 ?I:END\n30 ?PEEK(222)\nRUN\n');
  expect(rig.press('\x03').send('X')).toContain('BREAK\x07 IN 5');
  expect(rig.answer('CONT')).toBe('50');
  rig.send('1 ONERR GOTO 30\nRUN\n');
  expect(rig.press('\x03').send('X')).toContain('255');
});

test('Control-C in answer to INPUT stops, and CONT asks again', () => {
  const rig = new BasicRig();
  expect(rig.program('10 INPUT "N";N:?N*2', '\x03\n')).toContain('BREAK IN 10');
  expect(rig.answer('CONT', '21\n')).toMatch(/42$/);
});

test('a locked program runs whatever is typed', () => {
  const rig = new BasicRig();
  rig.send('10 ?"RAN"\nPOKE 214,128\n');
  expect(rig.answer('LIST')).toBe('RAN');
});

test('PDL reads a paddle, and PR# and IN# set the hooks', () => {
  const rig = new BasicRig();
  rig.send('10 P=PDL(1):PR#6:A=PEEK(55):IN#7:B=PEEK(57):POKE 56,16:POKE 57,197:PR#5:?P=Q;A;B\n');
  const { y } = rig.call(at.PREAD, { x: 1 });
  expect(rig.jump(at.BASIC2).answer(`FOR I=1 TO 9:NEXT:Q=${y}:GOTO 10`)).toMatch(/1198199$/);
});

test('comma, HTAB, POS and LIST follow 80 columns', () => {
  const rig = new BasicRig();
  rig.send(`10 REM ${'X'.repeat(70)}\n`);
  rig.start80().jump(at.BASIC2).press('HOME:?1,2,3,4,5,6:HTAB 50:?POS(0):LIST\r').runFor(1);
  expect(rig.lines().slice(0, 6)).toEqual([
    ['1', '2', '3', '4', '5'].join(' '.repeat(15)),
    '6',
    `${' '.repeat(49)}49`,
    '',
    ` 10  REM  ${'X'.repeat(63)}`,
    `     ${'X'.repeat(7)}`,
  ]);
});
