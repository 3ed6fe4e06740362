import { expect, test } from 'vitest';
import type { Slot } from '../../../../../core/view/hardware.ts';
import { bootableDisk, Rig } from '../../../../support/bench.ts';
import { fitted } from '../../../../support/hardware.ts';

const ENTRIES = {
  set: 0x12,
  serve: 0x13,
  read: 0x14,
  clear: 0x15,
  pos: 0x16,
  clamp: 0x17,
  home: 0x18,
  init: 0x19,
  getClamp: 0x1a,
  timeData: 0x1c,
};

function mouseRig(slot: Slot = 5) {
  const rig = fitted(new Rig(), { slot: [[slot, 'mouse']] });
  rig.boot(bootableDisk('sei'));
  rig.runFor(0.3);
  const page = 0xc000 + slot * 0x100;
  const address = (entry: keyof typeof ENTRIES) => page + rig.peek(page + ENTRIES[entry])[0];
  const call = (entry: keyof typeof ENTRIES, a = 0) =>
    rig.call(address(entry), { a, x: page >> 8, y: slot << 4 }).p & 1;
  const hole = (base: number) => rig.peek(base + slot)[0];
  const word = (low: number) => ((hole(low) | (hole(low + 0x100) << 8)) << 16) >> 16;
  call('init');
  return {
    rig,
    page,
    address,
    call,
    hole,
    mouse: rig.bench.fittings.mouse!,
    read: () => (call('read'), [word(0x478), word(0x4f8), hole(0x778)]),
    clamp(axis: number, min: number, max: number) {
      rig
        .poke(0x478, [min & 255])
        .poke(0x578, [(min >> 8) & 255])
        .poke(0x4f8, [max & 255])
        .poke(0x5f8, [max >> 8]);
      call('clamp', axis);
    },
    /** Runs for a while with a handler that counts interrupts at $06 and gathers their causes at $07. */
    interrupts(seconds: number) {
      rig.run(`
        lda #<handler\nsta IRQLOC\nlda #>handler\nsta IRQLOC + 1\nstz $06\nstz $07\nrts
        handler: jsr ${address('serve')}\nbcs :+\ninc $06\nlda ${0x778 + slot}\nand #$0E\ntsb $07\n: rti`);
      rig.poke(0x300, [0x58, 0x80, 0xfe]);
      const { clock, cpu } = rig.apple2;
      rig.apple2.runUntil(clock.now + Math.round(seconds * 60) * 17030);
      while (cpu.pc !== 0x301) clock.runUntil(clock.now + 1);
      cpu.irqMask = 1;
      return rig.peek(6, 2);
    },
  };
}

test.for([1, 2, 4, 5, 6] as const)(
  'in slot %i it has the signature, and follows the pointer once it is on',
  (slot) => {
    const { rig, page, call, mouse, read, hole } = mouseRig(slot);
    expect([5, 7, 0xb, 0xc, 0xfb].flatMap((offset) => rig.peek(page + offset))).toEqual([
      0x38, 0x18, 1, 0x20, 0xd6,
    ]);
    mouse.point(0.9, 0.9);
    expect(read()).toEqual([0, 0, 0]);
    expect([call('set', 0x10), call('set', 1), hole(0x7f8)]).toEqual([1, 0, 1]);
    mouse.point(0.5, 0.25);
    expect([read(), read()]).toEqual([
      [512, 256, 0x20],
      [512, 256, 0],
    ]);
  },
);

test('the status has the button now and at the last reading, and a brief tap is not lost', () => {
  const { call, mouse, read, interrupts } = mouseRig();
  call('set', 1);
  mouse.setButton(true);
  mouse.setButton(false);
  expect([read()[2], read()[2]]).toEqual([0x80, 0xc0]);
  interrupts(0.1);
  expect([read()[2], read()[2]]).toEqual([0x40, 0]);
});

test('the clamps are the edges of the screen, may be negative, and can be read back', () => {
  const { rig, call, mouse, read, clamp } = mouseRig();
  call('set', 1);
  clamp(0, 0, 559);
  clamp(1, -20, 179);
  mouse.point(0.5, 0.5);
  expect(read().slice(0, 2)).toEqual([280, 80]);
  mouse.point(1.5, -1);
  expect(read().slice(0, 2)).toEqual([559, -20]);
  const bytes = [0x47, 0x48, 0x49, 0x4a, 0x4b, 0x4c, 0x4d, 0x4e].flatMap((number) => {
    rig.poke(0x478, [number]);
    call('getClamp');
    return rig.peek(0x578);
  });
  expect(bytes).toEqual([0, 0xff, 0, 0xec, 2, 0, 0x2f, 179]);
});

test('clamps that are set during a drag leave the pointer where it is', () => {
  const { call, mouse, read, clamp } = mouseRig();
  call('set', 1);
  mouse.setButton(true);
  clamp(0, 100, 600);
  expect([0.5, 0.9].map((x) => (mouse.point(x, 0), read()[0]))).toEqual([512, 600]);
});

test('POSMOUSE, HOMEMOUSE, CLEARMOUSE and INITMOUSE set the position', () => {
  const { rig, call, read, clamp, hole } = mouseRig();
  call('set', 1);
  clamp(0, 10, 700);
  rig.poke(0x47d, [0x34]).poke(0x57d, [2]).poke(0x4fd, [7]);
  const after = (entry: 'pos' | 'home' | 'clear') => (call(entry), read().slice(0, 2));
  expect([after('pos'), after('home'), after('clear')]).toEqual([
    [0x234, 7],
    [10, 0],
    [0, 0],
  ]);
  call('init');
  expect(hole(0x7f8)).toBe(0);
});

test('a program that keeps putting the mouse back is given movement', () => {
  const { call, mouse, read, clamp } = mouseRig();
  call('set', 1);
  clamp(0, -500, 500);
  mouse.point(0.75, 0);
  const steps = [0.875, 0.625].map((x) => (call('clear'), mouse.point(x, 0), read()[0]));
  expect(steps).toEqual([70, -140]);
});

test('it interrupts at each vertical blank, even when off, and 50 times a second after TIMEDATA', () => {
  const { call, interrupts } = mouseRig();
  expect(call('serve')).toBe(1);
  call('set', 8);
  expect(interrupts(1)).toEqual([60, 8]);
  call('timeData', 1);
  call('init');
  call('set', 9);
  expect(interrupts(1)).toEqual([50, 8]);
});

test('movement and the button interrupt only when asked to', () => {
  const { rig, call, mouse, interrupts } = mouseRig();
  const causes = [1, 3, 5, 7, 6].map((mode, turn) => {
    call('set', mode);
    mouse.point(turn / 8, 0.5);
    mouse.setButton(turn % 2 === 0);
    return interrupts(0.1);
  });
  expect(causes.map(([, cause]) => cause)).toEqual([0, 2, 4, 6, 0]);
  call('set', 9);
  rig.bench.reset('apple2');
  expect([mouse.on, mouse.save().blankDue]).toEqual([false, null]);
});

test('PR# turns it on, and after IN# a line holds the position and the button', () => {
  const { rig, mouse } = mouseRig();
  rig.run('lda #5\njsr OUTPORT\nlda #$81\njsr COUT\njsr CROUT\njsr SETVID\nlda #5\njsr INPORT');
  const line = () => {
    const { x } = rig.run('jsr GETLN1');
    return String.fromCharCode(...rig.peek(0x200, x).map((code) => code & 0x7f));
  };
  mouse.point(0.5, 0.01);
  expect(line()).toBe('+00512,+00010,+04');
  mouse.setButton(true);
  expect([line().slice(-3), line().slice(-3)]).toEqual(['+02', '+01']);
  rig.apple2.keyboard.press(65);
  expect(line().slice(-3)).toBe('-01');
  expect(rig.text()).not.toContain('512');
});
