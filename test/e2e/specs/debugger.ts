import { expect } from 'vitest';
import { eventually, shows, spec } from '../desk.ts';
import { bootableDisk } from '../../support/bench.ts';

const COUNTER = 'loop: inc $300\nlda #$29\nsta $C090\njsr WAIT\njmp loop';

spec(
  'a breakpoint, steps both ways, and edits',
  () => ({ 'counter.po': bootableDisk(COUNTER) }),
  async (desk) => {
    const { page } = desk;
    await desk.click('Debugger');
    const panel = page.getByRole('region', { name: 'Debugger' });
    const field = (name: string) => panel.getByRole('textbox', { name, exact: true });
    const holds = (name: string, value: string) =>
      eventually(async () => expect(await field(name).inputValue()).toBe(value));
    const enter = async (name: string, text: string) => {
      await field(name).fill(text);
      await field(name).press('Enter');
    };

    // The first key ends the welcome, and the panel must outlive that change of preferences.
    const opened = await panel.elementHandle();
    await page.keyboard.press('x');
    await enter('Add a breakpoint at', 'A05');
    await shows(panel.getByRole('status'), 'Breakpoint at $0A05');
    expect(await opened!.isVisible()).toBe(true);
    await page.keyboard.press('F7');
    await shows(panel.locator('[aria-current]'), 'JSR WAIT');
    await shows(desk.slot('LCD commands'), '//e  $29 DISPON');
    await desk.click('Step back');
    await holds('PC', '0A05');

    await enter('A', '100');
    await shows(panel.getByRole('alert'), '$100 is more than $FF.');
    await enter('Show the memory at', '310');
    await enter('Memory at 0310', '12 34');
    await holds('Memory at 0311', '34');

    await desk.click('chad', panel);
    await enter('Add a breakpoint at', '0..1FFF');
    await desk.click('Continue');
    await shows(panel.getByRole('status'), 'chad: Breakpoint');
    await shows(desk.slot('Return stack'), /[\dA-F]{4}/);
  },
);
