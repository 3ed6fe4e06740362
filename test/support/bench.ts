/** A bench built from the sources in roms/, worked as a user works it. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { TestContext } from 'vitest';
import { baysFor, isDrive, type BayId } from '../../core/bays.ts';
import { Bench } from '../../core/bench.ts';
import { assemble } from '../../core/lang/asm6502/assembler.ts';
import { MemoryStore } from '../../core/media/byte-store.ts';
import { openImage } from '../../core/media/images/image.ts';
import { operatorOf, TimeoutError } from '../../core/operator.ts';
import { ROM_NAMES, type RomName, type Roms } from '../../core/roms.ts';
import { ROM_BUILDERS } from '../../scripts/roms.ts';
import { needOutside } from './needs.ts';

const built: Partial<Roms> = {};

export function ourRoms(others: Partial<Roms> = {}) {
  const rom = (name: RomName) => others[name] ?? (built[name] ??= ROM_BUILDERS[name]());
  return { ...others, ...Object.fromEntries(ROM_NAMES.map((name) => [name, rom(name)])) } as Roms;
}

/** Apple's ROM, as a black box to compare with. Without it the test skips. */
export const originalRom = (context: TestContext) =>
  new Uint8Array(readFileSync(needOutside(context, 'AppleWin/resource/Apple2e_Enhanced.rom')));

const INCLUDES = join(import.meta.dirname, '../../roms/include');

/** Assembles at `origin`, with the names in roms/include defined. */
export function assembleText(source: string, origin: number) {
  const includes = ['hardware', 'zeropage', 'monitor', 'macros'].map((name) => `.include "${name}.inc"\n`);
  const main = join(INCLUDES, 'test.s');
  const text = new TextEncoder().encode(`${includes.join('')}.org ${origin}\n${source}\n`);
  return assemble(main, { readFile: (path) => (path === main ? text : readFileSync(path)) });
}

/** A ProDOS-order disk for slot 7 that loads this program at $0A00 and runs it, then waits for ever. */
export function bootableDisk(source: string | Uint8Array, blockCount = 1600) {
  const program = typeof source === 'string' ? assembleText(`${source}\njmp *`, 0xa00).bytes : source;
  const loader = `
          .byte 1
          lda $C7FF
          sta call+1
    next: inc $45
          inc $45
          inc $46
    call: jsr $C700
          lda $46
          cmp #${Math.ceil(program.length / 512)}
          bne next
          jmp $0A00`;
  const disk = new Uint8Array(blockCount * 512);
  disk.set(assembleText(loader, 0x800).bytes);
  disk.set(program, 512);
  return disk;
}

export interface Registers {
  a: number;
  x: number;
  y: number;
  p: number;
}

const RETURN_TO = 0x0300;

export class Rig {
  readonly bench;
  readonly apple2;
  readonly operator;

  /** The //e is off until `boot` or `powerOn`. */
  constructor(roms: Partial<Roms> = {}) {
    this.bench = new Bench(ourRoms(roms));
    this.apple2 = this.bench.apple2;
    this.operator = operatorOf(this.bench, 'apple2');
  }

  /** A path is read into memory. Block images are written in place in `bytes`; floppies through `image`. */
  insert(
    file: string | Uint8Array,
    bay?: BayId,
    name = typeof file === 'string' ? basename(file) : 'test.po',
  ) {
    const bytes = typeof file === 'string' ? new Uint8Array(readFileSync(file)) : file;
    const as = bay?.startsWith('s7') ? 'blocks' : bay === 'sd' ? 'sd' : undefined;
    const image = openImage(name, new MemoryStore(bytes), { as });
    bay ??= baysFor(image.kind)[0];
    this.bench.insert(bay, image);
    return { bytes, image, bay };
  }

  boot(...what: Parameters<Rig['insert']>) {
    const inserted = this.insert(...what);
    if (isDrive(inserted.bay)) this.bench.boot(inserted.bay);
    return inserted;
  }

  powerOn() {
    this.bench.power('apple2', true);
    return this;
  }

  type(text: string) {
    this.showingScreen(() => this.operator.type(text));
    return this;
  }

  waitFor(text: string, seconds = 120) {
    this.operator.timeout = seconds;
    this.showingScreen(() => this.operator.waitFor(text));
    return this;
  }

  runFor(seconds: number) {
    this.operator.runFor(seconds);
    return this;
  }

  /** The 24 lines, without trailing spaces. */
  lines() {
    return this.apple2.video.textLines().map((line) => line.trimEnd());
  }

  text() {
    return this.operator.text();
  }

  /** As the CPU sees memory now. */
  peek(address: number, length = 1) {
    return Array.from({ length }, (_, index) => this.apple2.bus.peek(address + index));
  }

  poke(address: number, bytes: Iterable<number>) {
    for (const byte of bytes) this.apple2.bus.poke(address++, byte);
    return this;
  }

  /** Calls a routine. `cycles` runs from its first instruction to the end of its RTS. */
  call(address: number, registers: Partial<Registers> = {}, limit = 20_000_000) {
    const { cpu, clock } = this.apple2;
    Object.assign(cpu, { s: 0xff, pc: address }, registers);
    cpu.push((RETURN_TO - 1) >> 8);
    cpu.push((RETURN_TO - 1) & 0xff);
    const start = clock.now;
    while (cpu.pc !== RETURN_TO || cpu.s !== 0xff) {
      if (clock.now - start > limit) throw new Error(`the routine did not return:\n${this.text()}`);
      clock.runUntil(clock.now + 1);
    }
    return { a: cpu.a, x: cpu.x, y: cpu.y, p: cpu.p, cycles: clock.now - start };
  }

  /** Assembles a routine at $6000 and calls it. An RTS is added. */
  run(source: string, registers?: Partial<Registers>) {
    this.poke(0x6000, assembleText(`${source}\nrts`, 0x6000).bytes);
    return this.call(0x6000, registers);
  }

  private showingScreen(step: () => void) {
    try {
      step();
    } catch (error) {
      if (error instanceof TimeoutError) error.message += `\n${this.text()}`;
      throw error;
    }
  }
}
