import { expect, test } from 'vitest';
import { COMMAND, DATA, idleGuest, NO_DCD, STATUS } from './support.ts';

function online() {
  const guest = idleGuest();
  const carrier = () => (guest.read(STATUS) & NO_DCD) === 0;
  expect(carrier()).toBe(false);
  return { ...guest, carrier, call: guest.serial.call() };
}

test('a call raises carrier, and a second finds the line busy', () => {
  const { call, carrier, converse, serial } = online();
  call.send('hello');
  expect([carrier(), converse('welcome', 10), call.takeText()]).toEqual([true, 'hello', 'welcome']);
  expect(() => serial.call()).toThrow('busy');
});

test('carrier outlasts a hang-up until the last byte is read', () => {
  const { call, carrier, converse, bench, read } = online();
  call.send('bye');
  call.hangUp();
  expect(converse('', 2)).toBe('by');
  bench.run(100);
  expect([carrier(), read(DATA)]).toEqual([true, 101]);
  bench.run(1);
  expect(carrier()).toBe(false);
});

test('a guest that reads nothing loses carrier too, and the next caller inherits nothing', () => {
  const { call, carrier, converse, bench, serial } = online();
  call.send('secret');
  call.hangUp();
  serial.call().send('next');
  bench.run(3100);
  expect(carrier()).toBe(false);
  expect(converse('', 1000)).toBe('next');
  expect(carrier()).toBe(true);
});

test('dropping DTR ends the call after the words that were on their way', () => {
  const { call, write, bench, carrier } = online();
  write(0xc0ab, 0x16);
  write(DATA, 79);
  write(DATA, 75);
  write(COMMAND, 0);
  bench.run(2);
  expect([call.ended, call.takeText(), carrier()]).toEqual([true, 'OK', false]);
});

test('a driver that resets the chip and opens it again keeps its caller', () => {
  const { call, rig } = online();
  rig.run('stz $C0A9\n lda #$0B\n sta $C0AA');
  rig.bench.run(5);
  expect(call.ended).toBe(false);
});

test('Reset, switching off and pulling the plug each end the call', () => {
  const [reset, off, pulled] = [online(), online(), online()];
  reset.bench.reset('apple2');
  off.bench.power('apple2', false);
  pulled.serial.plugInto('nothing');
  expect([reset, off, pulled].map(({ call }) => call.ended)).toEqual([true, true, true]);
});
