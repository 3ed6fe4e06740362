/** Our firmware beside the original ROM, which is only ever run, or searched for runs of our bytes. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assembleFile, ROM_SOURCES } from '../../scripts/roms.ts';
import { at, FirmwareRig, rowAddress, seededRandom, word } from '../roms/firmware/support.ts';
import { originalRom } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';

const bothRigs = (context) => [new FirmwareRig(originalRom(context)), new FirmwareRig()];

/** Scratch bytes, and the key counter, which depends on timing. */
const UNPROMISED = [at.BAS2L, at.BAS2H, at.YSAV1, at.RNDL, at.RNDH];
const SOFT_SWITCHES = 0x7ffff;

function outcome(rig, ignored: number[] = []) {
  const zeroPage = rig.main(0, 0x100);
  for (const address of [...UNPROMISED, ...ignored]) zeroPage[address] = 0;
  return {
    zeroPage: zeroPage.join(),
    screen: rig.screen(),
    switches: rig.apple2.memory.switches & SOFT_SWITCHES,
  };
}

/** Does the same on both, and expects the same result and the same machine afterwards. */
function expectAlike(rigs, step, what, ignored?) {
  const [original, ours] = rigs.map((rig) => ({ result: step(rig), ...outcome(rig, ignored) }));
  expect(ours, what).toEqual(original);
}

const MODES = {
  '40 columns': () => {},
  '80 columns': (rig) => rig.start80(),
  '40 columns under the 80-column firmware': (rig) => rig.start80().print('\x11'),
};

/** Where the interface leaves no choice, as first and last addresses. docs/firmware.md gives the reasons. */
const DICTATED = [
  [at.TOKENNAMES, at.ERRORNAMES + 239],
  [at.PRNTYX, at.PRBL3 - 1],
  [at.OLDBRK - 3, at.RESET + 1],
  [at.STORADV, at.VIDOUT - 1],
  [at.NXTA1 + 4, at.HEADR],
  [at.CANCEL, at.GETLN1],
  [at.CROUT1, at.PRYX2 - 1],
  [at.PRBYTE, at.PRHEXZ - 1],
  [at.MOVE, at.VERIFY],
  [at.SETNORM - 1, at.INPRT + 1],
  [at.MONZ2 + 1, at.NXTITM + 5],
];

/** Each part of our ROMs, with the length of run that it must not share. */
const PARTS = [
  { part: '$C100-$CFFF', rom: 'firmware', length: 11, from: 0xc100, to: 0xcfff },
  { part: 'BASIC', rom: 'firmware', length: 16, from: 0xd000, to: 0xf7ff },
  { part: 'the Monitor', rom: 'firmware', length: 11, from: 0xf800, to: 0xffff },
  ...Object.keys(ROM_SOURCES)
    .filter((rom) => rom !== 'firmware')
    .map((rom) => ({ part: `the ${rom} ROM`, rom, length: rom === 'kernel' ? 13 : 9, from: 0, to: 0xffff })),
];

const assemblies = new Map();

/** Padding, with at most two other bytes. */
const isFiller = (run) => run.some((filler) => run.filter((byte) => byte !== filler).length <= 2);

/** Every run of this length in every ROM of the folder: Apple's machines and cards, and their clones. */
function originalRuns(context, length) {
  needOutside(context, 'AppleWin/resource/Apple2_Plus.rom');
  const folder = join(process.env.WINDFALL_OUTSIDE ?? '', 'AppleWin/resource');
  const names = readdirSync(folder).filter((name) => /\.rom$/i.test(name));
  expect(names).toEqual(expect.arrayContaining(['Apple2e_Enhanced.rom', 'DISK2.rom', 'SSC.rom']));
  const runs = new Set();
  for (const name of names) {
    const bytes = readFileSync(join(folder, name), 'latin1');
    for (let end = length; end <= bytes.length; end++) runs.add(bytes.slice(end - length, end));
  }
  return runs;
}

test.for(PARTS)('$part shares no run of $length bytes', ({ rom, length, from, to }, context) => {
  const theirs = originalRuns(context, length);
  if (!assemblies.has(rom)) assemblies.set(rom, assembleFile(ROM_SOURCES[rom]));
  const { origin, bytes } = assemblies.get(rom);
  const dictated = rom === 'firmware' ? DICTATED : [];
  const shared: string[] = [];
  for (let start = Math.max(from, origin); start <= Math.min(to, origin + bytes.length - length); start++) {
    const run = Buffer.from(bytes.subarray(start - origin, start - origin + length));
    if (!theirs.has(run.toString('latin1')) || isFiller(run)) continue;
    if (!dictated.some(([first, last]) => start >= first && start + length - 1 <= last))
      shared.push(start.toString(16));
  }
  expect(shared).toEqual([]);
});

/** The entry points, grouped by the results that must match. `c` is the carry. */
const ENTRIES = {
  axyc: `PLOT PLOT1 HLINE VLINE CLRSCR CLRTOP GBASCALC NXTCOL SETCOL SCRN SCRN2 PRBLNK PRBL2 PCADJ PCADJ3 TABV
    BASCALC STORADV ADVANCE VIDOUT VTAB VTABZ CLREOP HOME CR LF SCROLL CLREOL WAIT NXTA4 NXTA1 IDROUTINE MOVE
    SETINV SETNORM SETIFLG RESTORE SAVE IORTS ZMODE SETPWRC HIGHHALF`,
  axy: `PRNTYX PRNTAX PRNTX BS UP CLREOLZ CROUT1 CROUT PRA1 XAM PRBYTE PRHEX COUT COUT1 COUTZ VERIFY SETKBD
    INPORT SETVID OUTPORT PRERR BELL RDKEY FD10 KEYIN RDCHAR GETLNZ GETLN GETLN1 NXTCHAR`,
  ax: 'INIT SETTXT SETGR SETWND',
  xy: 'BELL1 BELL1_2 BELL2',
  y: 'REGDSP',
};

const cases = Object.entries(ENTRIES).flatMap(([kept, names]) =>
  names.split(/\s+/).map((name) => [name, kept]),
);

test('each entry point leaves the same registers, zero page and screen', (context) => {
  const rigs = bothRigs(context);
  for (const rig of rigs) {
    rig.print('\r\r\rHELLO').poke(at.GBASL, [0, 5]).poke(at.H2, [20, 20, 0x0f, 1, 0x55]);
    rig.poke(at.PCL, [0xfe, 0x10, 0, 0x10, 9, 0x10, 0, 0x11, 0, 0x12]).poke(0x1000, [1, 2, 3]);
  }
  const states = new Map(rigs.map((rig) => [rig, rig.bench.save()]));
  const random = seededRandom(1);
  for (const [[name, kept], p] of [0, 1].flatMap((carry) => cases.map((entry) => [entry, carry] as const))) {
    const a = /COUT|VIDOUT|STORADV|KEYIN|FD10/.test(name) ? 0xa0 + random(96) : 1 + random(15);
    const y = /MOVE|VERIFY|XAM/.test(name) ? 0 : random(20);
    const registers = { a, x: 1 + random(9), y, p };
    const call = (rig) => {
      rig.bench.restore(states.get(rig));
      if (/KEY|RDCHAR|FD10|GETLN|NXTCHAR/.test(name)) rig.press('A\r');
      const result = rig.call(at[name], registers);
      return [...kept].map((register) => (register === 'c' ? result.p & 1 : result[register]));
    };
    expectAlike(rigs, call, name);
  }
});

test('AUXMOVE copies the same bytes, and leaves the same pointers', (context) => {
  const rigs = bothRigs(context);
  for (const length of [-5, 1, 255, 256, 257, 700]) {
    const move = (rig) => {
      rig.poke(
        0x1080,
        Array.from({ length: 800 }, (_, index) => (index * 7 + length) & 0xff),
      );
      rig.poke(at.A1L, [...word(0x1080), ...word(0x107f + length), 0, 0, ...word(0x20f0)]);
      const { a, x, y, p } = rig.call(at.AUXMOVE, { a: 1, x: 2, y: 3, p: 1 });
      return [a, x, y, p & 1, rig.auxiliary(0x20f0, 800).join()];
    };
    expectAlike(rigs, move, `${length} bytes`);
  }
});

test('WAIT and PREAD take the same cycles', (context) => {
  const rigs = bothRigs(context);
  for (const value of [0, 1, 2, 77, 128, 254, 255]) {
    expectAlike(rigs, (rig) => rig.call(at.WAIT, { a: value, p: 0 }), `WAIT ${value}`);
    const read = (rig) => {
      rig.bench.paddles.positions[1] = value;
      const { y, cycles } = rig.runFor(0.01).call(at.PREAD, { x: 1 });
      return [y, cycles];
    };
    expectAlike(rigs, read, `PREAD ${value}`);
  }
});

test('clearing blocks leaves the same screen, and takes about as long', (context) => {
  const rigs = bothRigs(context);
  for (const [lastRow, y] of [0, 1, 2, 39, 46, 47].flatMap((row) => [0, 7, 39].map((y) => [row, y]))) {
    const clear = (rig) => {
      for (let row = 0; row < 24; row++) rig.poke(rowAddress(row), Array(40).fill(0x5a));
      const result = rig.poke(at.V2, [lastRow]).call(at.CLRSC3, { x: 5, y });
      return [result.a, result.x, result.y, result.p & 1];
    };
    expectAlike(rigs, clear, `to row ${lastRow}, column ${y}`);
  }
  const [original, ours] = rigs.map((rig) => rig.call(at.CLRTOP).cycles);
  expect(Math.abs(ours / original - 1)).toBeLessThan(0.15);
});

test('INSDS2 gives the same FORMAT and LENGTH for the instructions that the original knows', (context) => {
  const [original, ours] = bothRigs(context);
  for (let a = 0; a < 256; a++) {
    for (const rig of [original, ours]) rig.call(at.INSDS2, { a, x: 0 });
    const [format, length] = original.peek(at.FORMAT, 2);
    if (format !== 0) expect(ours.peek(at.FORMAT, 2), `opcode ${a}`).toEqual([format, length]);
  }
});

/** Left out: the slow bell, quitting, and changes of width, where the original converts only the window. */
const CONTROLS = Array.from({ length: 32 }, (_, code) => code).filter(
  (code) => ![7, 17, 18, 21].includes(code),
);

function randomStep(random) {
  const kind = random(20);
  if (kind < 9) return { print: 32 + random(96) + (random(6) ? 128 : 0) };
  if (kind < 16) return { print: 128 + CONTROLS[random(CONTROLS.length)] };
  if (kind < 18) return { call: ['HOME', 'CLREOL', 'CLREOP', 'SETINV', 'SETNORM', 'VTAB'][random(6)] };
  if (kind < 19) return { address: at.CH, bytes: [random(9)] };
  return {
    address: at.WNDLFT,
    bytes: [random(10), 10 + random(20), random(8), 10 + random(14)],
    call: 'HOME',
  };
}

describe.for(Object.entries(MODES))('in %s', ([, start]) => {
  test('random output gives the same screens', (context) => {
    const rigs = bothRigs(context);
    rigs.forEach(start);
    const random = seededRandom(2);
    for (let count = 0; count < 500; count++) {
      const step = randomStep(random);
      const take = (rig) => {
        if (step.bytes) rig.poke(step.address, step.bytes);
        if (step.call) rig.call(at[step.call]);
        if (step.print) rig.print([step.print]);
      };
      expectAlike(rigs, take, JSON.stringify(step));
    }
  });

  test('editing gives the same lines', (context) => {
    const rigs = bothRigs(context);
    rigs.forEach(start);
    const edits = [
      'ab\b\x15c',
      '\x1bI\x1bb\x15\x15',
      '\x1bjjjjjx\x15',
      '\x1b\x0b\n\x15mk\x1bz',
      'a\x7f\x0c',
      '\b',
    ];
    for (const keys of [
      ...edits,
      'ab\x18c',
      '\x1bA\x1bC\x1bD\x1bD\x1bE\x1bFq',
      '\x1b@a',
      '\x1b4a',
      '\x1b8a',
    ]) {
      const edit = (rig) => rig.peek(at.IN, rig.print('\rHello').press(`${keys}\r`).call(at.GETLN1).x);
      expectAlike(rigs, edit, JSON.stringify(keys));
    }
  });
});

test('random output through the Pascal protocol gives the same screens', (context) => {
  const rigs = bothRigs(context);
  for (const rig of rigs) rig.pascal('init');
  const random = seededRandom(3);
  // Left out: a bare GOTOXY, and MouseText, over which the original's cursor has another shape.
  const controls = CONTROLS.filter((code) => code !== 30 && code !== 27);
  for (let count = 0; count < 600; count++) {
    const goTo = [30, 32 + (random(2) ? 79 : random(80)), 32 + (random(2) ? 23 : random(24))];
    const bytes = [[32 + random(96)], [32 + random(96)], [controls[random(controls.length)]], goTo][
      random(4)
    ];
    expectAlike(rigs, (rig) => bytes.map((byte) => rig.pascal('write', byte).x), bytes.join(), [at.CH]);
  }
});

test('the Monitor gives the same replies', (context) => {
  const rigs = bothRigs(context);
  for (const keys of [
    "1000:1 2 3 4 5 6 7 8 9 'a\n1000\n 1005\n.1009\n\n1002.1004 1000\n",
    '2000<1000.1008M\n2003:0\n2000<1000.1009V\n302<1000.10ffS\n3+4\n3-4\nq\n',
    '1000:A9 1 8D 0 4 6C 1 2 D0 FE A 2 B6 1 A1 2 B1 3 BE 1 2 10 7F\n1000L\n',
    '1200:5 5 6 5 0 5 6\n5<1200.1205S\n605<1200.1204S\n605<1200.1205S\n',
    '45:9 8 7 0\n\x05\n:1 2 3 4\n1100:0\n1100G\n',
    '!\n1000:lda #1\n sta $400,x\n bne 1000\n\n',
  ]) {
    const [original, ours] = rigs.map((rig) => rig.monitor(keys).map((line) => line.replace(/ S=..$/, '')));
    expect(ours).toEqual(original);
  }
});

test('the cursor blinks at the same rate, within half of one percent', (context) => {
  const [original, ours] = bothRigs(context).map((rig) => {
    const { clock } = rig.jump(at.RDKEY).runFor(0.1).apple2;
    const nextBlink = () => {
      const [shown] = rig.peek(rowAddress(0));
      const limit = clock.now + 1_000_000;
      while (rig.peek(rowAddress(0))[0] === shown && clock.now < limit) clock.runUntil(clock.now + 50);
      expect(clock.now).toBeLessThan(limit);
      return clock.now;
    };
    const first = nextBlink();
    return nextBlink() - first;
  });
  expect(Math.abs(ours / original - 1)).toBeLessThan(0.005);
});
