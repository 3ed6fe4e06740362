import { describe, expect, test } from 'vitest';
import type { BlockDevice } from '../../../core/media/block-device.ts';
import { bareRig } from '../../support/bare-apple2.ts';
import { bootableDisk, Rig } from '../../support/bench.ts';

const BLOCKS = 70000;

/** Drive 1 has a large disk with nothing behind it, and drive 2 is empty. */
function rigWithDisk(writeProtected = false) {
  const rig = bareRig();
  const written = new Map<number, number[]>();
  const device: BlockDevice = {
    blockCount: BLOCKS,
    writeProtected,
    readBlock(block, into) {
      if (block === 13) throw new Error('the host failed');
      into.fill(0).set([block >> 16, block >> 8, block], 509);
    },
    writeBlock: (block, from) => void written.set(block, [...from]),
  };
  rig.bench.insert('s7d1', { kind: 'blocks', device, description: '', locked: false });
  const entry = 0xc700 + rig.peek(0xc7ff)[0];
  const outcome = ({ a, x, y, p }: { a: number; x: number; y: number; p: number }) => ({
    error: a,
    carry: p & 1,
    count: x + 256 * y,
  });
  return Object.assign(rig, {
    written,
    prodos: (command: number, unit: number, block = 0, buffer = 0x2000) =>
      outcome(
        rig.poke(0x42, [command, unit, buffer & 255, buffer >> 8, block & 255, block >> 8]).call(entry),
      ),
    smartPort: (command: number, list: number[]) =>
      outcome(
        rig
          .poke(0x1000, list)
          .run(`jsr ${entry + 3}\n.byte ${command}\n.word $1000${command & 0x40 ? ', 0' : ''}`),
      ),
  });
}

describe('ProDOS calls', () => {
  test('read, write and give the size', () => {
    const rig = rigWithDisk();
    expect(rig.prodos(0, 0x70)).toEqual({ error: 0, carry: 0, count: 65535 });
    expect(rig.prodos(1, 0x70, 0x1234)).toMatchObject({ error: 0, carry: 0 });
    expect(rig.peek(0x21fd, 3)).toEqual([0, 0x12, 0x34]);
    expect(rig.prodos(2, 0x70, 5).error).toBe(0);
    expect(rig.written.get(5)).toEqual(rig.peek(0x2000, 512));
  });

  test('report an empty drive, a locked disk and a failure of the host', () => {
    const rig = rigWithDisk(true);
    const outcomes = [
      rig.prodos(1, 0xf0),
      rig.prodos(2, 0x70),
      rig.prodos(3, 0x70),
      rig.prodos(1, 0x70, 13),
      rig.prodos(9, 0x70),
    ];
    expect(outcomes.map(({ error, carry }) => [error, carry])).toEqual([
      [0x2f, 1],
      [0x2b, 1],
      [0x2b, 1],
      [0x27, 1],
      [1, 1],
    ]);
    expect(rig.written.size).toBe(0);
  });

  test('follow the memory switches, and survive a buffer over the I/O page', () => {
    const rig = rigWithDisk();
    rig.poke(0x42, [1, 0x70, 0, 0x20, 7, 0]).write(0xc005);
    rig.write(0xc0f0);
    expect(rig.peek(0x21ff)).toEqual([0]);
    rig.write(0xc003);
    expect(rig.peek(0x21ff)).toEqual([7]);
    expect(rigWithDisk().prodos(1, 0x70, 0, 0xc0f0).error).toBe(0);
  });
});

describe('SmartPort calls', () => {
  test('are announced by the signature', () => {
    const peek = (address: number) => bareRig().peek(address)[0];
    expect([0xc701, 0xc703, 0xc705, 0xc707].map(peek)).toEqual([0x20, 0, 3, 0]);
  });

  test('count and describe the drives', () => {
    const rig = rigWithDisk(true);
    expect(rig.smartPort(0, [3, 0, 0, 0x20, 0])).toEqual({ error: 0, carry: 0, count: 8 });
    expect(rig.peek(0x2000)).toEqual([2]);
    expect(rig.smartPort(0, [3, 1, 0, 0x20, 3]).count).toBe(25);
    expect(rig.peek(0x2000, 15)).toEqual([0xfc, 0x70, 0x11, 0x01, 10, ...Buffer.from('WINDFALL 1')]);
    rig.smartPort(0, [3, 2, 0, 0x20, 0]);
    expect(rig.peek(0x2000, 4)).toEqual([0xe8, 0, 0, 0]);
  });

  test('reach blocks beyond 65,535', () => {
    const rig = rigWithDisk();
    expect(rig.smartPort(1, [3, 1, 0, 0x20, 3, 2, 1])).toEqual({ error: 0, carry: 0, count: 512 });
    expect(rig.peek(0x21fd, 3)).toEqual([1, 2, 3]);
    rig.smartPort(2, [3, 1, 0, 0x20, 0, 0, 1]);
    expect([...rig.written.keys()]).toEqual([0x10000]);
  });

  test.each([
    ['a block past the end', 1, [3, 1, 0, 0x20, 0x70, 0x11, 1], 0x2d],
    ['an empty drive', 1, [3, 2, 0, 0x20, 0, 0, 0], 0x2f],
    ['no such unit', 0, [3, 3, 0, 0x20, 0], 0x28],
    ['a read of the port', 1, [3, 0, 0, 0x20, 0, 0, 0], 0x11],
    ['a wrong parameter count', 1, [2, 1], 0x04],
    ['an unknown status code', 0, [3, 1, 0, 0x20, 9], 0x21],
    ['a call for character devices', 6, [1, 1], 0x01],
    ['an extended call', 0x41, [3, 1], 0x01],
  ])('refuse %s and return past their parameters', (_, command, list, error) => {
    expect(rigWithDisk().smartPort(command, list)).toMatchObject({ error, carry: 1 });
  });
});

describe('booting', () => {
  test('runs block 0 of the first drive', () => {
    const rig = new Rig();
    rig.boot(bootableDisk('lda $43\njsr PRBYTE\nlda #$A1\njsr COUT'));
    expect(rig.waitFor('70!', 2).text()).toContain('70!');
  });

  test('passes over a blank disk', () => {
    const [blank, empty] = [new Rig(), new Rig().powerOn()];
    blank.boot(new Uint8Array(819200), 's7d1');
    expect(blank.runFor(5).text()).toBe(empty.runFor(5).text());
  });
});
