/** Small chad programs and flash images for tests. */
import { ChadBoard } from '../../core/chad/board.ts';
import { CRC32_START, crc32Step } from '../../core/chad/crc32.ts';
import { Gecko } from '../../core/chad/gecko.ts';
import { CLASS, MOVE, NEGATIVE, OPERATION as OP, PREFIX, STROBE } from '../../core/chad/instructions.ts';
import { IO } from '../../core/chad/registers.ts';
import { Ili9341 } from '../../core/devices/ili9341/ili9341.ts';
import { Paddles } from '../../core/devices/paddles.ts';
import { SdCard } from '../../core/devices/sd/sd-card.ts';

const PUSH = STROBE.tToN | MOVE.push;

const WORDS: Record<string, number[]> = {
  nop: [OP.t],
  ';': [MOVE.return],
  dup: [PUSH],
  drop: [OP.n | MOVE.pop],
  swap: [OP.n | STROBE.tToN],
  over: [OP.n | PUSH],
  nip: [MOVE.pop],
  '+': [OP.add | MOVE.pop],
  '+c': [OP.add | STROBE.setCarry | MOVE.pop],
  and: [OP.and | MOVE.pop],
  xor: [OP.xor | MOVE.pop],
  invert: [OP.invert],
  '0=': [OP.isZero],
  '0<': [OP.isNegative],
  '2*': [OP.double | STROBE.setCarry],
  '2/': [OP.halve | STROBE.setCarry],
  '2*c': [OP.doubleWithCarry | STROBE.setCarry],
  '2/c': [OP.halveWithCarry | STROBE.setCarry],
  carry: [OP.carry | PUSH],
  '>carry': [OP.n | STROBE.setCarry | MOVE.pop],
  swapb: [OP.swapBytes],
  swapw: [OP.swapHalves],
  '>r': [OP.n | STROBE.tToR | MOVE.pop | MOVE.pushR],
  'r>': [OP.r | PUSH | MOVE.popR],
  'r@': [OP.r | PUSH],
  'r@-1': [OP.rLessOne | PUSH],
  rdrop: [MOVE.popR],
  a: [OP.a | PUSH],
  'a!': [OP.n | STROBE.tToA | MOVE.pop],
  depths: [OP.depths | PUSH],
  result: [OP.coprocessor | PUSH],
  '@': [STROBE.read, OP.memory],
  '!': [STROBE.write | MOVE.pop, OP.n | MOVE.pop],
  'byte!': [STROBE.writeByte | MOVE.pop, OP.n | MOVE.pop],
  'half!': [STROBE.writeHalf | MOVE.pop, OP.n | MOVE.pop],
  'io@': [STROBE.readIo, OP.t, OP.io],
  'io!': [STROBE.writeIo | MOVE.pop, OP.t, OP.n | MOVE.pop],
};

const BRANCHES: Record<string, number> = { jump: CLASS.jump, call: CLASS.call, if0: CLASS.jumpIfZero };

function literal(value: number, cellBits: number) {
  if (value < 0 && value >= -0x1000) return [CLASS.literal | NEGATIVE | (value & 0xfff)];
  const cell = (value & (-1 >>> (32 - cellBits))) >>> 0;
  const prefixes = [24, 12]
    .filter((shift) => cell >>> shift)
    .map((shift) => PREFIX | ((cell >>> shift) & 0xfff));
  return [...prefixes, CLASS.literal | (cell & 0xfff)];
}

/**
 * Assembles words separated by spaces: those in WORDS; numbers; `name:` for a label; `jump:name`, `call:name`
 * and `if0:name`; `io.name` for a register's address; `#ABCD` for a raw instruction; and `halt`.
 */
export function assemble(source: string, cellBits = 24) {
  const code: number[] = [];
  const labels = new Map<string, number>();
  const branches: [at: number, label: string][] = [];
  for (const word of source.trim().split(/\s+/)) {
    const [before, after] = word.split(':');
    const register = word.startsWith('io.') ? IO[word.slice(3) as keyof typeof IO] : undefined;
    if (after === '') labels.set(before, code.length);
    else if (after) branches.push([code.push(BRANCHES[before]) - 1, after]);
    else if (word in WORDS) code.push(...WORDS[word]);
    else if (word === 'halt') code.push(CLASS.jump | code.length);
    else if (word.startsWith('#')) code.push(parseInt(word.slice(1), 16));
    else if (register !== undefined) code.push(...literal(register * (cellBits === 32 ? 4 : 2), cellBits));
    else if (Number.isInteger(Number(word))) code.push(...literal(Number(word), cellBits));
    else throw new Error(`unknown word ${word}`);
  }
  for (const [at, label] of branches) {
    if (!labels.has(label)) throw new Error(`unknown label ${label}`);
    code[at] |= labels.get(label)!;
  }
  return code;
}

const bigEndian = (value: number, bytes: number) =>
  Array.from({ length: bytes }, (_, i) => (value >>> (8 * (bytes - 1 - i))) & 0xff);

export function encrypt(plain: number[], key: bigint) {
  const cipher = new Gecko(key);
  return Uint8Array.from(plain, (byte) => byte ^ cipher.nextByte());
}

interface StreamOptions {
  cellBits?: number;
  key?: bigint;
  origin?: number;
  data?: number[];
}

/** A boot stream, which by itself is the raw form of a flash image. */
export function bootStream(
  code: number[],
  { cellBits = 24, key = 0n, origin = 0, data = [0] }: StreamOptions = {},
) {
  const record = (space: number, address: number, bytes: number, words: number[]) => [
    ...[0xc1, ...bigEndian(address, 2), 0xc3, ...bigEndian(words.length - 1, 2)],
    (space << 2) | (bytes - 1),
    ...words.flatMap((word) => bigEndian(word, bytes)),
  ];
  const body = [0x80, ...record(0, origin, 2, code), ...record(1, 0, Math.ceil(cellBits / 8), data)];
  return encrypt([...body, 0xe0, ...bigEndian(body.reduce(crc32Step, CRC32_START), 4)], key);
}

export function withHeader(contents: Uint8Array, baseBlock = 0, productId = 0) {
  const header = Buffer.alloc(16, 'chad');
  header.writeUInt32LE(baseBlock | (productId << 8), 4);
  header.writeUInt32LE(contents.length, 8);
  header.writeUInt32LE(~contents.reduce(crc32Step, CRC32_START) >>> 0, 12);
  return new Uint8Array(Buffer.concat([header, contents]));
}

/** Starts at `main`. The three interrupts return at once. */
export const VECTORS = 'jump:main ; ; ;';
/** `emit` ( byte -- ) and `key` ( -- byte ). */
export const TERMINAL = `
  emit: io.uartBusy io@ 0= if0:emit io.uartData io! ;
  key: io.uartFull io@ if0:key io.uartData io@ ;`;

export const ECHO_GREETING = 'Hello from chad\r\n';

/** Prints ECHO_GREETING, then echoes its input and mirrors the switches on the LEDs. */
export function echoFlashImage(): Uint8Array {
  const greeting = [...Buffer.from(ECHO_GREETING)].map((byte) => `${byte} call:emit`).join(' ');
  const source = `${VECTORS} ${TERMINAL}
    main: ${greeting}
    poll: io.switches io@ io.leds io! io.uartFull io@ if0:poll call:key call:emit jump:poll`;
  return withHeader(bootStream(assemble(source), { key: 1n }));
}

/** `less` ( a b -- flag ) is signed, and `fib` ( n -- f ) is the doubly recursive one that gives 1 for 0 and 1. */
export const FIB = `
  minus: invert 1 + + ;
  less: over over xor 0< if0:alike drop 0< ; alike: call:minus 0< ;
  fib: dup 2 call:less if0:deeper drop 1 ; deeper: dup 1 call:minus call:fib swap 2 call:minus call:fib + ;`;

/** Paints the whole LCD again and again, in a new colour each time. */
export const LCD_FILL = `0x11 io.lcdCommand io! 0x29 io.lcdCommand io! 0
  frame: 0x2c io.lcdCommand io! 0x1041 + 76800 >r
  pixel: dup io.lcdPixel io! r@-1 #0E20 if0:pixel rdrop jump:frame`;

/** Counts the cycle counter's overflows in cell 1, and has words that wait. They suit cells of under 32 bits. */
const WAITING = `jump:main jump:tick ; ; ${TERMINAL}
  tick: 2 @ 1 + 2 ! ;
  poll: io.uartFull io@ 0x60 io@ 10 ! 0x62 io@ 12 ! io.buttons io@ 14 ! ;
  ticks: 2 @ + ticking: call:poll drop dup 2 @ xor 0= if0:ticking drop ;
  since: invert 1 + io.cycles io@ + ;
  cycles: io.cycles io@ + counting: call:poll drop dup call:since 0< 0= if0:counting drop ;`;

/** Guests that only wait. Each counts on the LEDs the waits that it has finished. */
export const WAITING_GUESTS = Object.entries({
  'polling for input': { cellBits: 24, wait: 'idle: call:poll if0:idle call:key drop' },
  'polling under a fast tick': { cellBits: 16, wait: 'idle: call:poll if0:idle call:key drop' },
  'waiting on a tick count': { cellBits: 16, wait: '15 call:ticks' },
  'waiting on the cycle counter': { cellBits: 24, wait: '100000 call:cycles' },
}).map(([name, { cellBits, wait }]) => {
  const source = `${WAITING} main: 0 again: ${wait} 1 + dup io.leds io! jump:again`;
  return { name, rig: () => chadRig(bootStream(assemble(source, cellBits), { cellBits }), 0n, cellBits) };
});

/** A board with devices of its own. */
export function chadRig(image?: Uint8Array, key?: bigint, cellBits?: number) {
  const devices = { lcd: new Ili9341(), sd: new SdCard(), paddles: new Paddles() };
  const board = new ChadBoard(devices);
  if (image) board.loadFlash(image, key, cellBits);
  return {
    ...devices,
    board,
    /** Runs, and returns what was sent meanwhile. */
    run(cycles = 100_000) {
      board.runUntil(board.cycles + cycles);
      return Buffer.from(board.takeOutput());
    },
    /** The data stack, bottom first, as unsigned numbers. */
    stack: () => board.stacks().data,
  };
}

/** A rig that is about to run `source`, with `emit` and `key` to hand, and then halt. */
export function chadProgram(source: string, cellBits = 24) {
  const code = assemble(`${VECTORS} ${TERMINAL} main: ${source} halt`, cellBits);
  return chadRig(bootStream(code, { cellBits }), 0n, cellBits);
}

/** The data stack that `source` leaves. */
export function evaluate(source: string, cellBits = 24) {
  const rig = chadProgram(source, cellBits);
  rig.run();
  return rig.stack();
}
