/** Upstream's demonstration image, myapp.bin. */
import { readFileSync } from 'node:fs';
import { expect, test, type TestContext } from 'vitest';
import { CHAD_HZ } from '../../core/chad/board.ts';
import { LCD_HEIGHT, LCD_WIDTH } from '../../core/view/lcd.ts';
import { blockPattern, patternedCard } from '../support/chad-card.ts';
import { chadRig } from '../support/chad.ts';
import { needOutside } from '../support/needs.ts';

const myapp = (context: TestContext) => readFileSync(needOutside(context, 'chad/myapp/myapp.bin'));

function atPrompt(context: TestContext) {
  const rig = chadRig(myapp(context));
  const reply = () => rig.run(CHAD_HZ / 10).toString();
  expect(reply()).toBe('May the Forth be with you.\r\nok>');
  return {
    ...rig,
    ask(line: string) {
      rig.board.send(Buffer.from(`${line}\n`));
      return reply().replace(/ok>$/, '').trim();
    },
  };
}

test('gives its known answers', (context) => {
  const { ask } = atPrompt(context);
  expect(ask('20 fib .')).toBe('10946');
  expect(ask('25 fib .')).toBe('121393');
  expect(ask('1000 1000 um* d.')).toBe('1000000');
  expect(ask('hi')).toBe('多么美丽的世界');
  expect(ask("$41 io'udata io!")).toBe('A');
  expect(ask('nope')).toContain('Error -13 Word not found');
});

test('needs key 1', (context) => {
  expect(() => chadRig(myapp(context), 2n)).toThrow(/wrong key/);
});

test('is hardly run while it waits at its prompt', (context) => {
  const { board, run } = atPrompt(context);
  run(10 * CHAD_HZ);
  expect(board.idleCycles / board.cycles).toBeGreaterThan(0.999);
});

test('paints the LCD with io!', (context) => {
  const { ask, lcd } = atPrompt(context);
  ask("$11 io'lcmd io! $29 io'lcmd io! $36 io'lcmd io! $48 io'ldata io!");
  ask("$2C io'lcmd io! $3F000 io'lgram io! $3F io'lgram io!");
  const rgba = new Uint8Array(LCD_WIDTH * LCD_HEIGHT * 4);
  lcd.render(rgba);
  expect([...rgba.subarray(0, 12)]).toEqual([255, 0, 0, 255, 0, 0, 255, 255, 0, 0, 0, 255]);
});

test('reads a sector with io!', (context) => {
  const { ask, sd } = atPrompt(context);
  sd.insert(patternedCard());
  /** Sends a command three bytes at a time, and returns the three bytes that follow it. */
  const command = (first: string, second: string) =>
    ask(`$${first} $50 io! $${second} $50 io! -1 $50 io! $50 io@ u.`);
  ask('5 $52 io! hex');
  expect(command('400000', '000095')).toBe('FF01FF');
  for (const r1 of ['01', '00']) {
    command('770000', '0000FF');
    expect(command('690000', '0000FF')).toBe(`FF${r1}FF`);
  }
  expect(command('510000', '0600FF')).toBe('FF00FF');
  const words = Array.from({ length: 171 }, () => ask('-1 $50 io! $50 io@ u.').padStart(6, '0'));
  expect([...Buffer.from(words.join(''), 'hex')]).toEqual([0xfe, ...blockPattern(3)]);
});
