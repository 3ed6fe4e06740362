import { expect, test } from 'vitest';
import { Terminal } from '../../../../../core/apple2/cards/serial/plug.ts';
import type { SerialCard } from '../../../../../core/apple2/cards/serial/serial-card.ts';
import { APPLE2_HZ } from '../../../../../core/apple2/scheduler.ts';
import {
  COMMAND,
  CONTROL,
  DATA,
  idleGuest,
  IRQ,
  NO_DCD,
  NO_DSR,
  OVERRUN,
  RDRF,
  STATUS,
  TDRE,
} from './support.ts';

function onTerminal(command?: number, control?: number) {
  const guest = idleGuest(command, control);
  guest.serial.plugInto('terminal');
  guest.read(STATUS);
  return { ...guest, terminal: guest.serial.terminal };
}

test.for([
  ['300 8N1', 0x16, 0x0b, 10 / 300],
  ['110 7E2', 0xb3, 0x6b, 11 / 109.92],
  ['9600 8O1, where two stop bits are refused', 0x9e, 0x2b, 11 / 9600],
  ['1200 5N1.5', 0xf8, 0x0b, 7.5 / 1200],
  ['19200 6N2', 0xdf, 0x0b, 9 / 19200],
  ['115200 8N1', 0x10, 0x0b, 10 / 115200],
] as const)('a word at %s takes its time in each direction', ([, control, command, seconds]) => {
  const { terminal, write, read, time, status } = onTerminal(command, control);
  write(DATA, 0x15);
  expect(Math.abs(time(() => terminal.takeText() === '\x15') - seconds * APPLE2_HZ)).toBeLessThan(5);
  terminal.send('\x16');
  read(STATUS);
  expect(Math.abs(time(() => (status() & RDRF) !== 0) - seconds * APPLE2_HZ)).toBeLessThan(5);
  expect(read(DATA)).toBe(0x16);
});

test('a short word loses its high bits', () => {
  const { terminal, converse } = onTerminal(0x0b, 0x3f);
  terminal.send('\xc1');
  expect(converse('\xc2', 3)).toBe('A');
  expect(terminal.takeText()).toBe('B');
});

test('the transmitter holds one word behind the one that is going out', () => {
  const { terminal, write, status, bench } = onTerminal();
  write(DATA, 65);
  expect(status() & TDRE).toBe(TDRE);
  write(DATA, 66);
  expect(status() & TDRE).toBe(0);
  bench.run(2);
  expect([terminal.takeText(), status() & TDRE]).toEqual(['AB', TDRE]);
});

test('input waits for a slow guest, and a peek takes none of it', () => {
  const { terminal, bench, rig, converse, status } = onTerminal();
  terminal.send('patience');
  bench.run(100);
  rig.peek(0xc0a0, 16);
  expect(status()).toBe(RDRF | TDRE);
  expect(converse('', 20)).toBe('patience');
});

test('the next byte starts only when the last has been read', () => {
  const { terminal, bench, read, time, status } = onTerminal();
  terminal.send('ab');
  bench.run(10);
  read(DATA);
  expect(time(() => (status() & RDRF) !== 0) / APPLE2_HZ).toBeCloseTo(10 / 19200, 5);
});

test('a plug that does not wait overruns, and the first word is kept', () => {
  const { bench, read, write, status } = idleGuest();
  const hasty = Object.assign(new Terminal(), { patient: false });
  (bench.apple2.slots.cards[2] as SerialCard).acia.plug = hasty;
  const overrun = () => (hasty.send('ab'), bench.run(3), status() & OVERRUN);
  expect([overrun(), read(DATA)]).toEqual([OVERRUN, 97]);
  hasty.send('c');
  bench.run(2);
  expect([status() & OVERRUN, read(DATA)]).toEqual([0, 99]);
  overrun();
  write(STATUS, 0);
  expect(status() & OVERRUN).toBe(0);
});

test.for([
  ['RTS', 0x03],
  ['DTR', 0x0a],
] as const)('nothing arrives while %s is off', ([, command]) => {
  const { terminal, converse, write } = onTerminal(command);
  terminal.send('x');
  expect(converse('', 10)).toBe('');
  write(COMMAND, 0x0b);
  expect(converse('', 3)).toBe('x');
});

test('echo mode sends back what arrives', () => {
  const { terminal, converse } = onTerminal(0x13);
  terminal.send('echo');
  expect([converse('', 10), terminal.takeText()]).toEqual(['echo', 'echo']);
});

test('a handler is called for each byte received', () => {
  const { rig, terminal } = onTerminal(0x09);
  terminal.send('interrupted');
  rig.bench.run(1);
  rig.run(`
          lda #<handler
          sta IRQLOC
          lda #>handler
          sta IRQLOC + 1
          stz 6
          cli
    wait: lda 6
          cmp #11
          bne wait
          sei
          rts
    handler:
          bit $C0A9
          ldx 6
          lda $C0A8
          sta $2000,x
          inc 6
          rti`);
  expect(String.fromCharCode(...rig.peek(0x2000, 11))).toBe('interrupted');
});

test('the idle transmitter interrupts once a word, and reading the status clears it', () => {
  const { read, time, status } = onTerminal(0x07, 0x18);
  expect(status() & IRQ).toBe(0);
  time(() => (status() & IRQ) !== 0);
  expect([read(STATUS), read(STATUS)]).toEqual([IRQ | TDRE, TDRE]);
  expect(time(() => (status() & IRQ) !== 0) / APPLE2_HZ).toBeCloseTo(10 / 1200, 4);
});

test('a change of DCD or DSR interrupts, and shows until the status is read', () => {
  const { serial, bench, read } = idleGuest(0x09);
  expect(read(STATUS)).toBe(TDRE | NO_DCD | NO_DSR);
  serial.plugInto('terminal');
  bench.run(1);
  serial.plugInto('modem');
  bench.run(1);
  expect([read(STATUS), read(STATUS), read(STATUS)]).toEqual([
    IRQ | TDRE,
    IRQ | TDRE | NO_DCD,
    TDRE | NO_DCD,
  ]);
});

test('a programmed reset keeps the parity and the control register, and Reset keeps nothing', () => {
  const { write, read, bench } = idleGuest(0x6b, 0x3e);
  write(STATUS, 0);
  expect([read(COMMAND), read(CONTROL), read(CONTROL + 4)]).toEqual([0x60, 0x3e, 0x3e]);
  bench.reset('apple2');
  expect([read(COMMAND), read(CONTROL)]).toEqual([0, 0]);
});

test('output that is not taken drops CTS, which the second switch register shows', () => {
  const { rig, terminal, read, status } = onTerminal(0x0b, 0x10);
  expect([read(0xc0a1), read(0xc0a2)]).toEqual([0xfc, 0x50]);
  rig.run('send: lda $C0A9\n and #$10\n beq :+\n sta $C0A8\n: lda $C0A2\n lsr a\n bcc send');
  rig.runFor(0.01);
  expect([read(0xc0a2), status() & TDRE]).toEqual([0x51, 0]);
  expect(terminal.takeOutput().length).toBe(16 * 1024);
  expect(read(0xc0a2)).toBe(0x50);
});

test('a saved state goes on with the word that was on its way', () => {
  const first = onTerminal(0x0b, 0x16);
  first.write(DATA, 65);
  first.write(DATA, 66);
  first.bench.run(10);
  const second = onTerminal();
  second.bench.restore(structuredClone(first.bench.save()));
  for (const { bench } of [first, second]) bench.run(60);
  expect(second.terminal.takeText()).toBe('AB');
  expect(second.bench.apple2.slots.save()).toEqual(first.bench.apple2.slots.save());
});
