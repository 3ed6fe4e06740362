import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { needOutside } from '../support/needs.ts';

test("upstream's image answers `windfall run`, and io! paints the LCD", (context) => {
  const { windfall, read } = workspace();
  const command = (code: number, ...data: number[]) =>
    [`${code} $20 io!`, ...data.map((byte) => `${byte} $22 io!`)].join(' ');
  const paint = [
    command(0x11),
    command(0x29),
    command(0x36, 0x48),
    command(0x3a, 0x55),
    command(0x2c, 0xf8, 0, 0, 0x1f),
  ];
  const { status } = windfall(
    ...[
      'run',
      needOutside(context, 'chad/myapp/myapp.bin'),
      '--wait',
      'ok>',
      '--type',
      '20 fib .\\n',
      '--wait',
      '10946',
    ],
    ...['--type', `${paint.join('\\n')}\\n`, '--for', '0.1', '--lcd', 'lcd.png'],
  );
  expect([status, ...decode(read('lcd.png')).data.slice(0, 8)]).toEqual([0, 255, 0, 0, 255, 0, 0, 255, 255]);
});
