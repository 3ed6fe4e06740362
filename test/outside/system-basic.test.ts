/** The shell's BASIC, beside ProDOS's BASIC.SYSTEM and on Apple's ROM. */
import { expect, test } from 'vitest';
import { originalRom, Rig } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';
import { basicRig } from '../support/system-basic.ts';

test('programs pass both ways between it and BASIC.SYSTEM', (context) => {
  const ours = basicRig();
  const { bytes } = ours.insert(needOutside(context, 'AppleWin/bin/ProDOS_2_4_3.po'), 's7d1');
  const [volume] = /\/PRODOS\S*/.exec(ours.command('CAT /'))!;
  ours.type('10 GOSUB 30:END\n30 PRINT "OURS";6*7:RETURN\n');
  expect(ours.command(`SAVE ${volume}OURS`)).toBe('');

  const theirs = new Rig({ firmware: originalRom(context) });
  theirs.boot(bytes, 's7d1');
  theirs.waitFor('BITSY.BOOT').runFor(1).type('BB\n').waitFor('\n]', 20);
  theirs.type('RUN OURS\n').waitFor('OURS42', 5);
  theirs.type('5 PRINT "BACK"\nSAVE BACK\nPOKE 104,64:POKE 16384,0\nLOAD BACK\nSAVE MOVED\n');
  theirs.type('?111*3\n').waitFor('333', 5);

  for (const name of ['BACK', 'MOVED']) {
    ours.command('NEW');
    expect(ours.command(`RUN ${volume}${name}`)).toBe('BACK\nOURS42');
  }
});

test("it works on Apple's ROM", (context) => {
  const rig = basicRig([], { firmware: originalRom(context) });
  rig.type('10 INPUT A$:STOP:PRINT A$;1/0\n');
  expect(rig.command('save p')).toBe('');
  rig.command('NEW');
  rig.command('PR#3');
  expect(rig.command('load q')).toBe('?FILE NOT FOUND: /HOME/Q');
  rig.type('run p\nBYE\n').waitFor('BREAK IN 10', 2);
  expect(rig.command('CAT')).toMatch(/ P +BAS/);
  expect(rig.command('CONT')).toBe('BYE\n?DIVISION BY ZERO ERROR IN 10');
  rig.bench.reset('apple2');
  expect(rig.runFor(0.5).command('PREFIX')).toBe('/HOME/');
  rig.bye().basic('basic p').type('X\n').waitFor('BREAK IN 10', 2).bye();
});
