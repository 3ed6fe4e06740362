import { describe, expect, test } from 'vitest';
import { newDisk } from '../../core/media/fs/new-image.ts';
import { localTime } from '../../core/media/fs/time.ts';
import { assembleText, bootableDisk } from '../support/bench.ts';
import { kernelRig } from '../support/kernel.ts';
import * as mli from '../support/prodos-calls.ts';

const disk = (label: string, format: 'po' | 'woz' = 'po') =>
  newDisk(format, { kind: 'prodos', blockCount: 280, label }, () => localTime(new Date(0)));
const program = (source: string) => assembleText(`${source}\njmp *`, 0x2000).bytes;
const say = (letter: string) => `lda #'${letter}' | $80\njsr COUT`;
const text = (bytes: number[]) => String.fromCharCode(...bytes.slice(1, 1 + (bytes[0] & 0x3f)));

function idle() {
  const rig = kernelRig(program(say('!'))).waitFor('!', 2);
  /** The list goes at $300, and a path at $340. Returns the error code. */
  const call = (...[command, ...parameters]: mli.Call) => {
    const place = (path: string) => (rig.poke(0x340, [path.length, ...Buffer.from(path)]), [0x40, 3]);
    rig.poke(
      0x310,
      parameters.flatMap((one) => (typeof one === 'string' ? place(one) : one)),
    );
    return rig.run(`jsr $BF00\n.byte ${command}\n.word $310`).a;
  };
  return Object.assign(rig, { mli: call });
}

test.each(Object.keys(mli.CASES))("the kernel gives ProDOS's error codes: %s", (name) => {
  const calls = mli.CASES[name].map(([call]) => call);
  const rig = kernelRig(mli.callingProgram(calls));
  rig.insert(disk('T'), 's7d2');
  const results = mli.resultsOf(rig, calls);
  expect(results.map(({ call, error }) => [call, error])).toEqual(
    results.map(({ call }, at) => [call, mli.CASES[name][at][1]]),
  );
});

test('every ProDOS volume is on line, floppies too, and a second of one name is reported', () => {
  const rig = idle();
  rig.insert(disk('HARD'), 's7d1');
  rig.insert(disk('FLOPPY', 'woz'), 's6d1', 'a.woz');
  rig.insert(disk('HARD'), 's6d2');
  expect(rig.mli(...mli.onLine(0))).toBe(0);
  const records = [0, 1, 2, 3, 4, 5, 6].map((index) => rig.peek(0x8000 + index * 16, 16));
  expect(
    records.map(([first, ...rest]) => [first & 0xf0, first & 15 ? text([first & 15, ...rest]) : rest[0]]),
  ).toEqual([
    [0x50, 'WINDFALL'],
    [0xd0, 'HOME'],
    [0x70, 'HARD'],
    [0xf0, 0x27],
    [0x60, 'FLOPPY'],
    [0xe0, 0x57],
    [0, 0],
  ]);
  expect([rig.mli(...mli.create('/FLOPPY/A')), rig.peek(0xbf30)[0]]).toEqual([0, 0x60]);
});

test('/WINDFALL is read-only, and what is written in /HOME is on it at once', () => {
  const rig = idle();
  expect(rig.mli(...mli.create('/WINDFALL/A'))).toBe(0x2b);
  rig.poke(0x8000, [1, 2, 3]);
  const calls: mli.Call[] = [mli.create('note'), [0xc8, 3, 'note', 0, 0], mli.write(1, 3)];
  expect(calls.map((call) => rig.mli(...call))).toEqual([0, 0, 0]);
  expect([...rig.home.read('NOTE')]).toEqual([1, 2, 3]);
});

test('a disk that is taken out under an open file is missed, and no other is written instead', () => {
  const rig = idle();
  rig.insert(disk('ONE'), 's7d1');
  for (const call of [mli.create('/ONE/A'), mli.open('/ONE/A')]) rig.mli(...call);
  const { bytes } = rig.insert(disk('TWO'), 's7d1');
  expect([rig.mli(...mli.write(1, 10)), Buffer.from(bytes).equals(disk('TWO'))]).toEqual([0x45, true]);
});

test("the clock is the bench's, and dates new files", () => {
  const rig = idle().runFor(60);
  rig.mli(...mli.create('A'));
  expect(rig.home.find('A')!.created).toEqual({ ...localTime(rig.bench.date), second: 0 });
  rig.runFor(60).poke(0xbf90, [0, 0, 0, 0]).call(0xbf06);
  expect(rig.peek(0xbf92, 2)).toEqual([rig.bench.date.getMinutes(), rig.bench.date.getHours()]);
});

test('the drivers in the global page reach each unit', () => {
  const rig = idle();
  const [low, high] = rig.peek(0xbf10 + 0x1a, 2);
  expect(rig.poke(0x42, [1, 0xd0, 0, 0x80, 2, 0]).call(low + 256 * high).a).toBe(0);
  expect(String.fromCharCode(...rig.peek(0x8005, 4))).toBe('HOME');
});

test('QUIT starts the shell again with its files closed and the prefix kept', () => {
  const rig = idle();
  for (const call of [mli.create('D', 13), mli.setPrefix('D'), mli.open('/HOME')]) rig.mli(...call);
  expect([rig.peek(0xbf40)[0], text(rig.peek(0x280, 64))]).toEqual([0, '/WINDFALL/SHELL.SYSTEM']);
  rig.poke(0x2000, assembleText('jsr HOME\njsr $BF00\n.byte $65\n.word list\nlist: .byte 4', 0x2000).bytes);
  rig.apple2.cpu.pc = 0x2000;
  rig.runFor(0.1);
  expect([rig.lines()[0], rig.peek(0xbf40)[0], rig.mli(...mli.getEof(1))]).toEqual(['!', 1, 0x43]);
  rig.mli(...mli.getPrefix());
  expect(text(rig.peek(0x8000, 64))).toBe('/HOME/D/');
});

test('an interrupt is offered to each handler until one claims it, and the zero page is kept', () => {
  const rig = idle();
  ['sec', 'clc', 'clc'].forEach((answer, index) => {
    rig.poke(
      0x900 + index * 16,
      assembleText(`inc ${0x10 + index}\nstz $FA\nstz $FF\n${answer}\nrts`, 0x900).bytes,
    );
    rig.mli(0x40, 2, 0, mli.word(0x900 + index * 16));
  });
  const { cpu } = rig.apple2;
  rig.poke(0x10, [0, 0, 0]).poke(0xfa, [1, 2, 3, 4, 5, 6]).poke(0x300, [0x58, 0x80, 0xfe]);
  Object.assign(cpu, { pc: 0x300, a: 7, x: 8, y: 9 });
  cpu.setIrq(1, true);
  for (let step = 0; step < 4; step++) cpu.step();
  cpu.setIrq(1, false);
  rig.runFor(0.01);
  expect([cpu.pc, cpu.a, cpu.x, cpu.y, rig.peek(0x10, 3), rig.peek(0xfa, 6)]).toEqual([
    0x301,
    7,
    8,
    9,
    [1, 1, 0],
    [1, 2, 3, 4, 5, 6],
  ]);
});

describe('at start-up', () => {
  const dataDisks = {
    blank: new Uint8Array(819200),
    'ProDOS with no system': disk('DATA'),
    'DOS 3.3 with no system': newDisk('po', { kind: 'dos33', blockCount: 280 }, () => localTime(new Date(0))),
  };

  test.each(Object.entries(dataDisks))('a disk that is %s leads to the built-in system', (_, bytes) => {
    const rig = kernelRig(program(say('!')));
    rig.boot(bytes);
    expect(rig.waitFor('!', 2).lines()[0]).toBe('!');
  });

  test('a disk that can boot comes first, unless the system is asked for', () => {
    const rig = kernelRig(program(say('!')));
    rig.boot(bootableDisk(say('?')));
    expect(rig.waitFor('?', 2).text()).not.toContain('!');
    rig.bench.boot('system');
    expect(rig.waitFor('!', 2).text()).not.toContain('?');
  });
});
