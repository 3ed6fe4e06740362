import { expect, test } from 'vitest';
import { commandFor, COMMANDS } from '../../../core/view/commands.ts';

function stroke(shortcut: string) {
  const parts = shortcut.split('+');
  const [ctrlKey, altKey, metaKey, shiftKey] = ['Control', 'Alt', 'Command', 'Shift'].map((name) =>
    parts.includes(name),
  );
  return {
    key: parts.at(-1)!.replace(/^.$/, (letter) => letter.toLowerCase()),
    ctrlKey,
    altKey,
    metaKey,
    shiftKey,
  };
}

test('each shortcut finds its own command, and the Command ones only on a Mac', () => {
  expect(new Set(COMMANDS.map(({ id }) => id)).size).toBe(COMMANDS.length);
  for (const { id, keys, mac } of COMMANDS) {
    if (keys) expect([commandFor(stroke(keys), false), commandFor(stroke(keys), true)]).toEqual([id, id]);
    if (mac) expect([commandFor(stroke(mac), false), commandFor(stroke(mac), true)]).toEqual([undefined, id]);
  }
});

test("no shortcut takes a key of the //e's, or anything with Control or an Apple key", () => {
  for (const shortcut of COMMANDS.flatMap(({ keys, mac }) => [keys ?? [], mac ?? []].flat())) {
    expect(shortcut).toMatch(/^((Shift\+)?F\d+|Command\+(Shift\+)?[A-Z])$/);
    for (const held of ['Control', 'Alt'])
      expect(commandFor(stroke(`${held}+${shortcut}`), true)).toBeUndefined();
  }
});
