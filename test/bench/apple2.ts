import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { APPLE2_HZ } from '../../core/apple2/scheduler.ts';
import { Cpu6502 } from '../../core/cpu6502/cpu.ts';
import { dataFolder } from '../../main/host/library.ts';
import { DIST } from '../../main/host/roms.ts';
import { assembleText, bootableDisk, Rig } from '../support/bench.ts';
import { FlatBus } from '../support/flat-bus.ts';
import { findOutside, findProgram } from '../support/needs.ts';
import { cpuSeconds, typical, wallSeconds, type Benchmark } from './measure.ts';
import { CHANGING_HIRES, MIXED_WORK, SCROLLING } from './programs.ts';

const CYCLES = 100_000_000;
const FLOPPY_BYTES = 143_360;
const ORIGIN = 0xa00;
const KLAUS = { start: 0x400, success: 0x3469, cycles: 96_600_000 };
const A2OSX_PROMPT = 'root/$';

const megahertz = (cycles: number, run: () => void) => typical(() => cycles / cpuSeconds(run) / 1e6);

function cpuAlone(fast: boolean) {
  const bus = Object.assign(new FlatBus(), fast ? {} : { fastPath: undefined });
  bus.memory.set(assembleText(MIXED_WORK, ORIGIN).bytes, ORIGIN);
  const cpu = Object.assign(new Cpu6502(bus, '65c02'), { pc: ORIGIN });
  return megahertz(CYCLES, () => cpu.runUntil(cpu.cycles + CYCLES));
}

function klaus(path: string) {
  const bus = new FlatBus();
  const cpu = new Cpu6502(bus, '65c02');
  return megahertz(KLAUS.cycles, () => {
    bus.memory.set(readFileSync(path));
    cpu.pc = KLAUS.start;
    cpu.runUntil(cpu.cycles + KLAUS.cycles);
    if (cpu.pc !== KLAUS.success) throw new Error('the test did not reach its end');
  });
}

/** The header is sim65's version 2: a 65C02, no C stack, and where to load and to start. It exits when time is up. */
function sim65(program: string) {
  const file = join(dataFolder(), 'mixed.sim');
  const header = `.byte "sim65", 2, 1, 0\n.word ${ORIGIN}, ${ORIGIN}`;
  writeFileSync(file, Buffer.concat([assembleText(header, 0).bytes, assembleText(MIXED_WORK, ORIGIN).bytes]));
  return typical(() => {
    const seconds = wallSeconds(() => {
      const { stderr } = spawnSync(program, ['-x', String(CYCLES), file], { encoding: 'utf8' });
      if (!stderr.includes('Maximum number of cycles')) throw new Error(stderr);
    });
    return CYCLES / seconds / 1e6;
  });
}

/** Its boot sector asks for the whole of track 0, and then boots again. */
function rebootingFloppy() {
  const image = new Uint8Array(FLOPPY_BYTES);
  image.set(assembleText('.byte 16\njmp $C600', 0x800).bytes);
  return image;
}

function wholeMachine(disk: Uint8Array, skipsFrames = false) {
  const rig = new Rig();
  rig.operator.skipsFrames = skipsFrames;
  rig.boot(disk);
  return megahertz(CYCLES, () => rig.runFor(CYCLES / APPLE2_HZ));
}

function boot(path: string) {
  const rig = new Rig();
  return typical(() => {
    const start = rig.apple2.clock.now;
    rig.boot(path);
    const seconds = cpuSeconds(() => rig.waitFor(A2OSX_PROMPT));
    return (rig.apple2.clock.now - start) / seconds / 1e6;
  });
}

function command(path: string) {
  const copy = join(dataFolder(), 'disk.po');
  const words = [join(DIST, 'main/windfall.js'), 'run', copy, '--wait', A2OSX_PROMPT];
  return typical(() => {
    writeFileSync(copy, readFileSync(path));
    return wallSeconds(() => execFileSync(process.execPath, words));
  });
}

const given = (path: string | undefined, measure: (path: string) => number) => () =>
  path === undefined ? undefined : measure(path);
const a2osx = (name: string) => findOutside(`A2osX/_Media/${name}`);
const klausFile = findOutside('6502_65C02_functional_tests/bin_files/6502_functional_test.bin');
const inMegahertz = (name: string, measure: Benchmark['measure']) => ({ name, unit: 'MHz', measure });

export const apple2Benchmarks: Benchmark[] = [
  inMegahertz('65C02 alone: mixed work', () => cpuAlone(true)),
  inMegahertz('65C02 alone: mixed work, without the fast path', () => cpuAlone(false)),
  inMegahertz('65C02 alone: mixed work, in sim65', given(findProgram('sim65'), sim65)),
  inMegahertz("65C02 alone: Klaus Dormann's 6502 test", given(klausFile, klaus)),
  inMegahertz('Whole //e: mixed work, still text', () => wholeMachine(bootableDisk(MIXED_WORK))),
  inMegahertz('Whole //e: scrolling text', () => wholeMachine(bootableDisk(SCROLLING))),
  inMegahertz('Whole //e: changing hi-res', () => wholeMachine(bootableDisk(CHANGING_HIRES))),
  inMegahertz('Whole //e: scrolling text, frames skipped', () => wholeMachine(bootableDisk(SCROLLING), true)),
  inMegahertz('Whole //e: changing hi-res, frames skipped', () =>
    wholeMachine(bootableDisk(CHANGING_HIRES), true),
  ),
  inMegahertz('Whole //e: a floppy that boots over and over', () => wholeMachine(rebootingFloppy())),
  inMegahertz('Whole //e: booting A2osX from a floppy', given(a2osx('STABLE.140.po'), boot)),
  inMegahertz('Whole //e: booting A2osX from an 800K disk', given(a2osx('STABLE.800.po'), boot)),
  {
    name: 'Whole //e: windfall run to that prompt',
    unit: 's',
    measure: given(a2osx('STABLE.800.po'), command),
  },
];
