/** The keys of the American //e, row by row. */
import { KEY, type AppleKey } from './key-codes.ts';

export type Modifier = 'shift' | 'control' | AppleKey;

interface Cap {
  /** What a screen reader calls it. */
  name: string;
  /** In letter keys. */
  width: number;
  legend?: string;
}

export type TypingKey =
  (Cap & { kind: 'character'; plain: string; shifted: string }) | (Cap & { kind: 'code'; code: number });

export type Key =
  TypingKey | (Cap & { kind: 'modifier'; modifier: Modifier }) | (Cap & { kind: 'caps-lock' | 'reset' });

function characters(plain: string, shifted = plain.toUpperCase()): Key[] {
  return [...plain].map((character, index) => ({
    kind: 'character',
    name: character.toUpperCase(),
    width: 1,
    plain: character,
    shifted: shifted[index],
  }));
}

function code(name: string, value: number, width = 1, legend = name.toLowerCase()): Key {
  return { kind: 'code', name, code: value, width, legend };
}

function modifier(name: string, which: Modifier, width: number): Key {
  return { kind: 'modifier', name, modifier: which, width, legend: which };
}

export const KEY_ROWS: Key[][] = [
  [code('Esc', KEY.escape), ...characters('1234567890-=', '!@#$%^&*()_+'), code('Delete', KEY.delete, 1.5)],
  [code('Tab', KEY.tab, 1.5), ...characters('qwertyuiop'), ...characters('[]\\', '{}|')],
  [
    modifier('Control', 'control', 1.75),
    ...characters('asdfghjkl'),
    ...characters(";'", ':"'),
    code('Return', KEY.return, 1.75),
  ],
  [
    modifier('Shift', 'shift', 2.25),
    ...characters('zxcvbnm'),
    ...characters(',./', '<>?'),
    modifier('Right Shift', 'shift', 2.25),
  ],
  [
    { kind: 'caps-lock', name: 'Caps Lock', width: 1.25, legend: 'caps' },
    ...characters('`', '~'),
    modifier('Open Apple', 'open', 1.5),
    code('Space', KEY.space, 5.25, ''),
    modifier('Solid Apple', 'solid', 1.5),
    code('Left', KEY.left, 1, '←'),
    code('Right', KEY.right, 1, '→'),
    code('Down', KEY.down, 1, '↓'),
    code('Up', KEY.up, 1, '↑'),
  ],
];

export const RESET_KEY: Key = { kind: 'reset', name: 'Control-Reset', width: 1, legend: 'reset' };

/** The key that gives a code. A control code with a key of its own lights that key, and not the letter. */
export function keyFor(value: number): Key | undefined {
  const keys = KEY_ROWS.flat();
  const character = String.fromCharCode(value < KEY.space ? value | 0x40 : value);
  return (
    keys.find((key) => key.kind === 'code' && key.code === value) ??
    keys.find((key) => key.kind === 'character' && [key.plain, key.shifted].includes(character))
  );
}
