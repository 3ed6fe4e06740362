import { describe, expect, test } from 'vitest';
import { UNDRIVEN } from '../../../../../core/apple2/cards/card.ts';
import { Disk2Card } from '../../../../../core/apple2/cards/disk2/disk2-card.ts';
import { APPLE2_HZ, Scheduler } from '../../../../../core/apple2/scheduler.ts';
import type { Floppy } from '../../../../../core/media/floppy/floppy.ts';
import { encodeSector } from '../../../../../core/media/floppy/six-and-two.ts';
import { blankImage } from '../../../../../core/media/images/image.ts';
import {
  blockOf,
  cellsOf,
  fluxOf,
  noise,
  numberedTrack,
  openFloppy,
  wozFile,
  type WozTrack,
} from '../../../media/images/samples.ts';

const [MOTOR_OFF, MOTOR_ON, DRIVE_1, DRIVE_2, SHIFT, LOAD, READ, WRITE] = [8, 9, 10, 11, 12, 13, 14, 15];
const TURN = 51_024 * 4;

const wozOf = (tracks: WozTrack[], timing = 32) => openFloppy('a', wozFile(tracks, { timing }));
const blank = (format: 'dsk' | 'nib' | 'woz' = 'dsk') => openFloppy('a', blankImage(format, 280));
const hexOf = (nibbles: Iterable<number>) => Buffer.from([...nibbles]).toString('hex');

/** Works the card with the timing of a 6502 program. The motor starts on. */
class Driver {
  readonly cpu = { cycles: 0, runUntil() {}, stopBy() {} };
  readonly card = new Disk2Card(
    { slot: 6, clock: new Scheduler(this.cpu), setIrq() {}, dmaRead: () => 0, dmaWrite() {} },
    new Uint8Array(256),
  );

  constructor(floppy?: Floppy) {
    this.card.insert(0, floppy);
    this.card.read(MOTOR_ON);
  }

  wait(cycles: number) {
    this.cpu.cycles += cycles;
    return this;
  }

  touch(register: number, after = 4) {
    return this.wait(after).card.read(register);
  }

  nibble(after = 12) {
    let value = this.touch(SHIFT, after);
    while (value < 0x80) value = this.touch(SHIFT, 7);
    return value;
  }

  nibbles(count: number) {
    return Array.from({ length: count }, () => this.nibble());
  }

  /** Reads on to the end of these nibbles, and returns the cycle. */
  find(...mark: number[]) {
    const limit = this.cpu.cycles + 3 * TURN;
    const seen: number[] = [];
    while (!mark.every((nibble, i) => seen.at(i - mark.length) === nibble)) {
      seen.push(this.nibble());
      if (this.cpu.cycles > limit) throw new Error(`${hexOf(mark)} is not on the track`);
    }
    return this.cpu.cycles;
  }

  /** Holds each set of magnets in turn, and returns the track after each. */
  magnets(...sets: number[][]) {
    return sets.map((on) => {
      for (let phase = 0; phase < 4; phase++) this.touch(phase * 2 + Number(on.includes(phase)));
      return this.wait(3000).card.track(0);
    });
  }

  senseProtection() {
    this.touch(LOAD);
    return this.touch(READ) >= 0x80;
  }

  /** A load every 32 cycles, or 40 for a sync nibble. */
  write(syncs: number, nibbles: number[]) {
    this.senseProtection();
    [...Array(syncs).fill(0xff), ...nibbles].forEach((nibble, i) => {
      this.wait(i === 0 ? 9 : i <= syncs ? 36 : 28).card.write(i === 0 ? WRITE : LOAD, nibble);
      this.touch(SHIFT);
    });
    this.touch(READ, 28);
  }

  writeSectorZero(data: Uint8Array) {
    this.find(0xaa, 0xaa, 0xaa, 0xaa, 0xff, 0xfe, 0xde, 0xaa);
    this.wait(50).write(5, [0xd5, 0xaa, 0xad, ...encodeSector(data), 0xde, 0xaa, 0xeb]);
  }
}

describe('reading', () => {
  const pattern = [0xd5, ...encodeSector(noise(256))];
  const cells = cellsOf(pattern);

  test.for([28, 31, 32, 35])('a seven-cycle loop sees each nibble once at bit timing %i', (timing) => {
    const driver = new Driver(wozOf([{ stops: [0], cells }], timing));
    const start = driver.find(0xff, 0xd5);
    expect(driver.nibbles(343)).toEqual(pattern.slice(1));
    expect(Math.abs(driver.cpu.cycles - start - 343 * timing)).toBeLessThan(14);
  });

  test('a flux track passes at its own changing speed', () => {
    const flux = Uint8Array.of(
      ...fluxOf(cellsOf([0xd5, ...pattern, 0xff]), 28),
      ...fluxOf(cellsOf([0xd4, ...pattern, 0xff]), 35),
    );
    const driver = new Driver(wozOf([{ stops: [0], flux }]));
    const cyclesPerNibble = [0xd5, 0xd4].map((mark) => {
      const start = driver.find(0xff, mark);
      expect(driver.nibbles(344)).toEqual(pattern);
      return Math.round((driver.cpu.cycles - start) / 344);
    });
    expect(cyclesPerNibble).toEqual([29, 36]);
  });

  test('a nibble shows for eight cycles, and then the next builds up', () => {
    const driver = new Driver(wozOf([{ stops: [0], cells: cellsOf([0xd5, 0xaa, 0xb7, 0xff], 7) }]));
    driver.find(0xff, 0xd5);
    while (driver.touch(SHIFT, 1) !== 0xaa);
    const seen = Array.from({ length: 8 }, () => driver.touch(SHIFT, 4));
    expect(seen).toEqual([0xaa, 0b10, 0b101, 0b1011, 0b10110, 0b101101, 0b1011011, 0xb7]);
  });

  test('sensing write protection drops cells, so that the next nibbles are read out of step', () => {
    const e7 = [...'11100111'.repeat(3), ...('11100111' + '0' + '11100111' + '00' + '11100111'.repeat(2))];
    const driver = new Driver(
      wozOf([{ stops: [0], cells: Uint8Array.of(...cellsOf([0xd5]), ...e7.map(Number)) }]),
    );
    driver.find(0xd5, 0xe7, 0xe7, 0xe7);
    driver.touch(LOAD, 8);
    expect([driver.nibble(9), ...driver.nibbles(2)]).toEqual([0xee, 0xe7, 0xfc]);
  });

  test('a stretch with no flux reads differently each turn, but alike in every run', () => {
    const floppy = wozOf([
      { stops: [0], cells: Uint8Array.of(...cellsOf([0xd5, 0xaa]), ...new Uint8Array(200)) },
    ]);
    const run = () => {
      const driver = new Driver(floppy);
      return Array.from({ length: 5 }, () => (driver.find(0xff, 0xd5, 0xaa), hexOf(driver.nibbles(8))));
    };
    expect(new Set(run()).size).toBe(5);
    expect(run()).toEqual(run());
  });

  test('an empty drive gives noise, so that a guest can time out', () => {
    const driver = new Driver();
    expect(new Set(driver.nibbles(200)).size).toBeGreaterThan(20);
    expect(driver.card.spinning).toBe(false);
  });

  test('a turn takes a fifth of a second, but not always to the cycle', () => {
    const driver = new Driver(blank());
    const times = Array.from({ length: 12 }, () => driver.find(0x96, 0xff, 0xfe, 0xaa, 0xaa, 0xaa, 0xaa));
    const errors = times.map((time, turn) => time - times[0] - turn * TURN);
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(60);
    expect(Math.max(...errors) - Math.min(...errors)).toBeGreaterThan(7);
  });

  test('the disk keeps turning through a day of being left alone', () => {
    const [near, far] = [1, 432_000].map((turns) => {
      const driver = new Driver(blank()).wait(turns * TURN + 50_000);
      driver.find(0xd5, 0xaa, 0x96);
      return driver.nibbles(8);
    });
    expect(far).toEqual(near);
  });

  test('odd registers leave the bus alone', () => {
    const driver = new Driver(blank());
    expect([1, MOTOR_ON, LOAD].map((register) => driver.touch(register))).toEqual(Array(3).fill(UNDRIVEN));
  });
});

describe('the head', () => {
  test('steps by half tracks, and by quarters between two magnets', () => {
    const driver = new Driver(blank());
    expect(driver.magnets([1], [2], [2, 3], [3], [], [3, 0], [0], [3], [1, 2, 3])).toEqual([
      0.5, 1, 1.25, 1.5, 1.5, 1.75, 2, 1.5, 1,
    ]);
  });

  test('is not moved by an opposite magnet, a brief pulse, or anything while the drive is off', () => {
    const driver = new Driver(blank());
    expect(driver.magnets([2], [1, 3], [])).toEqual([0, 0, 0]);
    driver.touch(3);
    driver.touch(2, 30);
    expect(driver.wait(3000).card.track(0)).toBe(0);
    driver.touch(MOTOR_OFF);
    expect(driver.wait(2 * APPLE2_HZ).magnets([1])).toEqual([0]);
  });

  test('stops at both ends', () => {
    const driver = new Driver(blank());
    const steps = (direction: number) => Array.from({ length: 101 }, (_, i) => [(i * direction) & 3]);
    expect(Math.max(...driver.magnets(...steps(1)))).toBe(39.75);
    expect(driver.magnets(...steps(-1)).at(-1)).toBe(0);
  });

  test('keeps its angle between tracks of different lengths', () => {
    const marked = (syncs: number) => Uint8Array.of(...cellsOf([0xd5], syncs), ...cellsOf([0xd4], syncs));
    const tracks = [2000, 2500].map((syncs, i) => ({ stops: [2 * i], cells: marked(syncs) }));
    const driver = new Driver(wozOf(tracks));
    const halfWay = driver.find(0xd5);
    driver.touch(3);
    expect((driver.find(0xd4) - halfWay) / (2500 * 40)).toBeCloseTo(1, 2);
  });
});

describe('the motor', () => {
  test('runs on for a second, and then the register stands still', () => {
    const driver = new Driver(blank());
    driver.touch(MOTOR_OFF);
    driver.touch(MOTOR_OFF, APPLE2_HZ - 20_000);
    expect(new Set(driver.nibbles(400)).size).toBeGreaterThan(1);
    expect([driver.card.spinning, driver.wait(10_000).card.spinning]).toEqual([true, false]);
    const activity = driver.card.activity(0);
    expect(new Set(Array.from({ length: 50 }, () => driver.touch(SHIFT, 9))).size).toBe(1);
    expect(driver.card.activity(0)).toBe(activity);
  });

  test('stops at once on reset', () => {
    const { card } = new Driver(blank());
    card.reset();
    expect(card.spinning).toBe(false);
  });

  test('only the selected drive reads, steps and lights', () => {
    const driver = new Driver(blank());
    driver.card.insert(1, wozOf([{ stops: [2], cells: cellsOf([0xd4]) }]));
    driver.touch(DRIVE_2);
    const activity = driver.card.activity(0);
    expect(driver.magnets([1], [])).toEqual([0, 0]);
    driver.find(0xff, 0xff, 0xd4);
    expect([driver.card.track(1), driver.card.activity(0)]).toEqual([0.5, activity]);
    driver.touch(DRIVE_1);
    expect(driver.find(0xd5, 0xaa, 0x96)).toBeGreaterThan(0);
  });
});

describe('writing', () => {
  test.for(['dsk', 'nib', 'woz'] as const)('a sector reaches the %s file', (format) => {
    const floppy = blank(format);
    new Driver(floppy).writeSectorZero(noise(256));
    const { blocks } = openFloppy('a', floppy.encode());
    expect(blockOf(blocks, 0)).toEqual(Uint8Array.of(...noise(256), ...new Uint8Array(256)));
  });

  test('a protected disk says so and is not changed', () => {
    const floppy = blank();
    const driver = new Driver(floppy);
    expect(driver.senseProtection()).toBe(false);
    floppy.writeProtected = true;
    expect(driver.senseProtection()).toBe(true);
    driver.writeSectorZero(noise(256));
    expect(floppy.revision).toBe(0);
  });

  test('phase 1 protects the disk too', () => {
    const driver = new Driver(blank());
    driver.magnets([1]);
    expect(driver.senseProtection()).toBe(true);
  });

  test('an unformatted stop gets a track, which the stops beside it also read', () => {
    const floppy = wozOf([{ stops: [0], cells: numberedTrack(0) }]);
    const driver = new Driver(floppy);
    driver.magnets([1], [2], []);
    driver.write(10, [0xd4, 0xb7, 0x9e]);
    driver.magnets([2, 3]);
    driver.find(0xff, 0xd4, 0xb7, 0x9e);
    expect([2, 3, 4, 5, 6].map((stop) => floppy.trackAt(stop) !== undefined)).toEqual([
      false,
      true,
      true,
      true,
      false,
    ]);
  });
});

describe('state', () => {
  test('a restored card carries on alike, through noise and a step in progress', () => {
    const [first, second] = [new Driver(blank()), new Driver(blank())];
    first.nibbles(300);
    first.touch(3);
    second.cpu.cycles = first.cpu.cycles;
    second.card.restore(JSON.parse(JSON.stringify(first.card.save())));
    expect(second.nibbles(300)).toEqual(first.nibbles(300));
    expect(second.card.save()).toEqual(first.card.save());
  });

  test('peeking changes nothing', () => {
    const [watched, alone] = [new Driver(), new Driver()];
    for (let i = 0; i < 1600; i++) watched.wait(3).card.peek(i & 15);
    alone.wait(4800);
    expect(watched.card.save()).toEqual(alone.card.save());
  });
});
