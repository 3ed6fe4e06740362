import { expect, test, type TestContext } from 'vitest';
import { openVolume } from '../../core/media/fs/open.ts';
import { localTime } from '../../core/media/fs/time.ts';
import { putFiles, type SystemFile } from '../../core/system-volume.ts';
import type { HardwareOptions } from '../../core/view/hardware.ts';
import { clockDriver } from '../../scripts/clock-driver.ts';
import { assembleText, Rig } from '../support/bench.ts';
import { fitted } from '../support/hardware.ts';
import { needOutside } from '../support/needs.ts';

const STABLE = 'A2osX/_Media/STABLE.800.po';
const SMALL = 'A2osX/_Media/STABLE.140.po';
const NEWER = 'A2osX/_Media/A2OSX.TEST.po';
const PRODOS = 'AppleWin/bin/ProDOS_2_4_3.po';

/** The kernel's settings: 60 Hz, two terminals, and pre-emptive mode. */
const PRE_EMPTIVE = Uint8Array.of(6, 2, 0, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0, 0, 0, 0);

/** An A2osX program that never yields. Its header has the sizes of its parts, and then its four entries. */
const SPIN = `
        cld
        jmp (entries,x)
        .byte $61, 1, 0, 0
        .word end - $2000, 0
        .byte 16, 0, 0, 0
entries: .word done, spin, done, done, 0
done:   clc
        rts
spin:   bra spin
end:`;

function datedRig(options: HardwareOptions) {
  const rig = fitted(new Rig(), options);
  rig.bench.restore({ ...rig.bench.save(), startedAt: new Date(2026, 9, 27, 14, 45).getTime() });
  return rig;
}

/** Boots a disk from slot 7, with files added and others taken off to make room. */
function bootWith(rig: Rig, disk: string, files: SystemFile[], ...removed: string[]) {
  const { image } = rig.boot(disk, 's7d1');
  if (image.kind !== 'blocks') throw new Error('not a block device');
  const volume = openVolume(image.device, () => localTime(rig.bench.date));
  for (const path of removed) volume.remove(path);
  putFiles(volume, files);
  return rig;
}

function a2osx(context: TestContext, options: HardwareOptions, disk = STABLE) {
  const rig = datedRig(options);
  rig.boot(needOutside(context, disk));
  return rig;
}

test.for<HardwareOptions>([
  {
    slot: [[4, 'empty']],
    clockChip: false,
  },
  {
    slot: [
      [4, 'mouse'],
      [5, 'mockingboard'],
      [1, 'mockingboard'],
      [6, 'empty'],
    ],
    ramworks: 1024,
    accelerate: 2,
  },
  {
    slot: [
      [5, 'mouse'],
      [2, 'empty'],
    ],
    ramworks: 192,
    accelerate: 8,
  },
])('A2osX multiplies with %j', (options, context) => {
  const rig = a2osx(context, options).waitFor('root/$').type('set A = 6 * 7\necho $A\n').waitFor('\n42\n');
  expect(rig.lines()).toContain('42');
});

test('A2osX finds 8 MB, the mouse and the date', (context) => {
  const rig = a2osx(context, { ramworks: 8192, slot: [[5, 'mouse']] });
  rig.waitFor('8192 KB Detected').waitFor('Mouse Card VBL IRQ Activated');
  expect(rig.waitFor('root/$').type('date\n').runFor(1).text()).toContain('Tuesday, October 27 2026 14:45');
});

test("A2osX's newer kernel runs in the RamWorks' banks", (context) => {
  const rig = a2osx(context, { ramworks: 2048 }, NEWER);
  expect(rig.waitFor('using 32 Banks').waitFor('root/$').text()).toContain('root/$');
});

test.for(['mouse', 'empty'] as const)(
  'A2osX pre-empts a program only with a mouse (slot 5: %s)',
  (card, context) => {
    const files = [
      { path: '/bin/spin', type: 'BIN', auxType: 0x2000, bytes: assembleText(SPIN, 0x2000).bytes },
      { path: '/A2osX.kconfig', type: 'SYS', bytes: PRE_EMPTIVE },
    ];
    const rig = bootWith(datedRig({ slot: [[5, card]] }), needOutside(context, SMALL), files);
    rig.waitFor('root/$').type('spin &\n').runFor(2);
    rig.apple2.keyboard.typist.add(Buffer.from('echo awake\r'));
    expect(rig.runFor(20).lines().includes('awake')).toBe(card === 'mouse');
  },
);

/** What ProDOS's GET_TIME gives, and whether it says that it has a clock. */
function prodosTime(rig: Rig) {
  rig.runFor(1).poke(0xbf90, [0, 0, 0, 0]).run('jsr $BF00\n.byte $82, 0, 0');
  return [...rig.peek(0xbf90, 4), rig.peek(0xbf98)[0] & 1];
}
const PRODOS_DATE = (26 << 9) | (10 << 5) | 27;
const PRODOS_TIME = [PRODOS_DATE & 255, PRODOS_DATE >> 8, 45, 14, 1];

test.for([true, false])('CLOCK.SYSTEM starts BASIC.SYSTEM (clock fitted: %s)', (clockChip, context) => {
  const disk = needOutside(context, PRODOS);
  const rig = bootWith(datedRig({ clockChip }), disk, [clockDriver()], '/QUIT.SYSTEM').waitFor(
    'PRODOS BASIC',
  );
  rig.type('SAVE NEW\nCATALOG\n').waitFor('BLOCKS FREE');
  expect(rig.text()).toMatch(clockChip ? /NEW .* 27-OCT-26/ : /NEW .* <NO DATE>/);
  expect(prodosTime(rig)).toEqual(clockChip ? PRODOS_TIME : [0, 0, 0, 0, 0]);
});

test('CLOCK.SYSTEM goes by way of a namesake, past other files and into later blocks, and names the program it starts', (context) => {
  const program = (path: string, type: string, source = 'brk') => {
    return { path, type, bytes: assembleText(source, 0x2000).bytes };
  };
  const files = [
    clockDriver(),
    { ...clockDriver(), path: '/MY.CLOCK.SYSTEM' },
    program('/PLAIN.SYSTEM', 'BIN'),
    program('/SYSTEM', 'SYS'),
    ...[...'ABCDEFGHIJKLMN'].map((name) => program(`/${name}`, 'TXT')),
    program('/THE.LAST.SYSTEM', 'SYS', 'jmp *'),
  ];
  const removed = ['/QUIT.SYSTEM', '/BASIC.SYSTEM', '/FASTDSK.SYSTEM'];
  const rig = bootWith(datedRig({}), needOutside(context, PRODOS), files, ...removed).runFor(3);
  const path = String.fromCharCode(...rig.peek(0x281, rig.peek(0x280)[0]));
  expect([path, rig.apple2.cpu.pc]).toEqual(['/PRODOS.2.4.3/THE.LAST.SYSTEM', 0x2000]);
});

test('CLOCK.SYSTEM quits when it is the last', (context) => {
  const removed = ['/QUIT.SYSTEM', '/BASIC.SYSTEM', '/FASTDSK.SYSTEM'];
  const rig = bootWith(datedRig({}), needOutside(context, PRODOS), [clockDriver()], ...removed);
  expect(prodosTime(rig.waitFor('BITSY'))).toEqual(PRODOS_TIME);
});

test('the public NS.CLOCK.SYSTEM finds the chip', (context) => {
  const rig = datedRig({});
  rig.boot(needOutside(context, 'apple2ts/public/disks/ProDOS 2.4.3.po'), 's7d1');
  expect(prodosTime(rig.waitFor('BITSY'))).toEqual(PRODOS_TIME);
});

test('MousePaint draws where the pointer goes', (context) => {
  const rig = fitted(new Rig(), { slot: [[5, 'mouse']] });
  rig.boot(needOutside(context, 'apple2ts/public/disks/MousePaint.woz'));
  const mouse = rig.bench.fittings.mouse!;
  function drag(...path: [x: number, y: number][]) {
    for (const [x, y] of path) {
      mouse.point(x, y);
      rig.runFor(0.3);
      mouse.setButton(true);
      rig.runFor(0.3);
    }
    mouse.setButton(false);
    rig.runFor(1);
  }
  const middleRow = () => [...new Set(rig.peek(0x2228 + 15, 15).map((byte) => byte & 0x7f))];
  rig.waitFor('Click the mouse');
  drag([0, 0]);
  rig.runFor(15);
  drag([0.14, 0.03], [0.16, 0.16]); // File, Blank HiRes Screen
  drag([0.05, 0.22]); // The pencil
  expect(middleRow()).toEqual([0x7f]);
  drag([0.3, 96.5 / 192], [0.55, 96.5 / 192], [0.8, 96.5 / 192], [0.6, 0.3]);
  expect(middleRow()).toEqual([0]);
});
