import { serialize } from 'node:v8';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { CHAD_HZ } from '../../../core/chad/board.ts';
import { IdleSkipper } from '../../../core/chad/idle-skipper.ts';
import {
  assemble,
  bootStream,
  chadProgram,
  chadRig,
  echoFlashImage,
  TERMINAL,
  WAITING_GUESTS,
} from '../../support/chad.ts';

type Rig = ReturnType<typeof chadRig>;

/** Pieces of a waiting loop. Some leave no trace, some come round in a few turns, and some never do. */
const PIECES = [
  'nop',
  'call:pause',
  'io.switches io@ io.leds io!',
  'io.paddles io@ 20 !',
  'io.buttons io@ if0:again',
  'io.uartFull io@ if0:again call:key call:emit',
  'io.uartData io@ drop',
  'io.uartBusy io@ 22 !',
  '24 @ invert 24 !',
  '26 @ 1 + 7 and 26 !',
  '28 @ 1 + 28 ! 0 @ dup dup drop drop drop nop nop nop nop',
  '0x100 31 byte! 0 31 byte!',
  'a 1 + a!',
  'carry invert >carry',
  'r@ 1 + rdrop >r',
  '5',
  'result 1 + 1 #B1F2 drop drop #B003',
  'io.cycles io@ 0x800 and if0:again',
  'io.lcdData io@ drop',
  '7 io.lcdData io!',
  '66 io.uartData io!',
];

function image(pieces: string[]) {
  const count = (address: number) => `${address} @ 1 + ${address} ! ;`;
  const source = `jump:main jump:tick jump:sent jump:received ${TERMINAL}
    tick: ${count(2)} sent: ${count(4)} received: ${count(6)} pause: ;
    main: 0x2e io.lcdCommand io! again: ${pieces.join(' ')} jump:again`;
  return bootStream(assemble(source, 16), { cellBits: 16 });
}

/** Plays the same on two boards, one of them a plain interpreter, and gives the other. */
function expectSameAsPlain(rig: () => Rig, play: (rig: Rig, cutting: boolean) => void) {
  const [quick, plain] = [rig(), rig()];
  play(quick, true);
  const stepping = vi.spyOn(IdleSkipper.prototype, 'run').mockImplementation((limit) => {
    const { cpu } = plain.board;
    while (cpu.cycles < limit && !cpu.stopRequested) cpu.step();
  });
  play(plain, false);
  stepping.mockRestore();
  const [one, other] = [quick, plain].map(({ board, lcd }) => serialize([board.save(), lcd.save()]));
  expect(quick.board.cpu.registers()).toEqual(plain.board.cpu.registers());
  expect(one.equals(other)).toBe(true);
  return quick.board;
}

test('skipping and cutting change nothing: the board matches a plain interpreter', () => {
  const stage = fc.record({
    cycles: fc.integer({ min: 1, max: 60_000 }),
    cut: fc.integer({ min: 7, max: 70_000 }),
    typed: fc.uint8Array({ maxLength: 3 }),
    controls: fc.nat(3),
  });
  let skipped = 0;
  let total = 0;
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }),
      fc.array(stage, { minLength: 2, maxLength: 5 }),
      (pieces, stages) => {
        const play = ({ board, paddles }: Rig, cutting: boolean) => {
          for (const { cycles, cut, typed, controls } of stages) {
            board.send(typed);
            board.switches = paddles.buttons = paddles.positions[0] = controls;
            const end = board.cycles + cycles;
            while (board.cycles < end) board.runUntil(cutting ? Math.min(end, board.cycles + cut) : end);
          }
        };
        const board = expectSameAsPlain(() => chadRig(image(pieces)), play);
        skipped += board.idleCycles;
        total += board.cycles;
      },
    ),
    { seed: 5, numRuns: 50, endOnFailure: true },
  );
  expect(skipped / total).toBeGreaterThan(0.2);
});

test('a guest that only polls is hardly run, and still wakes', () => {
  const rig = chadRig(echoFlashImage());
  for (let ms = 0; ms < 1000; ms++) rig.run(CHAD_HZ / 1000);
  expect(rig.board.idleCycles / CHAD_HZ).toBeGreaterThan(0.995);
  rig.board.switches = 3;
  rig.board.send(Buffer.from('x'));
  expect([rig.run(100).toString(), rig.board.leds]).toEqual(['x', 3]);
});

test('a long waiting loop is found too', () => {
  const rig = chadProgram('again: 300 wait: -1 + dup 0= if0:wait drop jump:again');
  rig.run(2 * CHAD_HZ);
  expect(rig.board.idleCycles / rig.board.cycles).toBeGreaterThan(0.98);
});

test.for(WAITING_GUESTS)('a guest that is $name is hardly run, with the same result', ({ rig }) => {
  const board = expectSameAsPlain(rig, ({ board, paddles, run }) => {
    for (let ms = 0; ms < 24; ms++) {
      if (ms % 10 === 9) board.send(Uint8Array.of((paddles.positions[1] = 100 + ms)));
      run(CHAD_HZ / 1000);
    }
  });
  expect(board.leds).toBeGreaterThan(1);
  expect(board.idleCycles / board.cycles).toBeGreaterThan(0.95);
});
