/** A 6502 program that makes a list of ProDOS calls and records all that each gives back. */
import { hex } from '../../core/hex.ts';
import { assembleText, type Rig } from './bench.ts';

/** A string stands for the address of that path, and DATA for the address of the program's data buffer. */
export type Call = [command: number, ...parameters: (number | string | number[])[]];

const [RECORDS, RECORD_SIZE, PARAMETERS, HEAD, HEAD_SIZE] = [0x2200, 64, 8, 32, 32];
export const DATA = [0x00, 0x80];
export const DATA_SIZE = 0x1000;
export const word = (value: number) => [value & 0xff, value >> 8];
export const long = (value: number) => [value & 0xff, (value >> 8) & 0xff, value >> 16];
/** The address of one of nine 1K buffers for open files. */
export const buffer = (index: number) => word(0x9000 + index * 0x400);

const RUNNER = `
record = $06
page   = $08
sum    = $0A
        lda #$60                ; no clock, and a date of our own
        sta $BF06
        ldx #3
:       lda date,x
        sta $BF90,x
        dex
        bpl :-
        stz page
        lda #$80
        sta page+1
        ldy #0
@fill:  tya
        eor page+1
        sta (page),y
        iny
        bne @fill
        inc page+1
        lda page+1
        cmp #$90
        bne @fill
        lda #<${RECORDS}
        sta record
        lda #>${RECORDS}
        sta record+1
next:   lda (record)
        beq done
        cmp #$FF                ; sets the level
        bne :+
        ldy #${PARAMETERS}
        lda (record),y
        sta $BF94
        bra advance
:       sta command
        lda record
        ora #${PARAMETERS}
        sta list
        lda record+1
        sta list+1
        ldx #$5A
        ldy #$A5
        jsr $BF00
command: .byte 0
list:   .word 0
        php
        phy
        ldy #1
        sta (record),y
        iny
        txa
        sta (record),y
        iny
        pla
        sta (record),y
        iny
        pla
        and #$0B                ; C, Z and D
        sta (record),y
        jsr describe
advance:
        clc
        lda record
        adc #${RECORD_SIZE}
        sta record
        bcc next
        inc record+1
        bra next
done:   ldx #0
:       lda finished,x
        jsr COUT
        inx
        cpx #9
        bne :-
        jmp *

; Records the start of the data buffer, a sum of all of it, and a sum of the map of used pages.
describe:
        ldy #${HEAD}
:       lda $8000-${HEAD},y
        sta (record),y
        iny
        cpy #${HEAD + HEAD_SIZE}
        bne :-
        lda #$80
        sta page+1
        ldy #0
        tya
@add:   asl a
        adc (page),y
        iny
        bne @add
        inc page+1
        ldx page+1
        cpx #$90
        bne @add
        ldy #5
        sta (record),y
        ldx #22
        lda #0
        clc
:       rol a
        adc $BF58,x
        dex
        bpl :-
        iny
        sta (record),y
        rts
date:   .byte $C5, $34, 30, 14
finished:
        .byte $8D
        hitext "FINISHED"`;

let runner: Uint8Array | undefined;

export function callingProgram(calls: Call[]) {
  const program = new Uint8Array(0x6000);
  program.set((runner ??= assembleText(RUNNER, 0x2000).bytes));
  const paths = new Map<string, number>();
  let end = RECORDS + (calls.length + 1) * RECORD_SIZE;
  const addressOf = (path: string) => {
    if (!paths.has(path)) {
      paths.set(path, end);
      program.set([path.length, ...Buffer.from(path, 'latin1')], end - 0x2000);
      end += path.length + 1;
    }
    return word(paths.get(path)!);
  };
  calls.forEach(([command, ...parameters], index) => {
    const at = RECORDS + index * RECORD_SIZE - 0x2000;
    program[at] = command;
    program.set(
      parameters.flatMap((one) => (typeof one === 'string' ? addressOf(one) : one)),
      at + PARAMETERS,
    );
  });
  return program.subarray(0, end - 0x2000);
}

export function resultsOf(rig: Rig, calls: Call[]) {
  rig.waitFor('FINISHED', 600);
  return calls.map((call, index) => {
    const record = rig.peek(RECORDS + index * RECORD_SIZE, RECORD_SIZE);
    const text = (from: number, to: number) =>
      record
        .slice(from, to)
        .map((byte) => hex(byte, 2))
        .join(' ');
    return {
      call: `${index}: $${hex(call[0], 2)} ${JSON.stringify(call.slice(1))}`,
      error: record[1],
      /** X, Y and the flags. */
      registers: text(2, 5),
      sums: text(5, 7),
      parameters: text(PARAMETERS, PARAMETERS + 18),
      data: text(HEAD, HEAD + HEAD_SIZE),
    };
  });
}

export const create = (path: string, storage = 1, access = 0xc3, type = storage === 13 ? 15 : 6): Call => [
  0xc0,
  7,
  path,
  access,
  type,
  word(0x1234),
  storage,
  0,
  0,
  0,
  0,
];
export const destroy = (path: string): Call => [0xc1, 1, path];
export const rename = (path: string, to: string): Call => [0xc2, 2, path, to];
export const setInfo = (path: string, access: number, date = 0): Call => [
  0xc3,
  7,
  path,
  access,
  4,
  word(77),
  0,
  0,
  0,
  word(date),
  word(date && 0x0102),
];
export const getInfo = (path: string): Call => [0xc4, 10, path];
export const onLine = (unit: number): Call => [0xc5, 2, unit, DATA];
export const setPrefix = (path: string): Call => [0xc6, 1, path];
export const getPrefix = (): Call => [0xc7, 1, DATA];
export const open = (path: string, index = 0): Call => [0xc8, 3, path, buffer(index)];
export const newline = (file: number, mask: number, code: number): Call => [0xc9, 3, file, mask, code];
export const read = (file: number, count: number): Call => [0xca, 4, file, DATA, word(count), word(0xeeee)];
export const write = (file: number, count: number): Call => [0xcb, 4, file, DATA, word(count), word(0xeeee)];
export const close = (file: number): Call => [0xcc, 1, file];
export const flush = (file: number): Call => [0xcd, 1, file];
export const setMark = (file: number, mark: number): Call => [0xce, 2, file, long(mark)];
export const getMark = (file: number): Call => [0xcf, 2, file];
export const setEof = (file: number, eof: number): Call => [0xd0, 2, file, long(eof)];
export const getEof = (file: number): Call => [0xd1, 2, file];
export const setLevel = (level: number): Call => [0xff, level];

const times = <Item>(count: number, make: (index: number) => Item[]) =>
  Array.from({ length: count }, (_, index) => make(index)).flat();

/** Each list is for an empty 280-block volume /T in slot 7, drive 2, and gives each call with the error that ProDOS 2.4.3 returns. */
// prettier-ignore
export const CASES: Record<string, [Call, number][]> = {
  'bad calls': [
    [[0x42, 1], 0x01], [[0xd4, 2], 0x01], [[0xc4, 9, '/T'], 0x04], [[0x82], 0], [[0x65, 3], 0x04],
  ],
  paths: [
    [setPrefix('/'), 0], [getPrefix(), 0], [getInfo('A'), 0x40], [getInfo(''), 0x40], [getInfo('/'), 0x40],
    [getInfo('/NONE'), 0x45], [getInfo('/t'), 0], [getInfo('/T/'), 0], [getInfo('/T/A'), 0x46], [getInfo('/T/A/B'), 0x44],
    [getInfo('/T//A'), 0x40], [getInfo('/T/1A'), 0x40], [getInfo('/T/A B'), 0x40], [getInfo('/T/ABCDEFGHIJKLMNOP'), 0x40],
    [getInfo('\xaf\xd4'), 0], [create('/T/dir', 13), 0], [create('/T/DIR/f'), 0], [getInfo('/T/DIR/F/G'), 0x44],
    [setPrefix('/T'), 0], [getPrefix(), 0], [setPrefix('dir/'), 0], [getPrefix(), 0], [getInfo('F'), 0], [getInfo(''), 0x40],
    [setPrefix('F'), 0x4b], [setPrefix('G'), 0x46], [getPrefix(), 0], [setPrefix(''), 0], [getPrefix(), 0],
    [[0xc7, 1, word(0x100)], 0x56], [[0xc7, 1, word(0xbef0)], 0x56],
  ],
  'making, naming and removing': [
    [setPrefix('/T'), 0], [create('A'), 0], [create('a'), 0x47], [create('/T'), 0x40], [create('B/C'), 0x44], [create('B', 5), 0x4b],
    [create('B', 0), 0], [create('D', 13), 0], [getInfo('A'), 0], [getInfo('B'), 0], [getInfo('D'), 0], [getInfo('/T'), 0],
    [[0xc0, 7, 'DATED', 0xc3, 4, 0, 0, 1, 0x21, 0xb4, 5, 6], 0], [getInfo('DATED'), 0],
    [rename('A', 'B'), 0x47], [rename('A', 'A'), 0], [rename('A', 'D/A'), 0x40], [rename('X', 'Y'), 0x46], [rename('A', '1'), 0x40],
    [rename('A', '/T/C'), 0], [getInfo('A'), 0x46], [getInfo('C'), 0], [create('D/F'), 0], [getInfo('D'), 0], [rename('D', 'E'), 0], [getInfo('E/F'), 0],
    [destroy('E'), 0x4e], [destroy('E/F'), 0], [destroy('E'), 0], [destroy('E'), 0x46], [destroy('/T'), 0x40],
    [setInfo('C', 0x01, 0xb421), 0], [getInfo('C'), 0], [destroy('C'), 0x4e], [rename('C', 'Z'), 0x4e], [setInfo('C', 0xdb), 0x4e],
    [setInfo('C', 0xc3), 0], [getInfo('C'), 0], [setInfo('/T', 0xc3), 0x40], [setInfo('Q', 0xc3), 0x46],
    [rename('/T', '/U'), 0], [getInfo('/T'), 0x45], [getInfo('/U/C'), 0], [onLine(0xf0), 0],
  ],
  'reading and writing': [
    [create('/T/A'), 0], [open('/T/A'), 0], [read(1, 1), 0x4c], [read(1, 0), 0x4c], [write(1, 0), 0], [write(1, 700), 0], [getMark(1), 0], [getEof(1), 0],
    [setMark(1, 701), 0x4d], [setMark(1, 3), 0], [read(1, 1000), 0], [read(1, 1), 0x4c], [setMark(1, 0), 0],
    [newline(1, 0x7f, 0x0d), 0], [read(1, 600), 0], [read(1, 600), 0], [read(1, 5), 0], [newline(1, 0, 0), 0], [read(1, 200), 0],
    [setEof(1, 200000), 0], [setMark(1, 199000), 0], [read(1, 40), 0], [write(1, 2000), 0], [getEof(1), 0], [flush(1), 0], [getInfo('/T/A'), 0],
    [setEof(1, 600), 0], [getMark(1), 0], [close(1), 0], [getInfo('/T/A'), 0], [getInfo('/T'), 0],
    [open('/T/A'), 0], [[0xca, 4, 1, word(0x9000), word(1)], 0x56], [[0xca, 4, 1, word(0xbe00), word(600)], 0x56], [setEof(1, 0xffffff), 0], [setMark(1, 0xfffffe), 0], [write(1, 1), 0], [close(1), 0],
    [read(1, 1), 0x43], [write(9, 1), 0x43], [close(1), 0x43], [flush(2), 0x43], [getEof(0), 0x43], [close(0), 0], [flush(0), 0],
  ],
  'open files': [
    [setPrefix('/T'), 0], [create('A'), 0], [create('R', 1, 0x01), 0], [create('W', 1, 0x02), 0], [create('D', 13), 0], [create('D/F'), 0],
    [open('A'), 0], [open('A', 1), 0x50], [destroy('A'), 0x50], [rename('A', 'B'), 0x50], [rename('/T', '/U'), 0x50], [open('R'), 0x56],
    [[0xc8, 3, 'R', word(0x9480)], 0x56], [[0xc8, 3, 'R', word(0x400)], 0x56], [[0xc8, 3, 'R', word(0xbc00)], 0x56], [open('X', 1), 0x46],
    [open('R', 1), 0], [open('R', 2), 0], [write(2, 1), 0x4e], [setEof(2, 0), 0x4e], [open('W', 3), 0], [write(4, 1), 0], [setMark(4, 0), 0], [read(4, 1), 0x4e],
    [setLevel(5), 0], [open('D', 4), 0], [write(5, 1), 0x4e], [getEof(5), 0], [open('/T', 5), 0], [getEof(6), 0], [read(6, 6), 0], [open('D/F', 6), 0], [open('R', 7), 0], [open('R', 8), 0x42],
    [rename('D', 'E'), 0], [close(5), 0], [write(7, 9), 0], [close(0), 0], [getEof(7), 0x43], [getEof(1), 0], [getInfo('E/F'), 0],
    [[0xd3, 2, 1], 0], [[0xd2, 2, 1, buffer(1)], 0x56], [[0xd2, 2, 1, buffer(8)], 0], [[0xd3, 2, 1], 0], [setLevel(0), 0], [close(0), 0],
  ],
  'a full directory': [
    [setPrefix('/T'), 0], ...times<[Call, number]>(50, (index) => [[create(`F${index}`), 0]]), [create('D', 13), 0], [create('MORE'), 0x49],
    ...times<[Call, number]>(14, (index) => [[create(`D/F${index}`), 0]]), [getInfo('D'), 0], [getInfo('/T'), 0],
  ],
  'a full volume': [
    [create('/T/A'), 0], [open('/T/A'), 0], ...times<[Call, number]>(33, () => [[write(1, DATA_SIZE), 0]]), [write(1, DATA_SIZE), 0x48], [getMark(1), 0], [getEof(1), 0],
    [close(1), 0], [create('/T/B'), 0x48], [getInfo('/T/A'), 0], [destroy('/T/A'), 0], [getInfo('/T'), 0],
  ],
  devices: [
    [onLine(0xf0), 0], [onLine(0x10), 0x28], [onLine(0xe0), 0x27], [[0xc5, 2, 0xf0, word(0x100)], 0x56],
    [[0x80, 3, 0xf0, DATA, word(2)], 0], [[0x81, 3, 0xf0, DATA, word(200)], 0], [[0x80, 3, 0xf0, DATA, word(6)], 0], [[0x80, 3, 0xf0, DATA, word(200)], 0],
    [[0x80, 3, 0xf0, DATA, word(280)], 0x27], [[0x80, 3, 0x10, DATA, word(0)], 0x28], [[0x80, 3, 0xf0, word(0x100), word(0)], 0x56],
  ],
  'interrupt handlers': [
    [[0x40, 2, 0, word(0)], 0x53], ...times<[Call, number]>(4, () => [[[0x40, 2, 0, word(0x300)], 0]]), [[0x40, 2, 0, word(0x300)], 0x25],
    [[0x41, 1, 2], 0], [[0x40, 2, 0, word(0x300)], 0], [[0x41, 1, 0], 0x53], [[0x41, 1, 5], 0x53],
  ],
};
