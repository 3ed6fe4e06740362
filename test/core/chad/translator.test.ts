import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Cpu } from '../../../core/chad/cpu.ts';
import { Translator, type Thresholds } from '../../../core/chad/translator/translator.ts';
import { assemble, bootStream, chadProgram, chadRig, FIB } from '../../support/chad.ts';

const CODE_WORDS = 128;
const EAGER = { heat: 2, payback: 0 };

afterEach(() => vi.unstubAllGlobals());

/** A CPU whose bus keeps a digest of every access and its cycle, and can write code, interrupt and ask for a stop. */
function machine(code: number[], cellBits = 24, thresholds?: Thresholds) {
  let digest = 0;
  const note = (...values: number[]) =>
    (digest = [...values, cpu.cycles].reduce((sum, value) => Math.imul(sum ^ value, 0x01000193) + 1, digest));
  const cpu: Cpu = new Cpu(
    {
      strobe(register) {
        if ((note(1, register) & 0x700) === 0) cpu.stopRequested = true;
      },
      read: (register) => note(2, register),
      write(register, value) {
        const choice = (note(3, register, value) >> 8) & 31;
        if (choice === 0) cpu.writeCode(digest >> 16, value);
        if (choice === 1) cpu.requestInterrupt(2);
        if (choice === 2) cpu.stopRequested = true;
      },
    },
    { cellBits, codeWords: CODE_WORDS, dataCells: 64 },
  );
  cpu.code.set(code);
  return { cpu, translator: new Translator(cpu, thresholds), state: () => ({ ...cpu.save(), digest }) };
}

const WORDS =
  'dup drop swap over nip + +c and xor invert 0= 0< 2* 2/ 2*c 2/c carry @ ! byte! half! a a! r@ >r r> io@ io!';
const within =
  (...kinds: number[]) =>
  (limit: number) =>
    fc.tuple(fc.constantFrom(...kinds), fc.noBias(fc.nat(limit))).map(([kind, value]) => kind | value);
const instruction = fc.oneof(
  { weight: 1, arbitrary: within(0)(0xffff) },
  {
    weight: 6,
    arbitrary: within(0)(0x1fff).map((word) => ((word & 0xc) === 8 && word & 0x100 ? word ^ 8 : word)),
  },
  { weight: 6, arbitrary: fc.constantFrom(...assemble(WORDS), 8, 8) },
  { weight: 4, arbitrary: within(0x4000, 0x5000, 0xa000, 0xb000)(0xfff) },
  { weight: 3, arbitrary: within(0x8000, 0x8000, 0xc000, 0xe000, 0xe000, 0x4000)(CODE_WORDS - 1) },
);
const stage = fc.record({
  cycles: fc.noBias(fc.integer({ min: 1, max: 300 })),
  start: fc.constantFrom(undefined, 20, 40, 60, 80, 100),
  vector: fc.noBias(fc.nat(15)),
  patch: fc.option(fc.tuple(fc.nat(CODE_WORDS - 1), instruction), { freq: 2 }),
});

test.for(Array.from({ length: 17 }, (_, i) => 16 + i))(
  'agrees with the interpreter on any %i-bit code',
  (bits) => {
    const program = fc.array(instruction, { minLength: CODE_WORDS, maxLength: CODE_WORDS });
    let translated = 0;
    let total = 0;
    const property = fc.property(
      program,
      fc.array(stage, { minLength: 20, maxLength: 20 }),
      (code, stages) => {
        const [fast, plain] = [machine(code, bits, EAGER), machine(code, bits)];
        stages.forEach(({ cycles, start, vector, patch }, i) => {
          const limit = plain.cpu.cycles + cycles;
          for (const { cpu } of [fast, plain]) {
            cpu.stopRequested = false;
            cpu.pc = start ?? cpu.pc;
            if (vector >= 1 && vector <= 3) cpu.requestInterrupt(vector);
            if (patch && i % 3 === 0) cpu.writeCode(...patch);
          }
          fast.translator.run(limit);
          while (plain.cpu.cycles < limit && !plain.cpu.stopRequested) plain.cpu.step();
          expect(JSON.stringify(fast.state())).toBe(JSON.stringify(plain.state()));
        });
        expect(fast.translator.available).toBe(true);
        translated += fast.translator.translatedCycles;
        total += fast.cpu.cycles;
      },
    );
    fc.assert(property, { seed: bits, numRuns: 5, endOnFailure: true });
    expect(translated / total).toBeGreaterThan(0.25);
  },
);

function runFib() {
  const { cpu, translator } = machine(assemble(`16 call:fib halt ${FIB}`));
  translator.run(500_000);
  expect([cpu.t, cpu.cycles]).toEqual([1597, 500_000]);
  return translator;
}

test('runs hot code translated', () => {
  expect(runFib().translatedCycles).toBeGreaterThan(450_000);
});

test('interprets where there is no WebAssembly', () => {
  vi.stubGlobal('WebAssembly', undefined);
  expect(runFib().translations).toBe(0);
});

test('interprets, and asks only once, where new code is forbidden', () => {
  const Module = vi.fn(function () {
    throw new Error('code generation is disallowed');
  });
  vi.stubGlobal('WebAssembly', { Memory: Reflect.get(globalThis, 'WebAssembly').Memory, Module });
  expect(runFib().translations).toBe(0);
  expect(Module).toHaveBeenCalledTimes(1);
});

test.for([62, 63, 64])('a literal keeps its prefix after %i instructions, where a trace ends', (length) => {
  const { cpu, translator } = machine(
    assemble(`again: ${'nop '.repeat(length)} 0x1002 + jump:again`),
    24,
    EAGER,
  );
  translator.run(100 * (length + 4));
  expect(cpu.t).toBe(100 * 0x1002);
});

test('code that comes back is not translated again', () => {
  const applets = [1, 2, 3].map((step) => assemble(`again: ${step} + jump:again`));
  const { cpu, translator } = machine([]);
  for (let round = 0; round < 10; round++) {
    for (const applet of applets) {
      applet.forEach((word, address) => cpu.writeCode(address, word));
      translator.run(cpu.cycles + 30_000);
    }
  }
  expect([cpu.t, translator.translations]).toEqual([600_000, 3]);
});

test('code that keeps changing is seldom translated', () => {
  const { cpu, translator } = machine(assemble('again: 0 + jump:again'));
  for (let step = 0; step < 1000; step++) {
    cpu.writeCode(0, 0x4000 | step);
    translator.run(cpu.cycles + 900);
  }
  expect(cpu.t).toBe((300 * 999 * 500) % 2 ** 24);
  expect(translator.translations).toBeLessThan(100);
});

test('a hot loop sees its own write to the very next instruction', () => {
  // Each turn writes the literal at $1000 just before it is run: a 1 at first, and a 2 from the 4,096th turn on.
  const rig = chadProgram(`0 again: 0x1000 io.codeAddress io! 2 @ 1 + dup 2 ! 0x1000 and 0= 0x4002 + #D001`);
  const loop = assemble('io.codeData io! 0 + 2 @ 5000 xor');
  const { cpu } = rig.board;
  const place = (address: number, words: number[]) =>
    words.forEach((word, i) => cpu.writeCode(address + i, word));
  const again = cpu.code.indexOf(0xa001);
  place(0x1000 - 4, [...loop, 0x8000 | 0x1100, 0xc000 | again]);
  place(0x1100, [0xd100]);
  place(cpu.code.indexOf(0xd001), [0xc000 | (0x1000 - 4)]);
  rig.run(500_000);
  expect(rig.stack()).toEqual([4095 + 2 * 905]);
});

test('an applet that is loaded from flash replaces hot code', () => {
  const applet = (step: number) => bootStream(assemble(`${step} + ;`), { origin: 0x100 });
  const use = (address: number) =>
    `${address} io.flashInterpret io! 9999 >r turn${address}: #E100 r@-1 #0E20 if0:turn${address} rdrop`;
  const image = new Uint8Array(0x300);
  image.set(bootStream(assemble(`0 ${use(0x100)} ${use(0x200)} halt`)));
  image.set(applet(1), 0x100);
  image.set(applet(100), 0x200);
  const rig = chadRig(image);
  rig.run(500_000);
  expect(rig.stack()).toEqual([101 * 9999]);
});
