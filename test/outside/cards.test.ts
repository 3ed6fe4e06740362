import { expect, test, type TestContext } from 'vitest';
import { openVolume } from '../../core/media/fs/open.ts';
import { localTime } from '../../core/media/fs/time.ts';
import { putFiles, type SystemFile } from '../../core/system-volume.ts';
import type { HardwareOptions } from '../../core/view/hardware.ts';
import { assembleFile } from '../../scripts/roms.ts';
import { assembleText, originalRom, Rig } from '../support/bench.ts';
import { fitted } from '../support/hardware.ts';
import { needOutside } from '../support/needs.ts';

const STABLE = 'A2osX/_Media/STABLE.800.po';
const SMALL = 'A2osX/_Media/STABLE.140.po';
const NEWER = 'A2osX/_Media/A2OSX.TEST.po';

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
    slot: [
      [4, 'empty'],
      [5, 'empty'],
    ],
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
      [5, 'empty'],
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
  const rig = a2osx(context, { ramworks: 8192 });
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
      { path: '/A2osX.kconfig', type: 'BIN', bytes: PRE_EMPTIVE },
    ];
    const rig = bootWith(datedRig({ slot: [[5, card]] }), needOutside(context, SMALL), files);
    rig.waitFor('root/$').type('spin &\n').runFor(2);
    rig.apple2.keyboard.typist.add(Buffer.from('echo awake\r'));
    expect(rig.runFor(20).lines().includes('awake')).toBe(card === 'mouse');
  },
);

test('ProDOS tells the time once our driver is installed', (context) => {
  const driver = {
    path: '/CLOCK.SYSTEM',
    type: 'SYS',
    bytes: assembleFile('roms/examples/no-slot-clock.s').bytes,
  };
  const disk = needOutside(context, 'AppleWin/bin/ProDOS_2_4_3.po');
  const rig = bootWith(datedRig({}), disk, [driver], '/QUIT.SYSTEM', '/FASTDSK.SYSTEM').waitFor('BITSY');
  rig.runFor(1).poke(0xbf90, [0, 0, 0, 0]).run('jsr $BF00\n.byte $82, 0, 0');
  const date = (26 << 9) | (10 << 5) | 27;
  expect([...rig.peek(0xbf90, 4), rig.peek(0xbf98)[0] & 1]).toEqual([date & 255, date >> 8, 45, 14, 1]);
});

test('MousePaint, which needs Applesoft, draws where the pointer goes', (context) => {
  const rig = new Rig({ firmware: originalRom(context) });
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
