import { expect, test, type TestContext } from 'vitest';
import { blankImage } from '../../core/media/images/image.ts';
import { openFloppy, wozFile } from '../core/media/images/samples.ts';
import { originalRom, Rig } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';

const DOS_MASTER = 'AppleWin/bin/DOS 3.3 System Master - 680-0210-A.dsk';

function boot(context: TestContext, path: string, firmware?: Uint8Array) {
  const rig = new Rig({ firmware });
  rig.boot(needOutside(context, path));
  return rig;
}

test.for([
  ['A2osX/_Media/STABLE.140.po', 'root/$'],
  ['A2osX/_Media/A2osX.BOOT192.woz', 'root/$'],
  ['AppleWin/bin/ProDOS_2_4_3.po', 'BITSY  BYE'],
])('%s boots on our firmware', ([path, text], context) => {
  expect(boot(context, path).waitFor(text, 200).text()).toContain(text);
});

test('a2audit passes on the original ROM', (context) => {
  const rig = boot(context, 'a2audit/audit/audit.dsk', originalRom(context)).waitFor("PRESS 'Y'");
  expect(rig.text()).toContain('APPLE IIE (ENHANCED)');
  for (const part of ['LANGUAGE CARD', 'AUXMEM', 'SOFTSWITCH'])
    expect(rig.text()).toContain(`${part} TESTS SUCCEEDED`);
});

test.for([
  ['new.dsk', () => blankImage('dsk', 280)],
  ['new.nib', () => blankImage('nib', 280)],
  ['unformatted.woz', () => wozFile([])],
] as const)('DOS 3.3 can INIT, SAVE and LOAD on %s, and the file boots', ([name, make], context) => {
  const firmware = originalRom(context);
  const rig = boot(context, DOS_MASTER, firmware).waitFor('COPYRIGHT');
  const { image } = rig.insert(make(), 's6d2', name);
  rig.type('NEW\n10 PRINT "HELLO ";6*7\nINIT HELLO,D2\n10 PRINT "SAVED ";7*8\nSAVE OTHER\nPRINT 9*9*9\n');
  expect(rig.waitFor('729').text()).not.toContain('ERROR');

  const file = image.kind === 'floppy' ? image.floppy.encode() : new Uint8Array();
  expect(openFloppy(name, file).encodeAs('dsk')).toHaveLength(143_360);
  const again = new Rig({ firmware });
  again.boot(file, 's6d1', name);
  expect(again.waitFor('HELLO 42').type('LOAD OTHER\nRUN\n').waitFor('SAVED 56').text()).not.toContain(
    'ERROR',
  );
});

/** A failed check leaves the drive spinning, or stops it on another track. */
test.for([
  ['Frogger', 8, 2.75],
  ['Glutton', 22, 18],
  ['SammyLightfoot', 9, 5],
] as const)('%s loads past its copy protection', ([name, seconds, track], context) => {
  const { disk2 } = boot(context, `apple2ts/public/disks/${name}.woz`, originalRom(context)).runFor(
    seconds,
  ).bench;
  expect([disk2.spinning, disk2.track(0)]).toEqual([false, track]);
});
