import { expect, test } from 'vitest';
import {
  appleCodeOf,
  appleKeyOf,
  belongsToHost,
  canBeAppleKey,
  isOptionSymbol,
  isReset,
  rebind,
  USUAL_BINDINGS,
} from '../../../renderer/input/key-codes.ts';
import { KEY_ROWS, keyFor } from '../../../renderer/input/key-layout.ts';

function press(key: string, held = '', code = '') {
  const holds = (name: string) => held.split('+').includes(name);
  const [ctrlKey, altKey, metaKey, shiftKey] = ['Control', 'Alt', 'Meta', 'Shift'].map(holds);
  return { key, code, ctrlKey, altKey, metaKey, shiftKey, getModifierState: holds };
}

test.each([
  ['a letter', press('a'), 0x61],
  ['Return', press('Enter'), 0x0d],
  ['Backspace, as Delete', press('Backspace'), 0x7f],
  ['the right arrow', press('ArrowRight'), 0x15],
  ['Control-C', press('c', 'Control'), 0x03],
  ['Control-2, as Control-@', press('2', 'Control'), 0x00],
  ['Control-1, which has no control code', press('1', 'Control'), 0x31],
  ['Control-C on a Russian layout', press('с', 'Control', 'KeyC'), 0x03],
  ['Option-A on a Mac', press('å', 'Alt', 'KeyA'), 0x61],
  ['AltGr-Q on German Windows', press('@', 'Control+Alt+AltGraph', 'KeyQ'), 0x40],
  ['a letter that the //e lacks', press('é', '', 'Digit2'), undefined],
  ['a function key', press('F5'), undefined],
])('%s', (_, event, code) => {
  expect(appleCodeOf(event, false, false)).toBe(code);
});

test('Caps Lock changes only letters, and a latched Control counts as a held one', () => {
  expect(['a', '1', '['].map((key) => appleCodeOf(press(key), true, false))).toEqual([0x41, 0x31, 0x5b]);
  expect(appleCodeOf(press('x'), false, true)).toBe(0x18);
});

test('the Alt keys are the Apple keys, and AltGr is not', () => {
  const keys = [press('Alt', '', 'AltLeft'), press('Alt', '', 'AltRight'), press('AltGraph', '', 'AltRight')];
  expect(keys.map((key) => appleKeyOf(key, USUAL_BINDINGS))).toEqual(['open', 'solid', undefined]);
});

test('any spare key can be an Apple key, but never both at once', () => {
  const keys = ['Insert', 'Alt', 'AltGraph', 'Control', 'F6'].map((key) => press(key, '', key));
  expect(keys.map(canBeAppleKey)).toEqual([true, true, false, false, false]);
  expect(rebind(USUAL_BINDINGS, 'solid', 'End')).toEqual({ open: 'AltLeft', solid: 'End' });
  expect(rebind(USUAL_BINDINGS, 'solid', 'AltLeft')).toEqual({ open: 'AltRight', solid: 'AltLeft' });
});

test("a Mac's Option is no Apple key while it makes a symbol", () => {
  expect(['@', '[', '|', 'å', ' '].map((key) => isOptionSymbol(press(key, 'Alt'), 'MacIntel'))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(isOptionSymbol(press('[', 'Alt'), 'Linux')).toBe(false);
});

test('Reset needs Control', () => {
  expect([press('F12', 'Control'), press('F12')].map(isReset)).toEqual([true, false]);
});

test("paste is the host's, by each system's own keys", () => {
  const keys = [press('v', 'Control'), press('v', 'Meta'), press('Tab', 'Shift'), press('Tab')];
  expect(keys.map((key) => belongsToHost(key, 'Linux'))).toEqual([true, true, true, false]);
  expect(keys.map((key) => belongsToHost(key, 'MacIntel'))).toEqual([false, true, true, false]);
});

test('every ASCII code has an on-screen key, and the rows are of one width', () => {
  expect(Array.from({ length: 128 }, (_, code) => code).filter((code) => !keyFor(code))).toEqual([]);
  expect(new Set(KEY_ROWS.map((row) => row.reduce((sum, key) => sum + key.width, 0))).size).toBe(1);
});
