import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cpu } from '../../../core/chad/cpu.ts';
import { IdleSkipper } from '../../../core/chad/idle-skipper.ts';
import { IO } from '../../../core/chad/registers.ts';
import { assemble } from '../../support/chad.ts';

/** A CPU with only a cycle counter, which starts at `start`, and a latch. */
function machine(source: string, cellBits: number, start: number) {
  const outside = { effects: 0, clockReads: 0, latches: new Int32Array(1) };
  const bus = {
    strobe() {},
    read: (register: number): number =>
      register === IO.cycles ? (outside.clockReads++, (cpu.cycles + start) | 0) : 0,
    write: (_: number, value: number) => (outside.latches[0] = value),
  };
  const cpu = new Cpu(bus, { cellBits, codeWords: 256, dataCells: 16 });
  cpu.code.set(assemble(source, cellBits));
  return { cpu, skipper: new IdleSkipper(cpu, outside), state: () => [cpu.save(), outside.latches] };
}

/** Each takes a cell and leaves one. */
const TIME_PIECES =
  `nop, invert, 2*, 2/, 2*c, 2/c, swapb, 0<, 0=, dup +, dup dup + +, 12345 +, -9000 +, 20000 +c carry +,
  -300 +c drop carry, 0x3fff and, 0x2000 and, 0x7f00 swap and, 0x5a5a xor, dup 0x1234 xor and, dup 777 + xor,
  io.cycles io@ +, io.cycles io@ invert +, io.cycles io@ xor, io.cycles io@ and, dup 20 !, 20 @ +, 20 @ swap 20 !,
  0x400 xor 20 @ swap 20 !, 0x800 xor a swap a!, dup 21 byte!, dup a!, a +, a xor dup a!, >r r@-1 rdrop, >r call:pause r>, 22 @ 1 + dup 22 ! +, 22 @ -3 + 22 !,
  dup @ drop, dup 0x3000 and @ +, dup 1 swap !, dup io.leds io!, dup >carry, carry +, 3 #B1F2 drop #B003 result +,
  dup 0< 24 @ + 24 !, dup 0= 26 @ + 26 !, 2* carry 28 @ + 28 !`.split(',');

test('leaping through loops that read the cycle counter changes nothing', { timeout: 30_000 }, () => {
  const CYCLES = 12_000;
  const loop = fc.record({
    pieces: fc.array(fc.constantFrom(...TIME_PIECES), { maxLength: 3 }),
    test: fc.constantFrom('0<', '0< 0=', 'nop', '0=', '0x1000 and', 'drop 0'),
    cellBits: fc.constantFrom(16, 16, 17, 24, 32),
    start: fc.noBias(fc.integer({ min: -0x8000, max: 0x8000 })),
    cut: fc.noBias(fc.integer({ min: 2000, max: CYCLES })),
  });
  let leapt = 0;
  const property = fc.property(loop, ({ pieces, test, cellBits, start, cut }) => {
    const source = `again: io.cycles io@ ${pieces.join(' ')} ${test} if0:again 30 @ 1 + 30 ! jump:again pause: ;`;
    const [quick, plain] = [machine(source, cellBits, start), machine(source, cellBits, start)];
    for (const limit of [cut, CYCLES]) {
      quick.skipper.run(limit);
      while (plain.cpu.cycles < limit) plain.cpu.step();
      expect(quick.state()).toEqual(plain.state());
    }
    if (quick.skipper.skipped > CYCLES / 2) leapt++;
  });
  fc.assert(property, { seed: 6, numRuns: 300, endOnFailure: true });
  expect(leapt).toBeGreaterThan(60);
});

test('a wait for a deadline of two cells, read as high, low and high again, is leapt', () => {
  const source = `1 112345 again: over over call:now invert >r invert +c drop carry + r> + 0< if0:again io.cycles io@ halt
    now: 2 @ io.cycles io@ swap dup 2 @ xor if0:steady drop drop jump:now steady: ;`;
  const [quick, plain] = [machine(source, 24, 0), machine(source, 24, 0)];
  for (const turn of [0, 1]) {
    for (const { cpu } of [quick, plain]) cpu.data[1] = turn;
    quick.skipper.run(quick.cpu.cycles + 100_000);
    while (plain.cpu.cycles < quick.cpu.cycles) plain.cpu.step();
    expect(quick.state()).toEqual(plain.state());
    expect([quick.cpu.t > 100_000, quick.skipper.skipped > 95_000 * (turn + 1)]).toEqual([turn === 1, true]);
  }
});
