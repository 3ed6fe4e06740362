/** The operating systems that build on BASIC, running on ours. */
import { expect, test } from 'vitest';
import { Rig } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';

const FILES = `NEW
10 D$=CHR$(4):?D$"OPEN NOTES":?D$"WRITE NOTES":?"HELLO":?6*7:?D$"CLOSE"
20 ?D$"OPEN NOTES":?D$"READ NOTES":INPUT A$,N:?D$"CLOSE":?A$;N+1
30 ?D$"OPEN TODO":?D$"WRITE TODO":?"?111*3":?D$"CLOSE"
40 FOR I=1 TO 300:B$=STR$(I)+"................................................................":B$=B$+B$:NEXT
50 ONERR GOTO 70
60 ?D$"LOAD MISSING"
70 POKE 216,0:?"ERROR ";PEEK(222);" IN ";PEEK(218);" ";LEFT$(B$,4)
SAVE MINE
NEW
`;

function useFiles(rig: Rig) {
  rig.type(`${FILES}HOME\nRUN MINE\n`).waitFor('ERROR 6 IN 60 300.', 40);
  expect(rig.lines()).toContain('HELLO43');
  rig.type('EXEC TODO\n').waitFor('333').runFor(3);
  rig.type('POKE 768,230:POKE 769,6:POKE 770,96\nBSAVE CODE,A768,L3\nPOKE 768,0:POKE 6,75\nBRUN CODE\n');
  expect(rig.type('HOME:?PEEK(6)+1000\n').waitFor('1076', 9).text()).toContain('1076');
  rig.type('NEW\nLOAD MINE\nLIST 50\n').waitFor('50  ONERR  GOTO 70');
  rig.type('TRACE\nRUN 70\n').waitFor('#70 ').type('NOTRACE\n');
  rig.type('60 ?CHR$(4)"LOAD MISSING"\nRUN 60\n').waitFor('BREAK IN 60');
}

test('DOS 3.3 loads, saves and runs, and takes commands from programs', (context) => {
  const rig = new Rig();
  rig.boot(needOutside(context, 'AppleWin/bin/DOS 3.3 System Master - 680-0210-A.dsk'));
  rig
    .waitFor('SYSTEM MASTER')
    .waitFor('\n]')
    .type('CATALOG\n')
    .waitFor(' HELLO')
    .runFor(3)
    .type(' \n')
    .runFor(3);
  useFiles(rig);
});

test('so does BASIC.SYSTEM', (context) => {
  const rig = new Rig();
  rig.boot(needOutside(context, 'AppleWin/bin/ProDOS_2_4_3.po'), 's7d1');
  rig
    .waitFor('BITSY.BOOT')
    .runFor(1)
    .type('BB\n')
    .waitFor('\n]', 20)
    .type('CATALOG\n')
    .waitFor('BLOCKS FREE');
  useFiles(rig);
});

test("DOS 3.3's CHAIN keeps variables, and strings that were in the program", (context) => {
  const rig = new Rig();
  rig.boot(needOutside(context, 'AppleWin/bin/DOS 3.3 System Master - 680-0210-A.dsk'));
  rig.waitFor('SYSTEM MASTER').waitFor('\n]').type('NEW\n10 ?A$;B(3);C$(2)"!"\nSAVE TWO\n').runFor(8);
  rig.type('10 A$="HI":B(3)=7:C$(2)=A$+"X":?CHR$(4)"BLOAD CHAIN,A520":CALL 520"TWO"\nRUN\n');
  expect(rig.waitFor('X!', 20).lines()).toContain('HI7HIX!');
});

test.for([0, 0.005, 0.011, 0.3])(
  "A2osX's C shell does its floating point in ours, %f s later",
  (delay, context) => {
    const rig = new Rig();
    rig.boot(needOutside(context, 'A2osX/_Media/STABLE.800.po'), 's7d1');
    rig.waitFor('root/$').runFor(delay).type('csh cshtest/tcsh\n').waitFor('sqr(f1)=');
    expect(rig.runFor(0.2).text()).toContain('sqr(f1)=9.94987438');
  },
);
