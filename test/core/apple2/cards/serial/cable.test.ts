import { expect, test } from 'vitest';
import { buildChadFirmware } from '../../../../../scripts/chad-firmware.ts';
import { COMMAND, idleGuest, NO_DCD, STATUS } from './support.ts';

const [XON, XOFF] = ['\x11', '\x13'];
const withoutFlow = (text: string) => text.replaceAll(XON, '').replaceAll(XOFF, '');
const firmware = buildChadFirmware();

const COUNT = ': count-up 600 begin dup . 1- dup 0= until drop ; count-up\r';
const COUNTED = Array.from({ length: 600 }, (_, index) => 600 - index).join(' ');

function cabled() {
  const guest = idleGuest();
  const { bench, serial, converse } = guest;
  serial.plugInto('cable');
  expect(guest.read(STATUS) & NO_DCD).toBe(NO_DCD);
  bench.chad.loadFlash(firmware);
  bench.power('chad', true);
  expect(converse('', 600)).toContain('ok>');
  const shown = () => Buffer.from(bench.takeChadOutput()).toString();
  shown();
  return { ...guest, shown };
}

test("the //e talks to chad's Forth, and chad's terminal shows it too", () => {
  const { converse, shown } = cabled();
  const heard = withoutFlow(converse('6 7 * .\r', 100));
  expect(heard).toContain('42');
  expect(shown()).toBe(heard);
});

test("the //e's XOFF holds chad, and nothing is lost", () => {
  const { converse, shown } = cabled();
  const before = converse(COUNT + XOFF, 200);
  expect(withoutFlow(converse('', 2500))).toBe('');
  expect(shown()).not.toContain(COUNTED);
  expect(withoutFlow(before + converse(XON, 2600))).toContain(COUNTED);
});

test('when chad holds its input back the //e gets XOFF, and then XON', () => {
  const { converse } = cabled();
  converse(': hold-up 19 emit 300 ms ; hold-up\r', 100);
  expect(converse('1', 20)).toBe(XOFF);
  expect(converse('', 400)).toContain(XON);
});

test.for([
  ['has closed the line', 0x00, 200],
  ['has stopped reading', 0x0b, 2300],
] as const)('chad is not held up for good by a //e that %s', ([, command, ticks]) => {
  const { bench, write, shown } = cabled();
  write(COMMAND, command);
  bench.chad.send(Buffer.from(COUNT));
  bench.run(ticks);
  expect(shown()).toContain(COUNTED);
});

test('a saved state has what was on the cable', () => {
  const [first, second] = [cabled(), cabled()];
  first.converse(COUNT, 200);
  second.bench.restore(structuredClone(first.bench.save()));
  const heard = first.converse('', 300);
  expect(heard).toMatch(/\d{3} \d{3}/);
  expect(second.converse('', 300)).toBe(heard);
});
