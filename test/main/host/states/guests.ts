/** Guests that never leave their disks alone, and a bench with files to run them on. */
import { createHash } from 'node:crypto';
import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { Bench } from '../../../../core/bench.ts';
import { unusedPath } from '../../../../main/files/paths.ts';
import { Media } from '../../../../main/host/media.ts';
import { BenchStates } from '../../../../main/host/states/bench-states.ts';
import { mapLeaves, takeApart } from '../../../../main/host/states/plain.ts';
import { bootableDisk, ourRoms } from '../../../support/bench.ts';
import { workspace } from '../../../support/command.ts';

const put = (nibble: number, wait = 'short') => `lda #${nibble}\nsta $C0ED\nora $C0EC\njsr ${wait}`;
const SECTOR = [0xd5, 0xaa, 0xad, 0xb7, ...Array(341).fill(0x96), 0xb7, 0xde, 0xaa, 0xeb, 0xff];

/** Rewrites sector after sector of the floppy's track 0. $300 sums the nibbles that it reads on the way. */
export const floppyWriter = () =>
  bootableDisk(`
        lda $C0E9
seek:   jsr get
        cmp #$D5
        bne seek
        jsr get
        jsr get
        cmp #$96
        bne seek
        ldx #11
:       jsr get
        dex
        bne :-
        lda $C0ED
        lda $C0EE
        lda #$FF
        sta $C0EF
        ora $C0EC
        jsr long
        ${[...Array(5).fill(put(0xff, 'long')), ...SECTOR.map((nibble) => put(nibble))].join('\n')}
        lda $C0EE
        lda #150
        jsr WAIT
        jmp seek
get:    lda $C0EC
        bpl get
        tay
        adc $300
        sta $300
        tya
        rts
long:   ${'nop\n'.repeat(4)}
short:  ${'nop\n'.repeat(5)}
        rts`);

const send = (...bytes: number[]) => bytes.map((byte) => `lda #${byte}\nsta $C094`).join('\n');
const command = (index: number, argument: number[], crc = 1) =>
  send(0xff, 0x40 | index, ...argument, crc, ...Array(8).fill(0xff));

/** Reads a block of the SD card and writes it back with one added to each byte, for ever. $300 has its last byte. */
export const cardWriter = () =>
  bootableDisk(`
        lda #1
        sta $C095
        ${command(0, [0, 0, 0, 0], 0x95)}
        ${command(8, [0, 0, 1, 0xaa], 0x87)}
        ${`${command(55, [0, 0, 0, 0])}\n${command(41, [0x40, 0, 0, 0])}\n`.repeat(3)}
again:  ${send(0xff, 0x51, 0, 0, 2, 0, 1)}
:       jsr get
        cmp #$FE
        bne :-
        ldx #0
:       jsr get
        jsr get
        sta $300
        inx
        bne :-
        ${send(0xff, 0xff)}
        ${command(24, [0, 0, 2, 0])}
        ${send(0xfe)}
        lda $300
        inc a
:       sta $C094
        sta $C094
        inx
        bne :-
:       jsr get
        inx
        bne :-
        jmp again
get:    ${send(0xff)}
        lda $C094
        rts`);

export const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

/** A bench's state, in a form that is quick to compare. */
export function stateOf(bench: Bench) {
  const state = bench.save();
  // It means nothing unless an interrupt is pending.
  if (state.apple2.cpu.irqSources === 0) state.apple2.cpu.irqSince = 0;
  return mapLeaves(state, (leaf) => (ArrayBuffer.isView(leaf) ? digest(takeApart(leaf)!.bytes) : leaf));
}

/** A number stands for an empty sparse file of that size. */
export function folderWith(files: Record<string, Uint8Array | number>) {
  const space = workspace();
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(space.path(name), typeof content === 'number' ? '' : content);
    if (typeof content === 'number') truncateSync(space.path(name), content);
  }
  function start(readOnly = false) {
    const roms = ourRoms();
    const bench = new Bench(roms);
    const media = new Media(bench, {
      readOnly,
      refuges: [(name) => unusedPath(space.path(''), name)],
      notify() {},
    });
    onTestFinished(() => media.ejectAll());
    const states = new BenchStates(bench, media, roms);
    return {
      bench,
      media,
      save: (name = 'state') => states.save(space.path(name), 'apple2'),
      load: (name = 'state') => states.load(space.path(name)),
    };
  }
  return {
    ...space,
    start,
    names: () => readdirSync(space.path('')).sort(),
    /** Mounts all the files in turn. The first boots. */
    boot(readOnly = false) {
      const started = start(readOnly);
      for (const name of Object.keys(files))
        started.media.mount(space.path(name), name.endsWith('.img') ? 'sd' : 'empty');
      return started;
    },
  };
}
