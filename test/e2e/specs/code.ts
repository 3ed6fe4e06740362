import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { builtPath } from '../../../main/host/roms.ts';
import { button, eventually, shows, spec } from '../desk.ts';

spec(
  "errors are marked, programs run, a user's card is asked for, and text outlives the page",
  () => ({ 'mine.img': readFileSync(builtPath('card.img')) }),
  async (desk) => {
    const { page } = desk;
    const panel = page.getByRole('region', { name: 'Code' });
    const source = panel.getByRole('textbox', { name: 'Source code' });
    const marked = panel.locator('.cm-lintRange-error');
    const append = async (text: string) => {
      await source.press('ControlOrMeta+End');
      await page.keyboard.insertText(text);
    };

    await desk.click('Code');
    await desk.pick(button(panel, 'Examples'), 'guess.acos');
    await shows(source, 'Guess the number');
    await append('    goto nowhere\n');
    await shows(marked, 'nowhere');

    await desk.pick(button(panel, 'New program'), '//e Forth');
    await shows(source, 'Hello from the //e');
    await append('1 oops');
    await page.keyboard.press('F9');
    await shows(desk.screen, 'Hello from the //e.');
    await shows(marked, 'oops');

    await append(' last words');
    await page.reload();
    await shows(source, 'oops last words');
    await eventually(() =>
      expect(readFileSync(desk.space.path('data/code/untitled.fs'), 'utf8')).toMatch(/last words$/),
    );

    await desk.pick(button(panel, 'New program'), 'chad Forth');
    await shows(source, 'Hello from chad');
    await page.keyboard.press('F9');
    await desk.click('Copy and run', desk.dialog('Copy the program to mine.img?'));
    await shows(page.getByRole('group', { name: 'Serial terminal' }), 'Hello from chad.');
  },
);
